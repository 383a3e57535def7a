# Frozen: rows of every section, as version 1 writes them. Never edit this folder.
version: 1
consonants:
  b: {closure: 54, length: 9, level: -21, pull: 0.6}
vowel_onsets:
  i: {length: 18, level: -8}
codas: {an: 0.32}
stand_ins: {ê: ei}
articulation: {ordinary_syllable: 240, initial_elasticity: 0.4, longest_initial: 0.58, glide: 22,
  closing: 28, closing_level: -14, release: 70, release_level: -20, attack_level: -16, level_per_octave: 4,
  neutral_reduction: 0.2, reduced_vowel: de, retroflex_vowel: er, colouring: 0.45, tied_glide: 20,
  tied_pull: 0.9, lone_fade: -6}
foot_lengths: {1: -5}
phrase_lengths: {1: -9}
break_points: {always: 7 -8}
characters: {为: wei2}
timing: {tempo: 0.9, variation: 0.75, typical_ms: 230, lone_consonant_db: -3}
initial_durations: {none: 38}
final_durations: {a: 147}
durations:
- id: length-tone-2
  when: {tone: 2}
  factor: 1.01
- id: length-erhua
  when: {erhua: yes}
  factor: 1.1
- id: length-before-word-break
  when: {break: 1}
  factor: 0.94
- id: length-clause-end-simple-vowel
  when: {break: 3 4, final: i u v ii e}
  factor: 1.06
- id: length-next-to-last
  when: {from_clause_end: 2}
  factor: 1.11
- id: length-list-item
  when: {punctuation: 、}
  factor: 1.1
- id: length-clause-start
  when: {break_before: 3 4}
  factor: 1.01
- id: length-clause-start-stop
  when: {break_before: 3 4, initial: b d g p t k j zh z q ch c}
  factor: 1.12
- id: length-lone-syllable
  when: {foot_length: 1}
  factor: 1.06
- id: length-foot-middle
  when: {in_foot: middle}
  factor: 0.95
- id: length-before-sonorant
  when:
    break: 0 1
    next: {initial: m n l r}
  factor: 0.92
- id: length-de
  when: {text: 的, tone: 5}
  factor: 0.87
- id: length-reduced
  when: {emphasis: reduced}
  factor: 0.88
  fit: no
- id: length-english-weak
  when: {language: english, tone: 5}
  factor: 1.1
  fit: no
english_onsets: {B: m-*0.4@-14 b}
english_rhymes: {AA: a~ou*1.1}
english_codas: {B: m-*0.4@-12 b-}
english_joins: {zh+yi: ji}
english_clusters: {B: 'alone, L, R, Y'}
english_suffixes:
  s: {S Z SH ZH CH JH: IH0 Z, P T K F TH: S, otherwise: Z}
  ed: {T D: IH0 D, P K F TH S SH CH: T, otherwise: D}
english_spellings: {(a): AE}
english_words: {a: AH0}
english_letters: {a: EY1}
english_tones:
- {id: english-last-stressed, place: at, last: yes, tone: 4}
- {id: english-stressed, stress: primary, tone: 1}
intonation: {tone_strength: 1.1, phrase_strength: 0.7, base_hz: 230, low_hz: 164, high_hz: 350,
  alpha: 2.0, beta: 28, phrase_lead_ms: 300, tone_lead_ms: 32}
phrase_commands:
- id: phrase-sentence
  when: {break_before: 4}
  amplitude: 0.27
- id: phrase-after-long-clause
  when:
    break_before: 3
    previous: {clause_length: 7 8 9}
  amplitude: 0.09
- id: phrase-short-clause
  when: {break_before: 3 4, clause_length: 1 2 3 4}
  amplitude: 0.0
- id: phrase-last-clause
  when: {break_before: 3, clause_punctuation: 。 .}
  amplitude: -0.01
- id: phrase-word
  when:
    break_before: 1
    not: {from_clause_end: 1 2 3}
  amplitude: -0.03
- id: phrase-question
  when: {break_before: 3 4, clause_punctuation: '？ ?'}
  amplitude: 0.05
  fit: no
