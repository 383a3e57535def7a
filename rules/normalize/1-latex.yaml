# Simple LaTeX, and the raised figures of charges and powers.
version: 1

classes:
  # Other units could as well be products of letters.
  formula_unit: mm cm dm km cm² cm³ dm² dm³ km² kg mL ml min mol Hz Pa kPa kW
  latex_operator: \times \cdot \div \le \leq \ge \geq \lt \gt \ne \neq \approx \to \in \pm \leqslant \geqslant
  function_name: sin cos tan cot sec csc log ln lg exp max min lim mod arcsin arccos arctan
  latex_fraction: \frac \dfrac \tfrac \cfrac
  latex_text: \text \mathrm \textrm \textbf \textit \operatorname \mbox \ce
  latex_font: \mathbf \mathbb \mathit \mathcal \boldsymbol \boxed \underline
  latex_degree: ^\circ ^{\circ} ^° ^{°} \degree

# The commands that stand for one sign. '' is silent.
latex:
  \times: 乘
  \cdot: 乘
  \div: 除以
  \pm: 正负
  \mp: 负正
  \le: 小于等于
  \leq: 小于等于
  \leqslant: 小于等于
  \ge: 大于等于
  \geq: 大于等于
  \geqslant: 大于等于
  \lt: 小于
  \gt: 大于
  \ne: 不等于
  \neq: 不等于
  \approx: 约等于
  \equiv: 恒等于
  \sim: 到
  \cong: 全等于
  \propto: 正比于
  \ll: 远小于
  \gg: 远大于
  \infty: 无穷大
  \in: 属于
  \notin: 不属于
  \subset: 包含于
  \subseteq: 包含于
  \supset: 包含
  \supseteq: 包含
  \cup: 并
  \cap: 交
  \emptyset: 空集
  \varnothing: 空集
  \forall: 任意
  \exists: 存在
  \because: 因为
  \therefore: 所以
  \to: 趋近于
  \rightarrow: 趋近于
  \Rightarrow: 推出
  \implies: 推出
  \Leftrightarrow: 等价于
  \iff: 等价于
  \angle: 角
  \triangle: 三角形
  \odot: 圆
  \perp: 垂直于
  \parallel: 平行于
  \circ: 度
  \prime: 撇
  \sum: 求和
  \prod: 连乘
  \int: 积分
  \partial: 偏
  \sqrt: 根号
  \vec: 向量
  \overrightarrow: 向量
  \lim: 极限
  \sin: sin
  \cos: cos
  \tan: tan
  \cot: cot
  \log: log
  \ln: ln
  \lg: lg
  \exp: exp
  \max: max
  \min: min
  \alpha: 阿尔法
  \beta: 贝塔
  \gamma: 伽马
  \Gamma: 伽马
  \delta: 德尔塔
  \Delta: 德尔塔
  \epsilon: 艾普西隆
  \varepsilon: 艾普西隆
  \eta: 伊塔
  \theta: 西塔
  \lambda: 拉姆达
  \mu: 缪
  \nu: 纽
  \xi: 克西
  \pi: 派
  \rho: 柔
  \sigma: 西格玛
  \Sigma: 西格玛
  \tau: 陶
  \phi: 斐
  \varphi: 斐
  \Phi: 斐
  \psi: 普西
  \omega: 欧米伽
  \Omega: 欧米伽
  \ldots: …
  \cdots: …
  \dots: …
  \quad: <comma>
  \qquad: <comma>
  \left: ''
  \right: ''
  \big: ''
  \Big: ''
  \displaystyle: ''
  \limits: ''

