# How syllables are timed inside and joined to each other. Every back end follows these values.
# Times are in ms for a syllable of ordinary length; levels are in dB relative to the vowel.
version: 1

# closure: silence before the release    length: from the release to the vowel
# level: of the consonant                 pull: how far the vowel before it moves towards it, 0 to 1
consonants:
  b: {closure: 38, length: 10, level: -16, pull: 0.5}
  d: {closure: 36, length: 12, level: -15, pull: 0.5}
  g: {closure: 34, length: 24, level: -15, pull: 0.5}
  p: {closure: 32, length: 72, level: -15, pull: 0.5}
  t: {closure: 30, length: 75, level: -15, pull: 0.5}
  k: {closure: 28, length: 80, level: -15, pull: 0.5}
  z: {closure: 26, length: 48, level: -16, pull: 0.5}
  zh: {closure: 26, length: 42, level: -12, pull: 0.5}
  j: {closure: 22, length: 55, level: -10, pull: 0.5}
  c: {closure: 26, length: 92, level: -14, pull: 0.5}
  ch: {closure: 22, length: 90, level: -10, pull: 0.5}
  q: {closure: 22, length: 98, level: -8, pull: 0.5}
  f: {closure: 0, length: 82, level: -24, pull: 0.5}
  h: {closure: 0, length: 88, level: -19, pull: 0.5}
  s: {closure: 0, length: 102, level: -13, pull: 0.5}
  sh: {closure: 0, length: 98, level: -7, pull: 0.5}
  x: {closure: 0, length: 100, level: -7, pull: 0.5}
  m: {closure: 0, length: 70, level: -3, pull: 0.5}
  n: {closure: 0, length: 64, level: -3, pull: 0.5}
  l: {closure: 0, length: 55, level: -5, pull: 0.5}
  r: {closure: 0, length: 60, level: -8, pull: 0.5}

# A syllable without an initial, by the first letter of its final. The voice is held for `length`
# at `level`: a glide for i, u and ü, a glottal constriction for the others.
vowel_onsets:
  i: {length: 30, level: -7}
  u: {length: 30, level: -7}
  v: {length: 30, level: -8}
  other: {length: 20, level: -12}

# The share of the rhyme that a nasal coda takes.
codas:
  an: 0.25
  en: 0.33
  ang: 0.22
  eng: 0.33
  ong: 0.33
  ian: 0.22
  in: 0.35
  iang: 0.2
  ing: 0.33
  iong: 0.28
  uan: 0.22
  uen: 0.28
  uang: 0.2
  ueng: 0.28
  van: 0.2
  vn: 0.3

articulation:
  ordinary_syllable: 240  # ms; the length that the times above belong to
  initial_elasticity: 0.4  # an initial's length goes with its syllable's to this power
  longest_initial: 0.58  # share of the syllable
  glide: 22  # ms on either side of a voiced join in which the spectrum moves across
  closing: 28  # ms in which a vowel closes into a voiceless consonant
  closing_level: -14
  release: 70  # ms in which the voice dies away before a pause
  release_level: -20
  attack_level: -16  # where the voice starts after a pause
  level_per_octave: 4  # the voice is louder where its pitch is higher
  neutral_reduction: 0.2  # how far a neutral-tone vowel moves towards `reduced_vowel`
  reduced_vowel: de
  retroflex_vowel: er  # erhua ends as this syllable does
