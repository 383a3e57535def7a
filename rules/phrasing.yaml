# Breaks: 0 none, 1 prosodic word, 2 prosodic phrase, 3 intonation phrase, 4 sentence.
# Those inside a clause come from break_points.yaml, and then from the rules here.
version: 1

# A mark that is not here (a quotation mark, say) is only a cue in break_points.yaml.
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
  "（": 2
  "）": 2

# Each sets the break after the syllables that fit it. The first rule that fits wins.
breaks:
  - id: number-holds-its-measure
    when: {role: cardinal ordinal decimal digits, break: 1 2, punctuation: none,
      next: {word_length: 1, text: 年 月 日 号 时 点 分 秒 度 级 米 个 天 元 岁 次 人 倍, role: none unit}}
    break: 0
    examples: ["气温123度"]
