## How numbers, units and signs are read.
version: 1

## Read after a number.
units:
#  dBZ: 分贝

## Any text, said as given.
abbreviations:
#  CMA: 中国气象局

## Signs, said where no rule takes them first. '' is silent.
symbols:
#  ☀: 晴

## A plus adds words to a shipped class. Before a measure word, 2 is 两.
classes:
#  measure+: 坨 摞

## Your rules are tried before the shipped ones. $1 is the first <class> in the match.
normalize:
#  - id: bus-route
#    match: <digits 3>
#    right: 路
#    say: $1:phone
#    examples:
#      乘坐105路: 乘坐幺零五路
#    counter_examples: [全长105米]

## To replace a shipped rule, give yours its id. To switch one off:
#  - id: range-to-above-zero
#    off: yes