klatt_sources:
  creak:
    when: {creak: yes, pitch: no}
    sources: {AV: 0}
    f0: 45 70
    frames: [a creak]
  creak-in-low-tone:
    when: {manner: vowel nasal, tone: 3 4 5, pitch: no, hiss: no}
    not: {first_ms: 25}
    sources: {AV: 0}
    f0: 45 70
    frames: [ao tone3 80ms]
  h-breathy:
    when: {label: h ɦ, pitch: yes}
    sources: {AV: 0, AH: -3, AVS: -6}
    frames: [h pitch]
  breathy-onset:
    when: {manner: vowel, after: p t k h, pitch: yes, first_ms: 10}
    sources: {AV: 0, AH: -3, AVS: -6}
    frames: [a pitch after-t 5ms]
  release-labial:
    when: {manner: stop, part: release, place: labial, pitch: no, first_ms: 10}
    sources: {AF: 0}
    frames: [b release 5ms]
  affricate-aspiration:
    when: {manner: affricate, part: release, aspirated: yes, pitch: no, last_ms: 15}
    sources: {AH: 0}
    frames: [q release 90ms]
  voiced-fricative:
    when: {manner: fricative, voiced: yes, hiss: yes}
    sources: {AVS: 0, AF: 0}
    frames: [ʐ hiss, β hiss pitch]
  nasal:
    when: {manner: nasal, hiss: no}
    sources: {AV: 0}
    nasal: yes
    frames: [m pitch, ng]
  nasalized-vowel:
    when: {manner: vowel, before: n ng, pitch: yes}
    sources: {AV: 0, AH: -12}
    nasal: yes
    frames: [an pitch before-n]
klatt_labels:
  sil: {manner: silence}
  ɦ: {manner: fricative, place: glottal, voiced: yes}
words:
  晴热: {pos: a, count: 500}
  干冷: {reading: gan1 leng3, pos: a}
loudness:
- id: level-tone-2
  when: {tone: 2}
  db: -0.01
- id: level-open-vowel
  when: {final: a ai ao an ang ia iao iang ua uai uan uang}
  db: 0.3
- id: level-clause-start
  when:
    any:
    - {break_before: 3 4}
    - previous: {break_before: 3 4}
  db: 1.8
- id: level-clause-late
  when: {from_clause_end: 1 2 3}
  db: -1.4
- id: level-clause-end
  when: {break: 3}
  db: 0.8
- id: level-reduced
  when: {emphasis: reduced}
  db: -3
  fit: no
- id: level-english-stress
  when: {language: english, tone: 1 4}
  db: 2
  fit: no
normalize:
- {id: as-digits, as: digits number_digit, match: <digits>, say: '$1:digits'}
- {id: as-cardinal, as: cardinal number currency, match: <number>, not_right: <percent>, say: $1}
- {id: as-time, as: time, match: '<hour>:<digits 2>', not_left: '<digits>:', right: <end>, not_right: ':|<half_day>',
  say: '$1:count 点 $2:minutes 分', role: ordinal}
- {id: file-type, match: ., left: (<letters>|<digits>|<han>)<tight>, right: <tight><file_type>, say: 点}
classes:
  hyphen: '- ‐ –'
  to: {pattern: <dash>|--|至|到}
abbreviations: {e.g.: 例如}
symbols: {+: 加}
address_symbols: {.: 点}
punctuation: {，: ', ‚'}
number_words: {digits: 零 一 二 三 四 五 六 七 八 九}
sentences: {abbreviations: Mr Mrs Ms Dr Prof St Mt No NO no vs VS Vs Inc Ltd Co Jr Fig}
traditional: {吒: 吒}
traditional_context: {乾: 干 gan1}
ssml:
  rate: {x-slow: 0.5, slow: 0.75, medium: 1, default: 1, fast: 1.3, x-fast: 1.8}
  pitch: {x-low: -6, low: -3, medium: 0, default: 0, high: 3, x-high: 6}
  volume: {silent: 0, x-soft: 0.25, soft: 0.5, medium: 1, default: 1, loud: 1.4, x-loud: 2}
  strength: {none: 0, x-weak: 1, weak: 2, medium: 3, strong: 3, x-strong: 4}
units: {℃: 度}
currencies: {¥: 元}
pauses:
- id: pause-sentence-part
  when: {break: 4, punctuation: ， 、}
  ms: 210
  fit: no
