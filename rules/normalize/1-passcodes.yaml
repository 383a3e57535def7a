# One-time codes, masked card numbers, and the numbers of computing: ports, versions and statuses.
version: 1

classes:
  block_word: 栋 幢 座 号楼 楼 单元 层 号院 弄 期
  one_time_code: >-
    验证码 校验码 动态码 短信码 动态密码 动态口令 登录码 确认码 激活码 安全码 授权码 认证码 识别码 随机码 取件码
    取货码 提货码 取餐码 取票码 兑换码 邀请码 配对码 核销码 开门码 密码 口令 OTP PIN code Code
  sign_in_word: 验证 校验 登录 登陆 注册 密码 口令 认证 绑定 激活 泄露 告诉他人 告知他人
  mask: '* x X × • ●'
  masks: {pattern: '<mask 3..20>[<space> <mask 3..6>][<space> <mask 3..6>]|xxxx|XXXX|xxxxxx|XXXXXX'}
  card_word: 卡 账户 账号 帐户 帐号 手机 手机号 号码 尾号 尾数 身份证 证件
  software_word: 版本 版本号 内核 固件 系统 安卓 鸿蒙 微信 升级到 升级至 更新到 更新至 降级到 回退到
  status_code: >-
    100 101 200 201 202 204 206 301 302 303 304 307 308 400 401 402 403 404 405 406 408 409 410 413 415
    418 422 429 500 501 502 503 504 505
  status_lead: HTTP http 状态码 错误码 返回码 响应码 报错 错误 Error error
  status_word: 错误 报错 页面 状态 重定向 跳转 响应 异常 网关 Not Bad Forbidden Internal OK Error error

