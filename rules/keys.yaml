# What a screen reader calls keys and signs. Only `tts speechd` uses this file.
version: 1

# The keys, by speech-dispatcher's names for them. A letter, a digit or F1 to F24 needs no row.
key_names:
  alt: Alt
  backspace: 退格
  break: 中断
  caps-lock: 大写锁定
  control: Control
  delete: 删除
  double-quote: 双引号
  down: 下箭头
  end: End
  enter: 回车
  escape: Escape
  home: Home
  hyper: Hyper
  insert: 插入
  left: 左箭头
  line-feed: 换行
  menu: 菜单
  meta: Meta
  next: 下翻页
  num-lock: 数字锁定
  pause: 暂停
  print: 截屏
  prior: 上翻页
  return: 回车
  right: 右箭头
  scroll-lock: 滚动锁定
  shift: Shift
  space: 空格
  super: Super
  tab: 制表键
  underscore: 下划线
  up: 上箭头
  window: 窗口
  # Said before a key of the numeric keypad, and before a capital letter when the client asks.
  kp: 小键盘
  capital: 大写

# A sign on its own, as `name level`. The level is the lowest punctuation setting (some, most or
# all) at which the sign is also named in running text; without one, it never is.
# Full-width forms count as their ASCII twins.
key_signs:
  '#': 井号 some
  '$': 美元符 some
  '%': 百分号 some
  '&': 和号 some
  '*': 星号 some
  '+': 加号 some
  '/': 斜杠 some
  '<': 小于号 some
  '=': 等号 some
  '>': 大于号 some
  '@': 艾特 some
  '\': 反斜杠 some
  '^': 脱字符 some
  '_': 下划线 some
  '|': 竖线 some
  '~': 波浪号 some
  '"': 双引号 most
  '`': 反引号 most
  '-': 横杠 most
  ':': 冒号 most
  ';': 分号 most
  '(': 左括号 most
  ')': 右括号 most
  '[': 左方括号 most
  ']': 右方括号 most
  '{': 左花括号 most
  '}': 右花括号 most
  '“': 左双引号 most
  '”': 右双引号 most
  '‘': 左单引号 most
  '’': 右单引号 most
  '「': 左直角引号 most
  '」': 右直角引号 most
  '『': 左双直角引号 most
  '』': 右双直角引号 most
  '《': 左书名号 most
  '》': 右书名号 most
  '〈': 左单书名号 most
  '〉': 右单书名号 most
  '【': 左方头括号 most
  '】': 右方头括号 most
  '—': 破折号 most
  '…': 省略号 most
  '·': 间隔号 most
  '•': 圆点 most
  "'": 单引号 all
  ',': 逗号 all
  '.': 点 all
  '!': 叹号 all
  '?': 问号 all
  '、': 顿号 all
  '。': 句号 all
  '¥': 人民币符
  '€': 欧元符
  '£': 英镑符
  '←': 左箭头
  '→': 右箭头
  '↑': 上箭头
  '↓': 下箭头
