# Tones that change in context.
version: 1

sandhi:
  - id: yi-in-numbers
    when: {text: 一, any: [{previous: {text: 第 十}}, {next: {text: 月 号}}, {break: 1 2 3 4}]}
    tone: keep
    examples: {第一天: di4 yi1 tian1}
  - id: yi-bu-before-fourth
    when: {text: 一 不, next: {tone: 4}}
    tone: 2
    examples: {不会: bu2 hui4}
  - id: yi-before-others
    when: {text: 一}
    tone: 4
    examples: {一百: yi4 bai3}
  - id: third-in-word
    when: {tone: 3, break: 0, seam: no, next: {tone: 3}}
    tone: 2
    examples: {雨水: yu2 shui3}
  - id: third-in-phrase
    when: {tone: 3, break: 0 1, next: {tone: 3}}
    tone: 2
    examples: {展览馆: zhan2 lan2 guan3}
