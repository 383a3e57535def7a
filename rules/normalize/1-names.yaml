# Numbers that name something: standards, plates, flats, shares, aircraft and the like. They come
# before dates, scores and ranges, which they often look like.
version: 1

classes:
  # <counted>, without the measure words that as often begin another word: 大涨, 招商, 成功.
  surely_counted:
    pattern: >-
      [多|余|几|来] (<money_or_people>|<unit>|<scale>|<percent>|<degree>|个|次|例|条|件|位|家|辆|架|台|份|张|套|间|只|天|秒|分|小时|岁|倍|字|篇|斤|克|亩|微克|毫克|毫米|厘米|千米|英寸|寸|平米)
  province: 京 津 沪 渝 冀 豫 云 辽 黑 湘 皖 鲁 新 苏 浙 赣 鄂 桂 甘 晋 蒙 陕 吉 闽 贵 粤 青 藏 川 宁 琼
  standard_body: >-
    GB GBZ GBJ GJB ISO IEC IEEE EN DIN JIS BS ASTM ANSI ITU RFC JGJ JTG CJJ JJG JJF QX HJ YY YD SL DL
    NY GA JB QB SN SJ HG TB MH WS JT CJ JG FZ LY SY NB AQ DB CNS UL PEP CVE TSG
  standard:
    pattern: <standard_body>[<digits 2..4>][/(T|Z|TS|TR|IEC)]|(T|Q)/<capitals>|国标|标准号 <link>
  block_word: 栋 幢 座 号楼 楼 单元 层 号院 弄 期
  estate_word: >-
    小区 花园 公寓 大厦 家园 新村 苑 宿舍 地址 住址 住在 家住 送到 房间 房号 门牌 门牌号 教室 会议室 号楼 栋 幢
    座 单元 公馆 广场 写字楼 教学楼
  # A floor, a zero and a door.
  flat_number:
    pattern: >-
      <101..109>|<201..209>|<301..309>|<401..409>|<501..509>|<601..609>|
      <701..709>|<801..809>|<901..909>|<1001..1009>|<1101..1109>|<1201..1209>|
      <1301..1309>|<1401..1409>|<1501..1509>|<1601..1609>|<1701..1709>|<1801..1809>
  street_word: 路 街 大道 巷 胡同 弄
  exchange: SH SZ BJ HK SS sh sz hk OF
  share_code:
    pattern: <600001..605999>|<688001..689999>|<300001..301999>
  share_word: 股票 个股 基金 转债 ETF LOF 证券 股份 涨停 跌停 A股 沪市 深市 创业板 科创板 北交所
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
  university_list: 985 211
  # Each is read digit by digit unless it is counting something.
  slang_number: 520 521 1314 5201314 1314520 996 666 6666 2333 23333 233 886 555 404
  slang_word: >-
    快乐 表白 告白 礼物 红包 情人节 当天 这天 那天 节日 活动 加班 工作 福报 上班 文化 模式 制度 啊 呀 哦 啦 了
  score_lead: 为 到 至 了 近 AQI 分数 得分 价 花 卖 值
  romance_word: 表白 告白 情人 情侣 恋爱 浪漫 我爱你 女朋友 男朋友 脱单 领证 谐音 玫瑰
  work_word: 公司 单位 工作 上班 加班 大厂 互联网 程序员 打工 拒绝 反对 实行 取消 天天 每天 不想 受不了 开始 福报
  festival_number: 38 51 54 61 71 81 315 918 512 1024
  festival_word: 妇女节 女神节 劳动节 青年节 儿童节 建党节 建军节 程序员节 消费者 曝光 晚会 打假 假期 小长假 黄金周
  short_name_word: 高程 黄海高程 国家高程 坐标 北京坐标系 西安坐标系 消毒液 消毒水 大地坐标系 国家大地坐标系
  isotope: 铀 钚 碘 铯 钋 镭 氡 钍 镅 铱 氙 铅 镎
  craft_word: >-
    直升机 武装直升机 运输机 战斗机 战机 轰炸机 攻击机 教练机 预警机 加油机 侦察机 无人机 客机 飞机 舰载机 导弹
    火箭 坦克 发动机 雷达 防空 反舰 洲际 巡航 系列 型 试飞 首飞
  short_model_name: 米 卡 安 强 教 别 水 攻击 彩虹 翼龙 霹雳 巨浪 天宫 嫦娥
  business_party: B C O P G M F b c o p

