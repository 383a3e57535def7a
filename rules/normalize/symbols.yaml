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
  '∉': 不属于
  '∪': 并
  '∩': 交
  '⊂': 包含于
  '⊆': 包含于
  '⊊': 真包含于
  '⫋': 真包含于
  '⊃': 包含
  '⊇': 包含
  '⊄': 不包含于
  '∅': 空集
  '∀': 任意
  '∃': 存在
  '¬': 非
  '∧': 且
  '∨': 或
  '⇒': 推出
  '⇔': 等价于
  '≡': 恒等于
  '≌': 全等于
  '≅': 全等于
  '∝': 正比于
  '≪': 远小于
  '≫': 远大于
  '≮': 不小于
  '≯': 不大于
  '≒': 约等于
  '∓': 负正
  '⋅': 乘
  '∗': 乘
  '∛': 三次根号
  '∫': 积分
  '∂': 偏
  '∏': 连乘
  '⇌': 可逆生成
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
  '℉': <℉>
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
  '†': ''
  '‡': ''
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

# The name of a mark that is the whole text, as when a screen reader echoes a key.
sign_names:
  '。': 句号
  '，': 逗号
  ',': 逗号
  '.': 点
  '、': 顿号
  ';': 分号
  ':': 冒号
  '?': 问号
  '!': 感叹号
  '…': 省略号
  '……': 省略号
  '...': 省略号
  '—': 破折号
  '——': 破折号
  '“': 左双引号
  '”': 右双引号
  '‘': 左单引号
  '’': 右单引号
  '"': 双引号
  '''': 单引号
  '(': 左括号
  ')': 右括号
  '[': 左方括号
  ']': 右方括号
  '{': 左花括号
  '}': 右花括号
  '【': 左方头括号
  '】': 右方头括号
  '〔': 左六角括号
  '〕': 右六角括号
  '《': 左书名号
  '》': 右书名号
  '〈': 左单书名号
  '〉': 右单书名号
  '「': 左直角引号
  '」': 右直角引号
  '『': 左双直角引号
  '』': 右双直角引号
  '·': 间隔号
  '•': 圆点
  '-': 连字符
  '–': 连接号
  '_': 下划线
  '/': 斜杠
  '\': 反斜杠
  '|': 竖线
  '~': 波浪号
  '*': 星号
  '#': 井号
  '`': 反引号
  '^': 脱字符
  '$': 美元符号
  '¥': 人民币符号
  '€': 欧元符号
  '£': 英镑符号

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
  '【': '〖'
  '】': '〗'
  '（': '[ { 〔'
  '）': '] } 〕'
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
