# Single signs, number words and punctuation. Full-width forms count as their ASCII twins.
version: 1

# Any text, said as given before any shipped rule is tried.
abbreviations:
  e.g.: 例如
  i.e.: 即

# Said wherever no rule takes them first. '' is silent and <pause> a short break.
symbols:
  '+': 加
  '±': 正负
  '×': 乘
  '✕': 乘
  '÷': 除以
  '=': 等于
  '==': 等于
  '!=': 不等于
  '≠': 不等于
  '≈': 约等于
  '<': 小于
  '>': 大于
  '≤': 小于等于
  '≦': 小于等于
  '⩽': 小于等于
  '<=': 小于等于
  '≥': 大于等于
  '≧': 大于等于
  '⩾': 大于等于
  '>=': 大于等于
  '√': 根号
  '∞': 无穷大
  '∠': 角
  '⊥': 垂直于
  '∥': 平行于
  '∈': 属于
  '∑': 求和
  '∵': 因为
  '∴': 所以
  '%': 百分号
  '‰': 千分号
  '&': 和
  '@': 艾特
  '§': 第
  '℃': 摄氏度
  '°C': 摄氏度
  '℉': 华氏度
  '°': 度
  '↑': 上升
  '↓': 下降
  '→': 到
  '->': 到
  α: 阿尔法
  β: 贝塔
  γ: 伽马
  δ: 德尔塔
  Δ: 德尔塔
  ε: 艾普西隆
  η: 伊塔
  θ: 西塔
  λ: 拉姆达
  μ: 缪
  π: 派
  ρ: 柔
  σ: 西格玛
  Σ: 西格玛
  τ: 陶
  φ: 斐
  ω: 欧米伽
  Ω: 欧米伽
  # Layout and decoration
  '*': ''
  '`': ''
  '\': ''
  '™': ''
  '®': ''
  '©': ''
  '_': <join>
  '·': <join>
  '・': <join>
  '‧': <join>
  '#': <join>
  '/': <pause>
  '⁄': <pause>
  '|': <pause>
  '│': <pause>
  '-': <pause>
  '‐': <pause>
  '–': <pause>
  '−': <pause>
  '─': <pause>
  '━': <pause>
  '~': <pause>
  '〜': <pause>
  '=>': <pause>
  '•': <pause>
  '●': <pause>
  '○': <pause>
  '◎': <pause>
  '■': <pause>
  '□': <pause>
  '▪': <pause>
  '◆': <pause>
  '◇': <pause>
  '▲': <pause>
  '△': <pause>
  '▼': <pause>
  '▶': <pause>
  '►': <pause>
  '※': <pause>

# The signs in web and e-mail addresses, and in text that is spelt out.
address_symbols:
  '.': 点
  '/': 斜杠
  '\': 反斜杠
  ':': 冒号
  '@': 艾特
  '-': 杠
  '_': 下划线
  '?': 问号
  '=': 等于
  '&': 和
  '%': 百分号
  '#': 井号
  '*': 星号
  '~': 波浪号
  '+': 加

# The marks that phrasing and prosody know, each with the other ways of writing it.
punctuation:
  '，': ', ‚'
  '。': '.'
  '！': '¡'
  '？': '¿'
  '；': ''
  '：': '∶'
  '、': ''
  '…': '⋯'
  '—': '―'
  '“': '" 「 『 〝 „'
  '”': '」 』 〞'
  '‘': "'"
  '’': '´ ′'
  '（': '[ { 【 〔 〖'
  '）': '] } 】 〕 〗'
  '《': '〈 «'
  '》': '〉 »'

number_words:
  digits: 零 一 二 三 四 五 六 七 八 九
  phone_digits: 零 幺 二 三 四 五 六 七 八 九
  two: 两  # in counts, and before 百, 千, 万 and 亿
  point: 点
  date: 年 月 日
  10: 十
  100: 百
  1000: 千
  10000: 万
  100000000: 亿
  english: >-
    zero one two three four five six seven eight nine ten eleven twelve thirteen fourteen fifteen
    sixteen seventeen eighteen nineteen twenty thirty forty fifty sixty seventy eighty ninety
