# Leaves out what stands in brackets: stage directions, glosses, sources and other asides.
# A 【headline】 that opens a sentence, a link's text and the brackets of a formula are still read.
version: 1

sentences:
  keep_whole: （） () （) (） [] ［］ 【】 〔〕

normalize:
  - id: bracket-in-formula
    as: formula
    match: \(|\[
    say: （
    examples:
      $a(b+c)$: a（b加c）
  - id: aside-in-round-brackets
    match: （<inside>）
    not_left: +|×|÷|<relation>|√|(f|g|sin|cos|tan|log|ln)<tight>
    not_right: <tight>(^|=|×|÷)
    say: <join>
    examples:
      明天（周六）有雨: 明天有雨
      （笑）好的(真的。不骗你)，走吧: 好的，走吧
      大风（阵风（瞬时）8级）来了: 大风来了
    counter_examples: [2×(3+4)=14, f(x)=1]
  - id: aside-in-square-brackets
    match: \[<inside>\]|〔<inside>〕
    not_left: <relation>|∈|区间
    not_right: <tight>\(<link_target>\)|<digits> 号
    say: <join>
    examples:
      '[掌声]谢谢大家': 谢谢大家
    counter_examples: ['见[说明](a/b.md)', 国办发〔2021〕5号]
  - id: aside-in-heavy-brackets
    match: 【<inside>】
    not_left: <start>|<button_verb>
    say: <join>
    examples:
      今天很冷【图】，多穿衣: 今天很冷，多穿衣
    counter_examples: [【预警】有雨, 点击【确定】]
