# How a Mandarin voice says English phonemes. The longest row that fits is used.
# A unit is a pinyin syllable without its tone (tian), an initial joined to a syllable that has
# none (k+yi), or a consonant alone (s-). It may go on, in this order, with:
#   ~o     a vowel moves about halfway to o; a lone consonant is taken from before o
#   *0.5   half its usual length
#   @-6    6 dB softer
# Among the likely units, these are the ones that a recogniser understood best.
version: 1

# Consonants before a vowel. The last initial joins the rhyme, and any others are said alone.
english_onsets:
  B: m-*0.4@-14 b  # the faint murmur gives it voicing
  CH: ch
  D: d
  DH: d
  F: f
  G: g
  HH: h
  JH: zh
  K: k
  L: l
  M: m
  N: n
  NG: n
  P: p
  R: er*0.2  # nearer to English than the Mandarin r
  S: s
  SH: sh
  T: t
  TH: f
  V: m-*0.4@-12 f-*0.4
  W: wu
  Y: yi
  Z: s-*0.6@-4
  ZH: r
  D R: zhur*0.6
  D Z: z
  P R: p-~wu*1.2@3 er*0.2
  T R: ch-~wu*0.75@3 er*0.2
  # A stop has no aspiration after s.
  S K: s g
  S P: s b
  S T: s d
  S T R: s zhur*0.6

# A vowel, with any W or Y before it and any consonants after it that Mandarin can say with it.
# A stress digit narrows a row to that stress.
english_rhymes:
  AA: a~ou*1.1
  AE: a~ê
  AH: a~e*0.75
  AH0: e*0.7
  AO: a~o
  AW: ao
  AY: ai
  EH: a~yi*0.8
  ER: er
  ER0: er*1.2
  EY: ei
  IH: e~yi*0.6
  IH0: ei~yi*0.6
  IY: yi*1.15
  IY0: yi*1.25
  OW: ou
  OW0: ou*0.8
  OY: o*0.8 ei~yi*0.4
  UH: wu
  UW: wu~yu
  # Before a nasal.
  AA N: ang
  AA NG: ang
  AE N: an~ê*1.1
  AE NG: an
  AH N: an~o
  AH0 N: en~yi*1.2
  AH NG: ang
  AO N: ang
  AO NG: ang
  AW N: ao~a*0.9 n-~a*0.9
  AY N: ai*0.85 n-~a*0.95
  EH N: en~ê
  EH NG: eng
  IH N: yin*0.8
  IH NG: ying*0.9 g-@-6
  IY N: yin
  UW N: wen
  # Before R and L.
  AA R: a*0.75 er*0.4
  AO R: o*0.75 er*0.4
  EH R: a~yi*0.7 er*0.3
  IH R: yir
  IY R: yir
  UH R: wu er
  AH0 L: o
  AO L: ao~o*1.2
  OW L: ou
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
  W IH: wei*0.8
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
  CH: q-
  D: t-*0.7@-4
  DH: s-
  F: f-
  G: g-
  HH: h-
  JH: q-*0.8@-3
  K: k-
  L: o*0.5
  M: m-
  N: n-~a*0.75
  NG: n-
  P: b-
  R: er
  S: s-
  SH: sh-
  T: t-
  TH: f-
  V: f-*0.6@-5
  W: wu
  Y: yi
  Z: s-*0.65@-5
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
