version: 1

normalize:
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
  - id: score-settled
    match: <digits> (<colon>|<hyphen>) <digits>
    left: 比分<gap>(定格|锁定|停留|保持|维持|改写) (在|于|为)
    say: $1 比 $4
    role: decimal
    examples:
      比分最终定格在10:12: 比分最终定格在十比十二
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
    not_right: <counted>|<rank>|<percent>|为|的速度|<to>|<tight>.<digits>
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
    right: 点|时
    not_right: 时间|时候|时段|点名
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
  - id: decimals-after-unit
    match: <digits 2>
    left: <digits 1..2> (米|秒|块)<tight>
    not_right: <counted>|<rank>|<percent>|<to> <digits>|<tight>(.|:)<digits>
    say: $1:digits
    examples:
      身高1米78: 身高一米七八
      9秒58: 九秒五八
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
