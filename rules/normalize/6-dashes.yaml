version: 1

normalize:
  # ---- Dashes: 减, 到, 零下, 负 or silent
  - id: minus-in-sum
    match: <minus>
    left: <operand>
    right: '[（]<operand> [<operator> [（]<operand>] [<operator> [（]<operand>] (=|≈|等于)'
    say: 减
    examples:
      5-3=2: 五减三等于二
  - id: minus-in-result
    match: <minus>
    left: '= <operand> [<operator> <operand>]'
    right: <operand>
    not_right: <number> <counted>
    say: 减
    examples:
      y=x-1: y等于x减一
  - id: minus-after-variable
    match: <minus>
    left: x|y|n
    right: <tight><digits>
    say: 减
    examples:
      n-1: n减一
  - id: dash-after-model
    match: <hyphen>
    left: (<letters>|<model_name>)<tight>
    not_left: <digits> [°|°F|<unit>/](<unit>|<half_day>|N|S|E|W|KB|MB|GB|TB)|<roman>
    right: <tight><digits>
    not_right: <temperature>
    say: ''
    examples:
      COVID-19: COVID十九
      歼-20: 歼二十
  - id: dash-in-code
    match: <hyphen>
    left: (<digits>-<digits>|<letters><digits 3..20>|<digits 5..20>|<010..099>)<tight>
    not_left: <round>|<year>-<month>-<day>|<index_name><digits>
    right: <tight><digits>
    not_right: <number> (<money_or_people>|<unit>|<scale>|<percent>|个|天|级|度)
    say: <pause>
    examples:
      GB1234-56: GB一二三四五十六
  - id: dash-in-figure
    match: <hyphen>
    left: (图|表|附录|公式) <digits>
    not_left: 代表|发表|地图
    right: <digits>
    say: <join>
    examples:
      见图3-1: 见图三一
  - id: dash-in-model
    match: <hyphen>
    left: <letters><digits><tight>
    not_left: <index_name><digits>
    right: <tight><digits 3..20>
    not_right: <number> <counted>
    say: <join>
    examples:
      i7-12700: i七一二七零零
  - id: dash-in-series
    match: <hyphen>
    left: <digits><tight>
    not_left: <date_sign><digits>|<minus><digits>|<digits>(:|.)<digits>
    right: <tight><digits 1..3>-<digits>|<tight><digits 3..4>室
    say: <pause>
    examples:
      4-3-3阵型: 四三三阵型
  - id: double-hyphen
    match: '--'
    left: <quantity>
    not_left: (<minus>|零下) <number> [<degree>]
    right: <rising><number>
    say: 到
    examples:
      3--4级: 三到四级
  # 14时 -3℃ and 北风2级 -3℃ are not ranges.
  - id: below-zero-after-label
    match: <minus>
    left: <digits> (日|号|时|点|月|级|分|小时|%)|<clock>|<number>[<degree>]<space>
    right: <tight><temperature>
    say: 零下
    examples:
      14时-3℃: 十四时零下三度
  - id: score-falling
    match: <digits 1..3><falling><hyphen><digits 1..3>
    not_left: <minus>|零下|<digits>(.|:|/)|<letters>|图|表|第|风|湿度|<amount_word> <link>|<temperature_word><gap>|<operator>
    not_right: <counted>|<rank>|<percent>|点|<tight>(.|:|/|-|=)(<digits>|<letters>)|<operator>|等于
    say: $1 比 $4
    role: decimal
    examples:
      曼联3-0切尔西: 曼联三比零切尔西
  - id: dash-before-until
    match: <dash>
    right: 至今
    say: ''
    examples:
      2019年-至今: 二零一九年至今
  - id: range
    match: <dash>
    left: <quantity> [<unit>|/<unit>|/<measure>|<half_day>|）|半|底|初|末|份|N|S|E|W|<time_word>]
    right: '[<currency>|第|<time_word>|<time_word><time_word>|<minus>|+|零下|零上|负] <number>'
    say: 到
    examples:
      4-5级: 四到五级
      '-8--3℃': 零下八到零下三度
      9日夜间-10日: 九日夜间到十日
  # A slip of the input method.
  - id: one-as-dash
    match: 一
    left: <digits>[<degree>]<tight>
    right: <tight><number> (<measure>|<rank>|<unit>)
    say: 到
    examples:
      3一4级: 三到四级
  - id: range-of-times
    match: <dash>
    left: <time_word>|<han_number>[<measure>|<rank>|点]|<digits> (日|号|时|点|月|年|分) [（<weekday><han>）]|<clock>|<recent_year>[.<month>]
    right: <time_word>|[第]<han_number>[<han_number>][<han_number>](<measure>|<rank>|点)|<number> (日|号|时|点|月|年|:)
    not_right: 一(个|种|起|场)
    say: 到
    examples:
      周一-周五: 周一到周五
      5日-周六: 五日到周六
  - id: dash-in-bearing
    match: <dash>
    left: <compass>
    right: <compass> (走向|向)
    say: <join>
    examples:
      东北—西南走向: 东北西南走向
  - id: range-of-directions
    match: <dash>
    left: <compass> [风]
    right: <compass> [<compass>] (风|方向)
    say: 到
    examples:
      东-东南风: 东到东南风
  - id: range-of-grades
    match: <dash>
    left: <grade>|<weather>
    right: <grade>|<weather>
    say: 到
    examples:
      良-轻度污染: 良到轻度污染
      小-中雨: 小到中雨
  - id: range-of-wind
    match: <dash>
    left: 微风
    right: <digits> 级
    say: 到
    examples:
      微风-3级: 微风到三级
  - id: range-of-places
    match: <hyphen>|—
    left: <han>
    right: <tight><han><gap><route_word>
    say: 到
    examples:
      北京-上海的航班: 北京到上海的航班
  - id: range-of-letters
    match: <dash>
    left: <roman_sign> [级]|<roman> 级
    right: <roman_sign>|<roman>
    say: 到
    examples:
      Ⅱ-Ⅲ级: 二到三级
  - id: range-by-tilde
    match: <tilde>
    left: <any_word><tight>
    not_left: 啊|呀|哦|啦|哟|呢|吧|嘛|哈|喔|噢|了|好|谢
    right: <tight>(<any_word>|<minus>)
    say: 到
    examples:
      华北~黄淮: 华北到黄淮
  - id: about
    match: <tilde>
    not_left: <any_word><tight>|<tilde>
    right: <tight><digits>
    say: 约
    examples:
      距离：~5km: 距离：约五公里
  - id: weather-turns
    match: →|-\>
    left: <weather>
    right: <weather>
    say: 转
    examples:
      晴→多云: 晴转多云
  - id: minus-zero
    match: <minus>
    right: <tight>(0|0.0) <degree>
    say: ''
    examples:
      气温-0℃: 气温零度
  - id: minus-said
    match: <minus>
    left: 零下|负
    right: <digits>
    say: ''
    examples:
      零下-5℃: 零下五度
  - id: negative-difference
    match: <minus>
    left: <difference_word> [<difference_link>] [:] [<signed> [<degree>] <to>]
    right: <digits>
    say: 负
    examples:
      距平-2℃: 距平负两度
  - id: below-zero
    match: <minus>
    right: <temperature>
    say: 零下
    examples:
      '-10°C': 零下十度
      '-10—-4℃': 零下十到零下四度
  - id: below-zero-by-long-dash
    match: —
    not_left: —
    right: <temperature>
    say: 零下
    examples:
      气温—8℃: 气温零下八度
  - id: below-zero-bare
    match: <minus>
    left: <temperature_word><gap>|<weather> [<signed> (<to>|/)]
    not_left: (最低|最高) (价|分|点|收益|增速|涨幅)<gap>
    right: <tight><number>
    not_right: <number> [<range_end>] (<counted>|<percent>)
    say: 零下
    examples:
      最低气温:-13: 最低气温：零下十三
  - id: below-zero-pair
    match: <minus><0..60>/<minus><0..60>
    not_right: <degree>|<counted>|<percent>|<operator>|=|<tight>.<digits>
    say: 零下 $2 到 零下 $4
    examples:
      哈尔滨 -25/-14: 哈尔滨零下二十五到零下十四
  - id: negative
    match: <minus>
    right: <tight>([<currency>|.]<digits>|∞|√|π)
    say: 负
    examples:
      余额-15.5元: 余额负十五点五元
  - id: negative-letter
    match: <minus>
    left: '=|（'
    right: <tight><letter>
    say: 负
    examples:
      y=-x: y等于负x
  - id: long-dash
    match: '--'
    say: —
    examples:
      好--走吧: 好—走吧
