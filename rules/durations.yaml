# How long each syllable lasts:
#   (its initial + its final) x the factor of every rule that matches it.
# The numbers were fitted by `tts rules fit` to Databaker's BZNSYP corpus, but for rules marked
# `fit: no`. Each example is a text in which its rule applies.
version: 1

timing:
  tempo: 0.9  # overall speed; --rate multiplies it
  variation: 1.0  # 0 gives every syllable typical_ms, 1 is as fitted, more exaggerates
  typical_ms: 230

# Milliseconds. A key such as s- is the consonant alone, in English words.
initial_durations:
  none: 30
  b: 50
  p: 85
  m: 50
  f: 70
  d: 45
  t: 80
  n: 50
  l: 45
  g: 50
  k: 85
  h: 75
  j: 65
  q: 100
  x: 100
  zh: 60
  ch: 95
  sh: 95
  r: 50
  z: 60
  c: 100
  s: 100
  b-: 60
  p-: 80
  m-: 80
  f-: 90
  d-: 60
  t-: 80
  n-: 80
  l-: 70
  g-: 60
  k-: 85
  j-: 85
  q-: 110
  x-: 110
  zh-: 85
  ch-: 110
  sh-: 115
  r-: 70
  z-: 80
  c-: 110
  s-: 110

# Milliseconds.
final_durations:
  a: 150
  o: 150
  e: 150
  ê: 150
  ii: 150
  er: 180
  ai: 180
  ei: 180
  ao: 180
  ou: 180
  an: 180
  en: 180
  ang: 180
  eng: 180
  ong: 180
  i: 150
  ia: 180
  io: 180
  ie: 180
  iao: 180
  iou: 180
  ian: 180
  in: 180
  iang: 180
  ing: 180
  iong: 180
  u: 150
  ua: 180
  uo: 180
  uai: 180
  uei: 180
  uan: 180
  uen: 180
  uang: 180
  ueng: 180
  v: 150
  ve: 180
  van: 180
  vn: 180
  m: 150
  n: 150
  ng: 180

durations:
  # Tones, beside tone 1.
  - id: length-tone-2
    when: {tone: 2}
    factor: 1
    examples: [晴]
  - id: length-tone-3
    when: {tone: 3}
    factor: 0.95
    examples: [雨]
  - id: length-tone-4
    when: {tone: 4}
    factor: 0.97
    examples: [雾]
  - id: length-neutral
    when: {tone: 5}
    factor: 0.7
    examples: [好的]
  - id: length-erhua
    when: {erhua: yes}
    factor: 1.1
    examples: [一点儿]
  # Final lengthening grows with the break that follows.
  - id: length-before-word-break
    when: {break: 1}
    factor: 1.02
    examples: [明天有雨]
  - id: length-before-phrase-break
    when: {break: 2}
    factor: 1.2
    examples: [华北地区的大部分城市明天都有小雨]
  - id: length-before-clause-break
    when: {break: 3}
    factor: 1.3
    examples: ["明天有雨，后天晴"]
  - id: length-sentence-end
    when: {break: 4}
    factor: 1.3
    examples: [有雨。]
  - id: length-clause-end-tone-2
    when: {break: 3 4, tone: 2}
    factor: 1
    examples: [转晴。]
  - id: length-clause-end-tone-3
    when: {break: 3 4, tone: 3}
    factor: 1
    examples: [有雨。]
  - id: length-clause-end-tone-4
    when: {break: 3 4, tone: 4}
    factor: 1
    examples: [有雾。]
  - id: length-clause-end-neutral
    when: {break: 3 4, tone: 5}
    factor: 1
    examples: [下雨了。]
  - id: length-clause-end-simple-vowel
    when: {break: 3 4, final: i u v ii e}
    factor: 1
    examples: [有雨。]
  - id: length-next-to-last
    when: {from_clause_end: 2}
    factor: 1.05
    examples: [有雨。]
  - id: length-list-item
    when: {punctuation: "、"}
    factor: 1
    examples: ["北京、天津"]
  - id: length-question-end
    when: {punctuation: "？ ?"}
    factor: 1
    examples: [下雨吗？]
  # Beginnings.
  - id: length-clause-start
    when: {break_before: 3 4}
    factor: 0.95
    examples: [明天]
  - id: length-clause-start-stop
    when: {break_before: 3 4, initial: b d g p t k j zh z q ch c}
    factor: 0.9
    examples: [今天]
  - id: length-phrase-start
    when: {break_before: 2}
    factor: 1
    examples: [华北地区的大部分城市明天都有小雨]
  - id: length-word-start
    when: {break_before: 1}
    factor: 1
    examples: [明天有雨]
  - id: length-vowel-start
    when: {break_before: 1 2, initial: none}
    factor: 1
    examples: [明天有雨]
  # Rhythm: the more syllables in a foot, the shorter each.
  - id: length-lone-syllable
    when: {foot_length: 1}
    factor: 1.1
    examples: [晴]
  - id: length-long-foot
    when: {foot_length: 3 4 5 6 7 8 9}
    factor: 0.95
    examples: [气象台]
  - id: length-foot-middle
    when: {in_foot: middle}
    factor: 0.95
    examples: [气象台]
  - id: length-short-clause
    when: {clause_length: 1 2 3 4}
    factor: 1.05
    examples: [有雨]
  - id: length-before-neutral
    when: {break: 0, next: {tone: 5}}
    factor: 1
    examples: [好的]
  - id: length-before-vowel
    when: {break: 0 1, next: {initial: none}}
    factor: 1
    examples: [小雨]
  - id: length-before-sonorant
    when: {break: 0 1, next: {initial: m n l r}}
    factor: 1
    examples: [寒冷]
  - id: length-before-fricative
    when: {break: 0 1, next: {initial: f s sh x h}}
    factor: 1
    examples: [大风]
  # Weak words.
  - id: length-de
    when: {text: 的, tone: 5}
    factor: 1
    examples: [好的]
  - id: length-light-word
    when: {text: 一 不 是 在 有 就 我 你 他 她 这 个 也}
    factor: 0.95
    examples: [他在家]
  # Markup and English.
  - id: length-reduced
    when: {emphasis: reduced}
    factor: 0.88
    fit: no
    examples: ['<speak>明天<emphasis level="reduced">有雨</emphasis>和大风</speak>']
  - id: length-emphasis
    when: {emphasis: moderate}
    factor: 1.15
    fit: no
    examples: ['<speak>明天<emphasis level="moderate">有雨</emphasis>和大风</speak>']
  - id: length-strong-emphasis
    when: {emphasis: strong}
    factor: 1.3
    fit: no
    examples: ['<speak>明天<emphasis level="strong">有雨</emphasis>和大风</speak>']
  - id: length-english
    when: {language: english}
    factor: 1.05
    fit: no
    examples: [打开computer]
