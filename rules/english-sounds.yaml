# How a Mandarin voice says English phonemes. The longest row that fits is used.
# A unit is a pinyin syllable without its tone (tian), an initial joined to a syllable that has
# none (k+yi), a consonant alone (s-), or one of the vowels ɹ and ɚ. It may go on, in this
# order, with:
#   ~o     a vowel moves about halfway to o; a lone consonant is taken from before o
#   *0.5   half its usual length
#   @-6    6 dB softer
# Among the likely units, these are the ones that a recogniser understood best.
version: 1

# Consonants before a vowel. The last initial joins the rhyme, and any others are said alone.
# It may have a length and a level of its own, as in f*0.4.
english_onsets:
  B: m-*0.4@-22 b@6  # the faint murmur gives it voicing
  CH: ch
  D: d*1.4
  DH: z*0.6@-12
  F: f*1.25
  G: g
  HH: h
  JH: zh
  K: k*1.2
  L: l
  M: m
  N: n
  NG: n
  P: p*1.3
  R: ɹ*0.3
  S: s-*0.4@3 s
  SH: sh
  T: t
  TH: f
  V: m-*0.4@-14 f*0.4
  W: wu
  Y: yi
  Z: s
  ZH: r
  B L: m-*0.4@-22 bo*0.2 l
  D R: j-~yu*0.8 ɹ*0.3
  D Z: z
  F L: f-~wu*1.2@3 l
  F R: f-~wu ɹ*0.3
  P R: p-~wu*1.2@3 ɹ*0.25
  T R: ch-~wu ɹ*0.3
  # A stop has no aspiration after s.
  S K: s g
  S P: s b
  S T: s d
  S T R: s zh-~wu*0.7 ɹ*0.3

# A vowel, with any W or Y before it and any consonants after it that Mandarin can say with it.
# A stress digit narrows a row to that stress.
english_rhymes:
  AA: a~ou*1.1
  AE: a~ê
  AH: a*0.65
  AH0: e~ei*0.7
  AO: o~ao
  AW: ao
  AY: ai
  EH: a~yi*0.8
  ER: er~ɚ*1.1
  ER0: ɚ*1.1
  EY: ei~ê*1.1
  IH: yi~ei*0.65
  IH0: yi~ei*0.5
  IY: yi*1.15
  IY0: yi*1.25
  OW: ou*1.35
  OW0: ou*1.1
  OY: o*0.8 ei~yi*0.4
  UH: wu
  UW: wu~yu
  # Before a nasal.
  AA N: a~o*0.9 n-
  AA NG: ang
  AE N: an~ai*1.2
  AE NG: an
  AH N: an~o
  AH0 N: en~yi*1.2
  AH NG: ang
  AO N: ang
  AO NG: ang
  AW N: ao*1.1 n-~e
  AY N: ai*1.2 n-~yi*0.9
  EH N: en~ê
  EH NG: eng
  IH N: yin*0.8
  IH NG: ying*0.9 g-@-1
  IY N: yi*0.9 n-
  UW N: wen
  # Before R and L.
  AA R: a*0.75 er*0.4
  AO R: o*0.75 er*0.4
  EH R: a~yi*0.7 ɚ*0.4
  IH R: yir
  IY R: yir
  UH R: wu er
  AH0 L: o~e*1.2
  AO L: ao~o*1.2
  OW L: ou*0.8 o*0.4
  UH L: wu
  UW L: wu
  # After W.
  W AA: wa
  W AE: wai
  W AH: wa
  W AH0: wo
  W AO: wo
  W AY: wai
  W EH: wei~a*0.9
  W EY: wei
  W IH: wu*0.35 yi~e*0.6
  W IY: wei~yi*1.1
  W OW: wo
  W UH: wu
  W UW: wu
  W ER: wor
  W AA N: wang
  W AH N: wan
  W AH0 N: wen
  W EH N: wen
  W IH N: wei*0.7 n-
  W AO R: wor
  # After Y.
  Y AA: ya
  Y AE: ya
  Y AH: ya
  Y AH0: you
  Y AO: yo
  Y AW: yao
  Y EH: ye
  Y EY: ye
  Y IH: yi
  Y IY: yi
  Y OW: you
  Y UH: you
  Y UW: you~yu
  Y AH NG: yang
  Y AH0 N: yin
  Y EH N: yan

# Consonants after a vowel.
english_codas:
  B: m-*0.4@-12 b-
  CH: q-~yu*1.1
  D: n-*0.3@-20 t-*0.5@-2
  DH: s-
  F: f-
  G: g-
  HH: h-
  JH: q-~yu
  K: k-@5
  L: o*0.5@-5
  M: m-
  N: n-~a*0.75
  NG: n-
  P: p-~a*1.1
  R: er
  S: s-
  SH: sh-
  T: t-*1.2@2
  TH: f-
  V: wu~e*0.25@-12 f-*0.5
  W: wu
  Y: yi
  Z: n-*0.3@-14 s-*0.7@-2
  ZH: sh-
  T S: c-
  D Z: z-
  S T: s-*0.8 t-

# An initial and a rhyme make the pinyin syllable if there is one. These pairs make another.
english_joins:
  zh+yi: ji
  ch+yi: qi
  sh+yi: xi

# What may follow each consonant at the start of an English syllable; words divide accordingly.
english_clusters:
  B: alone, L, R, Y
  CH: alone
  D: alone, R
  DH: alone
  F: alone, L, R, Y
  G: alone, L, R, W, Y
  HH: alone, W, Y
  JH: alone
  K: alone, L, R, W, Y
  L: alone, Y
  M: alone, Y
  N: alone, Y
  P: alone, L, R, Y
  R: alone
  S: alone, K, K R, K W, K Y, P, P L, P R, T, T R, W
  SH: alone, R
  T: alone, R, W
  TH: alone, R
  V: alone, Y
  W: alone
  Y: alone
  Z: alone
  ZH: alone
