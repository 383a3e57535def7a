# How numbers and signs are read. The text is scanned from left to right, and at each place the
# first rule that matches is used: the numbered files go from special cases to general ones.
# docs/rules.md describes the language, and classes.yaml defines the <classes>.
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

  # ---- Abbreviations, addresses and Markdown
  - id: abbreviation
    match: <abbreviation>
    say: $1
    examples:
      雨具，e.g.雨伞: 雨具，例如雨伞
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