normalize:
  # ---- LaTeX. Between its delimiters the rules marked `as: formula` apply too.
  - id: formula-of-a-count
    match: $<number>$
    right: <counted>
    not_left: 第|<digits><tight>
    not_right: <rank>
    say: $1:count
    examples:
      $2$个苹果: 两个苹果
  - id: formula
    match: $$<formula>$$|$<formula>$
    not_left: (<digits>|US|HK|NT)<tight>
    not_right: <tight>(<digits>|<letters>)
    say: $1:formula $2:formula
    examples:
      设$x=2$: 设x等于二
      $$a-b$$: a减b
    counter_examples: [$5到$10, $5-$10, 5$或10$]
  - id: formula-in-brackets
    match: \\\(<formula>\\\)|\\\[<formula>\\\]
    say: $1:formula $2:formula
    examples:
      \(2m-1\): 二m减一
    counter_examples: ['\(≧▽≦)/']
  - id: formula-fence
    match: $$
    say: ''
    examples:
      $$: ''
  - id: latex-mixed-fraction
    match: <digits> <latex_fraction>{<digits>}{<digits>}
    not_left: ^|_
    say: $1 又 $4 分之 $3
    role: decimal
    examples:
      $1\frac{1}{2}$: 一又二分之一
  - id: latex-fraction
    match: <latex_fraction> {<inside>} {<inside>}
    say: $3:formula 分之 $2:formula
    examples:
      $\frac{a+1}{2}$: 二分之a加一
  - id: latex-half
    match: <latex_fraction> 12
    say: 二分之一
    examples:
      $\frac12$: 二分之一
  - id: latex-root
    match: \\sqrt\[<inside>\]
    say: $1:formula 次根号
    examples:
      $\sqrt[3]{8}$: 三次根号八
  - id: latex-celsius
    match: <latex_degree> (C|<latex_text>{C})
    say: <℃>
    examples:
      $25^\circ C$: 二十五度
  - id: latex-degree
    match: <latex_degree>
    say: <°>
    examples:
      $30^{\circ}$: 三十度
  - id: latex-percent
    match: <number>\\%
    say: 百分之 $1
    examples:
      $50\%$: 百分之五十
  - id: latex-unit
    match: <latex_text>{ [~]<unit>[/<unit>] }
    left: (<digits>|}) [\\,|\\;|\\|~]
    say: $2 [每 $3]
    examples:
      $5\,\text{m/s}$: 五米每秒
  - id: latex-text
    match: <latex_text>{<inside>}
    say: $2:text
    examples:
      $\text{面积}=4$: 面积等于四
  - id: latex-bar
    match: (\\bar|\\overline){<inside>}
    say: $1:formula 拔
    examples:
      $\bar{x}$: x拔
  - id: latex-limits
    match: <latex>_({<inside>}|<digits>|<letter>)^({<inside>}|<digits>|<letter>|<latex>)
    as: formula
    not_left: <operand>
    say: 从 $2:formula $3 $4 到 $5:formula $6 $7 $8 $1
    examples:
      $\sum_{i=1}^{n}i$: 从i等于一到n求和i
  - id: latex-layout
    match: <latex_font>|(\\begin|\\end){<inside>}|\\,|\\;|\\!
    say: ''
    examples:
      $\mathbf{a}$: a
  - id: latex-plus-or-minus
    match: \\pm
    left: <operand>|}
    say: 加减
    examples:
      $a\pm b$: a加减b
  - id: latex-command
    match: <latex>
    say: $1
    examples:
      $2\times3\le6$: 二乘三小于等于六

  # ---- Charges and powers
  - id: ion-charge-positive
    match: ^[<1..7>]+|^{[<1..7>]+}
    left: (<letters>[<digits>]|）[<digits>]|\]|})<tight>
    not_left: <variable>
    not_right: <tight>(<digits>|<letter>[^<digits>]<relation>|<variable>|（<variable>)
    say: $1:ordinal $2:ordinal 正
    examples:
      Fe³⁺: Fe三正
      Na⁺: Na正
    counter_examples: [x²+1, A²+B²=C², mc²+1]
  - id: ion-charge-negative
    match: ^[<1..7>]<minus>|^{[<1..7>]<minus>}
    left: (<letters>[<digits>]|）[<digits>]|\]|})<tight>
    not_left: <variable>
    not_right: <tight>(<digits>|<letter>[^<digits>]<relation>|<variable>|（<variable>)
    say: $1:ordinal $3:ordinal 负
    examples:
      SO₄²⁻: SO四二负
      OH⁻: OH负
    counter_examples: [x²-1, 10⁻³, m·s⁻²]
  - id: squared-in-braces
    match: ^{2}
    say: 的平方
    examples:
      $x^{2}$: x的平方
  - id: cubed-in-braces
    match: ^{3}
    say: 的立方
    examples:
      $x^{3}$: x的立方
  - id: power-in-braces
    match: ^{<inside>}|^（<inside>）
    left: <operand>|}|<letters>
    say: 的 $1:formula $2:formula 次方
    examples:
      $x^{n-1}$: x的n减一次方
      2^(n+1): 二的n加一次方

  # ---- Inside a formula
  - id: formula-minus
    as: formula
    match: <minus>
    left: <digits>|<letters>|）|}|\]|!|<sign_operand>
    not_left: <latex_operator>
    say: 减
    examples:
      $b-4$: b减四
    counter_examples: [$x\ge-1$]
  - id: formula-negative
    as: formula
    match: <minus>
    say: 负
    examples:
      $-b$: 负b
  - id: formula-positive
    as: formula
    match: +
    not_left: <digits>|<letters>|）|}|\]|!|\||<sign_operand>
    say: 正
    examples:
      $+\infty$: 正无穷大
  - id: formula-fraction
    as: formula
    match: <digits>/<digits>
    not_right: <tight>(.|^)
    say: $2 分之 $1
    role: decimal
    examples:
      $1/2$: 二分之一
  - id: formula-divided
    as: formula
    match: /
    say: 除以
    examples:
      $s/t$: s除以t
  - id: formula-times
    as: formula
    match: '*|·'
    say: 乘
    examples:
      $a·b$: a乘b
  - id: formula-ratio
    as: formula
    match: ':'
    say: 比
    examples:
      $a:b$: a比b
  - id: formula-factorial
    as: formula
    match: '!'
    say: 的阶乘
    examples:
      $n!$: n的阶乘
  - id: formula-absolute-value
    as: formula
    match: \|<inside>\|
    say: $1:formula 的绝对值
    examples:
      $|x|$: x的绝对值
  - id: formula-opening
    as: formula
    match: \(|\[
    say: （
    examples:
      $[1,2]$: （一，二）
  - id: formula-relation
    as: formula
    match: <relation>
    say: $1:symbol
    examples:
      $>0$: 大于零
  - id: formula-grouping
    as: formula
    match: '{|}|_|&|~'
    say: <join>
    examples:
      $a_{1}$: a一
  - id: formula-number
    as: formula
    match: <number>
    not_right: <percent>
    say: $1:exact
    role: decimal
    examples:
      $2t$: 二t
  - id: formula-function
    as: formula
    match: <function_name>|<letter>
    say: $1 $2
    examples:
      $sin x$: sin x
  - id: formula-unit
    as: formula
    match: <formula_unit>
    left: <digits> [\\,]
    say: $1:unit
    examples:
      $AB=5cm$: A B等于五厘米
    counter_examples: [$2mg$]
  - id: formula-letters
    as: formula
    match: <letters>
    say: $1:letters
    examples:
      $E=mc^2$: E等于M C的平方
