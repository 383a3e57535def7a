# The sounds of Mandarin and how pinyin spells them.
version: 1

# manner: stop, affricate, fricative, nasal, lateral or approximant.
initials:
  b: {manner: stop, place: labial}
  p: {manner: stop, place: labial, aspirated: yes}
  m: {manner: nasal, place: labial}
  f: {manner: fricative, place: labial}
  d: {manner: stop, place: alveolar}
  t: {manner: stop, place: alveolar, aspirated: yes}
  n: {manner: nasal, place: alveolar}
  l: {manner: lateral, place: alveolar}
  g: {manner: stop, place: velar}
  k: {manner: stop, place: velar, aspirated: yes}
  h: {manner: fricative, place: velar}
  j: {manner: affricate, place: palatal}
  q: {manner: affricate, place: palatal, aspirated: yes}
  x: {manner: fricative, place: palatal}
  zh: {manner: affricate, place: retroflex}
  ch: {manner: affricate, place: retroflex, aspirated: yes}
  sh: {manner: fricative, place: retroflex}
  r: {manner: approximant, place: retroflex}
  z: {manner: affricate, place: dental}
  c: {manner: affricate, place: dental, aspirated: yes}
  s: {manner: fricative, place: dental}

# Finals in full form; v is ü and ii the vowel of si and shi.
#   alone: the syllable without an initial
#   written: the spelling after an initial, where it differs
#   after: the initials that it follows
finals:
  a: {alone: a, after: b p m f d t n l g k h zh ch sh z c s}
  o: {alone: o, after: b p m f l}
  e: {alone: e, after: m d t n l g k h zh ch sh r z c s}
  ê: {alone: ê}
  ɹ: {}  # no syllable has these two: they are the r of red and the end of paper, in English
  ɚ: {}
  ii: {written: i, after: zh ch sh r z c s}
  er: {alone: er}
  ai: {alone: ai, after: b p m d t n l g k h zh ch sh z c s}
  ei: {alone: ei, after: b p m f d t n l g k h zh sh z c}
  ao: {alone: ao, after: b p m d t n l g k h zh ch sh r z c s}
  ou: {alone: ou, after: p m f d t n l g k h zh ch sh r z c s}
  an: {alone: an, after: b p m f d t n l g k h zh ch sh r z c s}
  en: {alone: en, after: b p m f d n l g k h zh ch sh r z c s}
  ang: {alone: ang, after: b p m f d t n l g k h zh ch sh r z c s}
  eng: {alone: eng, after: b p m f d t n l g k h zh ch sh r z c s}
  ong: {after: b d t n l g k h zh ch r z c s}
  i: {alone: yi, after: b p m d t n l j q x}
  ia: {alone: ya, after: d n l j q x}
  io: {alone: yo}
  ie: {alone: ye, after: b p m d t n l j q x}
  iao: {alone: yao, after: b p m f d t n l j q x}
  iou: {alone: you, written: iu, after: m d n l j q x}
  ian: {alone: yan, after: b p m d t n l j q x}
  in: {alone: yin, after: b p m d n l j q x}
  iang: {alone: yang, after: b n l j q x}
  ing: {alone: ying, after: b p m d t n l j q x}
  iong: {alone: yong, after: j q x}
  u: {alone: wu, after: b p m f d t n l g k h zh ch sh r z c s}
  ua: {alone: wa, after: g k h zh ch sh r}
  uo: {alone: wo, after: d t n l g k h zh ch sh r z c s}
  uai: {alone: wai, after: g k h zh ch sh}
  uei: {alone: wei, written: ui, after: d t g k h zh ch sh r z c s}
  uan: {alone: wan, after: d t n l g k h zh ch sh r z c s}
  uen: {alone: wen, written: un, after: d t n l g k h zh ch sh r z c s}
  uang: {alone: wang, after: g k h zh ch sh}
  ueng: {alone: weng}
  v: {alone: yu, after: n l j q x}
  ve: {alone: yue, after: n l j q x}
  van: {alone: yuan, after: j q x}
  vn: {alone: yun, after: j q x}
  m: {alone: m, after: h}
  n: {alone: n}
  ng: {alone: ng, after: h}

# Syllables that are not spelled as their initial and final.
spellings:
  jv: ju
  jve: jue
  jvan: juan
  jvn: jun
  qv: qu
  qve: que
  qvan: quan
  qvn: qun
  xv: xu
  xve: xue
  xvan: xuan
  xvn: xun