normalize:
  # ---- Standards and official documents
  - id: standard-number
    match: <digits 1..6>[.<digits 1..3>][(<hyphen>|—|:)(<recent_year>|<digits 2>)]
    left: <standard> [<hyphen>|<letter>]
    not_left: <digits> <standard_body>
    not_right: <surely_counted>|<tight>.<digits>|GB|TB|内存|存储
    say: $1:digits [点 $2:ordinal] [<pause> $4:digits] [<pause> $5:digits]
    examples:
      GB/T 19001-2016: GB T一九零零一二零一六
      GB/T 1.1-2020: GB T一点一二零二零
      ISO 9001:2015: ISO九零零一二零一五
    counter_examples: [16GB 512GB]
  - id: standard-of-other-body
    match: <digits 2..6>[.<digits 1..3>](<hyphen>|—)<recent_year>
    left: <capitals>
    not_left: <index_name>|<currency>
    not_right: <surely_counted>|<year_word>
    say: $1:digits [点 $2:ordinal] <pause> $4:digits
    examples:
      WB/T 1234-2020: WB T一二三四二零二零
    counter_examples: [NBA 2019-2020赛季]
  - id: document-year
    match: <recent_year>
    left: 〔|\[|（|【|〖
    right: (〕|\]|）|】|〗) [第|<han 1..4>] <digits> [<han 1..4> <digits>] 号
    say: $1:digits
    examples:
      国办发〔2021〕5号: 国办发（二零二一）五号

  # ---- Licence plates
  - id: plate
    match: <letter> [·|•|・|-|.] <code 5..6>
    left: <province>|(车牌|车牌号|牌照|号牌) <link>
    not_right: <surely_counted>|<tight>.<digits>
    say: $1:letters <join> $2:letters
    examples:
      津C·80216: 津C八零二一六
      苏E520L8: 苏E五二零L八
    counter_examples: [全新A 12000元]
  - id: plate-with-suffix
    match: <letter> [·|•|・|-] <code 4>
    left: <province>
    right: 警|学|挂|港|澳|领
    say: $1:letters <join> $2:letters
    examples:
      京A·1234警: 京A一二三四警
  - id: plate-of-two-letters
    match: <capitals><code 4..6>
    left: <province><tight>
    not_right: <surely_counted>|<tight>.<digits>
    say: $1:letters $2:letters
    examples:
      粤BD12L45: 粤B D一二L四五

  # ---- Addresses
  - id: flat-in-block
    match: <1..99><hyphen><digits 1..2><hyphen><digits 3..4>
    left: <estate_word> <link> [<han 1..8>]
    say: $1:ordinal 杠 $3:ordinal 杠 $5:digits
    examples:
      幸福小区3-2-501: 幸福小区三杠二杠五零一
  - id: flat-of-three-numbers
    match: <1..99><hyphen><1..9><hyphen>(<digits 3>|<0100..1899>|<2100..9999>)
    not_left: <digits><hyphen>|<code_word> <link>
    not_right: <surely_counted>|<tight>(.|-)<digits>
    say: $1:ordinal <pause> $3:ordinal <pause> $5:digits $6:digits $7:digits
    examples:
      放在6-2-301门口: 放在六二三零一门口
  - id: flat
    match: <1..99><hyphen>(<digits 3..4>|<padded>)
    left: <estate_word> <link> [<han 1..8>] [<letter>]|<digits> (楼|号)
    not_left: (租金|月租|房租|价|价格|面积) <link>
    not_right: <surely_counted>|平|<tight>.<digits>
    say: $1:ordinal 杠 $3:digits $4:digits
    examples:
      幸福小区7-302: 幸福小区七杠三零二
      A座12-05: A座十二杠零五
    counter_examples: [小区有80-120户, 公寓面积90-120平]
  - id: flat-by-room
    match: <1..99><hyphen><digits 3..4>
    right: 室|房间|号房|的业主|的住户|业主|住户|教室
    say: $1:ordinal 杠 $3:digits
    examples:
      7-302的业主: 七杠三零二的业主
  - id: flat-by-number
    match: <1..40><hyphen><flat_number>
    left: <han>|:|<start>
    not_left: (<amount_word>|第|范围|区间|从) <link>
    not_right: <surely_counted>|<rank>|页|之间|范围|不等|<tight>(.|-)<digits>|<operator>
    say: $1:ordinal 杠 $3:digits
    examples:
      请到2-305领取: 请到二杠三零五领取
    counter_examples: [在1-100之间, 在1-305页]
  - id: flat-by-floor
    match: <1..99><hyphen><1..99>
    left: (<digits>|<letter>) (栋|幢|座|号楼|单元)|<letter> (区|馆|厅)
    not_right: <counted>|<rank>|<tight>(.|-)<digits>
    say: $1:ordinal 杠 $3:ordinal
    examples:
      B座18-12: B座十八杠十二
    counter_examples: [A座3-5层]
  - id: house-number
    match: <1..9999><falling><hyphen><1..99>
    left: <street_word>
    right: 号
    say: $1:ordinal 杠 $4:ordinal
    examples:
      中山路12-3号: 中山路十二杠三号
    counter_examples: [中山路3-12号]

  # ---- Shares
  - id: share-with-exchange
    match: <digits 4..6>.<exchange>
    say: $1:digits 点 $2:letters
    examples:
      300750.SZ: 三零零七五零点S Z
  - id: share
    match: <share_code>
    left: <han>|、|<han> [:|，|,]
    not_left: (<amount_word>|第|<operator>|<currency>|<score_lead>|是|量|数|额|款) <link>
    not_right: <surely_counted>|股 (，|。|<end>)|左右|以上|以下|加|减|乘|除|等于|<operator>|<tight>.<digits>
    say: $1:digits
    examples:
      关注601398、600028: 关注六零一三九八、六零零零二八
    counter_examples: [人口为600036。, 共有300750个, 销量300750]
  - id: share-before-name
    match: <share_code>
    left: <start>|（|，|,|持有|还有
    right: '[）] (<han>|<capitals>|*ST)'
    not_left: <amount_word> （
    not_right: '[）] (<surely_counted>|股 (，|。|<end>)|左右|以上|以下|加|减|乘|除|等于)'
    say: $1:digits
    examples:
      600036招商银行: 六零零零三六招商银行
    counter_examples: [600036人]
  - id: share-before-word
    match: <digits 6>
    right: '[<han 1..6>] (<share_word>|上涨|下跌|大涨|大跌|收涨|收跌)'
    not_left: (<amount_word>|<score_lead>|<currency>|从|由|用|拿) <link>
    not_right: <surely_counted>|股|手|买|的|<tight>.<digits>
    say: $1:digits
    examples:
      159915创业板ETF: 一五九九一五创业板ETF
    counter_examples: [200000股股票, 从150000上涨]
  - id: share-by-word
    match: <digits 6>
    left: <share_word> [（|:]|<share_word><gap>（
    not_right: <surely_counted>|股|<tight>.<digits>
    say: $1:digits
    examples:
      沪深300ETF（510300）: 沪深三百ETF（五一零三零零）
    counter_examples: [基金200000元]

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

  # ---- Numbers that have become words
  - id: university-list
    match: <university_list>
    not_left: (<amount_word>|第|+|-|=|<currency>|<score_lead>) <link>|<digits> <to>
    right: <han>|(/|、|，|,) <university_list>
    not_right: <surely_counted>|号|路|左右|以上|以下|加|减|乘|除|等于|<to> <digits>
    say: $1:digits
    examples:
      985毕业: 九八五毕业
    counter_examples: [985元, 共有211人, 指数为211属于重度污染]
  - id: university-list-last
    match: <university_list>
    left: (考上|考进|考|上|读|非|不是|是个|一所|所|末流|名校|双一流|本科|学历|毕业于|来自) [了|的]|<university_list> (/|、|和|或|还是|，|,)
    not_right: <surely_counted>|<rank>|<tight>.<digits>
    say: $1:digits
    examples:
      考上了985: 考上了九八五
    counter_examples: [考了211分]
  - id: slang-number
    match: <slang_number>
    not_left: (<amount_word>|第|<operator>|<currency>|<score_lead>) <link>
    right: '[的] <slang_word>|是什么意思|的意思|的寓意|的含义|寓意|就是|代表|怎么|送|到了|我爱你|<gap><romance_word>'
    not_right: <surely_counted>|<tight>.<digits>
    say: $1:digits
    examples:
      520快乐: 五二零快乐
    counter_examples: [520元, 涨到520了]
  - id: slang-number-last
    match: <slang_number>
    left: 今天|明天|今天是|明天是|今年|过|迎接|祝[<han 1..3>]|这个|<romance_word><gap>|太|真是|老铁|双击|扣|刷|爱你|哈哈|操作
    not_left: 超过|不过
    not_right: <surely_counted>|<rank>|<tight>.<digits>
    say: $1:digits
    examples:
      一起过520: 一起过五二零
    counter_examples: [超过520]
  - id: working-hours
    match: '996'
    left: <work_word><gap>
    not_left: <amount_word> <link>|气压<gap>
    not_right: <surely_counted>|<tight>.<digits>
    say: 九九六
    role: digits
    examples:
      他们公司是996: 他们公司是九九六
    counter_examples: [公司有996人]
  - id: working-hours-first
    match: '996'
    left: <start>|，|“
    right: <han>|”
    not_left: 气压<gap>
    not_right: <surely_counted>|<rank>|<to>|加|减|乘|除|等于|左右|以上|以下
    say: 九九六
    role: digits
    examples:
      996太累了: 九九六太累了
    counter_examples: [996百帕]
  - id: festival-number
    match: <festival_number>
    not_left: <amount_word>|第|<digits>.
    right: <festival_word>
    say: $1:digits
    examples:
      61儿童节: 六一儿童节
    counter_examples: [风速38节]
  - id: short-name
    match: <digits 2..4>
    right: <short_name_word>
    say: $1:digits
    examples:
      85高程基准: 八五高程基准
  - id: isotope
    match: '[<hyphen>]<100..260>'
    left: <isotope>
    not_right: <surely_counted>|<tight>.<digits>
    say: $2:digits
    examples:
      铀-235: 铀二三五
    counter_examples: [含碘150微克]
  - id: business-model
    match: <business_party>2<business_party>
    not_left: <digits><tight>
    not_right: <tight>(<digits>|^)
    say: $1:letters to $2:letters
    examples:
      B2B生意: B to B生意
    counter_examples: [H2O, C2O4]

  # ---- Models
  - id: dash-before-craft
    match: <hyphen>
    left: (<han>|<letters>)<tight>
    right: <tight><digits 1..3>[<letters>][<digits>] [<han 0..4>] <craft_word>
    not_left: <quantity>
    not_right: <number> (<measure>|<degree>|<percent>)
    say: ''
    examples:
      卡-52武装直升机: 卡五十二武装直升机
    counter_examples: [3架-5架直升机]
  - id: dash-after-short-name
    match: <hyphen>
    left: (<start>|，|、|,|（|“|《|架|的|和|与|是|了|款|批|军|制|产|型|用|备) <short_model_name><tight>|<han>(米|卡)<tight>
    right: <tight><digits 1..3>
    not_left: <quantity>
    not_right: <number> <surely_counted>|<temperature>|<number>.<digits>
    say: ''
    examples:
      一架米-17: 一架米十七
    counter_examples: [西安-5, 3米-5米]
  - id: dash-after-capital
    match: <hyphen>
    left: (X|V|I)<tight>
    right: <tight><digits>
    not_left: <digits> (X|V)
    not_right: <number> (<rank>|<unit>)
    say: ''
    examples:
      X-51: X五十一
    counter_examples: [110V-220V]
  - id: dash-in-marker
    match: <hyphen>
    left: <capitals><digits 2..3><tight>
    right: <falling><tight><digits 1..2>
    not_left: <index_name><digits>|<digits> <capitals><digits>
    not_right: <number> (<surely_counted>|<result_word>)|<digits>(.|-)<digits>
    say: 杠
    examples:
      CA19-9偏高: CA十九杠九偏高
    counter_examples: [AQI50-100]
