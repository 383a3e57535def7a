# How numbers and signs are read. The text is scanned from left to right; at each place the first
# rule that matches is used, so special cases come before general ones. `left` and `right` look at
# the text as written. docs/rules.md describes the language; classes.yaml defines the <classes>.
version: 1

normalize:
  # ---- Text inside <say-as>. What these rules leave is read as usual.
  - id: as-digits
    as: digits number_digit
    match: <digits>
    say: $1:digits
    examples:
      <speak><say-as interpret-as="digits">120</say-as></speak>: 一二零
  - id: as-telephone
    as: telephone
    match: <digits>
    say: $1:phone
    examples:
      <speak><say-as interpret-as="telephone">1301</say-as></speak>: 幺三零幺
  - id: as-digit-groups
    as: digits number_digit telephone
    match: <dash>|+|（|）
    say: <pause>
    examples:
      <speak><say-as interpret-as="digits">12-34</say-as></speak>: 一二三四
  - id: as-characters
    as: characters spell-out verbatim id
    match: <letters>|<digits>
    say: $1:letters $2:digits
    examples:
      <speak><say-as interpret-as="characters">km20</say-as></speak>: K M二零
  - id: as-character-signs
    as: characters spell-out verbatim id
    match: <spelt_sign>
    say: $1:letters
    examples:
      <speak><say-as interpret-as="characters">1-2</say-as></speak>: 一杠二
  - id: as-cardinal
    as: cardinal number currency
    match: <number>
    not_right: <percent>
    say: $1
    examples:
      <speak><say-as interpret-as="cardinal">10086</say-as></speak>: 一万零八十六
  - id: as-ordinal
    as: ordinal
    match: '[第] <digits>'
    say: 第 $1:ordinal
    examples:
      <speak><say-as interpret-as="ordinal">2</say-as></speak>: 第二
  - id: as-date-day-first
    as: date:dmy date:dm
    match: <day><date_sign><month>[<date_sign><digits>]
    say: '[$5:digits 年] $3:ordinal 月 $1:ordinal 日'
    examples:
      <speak><say-as interpret-as="date" format="dmy">2/11/2024</say-as></speak>: 二零二四年十一月二日
  - id: as-date-short-year
    as: date:ymd
    match: <digits 2><date_sign><month><date_sign><day>
    say: $1:digits 年 $3:ordinal 月 $5:ordinal 日
    examples:
      <speak><say-as interpret-as="date" format="ymd">24/11/2</say-as></speak>: 二四年十一月二日
  - id: as-date-month-first
    as: date
    match: <month><date_sign><day>[<date_sign><digits>]
    say: '[$5:digits 年] $1:ordinal 月 $3:ordinal 日'
    examples:
      <speak><say-as interpret-as="date">3/4</say-as></speak>: 三月四日
  - id: as-date-year
    as: date
    match: <digits 4>[<date_sign><month>]
    not_right: 年|<date_sign><digits>
    say: $1:digits 年 [$3:ordinal 月]
    examples:
      <speak><say-as interpret-as="date">2024.5</say-as></speak>: 二零二四年五月
  - id: as-date-packed
    as: date
    match: <packed_date>
    say: $1:date
    examples:
      <speak><say-as interpret-as="date">20241102</say-as></speak>: 二零二四年十一月二日
  - id: as-time
    as: time
    match: <hour>:<digits 2>
    not_left: '<digits>:'
    right: <end>
    not_right: ':|<half_day>'
    say: $1:count 点 $2:minutes 分
    role: ordinal
    examples:
      <speak>比分<say-as interpret-as="time">17:16</say-as></speak>: 比分十七点十六分
  # In a sentence with no Chinese in it.
  - id: english-number
    as: english
    match: <digits 1..2>
    not_left: <digits>(.|,|:)|<currency>
    not_right: (.|,|:)<digits>|<percent>|<unit>|<tight>(st|nd|rd|th)
    say: $1:english
    examples:
      I have 21 red apples: I have twenty one red apples

  # ---- Addresses and Markdown
  - id: link-target
    match: \]\(<address>[<gap>]\)
    say: ）
    examples:
      见[官网](https://example.com/a): 见（官网）
  - id: image-mark
    match: '!'
    right: <tight>\[
    say: ''
    examples:
      '![云图](a)': （云图）（a）
  - id: address
    match: <address>
    say: $1:address
    examples:
      www.example.com: www点example点com
      li_2@example.org: li下划线二艾特example点org
  - id: file-type
    match: .
    left: (<letters>|<digits>|<han>)<tight>
    right: <tight><file_type>
    say: 点
    examples:
      打开a.txt: 打开a点txt
  - id: initials-dot
    match: .
    left: (<letter>|Mr|Mrs|Ms|Dr|Prof|St|vs|VS)<tight>
    right: <letters>|<han>
    say: ''
    examples:
      Dr. Li: Dr Li
  - id: html-tag
    match: \<[/]<html_tag> [/]\>
    say: <join>
    examples:
      晴<br>有风: 晴有风
  - id: html-space
    match: '&nbsp;'
    say: <join>
    examples:
      晴&nbsp;有风: 晴有风
  # A heading, a quotation or a bullet.
  - id: line-mark
    match: '#|\>|+|<dash>'
    left: <start> [#|##|###|####|#####|\>|\>\>]
    not_right: <tight>[.|=|<currency>]<digits>
    say: ''
    examples:
      '## 预报': 预报
      '- 5个要点': 五个要点
      '> 注意': 注意
  - id: check-box
    match: \[(x|X)\]
    left: <start> [-|*]
    say: ''
    examples:
      '- [x] 带伞': 带伞
  - id: ruled-line
    match: '===|---|:---|~~'
    not_left: <digits>
    say: ''
    examples:
      '~~小雨~~': 小雨
      甲===乙: 甲乙
  - id: ruled-line-rest
    match: '=|:|-'
    left: (===|---)<tight>
    say: ''
    examples:
      甲=====乙: 甲乙
  - id: list-number
    match: <1..99>(.|、|\))
    left: <start> [#|##|###|*|**]
    not_right: <tight><digits>
    say: $1:ordinal 、
    examples:
      2. 注意防晒: 二、注意防晒
  - id: ellipsis
    match: ...[...]
    say: …
    examples:
      等等...: 等等…
  - id: closing-quote
    match: '"'
    left: '"<gap>'
    not_left: ':|，|,|、|和'
    say: ”
    examples:
      台风"海燕"来了: 台风“海燕”来了
  # Around a title, they are not comparisons.
  - id: angle-brackets
    match: \<|\<\<
    right: <tight><han><gap>\>
    not_right: <han> <gap><digits>
    say: 《
    examples:
      <通知>: 《通知》
  - id: closing-angle-bracket
    match: \>|\>\>
    left: \<<han><gap>
    not_right: <digits>
    say: 》
    examples:
      <<通知>>: 《通知》

  # ---- Dates
  - id: date
    match: <year><date_sign><month><date_sign><day>[T]
    not_right: <tight>.<digits>
    say: $1:digits 年 $3:ordinal 月 $5:ordinal 日
    examples:
      2024-11-02: 二零二四年十一月二日
      2024.1.5: 二零二四年一月五日
  - id: day-said
    match: 日|号
    left: <year><date_sign><month><date_sign><day><tight>
    not_right: 出|落|期|本|报|照|均|间|常|历|码|召
    say: ''
    examples:
      2024/1/5日有雨: 二零二四年一月五日有雨
  - id: date-month-first
    match: <month><date_sign><day><date_sign><recent_year>
    say: $5:digits 年 $1:ordinal 月 $3:ordinal 日
    examples:
      12/25/2024: 二零二四年十二月二十五日
  - id: date-day-first
    match: <day><date_sign><month><date_sign><recent_year>
    say: $5:digits 年 $3:ordinal 月 $1:ordinal 日
    examples:
      25/12/2024: 二零二四年十二月二十五日
  - id: date-packed
    match: <packed_date>
    left: <date_word> <link>
    not_right: <counted>
    say: $1:date
    examples:
      日期：20241102: 日期：二零二四年十一月二日
  - id: year-and-month
    match: <recent_year>(-|/)<month>[月]
    not_right: <counted>|<year_word>|<tight>.<digits>
    say: $1:digits 年 $2:ordinal 月
    examples:
      2024-05: 二零二四年五月
  - id: year-dot-month
    match: <recent_year>.<month>
    right: <to> (<recent_year>.<month>|今|至今)
    say: $1:digits 年 $2:ordinal 月
    examples:
      2019.9-2023.6: 二零一九年九月到二零二三年六月
  - id: year-dot-month-end
    match: <recent_year>.<month>
    left: <recent_year>.<month> <to>|<date_word> <link>
    not_right: <counted>
    say: $1:digits 年 $2:ordinal 月
    examples:
      生于1990.5: 生于一九九零年五月
  - id: month-day-by-word
    match: <month>(/|.)<day> (日|号)
    not_left: <digits>.
    say: $1:ordinal 月 $2:ordinal 日
    examples:
      3/15日: 三月十五日
  - id: month-day-by-time
    match: <month>(/|-)<day>
    right: <space><clock>|<space><hour>时|[（]<weekday>(<han_number>|日|天)
    say: $1:ordinal 月 $2:ordinal 日
    examples:
      11-02 08:00: 十一月二日八点
      3/4（周一）: 三月四日（周一）
  - id: month-day-by-label
    match: <month>(/|-)<day>
    left: <date_word> <link>|<weekday>(<han_number>|日|天) [（]|<padded>/<day> <to>
    not_right: <counted>|<rank>|点|<colon>|<percent>|<tight>.<digits>
    say: $1:ordinal 月 $2:ordinal 日
    examples:
      日期：12/25: 日期：十二月二十五日
  - id: month-day-padded
    match: <01..09>(/|-)<01..31>|<10..12>(/|-)<01..09>
    not_left: <digits>(:|-|.)|<score_word><gap>
    not_right: <counted>|<rank>|点|<colon>|<tight>(.|-)<digits>
    say: $1:ordinal $3:ordinal 月 $2:ordinal $4:ordinal 日
    examples:
      03/09有雨: 三月九日有雨
  - id: named-day
    match: <digits 1..2>(·|•|・)<digits 1..2>
    say: $1:ordinal $2:digits
    examples:
      3·15晚会: 三一五晚会
  - id: named-day-dotted
    match: <month>.<day>
    right: '[”|"] (晚会|事件|事变|假期|长假|黄金周|劳动节|儿童节|国庆|大地震|地震|特大|消费者)'
    say: $1:ordinal $2:digits
    examples:
      5.1假期: 五一假期
  - id: years-long
    match: <digits 4>
    left: <duration_word>
    right: '[<range_end>] 年'
    not_right: '[<range_end>] 年 (<month>|代|度|底|初|末|以来|同期|的水平|春|夏|秋|冬)'
    say: $1:count
    examples:
      距今2000年: 距今两千年
  - id: years-roughly
    match: <round_years>
    left: 超过|将近|近|约|大约|上下|有|已经
    right: 年
    not_right: 年 (<month>|代|度|底|初|末|以来|同期)
    say: $1:count
    examples:
      近2000年: 近两千年
  - id: years-of-history
    match: <round_years>
    not_left: 公元|公元前
    right: 年 ([的] (历史|文明|悠久|古树|树龄)|之久|一遇|前)
    not_right: 年前后
    say: $1:count
    examples:
      2000年的历史: 两千年的历史
  - id: thousand-years
    match: 1000
    not_left: 公元|公元前
    right: 年
    say: 一千
    role: cardinal
    examples:
      用不了1000年: 用不了一千年
  - id: year
    match: <year>
    right: '[(<to>|<and>) <digits 2..4>] [<and> <year>] <year_word>'
    say: $1:digits
    examples:
      1961年以来: 一九六一年以来
      2020-2025年: 二零二零到二零二五年
  - id: year-of-era
    match: <digits 3..4>
    left: 公元|公元前|西元
    say: $1:digits
    examples:
      公元前221年: 公元前二二一年
  - id: year-before-month
    match: <digits 2..4>
    not_left: 民国|第|康熙|乾隆|光绪|昭和|平成
    right: 年 (<month> 月|出生|生人|毕业|入学|入职|年底|年初)
    say: $1:digits
    examples:
      86年8月: 八六年八月
  - id: year-short
    match: <digits 2>
    left: 生于|<recent_year> (<to>|/)
    right: <year_word>
    say: $1:digits
    examples:
      生于98年: 生于九八年
      2023-24赛季: 二零二三到二四赛季
  - id: year-padded
    match: <padded>
    right: <year_word>
    say: $1:digits
    examples:
      08年: 零八年
  - id: year-span
    match: <recent_year>
    right: <dash> (<recent_year>|至今)
    not_right: <dash> <number> <counted>
    say: $1:digits
    examples:
      （1936-2021）: （一九三六到二零二一）
  - id: year-span-end
    match: <recent_year>
    left: (<recent_year> [年]) <dash>
    not_right: <counted>
    say: $1:digits
    examples:
      1990年-2000: 一九九零年到二零零零
  - id: year-in-name
    match: <recent_year>
    not_left: <amount_word> <link>|<operator>|<currency>|第|加|减|乘|除以|等于
    right: <han>
    not_right: <counted>|<rank>|加|减|乘|除|和|与|到|至|左右|以上|以下|点|等于|比|是|<tight>.<digits>
    say: $1:digits
    examples:
      2022北京冬奥会: 二零二二北京冬奥会
  - id: generation
    match: <generation>
    not_left: <digits>(:|.)|<amount_word>|到|至
    right: <tight>后
    say: $1:digits
    examples:
      90后: 九零后

  # ---- Scores and ratios, which look like times and ranges
  - id: score
    match: <digits> (<colon>|<hyphen>) <digits>
    left: <score_word> [<han>][<han>][<han>][<han>] [:]
    not_left: (时间|于|在|今晚|明晚|<time_word>) <link>
    not_right: <counted>|<rank>|<percent>|开始|开球|开赛|进行|举行|打响|结束|<to> <clock>|<tight>.<digits>
    say: $1 比 $4
    role: decimal
    examples:
      比分17:16: 比分十七比十六
  - id: score-by-result
    match: <digits> (<colon>|<hyphen>) <digits>
    right: <result_word>
    say: $1 比 $4
    role: decimal
    examples:
      以21:19险胜: 以二十一比十九险胜
      2-1战胜对手: 二比一战胜对手
  - id: score-in-list
    match: <digits> (<colon>|<hyphen>) <digits>
    left: (<score_word>|以)<gap><digits>(<colon>|<hyphen>)<digits> (、|，|,|和)
    not_right: <counted>|<rank>
    say: $1 比 $4
    role: decimal
    examples:
      比分11:9、11:13: 比分十一比九、十一比十三
  - id: score-after-yi
    match: <digits> (<colon>|<hyphen>) <digits>
    left: 以
    not_left: 可以|所以
    not_right: <counted>|<rank>|<percent>|为|<to>|<tight>.<digits>
    say: $1 比 $4
    role: decimal
    examples:
      以21:15、21:18: 以二十一比十五、二十一比十八

  # ---- Times
  - id: morning
    match: <hour>[:00|:<digits 2>] (am|AM|a.m.|A.M.)
    not_left: 上午|早上|凌晨
    say: 上午 $1:count 点 [$2:minutes 分]
    role: ordinal
    examples:
      8:30am: 上午八点三十分
  - id: afternoon
    match: <hour>[:00|:<digits 2>] (pm|PM|p.m.|P.M.)
    not_left: 下午|晚上
    not_right: <digits>
    say: 下午 $1:count 点 [$2:minutes 分]
    role: ordinal
    examples:
      2 PM: 下午两点
  - id: half-day-said
    match: <half_day>
    left: <digits>
    not_right: <digits>
    say: ''
    examples:
      下午2:00pm: 下午两点
  - id: elapsed-time
    match: <digits 1..3>:<0..59>:<0..59>
    left: (用时|耗时|时长|成绩|纪录|历时) <link>
    say: $1:count 小时 $2:minutes 分 $3:minutes 秒
    examples:
      用时2:03:59: 用时两小时零三分五十九秒
  - id: elapsed-minutes
    match: <digits 1..2>:<0..59>[.<digits>]
    left: (用时|耗时|时长|成绩|纪录|配速) <link>
    say: $1:count 分 $2:minutes 秒 $3:digits
    examples:
      配速5:30: 配速五分三十秒
  - id: full-hour-said
    match: <hour>:00
    right: 点
    say: $1:count
    role: ordinal
    examples:
      8:00点整: 八点整
  - id: full-hour
    match: <hour>:00[:00|分]
    not_right: <tight>:<digits>
    say: $1:count 点
    role: ordinal
    examples:
      08:00: 八点
      2:00: 两点
  - id: time-minutes-said
    match: <hour>:<00..59>
    right: 分
    say: $1:count 点 $2:minutes
    role: ordinal
    examples:
      14:30分: 十四点三十分
  - id: time
    match: <hour>:<00..59>[:00|:<00..59>]
    not_right: <tight>(:|.)<digits>
    say: $1:count 点 $2:minutes 分 [$3:minutes 秒]
    role: ordinal
    examples:
      06:05: 六点零五分
      09:45:30: 九点四十五分三十秒
  - id: ratio
    match: <colon>
    left: <digits>
    not_left: <letters><number>
    right: <digits>
    not_right: <temperature>
    say: 比
    examples:
      16:9: 十六比九
      1:1.5: 一比一点五
  - id: minutes
    match: <digits 1..2>
    left: <digits> (时|点|分)
    right: 分|秒
    not_right: 分钟
    say: $1:minutes
    examples:
      9时06分: 九时零六分
  - id: minutes-alone
    match: <padded>
    left: <digits> (点|分|秒)
    say: $1:digits
    examples:
      8点05: 八点零五
  - id: o-clock
    match: <hour>
    not_left: 第|<digits>.
    right: '[(<to>|、) <hour>] 点'
    say: $1:count
    role: ordinal
    examples:
      凌晨2点: 凌晨两点

  # ---- Telephone numbers and codes
  - id: country-code
    match: '[（]+<1..999>[）][<hyphen>]'
    not_left: <digits>
    right: <digits 7..11>|<digits 2..4>(<hyphen>|<space> )<digits 3..8>
    say: $1:phone <pause>
    examples:
      +86 13800138000: 八六幺三八零零幺三八零零零
  - id: country-code-joined
    match: +<8613000000000..8619999999999>
    say: $1:phone
    examples:
      +8613800138000: 八六幺三八零零幺三八零零零
  - id: mobile
    match: <13000000000..19999999999>
    not_right: <money_or_people>|<tight>.<digits>
    say: $1:phone
    examples:
      13800138000对吧: 幺三八零零幺三八零零零对吧
  - id: phone-in-groups
    match: <130..199>[<hyphen>] <digits 4>[<hyphen>] <digits 4>
    not_right: <money_or_people>|<tight>.<digits>
    say: $1:phone <pause> $3:phone <pause> $5:phone
    examples:
      138-0013-8000: 幺三八零零幺三八零零零
  - id: landline-in-groups
    match: <dialling_code>[<hyphen>] <digits 3..4>[<hyphen>] <digits 3..4>
    not_right: <money_or_people>|<unit>|<tight>.<digits>
    say: $1:phone <pause> $3:phone <pause> $5:phone
    examples:
      400-123-4567: 四零零幺二三四五六七
  - id: free-phone
    match: <4000000000..4009999999>
    not_left: <amount_word> <link>|<currency>
    not_right: <counted>
    say: $1:phone
    examples:
      4008123123: 四零零八幺二三幺二三
  - id: landline
    match: '[（]<padded>[）|<hyphen>] <digits 5..8>'
    say: $1:phone <pause> $3:phone
    examples:
      0571-1234567: 零五七幺幺二三四五六七
  - id: masked-number
    match: <digits 3..6>****[****|**]<digits 2..4>
    say: $1:phone <pause> 星号 <pause> $2:phone
    examples:
      138****8000: 幺三八星号八零零零
  - id: phone-by-word
    match: <digits 3..20>[<hyphen><digits>][<hyphen><digits>][<hyphen><digits>]
    left: <phone_word> <link> [“|"|（]|(<phone_word>|打)<gap><digits 3..20> (或|或者|、|转|/|和)|<digits 7..11> 转
    not_right: <money_or_people>|<unit>|<percent>|<scale>|多|余|次|个|部|台|分钟|<tight>.<digits>
    say: $1:phone [<pause> $3:phone] [<pause> $5:phone] [<pause> $7:phone]
    examples:
      请拨12121: 请拨幺二幺二幺
      拨打110或119: 拨打幺幺零或幺幺九
  - id: service-number
    match: <service_number>
    not_left: <amount_word> <link>|<operator>|<currency>|<start>
    not_right: <counted>|<operator>|<percent>|<tight>.<digits>
    say: $1:phone
    examples:
      登录12306购票: 登录幺二三零六购票
  - id: service-number-first
    match: <service_number>
    left: <start>
    right: <han>
    not_right: <counted>|加|减|乘|除
    say: $1:phone
    examples:
      12345热线: 幺二三四五热线
  - id: emergency-number
    match: <emergency_number>
    right: '[(、|或|和) <digits 3>] <emergency_word>'
    say: $1:phone
    examples:
      120急救车: 幺二零急救车
  - id: emergency-call
    match: <emergency_number>
    left: 打|打了|叫|叫了|报了|火警|急救|匪警
    not_right: <counted>|<percent>|<tight>.<digits>
    say: $1:phone
    examples:
      快打119: 快打幺幺九
  - id: code-by-word
    match: <digits 3..40>[<hyphen><digits>][<hyphen><digits>][<hyphen><digits>][<hyphen><digits>]
    left: <code_word> <link> [“|"|（]
    not_right: <money_or_people>|<unit>|<percent>|<scale>|多|余|个|笔|单|架|班|<tight>.<digits>
    say: $1:digits [<pause> $3:digits] [<pause> $5:digits] [<pause> $7:digits] [<pause> $9:digits]
    examples:
      验证码是4821: 验证码是四八二一
  - id: card-groups
    match: <digits 4>
    right: <space><digits 4> <digits 4>
    say: $1:digits
    examples:
      6222 1234 5678 9012: 六二二二一二三四五六七八九零一二
  - id: card-groups-rest
    match: <digits 3..4>
    left: (<digits 4> <digits 4>|(<code_word>|<phone_word>) <link> <digits 3..4>)<space>
    not_right: <counted>
    say: $1:digits
    examples:
      卡号6222 1234: 卡号六二二二一二三四
  - id: card-groups-second
    match: <digits 4>
    left: <digits 4><space>
    right: <space><digits 4>
    say: $1:digits
    examples:
      1111 2222 3333: 一一一一二二二二三三三三
  - id: named-by-number
    match: <digits 3..4>
    not_left: <amount_word>|第
    right: '[(/|、)<digits 3>] <named_by_number>'
    say: $1:digits
    examples:
      302室: 三零二室
      985高校: 九八五高校
  - id: room-number
    match: <digits 3..4>
    left: 房间|单元|<digits> (楼|号楼|栋)
    not_right: <counted>
    say: $1:digits
    examples:
      2单元501: 二单元五零一
  - id: ip-address
    match: <0..255>.<0..255>.<0..255>.<0..255>
    say: $1:digits 点 $2:digits 点 $3:digits 点 $4:digits
    examples:
      192.168.1.1: 一九二点一六八点一点一
  - id: version
    match: <digits>.<digits>.<digits>[.<digits>]
    say: $1:ordinal 点 $2:minutes 点 $3:minutes [点 $4:minutes]
    role: decimal
    examples:
      3.11.7: 三点十一点七
  - id: version-short
    match: <number>
    left: (v|V)|版本|版本号<tight>
    say: $1:exact
    examples:
      v2.10: v二点一零
  - id: number-sign
    match: (No.|NO.|no.) <digits>
    say: 第 $1:ordinal
    examples:
      No.1: 第一
  - id: english-ordinal
    match: <digits>(st|nd|rd|th)
    say: 第 $1:ordinal
    examples:
      2nd: 第二
  - id: hash-after-number
    match: <digits>#[号]
    say: $1:ordinal 号
    examples:
      2#楼: 二号楼
  - id: hash-key
    match: '#[号]'
    right: '[”|"] 键|结束'
    say: 井号
    examples:
      按#键: 按井号键
  - id: star-key
    match: '*[号]'
    not_left: '*'
    right: '[”|"] 键'
    say: 星号
    examples:
      按*号键: 按星号键
  - id: sharp
    match: '#'
    left: (C|F)<tight>
    say: sharp
    examples:
      C#语言: C sharp语言

  # ---- Coordinates
  - id: north
    match: <number>°[<number>(′|'|’)[<number>(′′|"|”|'')]] N
    not_left: 北纬 [<number>[°][N] <to>]
    say: 北纬 $1 度 [$2 分] [$3 秒]
    examples:
      19.5°N: 北纬十九点五度
      39°54′N: 北纬三十九度五十四分
  - id: south
    match: <number>°[<number>(′|'|’)[<number>(′′|"|”|'')]] S
    not_left: 南纬 [<number>[°][S] <to>]
    say: 南纬 $1 度 [$2 分] [$3 秒]
    examples:
      33°S: 南纬三十三度
  - id: east
    match: <number>°[<number>(′|'|’)[<number>(′′|"|”|'')]] E
    not_left: 东经 [<number>[°][E] <to>]
    say: 东经 $1 度 [$2 分] [$3 秒]
    examples:
      118.3°E: 东经一百一十八点三度
  - id: west
    match: <number>°[<number>(′|'|’)[<number>(′′|"|”|'')]] W
    not_left: 西经 [<number>[°][W] <to>]
    say: 西经 $1 度 [$2 分] [$3 秒]
    examples:
      74°W: 西经七十四度
  - id: latitude-range
    match: <number>[°] <to> <number>°N
    not_left: 北纬
    say: 北纬 $1 到 $3 度
    examples:
      20-25°N: 北纬二十到二十五度
  - id: longitude-range
    match: <number>[°] <to> <number>°E
    not_left: 东经
    say: 东经 $1 到 $3 度
    examples:
      110~120°E: 东经一百一十到一百二十度
  - id: position-letters-after
    match: <number>N [,|，|、|/] <number>E
    say: 北纬 $1 度 ， 东经 $2 度
    examples:
      18.2N,112.5E: 北纬十八点二度，东经一百一十二点五度
  - id: position-letters-first
    match: N<number>[°] [,|，|、|/] E<number>[°]
    say: 北纬 $1 度 ， 东经 $2 度
    examples:
      N18°，E112°: 北纬十八度，东经一百一十二度
  - id: compass-said
    match: N|S|E|W
    left: (北纬|南纬|东经|西经)<gap>(°|′|')
    say: ''
    examples:
      北纬19°N: 北纬十九度
  - id: arc-seconds
    match: ′′|"|”
    left: <digits>(′|'|’) <number><tight>
    say: 秒
    examples:
      5°6′7″: 五度六分七秒
  - id: arc-minutes
    match: ′|'|’
    left: (°|度) <number><tight>
    say: 分
    examples:
      30°15′: 三十度十五分

  # ---- Money, percentages and fractions
  - id: money-unit-said
    match: <currency>
    right: <number> [<range_end>] [<scale>] <money_word>
    say: ''
    examples:
      ¥100元: 一百元
  - id: money-range
    match: <currency> <number> <to> [<currency>] <number> [<scale>]
    say: $2:count 到 $5:count $6 $1
    examples:
      $5-10: 五到十美元
  - id: money
    match: <currency> <number> [<scale>]
    say: $2:price $3 $1
    examples:
      ¥12.50: 十二点五元
      $2万: 两万美元
  - id: currency-after
    match: <currency>
    left: <number> [<scale>]
    say: $1
    examples:
      100€: 一百欧元
  - id: price
    match: <number>
    right: <money_word>|<currency>
    say: $1:price
    examples:
      36.0元: 三十六元
  - id: percent-range
    match: <number> <rising><to> <number> %
    say: 百分之 $1 到 百分之 $4
    examples:
      30-70%: 百分之三十到百分之七十
  - id: percent
    match: <number> %
    say: 百分之 $1
    examples:
      0.70%: 百分之零点七
      2%: 百分之二
  - id: per-mille
    match: <number> [<to> <number>] ‰
    say: 千分之 $1 [到 $3]
    examples:
      3‰: 千分之三
  - id: per-ten-thousand
    match: <number> ‱
    say: 万分之 $1
    examples:
      5‱: 万分之五
  # Or a listener would take both ends to be below zero.
  - id: range-to-above-zero
    match: <dash>|至|到|/
    left: <minus><number> [<degree>]
    not_left: <digits> [<degree>]<minus><number> [<degree>]|<difference_word><gap>
    right: <number> <degree>
    not_right: (0|0.0) <degree>
    say: 到 零上
    examples:
      '-4～6℃': 零下四到零上六度
  - id: low-and-high
    match: /
    left: <number> [<degree>]
    right: '[<minus>|+|零下] <number> <degree>'
    say: 到
    examples:
      12/19℃: 十二到十九度
  - id: low-and-high-bare
    match: /
    left: (<temperature_word>|<weather>) [:] <signed> [<degree>]
    right: <signed>
    not_right: <signed> (的|<counted>)
    say: 到
    examples:
      气温12/19: 气温十二到十九
  - id: wind-forces
    match: /
    left: <digits>
    right: <digits> 级
    say: 到
    examples:
      3/4级: 三到四级
  - id: blood-pressure
    match: /
    left: 血压<gap><digits>
    right: <digits>
    say: <pause>
    examples:
      血压120/80: 血压一百二十八十
  - id: mixed-fraction
    match: <digits> <digits>⁄<digits>
    say: $1 又 $3 分之 $2
    role: decimal
    examples:
      1½: 一又二分之一
  - id: fraction
    match: <digits 1..7>(/|⁄|∕)<digits 1..7>
    not_left: <digits>(/|.)|<letters><tight>|血压<gap>|(<temperature_word>|<weather>) [:] [<minus>]
    not_right: <tight>(/|.)<digits>|<degree>|级|<year_word>|<named_by_number>
    say: $2 分之 $1
    role: decimal
    examples:
      3/4的地区: 四分之三的地区
      ½: 二分之一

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
    left: (<digits>-<digits>|<letters><digits 3..20>|<digits 5..20>)<tight>
    not_left: <round>|<year>-<month>-<day>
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
    not_left: <minus>|零下|<digits>(.|:|/)|<letters>|图|表|第|<temperature_word><gap>|<operator>
    not_right: <counted>|<rank>|<percent>|点|<tight>(.|:|/|-|=)(<digits>|<letters>)|<operator>|等于
    say: $1 比 $4
    role: decimal
    examples:
      曼联3-0切尔西: 曼联三比零切尔西
  - id: range
    match: <dash>
    left: <quantity> [<unit>|/<unit>|/<measure>|<half_day>|）|半|底|初|末|份|N|S|E|W|<time_word>]
    right: '[<currency>|第|<time_word>|<time_word><time_word>|<minus>|+|零下|零上|负] <number>|<time_word>'
    say: 到
    examples:
      4-5级: 四到五级
      '-8--3℃': 零下八到零下三度
      9日夜间-10日: 九日夜间到十日
  - id: range-of-times
    match: <dash>
    left: <time_word>|<han_number>[<measure>|<rank>|点]|<digits> 日 （<weekday><han>）
    right: <time_word>|[第]<han_number>|<number> (日|号|时|点|月|年|:)
    say: 到
    examples:
      周一-周五: 周一到周五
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
    match: <dash>
    left: <han>
    not_left: —
    right: <tight><han><gap><route_word>
    not_right: —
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
  - id: minus-said
    match: <minus>
    left: 零下|负
    right: <digits>
    say: ''
    examples:
      零下-5℃: 零下五度
  - id: negative-difference
    match: <minus>
    left: <difference_word> [<han>][<han>] [:] [<signed> [<degree>] <to>]
    right: <digits>
    say: 负
    examples:
      距平-2℃: 距平负两度
  - id: below-zero
    match: <minus>|—
    not_left: —
    right: <temperature>
    say: 零下
    examples:
      '-10°C': 零下十度
  - id: below-zero-bare
    match: <minus>
    left: <temperature_word><gap>|<weather> [<signed> (<to>|/)]
    not_left: (最低|最高) (价|分|点|收益|增速|涨幅)<gap>
    right: <tight><number>
    not_right: <number> [<range_end>] (<counted>|<percent>)
    say: 零下
    examples:
      最低气温:-13: 最低气温：零下十三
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

  # ---- Maths
  - id: above-zero
    match: +
    not_left: <operand>|<difference_word><gap>
    right: <temperature>
    say: 零上
    examples:
      '-3~+2℃': 零下三到零上两度
  - id: positive
    match: +
    not_left: <operand>|<quantity>|<letters>|+
    right: <tight><number> (<percent>|<end>|，|。|,|）|<degree>)
    say: 正
    examples:
      涨跌：+3%: 涨跌：正百分之三
  - id: times
    match: '*|x|X'
    left: <quantity>|）
    not_left: '*'
    right: <digits>|（
    say: 乘
    examples:
      1920x1080: 一千九百二十乘一千零八十
  - id: times-letters
    match: '*'
    left: <letter><tight>
    right: <tight><operand>
    say: 乘
    examples:
      a*b: a乘b
  - id: divided
    match: /
    left: <operand>
    right: <operand> (=|≈|等于)
    say: 除以
    examples:
      1.5/3=0.5: 一点五除以三等于零点五
  - id: scientific
    match: <number>(e|E)[+]<digits 1..2>
    not_left: <letters>
    not_right: <tight><letters>
    say: $1 乘十的 $2 次方
    examples:
      1.5e3: 一点五乘十的三次方
  - id: scientific-small
    match: <number>(e|E)<minus><digits 1..2>
    say: $1 乘十的负 $3 次方
    examples:
      1e-5: 一乘十的负五次方
  - id: squared
    match: ^2
    left: <operand>
    say: 的平方
    examples:
      x²: x的平方
  - id: cubed
    match: ^3
    left: <operand>
    say: 的立方
    examples:
      2³: 二的立方
  - id: negative-power
    match: ^<minus><number>
    left: <operand>
    say: 的负 $2 次方
    examples:
      10⁻³: 十的负三次方
  - id: power
    match: ^(<number>|<letter>)
    left: <operand>
    say: 的 $1 $2 次方
    examples:
      10^8: 十的八次方

  # ---- Roman numerals
  - id: letter-not-numeral
    match: <letter_or_numeral>
    not_left: 第
    right: 型|区|号|世代
    say: $1
    examples:
      X型: X型
  - id: roman-sign
    match: <roman_sign>
    say: $1:ordinal
    examples:
      Ⅱ级响应: 二级响应
  - id: roman-range
    match: <roman> <to> <roman>
    right: <roman_word>
    say: $1:ordinal 到 $3:ordinal
    examples:
      II-III级: 二到三级
  - id: roman
    match: <roman>
    not_left: <digits><tight>
    right: '[、 <roman>] [、 <roman>] <roman_word>'
    say: $1:ordinal
    examples:
      III级: 三级
  - id: roman-after-word
    match: <roman>
    left: 第|等级 <link>|级别 <link>
    say: $1:ordinal
    examples:
      第IV: 第四
  - id: roman-after-name
    match: <long_roman>
    left: <han>
    not_right: <tight><digits>
    say: $1:ordinal
    examples:
      星际争霸II: 星际争霸二

  # ---- Units
  - id: not-a-unit
    match: <letter>
    left: (<model_letter><digits>|<brand> <digits>)<tight>
    not_right: /|^
    say: $1
    examples:
      A4L: A四L
      iPhone 6s: iPhone六s
  - id: network
    match: g
    left: <2..6><tight>
    right: 网|信号|手机|基站|时代|套餐|流量
    say: G
    examples:
      5g网络: 五G网络
  - id: ten-thousands
    match: w|W
    left: <number><tight>
    right: '[+] (粉丝|人|元|播放|点赞|字|年薪)'
    say: 万
    examples:
      10w粉丝: 十万粉丝
  - id: amperes
    match: A
    left: 电流<gap><number>|<number> V [/] <number>
    say: 安
    examples:
      电流5A: 电流五安
  - id: celsius-letter
    match: C
    left: (<temperature_word>|<weather>)<gap><digits>
    say: 度
    examples:
      气温18C: 气温十八度
  - id: unit
    match: <unit>
    left: <number> [<scale>|多|余]|每|单位 [为] [:]
    say: $1
    examples:
      25cm²: 二十五平方厘米
      2L: 两升
  - id: unit-after-slash
    match: / <unit>
    left: <unit>|<measure>|<currency> <number>
    say: 每 $1
    examples:
      15km/h: 十五公里每小时
  - id: unit-before-slash
    match: <unit>
    right: /<unit>
    not_right: /<capitals>
    say: $1
    examples:
      风速（m/s）: 风速（米每秒）
  - id: letter-in-brackets
    match: <letter>
    left: （
    right: ）
    say: $1
    examples:
      选项(d): 选项（d）
  - id: unit-in-brackets
    match: <unit>
    left: <han> （
    right: ）
    say: $1
    examples:
      雨量（mm）: 雨量（毫米）
  - id: per
    match: /
    left: (<number> [<scale>]|单位 [:]|（) [<han>][<han>](<measure>|<unit>)|<currency> <number>
    right: <measure>|月|日|时
    say: 每
    examples:
      33米/秒: 三十三米每秒
  - id: per-amount
    match: /
    left: <number> (<money_word>|<unit>|克|毫克)
    right: <number> (<unit>|克|毫升|公里|斤)
    say: 每
    examples:
      5元/500g: 五元每五百克

  # ---- Numbers
  - id: point-first
    match: .<digits>
    not_left: (<digits>|<letters>|.)<tight>
    not_right: <rank>|年|点|<tight>.
    say: 零点 $1:digits
    examples:
      一支.22口径: 一支零点二二口径
  - id: point-between
    match: .
    left: <digits><tight>
    right: <tight><digits>
    say: 点
    examples:
      1.2.3.4.5: 一点二点三点四点五
  - id: padded-date-part
    match: <digits 2>
    right: '[(<to>|、) <digits>] (月|日|时)'
    say: $1:ordinal
    examples:
      03日05时: 三日五时
  - id: padded-day
    match: <day>
    left: 月
    right: 号
    say: $1:ordinal
    examples:
      5月03号: 五月三号
  - id: padded
    match: <padded>
    not_right: <tight>.<digits>|<degree>
    say: $1:digits
    examples:
      B007号: B零零七号
  - id: code-after-letters
    match: <digits 3..40>
    left: <letters>[<hyphen>]<tight>
    not_left: <index_name>|<digits> (x|X|<unit>) [<hyphen>]
    not_right: <money_or_people>|<unit>|<scale>|<percent>|<tight>.<digits>
    say: $1:digits
    examples:
      G1234次: G一二三四次
  - id: number-in-name
    match: <number>
    left: <letters>[<hyphen>]<tight>
    not_left: <digits> (x|X|<unit>) [<hyphen>]
    say: $1:exact
    role: decimal
    examples:
      M2芯片: M二芯片
      PM2.5: PM二点五
  - id: resolution
    match: 1080
    right: <tight>(p|P|i)
    say: 一零八零
    role: digits
    examples:
      1080p: 一零八零p
  - id: ordinal
    match: <digits>
    left: (第|<weekday>|初) [<digits> (<to>|、|和|或)] [<digits> 、]
    not_left: (每|一|<digits>|上|下|本|最|年|月) (<weekday>|初)
    not_right: <tight>.<digits>
    say: $1:ordinal
    examples:
      第2个: 第二个
      第1-2天: 第一到二天
  - id: floors
    match: <digits>
    left: 地下|负|<minus>|位于|在|楼
    right: 层
    say: $1:ordinal
    examples:
      地下2层: 地下二层
  - id: rank-counted
    match: <digits>
    left: 有|共|分|分为|分成|连续|这|那|前|近|等|仅|每|了
    right: 类|档|届|期|代|班|版|章|日内
    say: $1:count
    examples:
      分为2类: 分为两类
  - id: rank
    match: <digits>
    right: '[(<to>|、) <digits>] <rank>'
    not_right: 日元|日内|级台阶|班次
    say: $1:ordinal
    examples:
      2月2日: 二月二日
      2级: 二级
  - id: number-in-sum
    match: <number>
    left: 分之|<digits> 比
    not_right: <scale>
    say: $1
    role: decimal
    examples:
      3分之2个: 三分之二个
  - id: count
    match: <number>
    right: '[(<to>|、|或|和) <number>] <counted>'
    say: $1:count
    examples:
      2天: 两天
      2-3天: 两到三天
      20000人: 两万人
  - id: round-number
    match: <round>
    not_right: <tight>.<digits>
    say: $1
    examples:
      20000000000: 两百亿
  - id: long-number
    match: <digits 10..400>
    not_left: <currency>|<amount_word> <link>
    not_right: <tight>.<digits>
    say: $1:digits
    examples:
      9876543210123: 九八七六五四三二一零一二三
  - id: one
    match: 1
    not_right: <tight>(.|,)<digits>
    say: 一
    role: ordinal
    examples:
      请按1: 请按一
  - id: number
    match: <number>
    say: $1
    examples:
      300005001: 三亿零五千零一
      1,010.5: 一千零一十点五
  - id: symbol
    match: <symbol>
    say: $1
    examples:
      风力≤3级: 风力小于等于三级
      '**大风**预警': 大风预警
