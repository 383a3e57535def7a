# Well-known people, and foreign names.
# They are written like `words` in lexicon.yaml.
version: 1

words:
  蛤蚂: ha2 ma5
  苍颉: cang1 jie2
  仇英: qiu2 ying1
  区楚良: ou1 chu3 liang2
  查良镛: zha1 liang2 yong1
  查慎行: zha1 shen4 xing2
  单田芳: shan4 tian2 fang1
  单霁翔: shan4 ji4 xiang2
  解晓东: xie4 xiao3 dong1
  解振华: xie4 zhen4 hua2
  曾子: zeng1 zi3
  汪曾祺: wang1 zeng1 qi2
  任正非: ren2 zheng4 fei1
  任弼时: ren2 bi4 shi2
  任贤齐: ren2 xian2 qi2
  华晨宇: hua4 chen2 yu3
  纪晓岚: ji3 xiao3 lan2
  纪昀: ji3 yun2
  乐嘉: yue4 jia1
  盖叫天: ge3 jiao4 tian1
  宁泽涛: ning4 ze2 tao1
  种师道: chong2 shi1 dao4
  员半千: yun4 ban4 qian1
  召公: shao4 gong1
  丘处机: qiu1 chu3 ji1
  金日磾: jin1 mi4 di1
  樊於期: fan2 wu1 ji1
  戛纳: ga1 na4
  的黎波里: di2 li2 bo1 li3
  萨摩耶: sa4 mo2 ye1
  许冠杰: xu3 guan4 jie2
  陈冠希: chen2 guan4 xi1