- id: pause-change-of-language
  when:
    any:
    - language: mandarin
      next: {language: english}
    - language: english
      next: {language: mandarin}
  ms: 60
  fit: no
initials:
  b: {manner: stop, place: labial}
  p: {manner: stop, place: labial, aspirated: yes}
finals:
  a: {alone: a, after: b p m f d t n l g k h zh ch sh z c s}
  ii: {written: i, after: zh ch sh r z c s}
spellings: {jv: ju}
punctuation_breaks: {。: 4}
breaks:
- id: number-holds-its-measure
  when:
    role: cardinal ordinal decimal digits
    break: 1 2
    punctuation: none
    in_word: only last
    next:
      text: 年 月 日 号 时 点 分 秒 度 级 米 个 天 元 岁 次 人 倍
      any:
      - {word_length: 1}
      - {word: 分之 分起 年来 年代 月份 点钟}
  break: 0
- id: measure-ends-a-word
  when:
    text: 年 月 日 号 时 点 分 度 级 米
    break: 0
    in_word: only
    previous: {pos: m}
    next:
      not: {text: 的 了 到 至 内 后 前 起 时 半 多 来 间 里 中 许 整 钟 线 初 底 末 上 下 份 吧 吗 呢 啊}
  break: 1
- id: sign-opens-a-word
  when:
    break: 0
    next: {word: 零下 零上 百分之, in_word: first}
    not: {text: 到 至 为 约 是 达}
  break: 1
- id: sign-stays-with-its-number
  when: {break: 2, punctuation: none, word: 零下 零上 百分之 千分之 分之}
  break: 1
- id: no-phrase-inside-a-word
  when: {break: 2, in_word: first middle, word_length: 4 5 6}
  break: 1
- id: no-phrase-inside-a-number
  when:
    break: 2
    punctuation: none
    text: 零 一 二 三 四 五 六 七 八 九 十 百 千 万 点 之
    pos: m mq
    next: {text: 零 一 二 三 四 五 六 七 八 九 十 百 千 万 亿 点 年, pos: m mq q t}
  break: 1
- id: no-phrase-inside-pinyin
  when:
    break: 2
    punctuation: none
    pos: pinyin
    not: {from_clause_end: 9}
  break: 1
places: {重庆: chong2 qing4}
polyphones:
- id: surname-after-xing
  read: {曾: zeng1, 单: shan4, 解: xie4, 仇: qiu2, 区: ou1, 查: zha1, 盖: ge3, 任: ren2, 华: hua4, 纪: ji3, 乐: yue4,
    缪: miao4, 燕: yan1, 曲: qu1, 宁: ning4, 薄: bo2}
  near: 姓_| 姓_的 姓_名 我姓_ 他姓_ 她姓_
  unless: 百姓_
  in_words: yes
- id: surname-before-personal-title
  read: {区: ou1, 盖: ge3, 华: hua4, 乐: yue4, 燕: yan1, 宁: ning4}
  near: _先生 _女士 _小姐 _某| _某某 _氏| |_老师 |_教授 |_医生
  when: {in_word: only first}
- id: surname-opening-a-short-name
  read: {曾: zeng1, 仇: qiu2, 缪: miao4, 覃: qin2}
  unless: _尔 _斯 _深 _敌 _家 _视
  when: {pos: nr nrfg, in_word: first}
- id: er-suffix
  read: {儿: r5}
  unless: '|_'
  when:
    not: {pos: nrt nrfg ns nz}
    previous:
      language: mandarin
      not: {pos: nrt nrfg p c uj ul x}
    any:
    - not: {pos: nr}
    - {word_length: 1 2}
- id: de-adverb-before-verb
  read: {地: de5}
  when:
    in_word: only
    previous:
      punctuation: none
      in_word: last
      not: {pos: ns nz s f}
    next: {pos: v vd p d ad}
- id: interjection-asking
  read: {嗯: en2, 啊: a2, 哦: o2}
  near: '|_|'
  when: {punctuation: ？}
- id: wei-for-someone
  read: {为: wei4}
  unless: _…的 图_ 意_ 名_ 号_ 字_
  when:
    in_word: only
    next: {pos: n nr nrfg r}
    not:
      previous: {pos: v vn, punctuation: none}
    later: {pos: v}
