# Which of a voice's templates speaks each syllable. Every candidate gets the costs below, and the
# sequence with the lowest total is spoken. Only the costs' sizes relative to each other matter.
version: 1

# How badly a template that was cut from a sentence suits its place.
target_costs:
  tone: 0.5  # it was recorded in another tone
  pitch: 0.15  # for each semitone by which its pitch has to move
  stretch: 1.5  # for each doubling of its length
  shrink: 0.5  # for each halving of its length
  flaw: 2  # times its flaw, which is 0 for a clean and typical take and about 1 for a poor one
  pause: 1  # for each side on which it has a pause and should not, or the other way round
  previous: 0.6  # the sound before it was of another kind
  following: 0.8  # the sound after it was made at another place or in another manner
  other_initial: 2  # its final was spoken after another initial, made at the same place
  other_place: 2  # added to that if the initial was made at another place

# The same for a take that was said in isolation, which has no neighbours.
isolated_costs:
  tone: 0.5
  pitch: 0.15
  stretch: 1.5
  shrink: 0.5
  flaw: 2
  other_initial: 2
  other_place: 2

# How badly two templates fit together. Those that were spoken together cost nothing.
join_costs:
  cut: 0.4  # any join
  voiced: 0.25  # for each dB between their spectra, where the voice runs on through the join
  voiceless: 0.03  # the same before a voiceless consonant

# Templates that are never chosen. Give the name that `tts explain --stage template` prints, and
# any note after the colon:
#   banned_templates:
#     000012.flac@1.35: a click
banned_templates: {}
