# Rules that now read nothing. Their ids stay, because a user's file may name them.
version: 1

polyphones:
  - {id: jie-cangjie, read: {}, examples: {苍颉: cang1 jie2}}
  - {id: ha-toad, read: {}, examples: {蛤蟆: ha2 ma5}}
  - {id: ge-plant, read: {}, examples: {葛属: ge2 shu3}}
  - {id: shu-count-twice, read: {}, examples: {数一数: shu3 yi5 shu3}}
  - {id: ji-disorder, read: {}, examples: {狼藉: lang2 ji2}}