- id: fang-local
  read: {方: fang1}
  near: 地_政府 地_各级 地_性 地_财政 地_官 地_法 地_志 地_特色 地_戏 地_经济 地_武装 地_行政 地_自治 地_部门 地_病 地_债 央和地_ 央与地_
  when: {tone: 5}
  in_words: yes
- id: dai-doctor
  read: {大: dai4}
  near: '|_夫 请_夫 看_夫 找_夫 问_夫 位_夫 个_夫 的_夫说 科_夫 医_夫 院_夫 女_夫 男_夫 老_夫 _夫说 _夫给 _夫开'
  when: {word: 大夫}
  in_words: yes
voiced_sounds: {i: yi}
initial_routes: {m: m}
final_routes: {a: a}
sandhi:
- id: yi-bu-as-given
  when:
    text: 一 不
    any:
    - {source: user}
    - {tone: 5}
  tone: keep
- id: yi-counts-hundreds
  when:
    text: 一
    punctuation: none
    next: {text: 百 千}
    not: {role: digits}
  tone: 4
- id: yi-once-a-week
  when:
    text: 一
    previous:
      text: 周
      previous: {text: 每 一 两}
    next: {text: 次, in_word: only last}
  tone: 2
- id: third-in-word
  when:
    tone: 3
    break: 0
    seam: no
    in_word: first middle
    next: {tone: 3}
  tone: 2
- id: third-after-degree
  when:
    word: 很 挺
    tone: 3
    break: 0
    next: {tone: 3}
  tone: 2
- id: neutral-repeated-verb
  when:
    repeats: 1
    pos: v vn
    any:
    - {in_word: only}
    - word_length: 2 3
      previous: {in_word: first}
    previous: {break: 0, pos: v vn}
    not:
      any:
      - {source: user}
      - {text: 是 有 要 会 能 来 去 到}
  tone: 5
tone_shapes:
- id: english-run-up
  when:
    language: english
    tone: 5
    break: 0
    next: {tone: 1 4}
  start: 0
  turn: 0.5
  end: 1
  early: -0.15
  late: -0.1
  fit: no
- id: english-fall
  when:
    language: english
    tone: 4
    not:
      previous: {language: english, tone: 1, break: 0}
  start: -0.1
  turn: 0.6
  end: 1.3
  early: 0.36
  late: -0.25
  fit: no
tone_adjustments:
- id: delay-long-initial
  when: {initial: p t k q ch c f s sh x h}
  delay: 0.13
- id: tone-1-after-low
  when:
    tone: 1
    break_before: 0 1
    previous: {tone: 3 4 5}
  early: -0.01
  late: -0.01
- id: tone-1-before-low
  when:
    tone: 1
    break: 0 1
    next: {tone: 2 3}
  early: 0
  late: 0.09
- id: tone-foot-start
  when: {in_foot: first only}
  strength: 0.99
  early: 0.01
  late: 0.02
- id: high-tone-phrase-end
  when: {break: 2, tone: 1 4, language: mandarin}
  early: -0.11
  late: -0.03
- id: tone-light-word
  when: {text: 一 不 是 在 有 就 我 你 他 她 这 个 也}
  strength: 0.92
- id: statement-lowering
  when: {from_clause_end: 1 2 3, clause_punctuation: 。 . none}
  early: -0.01
  late: -0.03
- id: statement-end
  when:
    break: 4
    not: {punctuation: '？ ?'}
  early: -0.02
  late: 0.07
- id: neutral-held
  when: {tone: 5, break: 3 4}
  hold: 0.25
  fit: no
- id: tone-reduced
  when: {emphasis: reduced}
  strength: 0.65
  fit: no
- id: after-emphasis
  when: {emphasis: none, after_emphasis: yes}
  strength: 0.75
  early: -0.06
  late: -0.06
  fit: no
take_weights: {1: 1}
initial_shapes:
  b: {lowering: 0.22, tilt: 10}
final_shapes:
  a: {keep: 0.75}
  ii: {keep: 0.75, begins_as: ii, follows_initial: yes}
  eng: {not_after: b p m f}
  ing: {ends_as: eng, by: 0.5}
word_building: {digits: 零〇幺一二两三四五六七八九}