normalize:
  # ---- One-time codes and masked numbers
  - id: code-before-its-name
    match: <digits 4..8>|<digits 3>(<space> |<hyphen>)<digits 3>
    right: '[，|,|（] [就|即] [是|为] [您|你|本次|此次] [本次|此次] [的] [<han 1..8>|<letters>] [的] <one_time_code>|[<han 0..2>] (完成|进行) (验证|登录|注册)'
    not_left: <amount_word> <link>|<currency>|<digits>(.|-|:)|拨|拨打|致电
    not_right: <surely_counted>|<year_word>|发送|获取|索取|发来|的验证码短信
    say: $1:digits $2:digits [<pause> $5:digits]
    examples:
      482910是您的验证码: 四八二九一零是您的验证码
    counter_examples: [1000条验证码, 2024年的验证码]
  - id: code-after-its-name
    match: <digits 4..8>
    left: <one_time_code> [is|<han 1..6>] [，|,] [请输入|输入] <link> [“|"|（|【|\[]|(<one_time_code>|验证|登录)<gap 20> 输入 [“|"|:]
    not_left: <amount_word> <link>|拨|拨打|致电|客服|电话|热线|至|到
    not_right: <surely_counted>|<year_word>|<tight>(.|-)<digits>
    say: $1:digits
    examples:
      动态码已发送：381920: 动态码已发送：三八一九二零
    counter_examples: [验证码有效期1800秒, 验证码有误请致电95588]
  - id: code-by-any-name
    match: <digits 4..8>
    left: (<han>码|回复|回复数字) <link> [“|"]
    not_left: (尺|页|数|起|加|砝|筹|号)码 <link>
    not_right: <surely_counted>|<year_word>|<tight>(.|-)<digits>
    say: $1:digits
    examples:
      开锁码是7391: 开锁码是七三九一
    counter_examples: [起码3500, 页码1024]
  # Six figures with no unit, in a message about signing in.
  - id: code-after-signing-in
    match: <digits 6>
    left: <sign_in_word><gap 24>
    not_left: (<amount_word>|<currency>|数量|次数|量|额|突破) <link>
    not_right: <surely_counted>|<tight>(.|-)<digits>
    say: $1:digits
    examples:
      校验数字为705316: 校验数字为七零五三一六
    counter_examples: [注册人数705316, 注册资本500000元]
  - id: code-before-signing-in
    match: <digits 6>
    right: <gap 24><sign_in_word>
    not_left: (<amount_word>|<currency>|数量|次数|量|额|突破) <link>
    not_right: <surely_counted>|用户|<tight>(.|-)<digits>
    say: $1:digits
    examples:
      使用306118登录: 使用三零六一一八登录
    counter_examples: [306118人登录]
  - id: code-with-letters
    match: <code 4..24>
    left: (<one_time_code>|序列号|优惠码|提取码|预订号|确认号|订座号|车架号) <link> [“|"|（|【]
    not_right: <surely_counted>|<tight>(.|-)<digits>|<space><digits>
    say: $1:letters
    examples:
      取件码A35K2L: 取件码A三五K二L
  - id: masked-middle
    match: <digits 4..8> <masks> <digits 2..4>
    not_right: <tight>(.<digits>|=)
    say: $1:digits <pause> 星号 <pause> $3:digits
    examples:
      6222 **** **** 1234: 六二二二星号一二三四
    counter_examples: [12*34, 10**12]
  - id: masked-start
    match: (<masks>|<mask 1..2>|xx|XX) <digits 3..6>
    left: <card_word> [号] <link> [（]|(末|后) (四|4) 位 <link>
    not_right: <money_or_people>|<unit>
    say: $3:digits
    examples:
      尾号为**3306的卡: 尾号为三三零六的卡
  - id: masked-by-stars
    match: '***[<mask 1..16>] [<masks>] <digits 3..4>|**<digits 4>'
    not_left: <digits>
    not_right: <surely_counted>
    say: $3:digits $4:digits
    examples:
      您的****1234已扣款: 您的一二三四已扣款
  - id: card-by-last-digits
    match: <digits 4>
    left: (银行卡|储蓄卡|信用卡|借记卡|贷记卡|工资卡|社保卡|的账户|的帐户|您账户|的卡) [（|\[|【]
    not_right: <surely_counted>|<year_word>|额度|<tight>.<digits>
    say: $1:digits
    examples:
      您的储蓄卡8836于今日入账: 您的储蓄卡八八三六于今日入账
    counter_examples: [信用卡5000元, 信用卡8000额度]
  - id: last-digits
    match: <digits 3..6>
    right: 结尾|尾号|开头的
    say: $1:digits
    examples:
      以8812结尾的卡: 以八八一二结尾的卡

  # ---- Computers
  - id: port
    match: :<digits 2..5>
    left: (<0..255>.<0..255>.<0..255>.<0..255>|localhost)<tight>
    say: 冒号 $1:digits
    examples:
      10.0.0.5:8080: 一零点零点零点五冒号八零八零
  - id: subnet
    match: /<0..32>
    left: <0..255>.<0..255>.<0..255>.<0..255><tight>
    say: 斜杠 $1
    examples:
      10.0.0.0/24: 一零点零点零点零斜杠二十四
  - id: port-by-word
    match: <digits 3..5>
    left: (端口|端口号|port|Port) [改为|改成|设为|设置为] <link> [<digits> (、|和|或|<to>)]
    not_right: <surely_counted>
    say: $1:digits
    examples:
      端口号为8080: 端口号为八零八零
    counter_examples: [端口1000个]
  - id: port-before-word
    match: <digits 3..5>
    right: '[(、|和|或) <digits>] [号] 端口'
    say: $1:digits
    examples:
      开放3306端口: 开放三三零六端口
  - id: software-version
    match: <digits 1..2>.<10..99>
    left: (<letters>|<software_word> [<han 1..3>] <link>) [<number> (<to>|、|和|或|/)]
    not_left: <index_name>|<currency>|pH|PH|BMI|<digits> (x|X|<unit>) [<hyphen>]|<letter><space>
    not_right: <surely_counted>|<tight>.<digits>|<to> <number> <surely_counted>
    say: $1:ordinal 点 $2:digits
    role: decimal
    examples:
      Python 3.10: Python三点一零
    counter_examples: [USD 3.10, iPad 12.90英寸]
  - id: version-before-word
    match: <digits 1..2>.<10..99>
    right: '[及以上|以上|及更高] (版|版本|内核|LTS)|<tight>.x'
    say: $1:ordinal 点 $2:digits
    role: decimal
    examples:
      3.10版本: 三点一零版本
  - id: version-wildcard
    match: .
    left: <digits><tight>
    right: <tight>(x|X)
    say: 点
    examples:
      Vue 2.x: Vue二点x
  - id: edition-year
    match: <1995..2035>
    left: <letters><space>
    not_left: <index_name>|<currency>|<lowercase><space>
    not_right: <surely_counted>|<date_sign><digits>
    say: $1:digits
    examples:
      Office 2019: Office二零一九
    counter_examples: [over 2000 people]
  - id: status
    match: <status_code>
    left: <status_lead> [了] <link>
    not_right: <surely_counted>|<tight>.<digits>
    say: $1:digits
    examples:
      状态码200: 状态码二零零
    counter_examples: [错误200次]
  - id: status-before-word
    match: <status_code>
    right: '[(、|或|和|/) <status_code>] <status_word>'
    not_left: <amount_word>
    say: $1:digits
    examples:
      返回404错误: 返回四零四错误
  - id: status-returned
    match: <401..405>|<502..504>
    left: (返回|显示|出现|遇到|碰到|打开|一直|总是|提示|报|页面|网页|网站|链接) [了|的是|又|都|已]
    not_right: <surely_counted>|<rank>|<tight>.<digits>
    say: $1:digits $2:digits
    examples:
      服务器返回502: 服务器返回五零二
    counter_examples: [返回502条记录]
