# Breaks: 0 none, 1 prosodic word, 2 prosodic phrase, 3 intonation phrase, 4 sentence.
# Those inside a clause come from learnt/break_points.yaml, and then from the rules here.
version: 1

# A mark that is not here (a quotation mark, say) is only a cue in learnt/break_points.yaml.
punctuation_breaks:
  "。": 4
  "！": 4
  "？": 4
  "，": 3
  "、": 3
  "；": 3
  "：": 3
  "…": 3
  "—": 3
  "】": 3
  "【": 2
  "（": 2
  "）": 2

# Each sets the break after the syllables that fit it, and the first that fits wins. All of them
# test the breaks as they were before any rule.
breaks:
  - id: number-holds-its-measure
    when:
      role: cardinal ordinal decimal digits
      break: 1 2
      punctuation: none
      in_word: only last
      next:
        text: 年 月 日 号 时 点 分 秒 度 级 米 个 天 元 岁 次 人 倍
        any: [{word_length: 1}, {word: 分之 分起 年来 年代 月份 点钟}]
    break: 0
    examples: [更新于2024年11月2日]
  - id: measure-ends-a-word
    when:
      text: 年 月 日 号 时 点 分 度 级 米
      break: 0
      in_word: only
      previous: {pos: m}
      next: {not: {text: 的 了 到 至 内 后 前 起 时 半 多 来 间 里 中 许 整 钟 线 初 底 末 上 下 份 吧 吗 呢 啊}}
    break: 1
    examples: [3日晴]
  - id: sign-opens-a-word
    when: {break: 0, next: {word: 零下 零上 百分之, in_word: first}, not: {text: 到 至 为 约 是 达}}
    break: 1
    examples: [晴零下5度到零上3度]
  - id: sign-stays-with-its-number
    when: {break: 2, punctuation: none, word: 零下 零上 百分之 千分之 分之}
    break: 1
    examples: [相对湿度45%到80%]
  - id: per-opens-a-word
    when: {break: 0, next: {text: 每, in_word: only first}, role: unit}
    break: 1
    examples: [浓度115μg/m³]
  - id: no-phrase-inside-a-word
    when: {break: 2, in_word: first middle, word_length: 4 5 6}
    break: 1
    examples: [北京市政府发布通知]
  - id: no-phrase-inside-a-range
    when: {break: 2, punctuation: none, word: 到 至 转 间, previous: {break: 0}}
    break: 1
    examples: [12~13日有雨]
  - id: no-phrase-inside-a-number
    when:
      break: 2
      punctuation: none
      text: 零 一 二 三 四 五 六 七 八 九 十 百 千 万 点 之
      pos: m mq
      next: {text: 零 一 二 三 四 五 六 七 八 九 十 百 千 万 亿 点 年, pos: m mq q t}
    break: 1
    examples: [一万三千五百二十六点七八亿元]
  - id: no-phrase-inside-pinyin
    when: {break: 2, punctuation: none, pos: pinyin, not: {from_clause_end: 9}}
    break: 1
    examples: [wo3 hen3 hao3 ming2 tian1 you3 xiao3 yu3]
  - id: no-phrase-after-more-and-more
    when: {break: 2, punctuation: none, word: 越来越 愈来愈, next: {word_length: 1}}
    break: 1
    examples: [越来越多的消费者选择在网上购物]
  - id: no-phrase-before-a-postposition
    when: {break: 2, punctuation: none, pos: n ns nz vn, next: {word: 内 里 中 上, break: 0, next: {text: 的}}}
    break: 1
    examples: [全国范围内的专项整治行动随即启动]
  - id: no-phrase-before-etcetera
    when: {break: 2, punctuation: none, next: {word: 等地}}
    break: 1
    examples: [黄河上游沿岸等地出现霜冻]
