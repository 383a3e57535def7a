# The readings that are standard in Taiwan, where they differ from the mainland's: `--rules taiwan`.
version: 1

# in_words names the mainland reading that is replaced in every word.
characters:
  期: {reading: qi2, in_words: qi1}
  微: {reading: wei2, in_words: wei1}
  薇: {reading: wei2, in_words: wei1}
  危: {reading: wei2, in_words: wei1}
  质: {reading: zhi2, in_words: zhi4}
  企: {reading: qi4, in_words: qi3}
  究: {reading: jiu4, in_words: jiu1}
  息: {reading: xi2, in_words: xi1}
  惜: {reading: xi2, in_words: xi1}
  昔: {reading: xi2, in_words: xi1}
  熄: {reading: xi2, in_words: xi1}
  锡: {reading: xi2, in_words: xi1}
  夕: {reading: xi4, in_words: xi1}
  汐: {reading: xi4, in_words: xi1}
  击: {reading: ji2, in_words: ji1}
  迹: {reading: ji1, in_words: ji4}
  绩: {reading: ji1, in_words: ji4}
  寂: {reading: ji2, in_words: ji4}
  突: {reading: tu2, in_words: tu1}
  凸: {reading: tu2, in_words: tu1}
  拥: {reading: yong3, in_words: yong1}
  暂: {reading: zhan4, in_words: zan4}
  携: {reading: xi1, in_words: xie2}
  蜗: {reading: gua1, in_words: wo1}
  括: {reading: gua1, in_words: kuo4}
  液: {reading: yi4, in_words: ye4}
  腋: {reading: yi4, in_words: ye4}
  亚: {reading: ya3, in_words: ya4}
  帆: {reading: fan2, in_words: fan1}
  叔: {reading: shu2, in_words: shu1}
  淑: {reading: shu2, in_words: shu1}
  菌: {reading: jun4, in_words: jun1}
  储: {reading: chu2, in_words: chu3}
  曙: {reading: shu4, in_words: shu3}
  播: {reading: bo4, in_words: bo1}
  档: {reading: dang3, in_words: dang4}
  蹈: {reading: dao4, in_words: dao3}
  堤: {reading: ti2, in_words: di1}
  跌: {reading: die2, in_words: die1}
  伐: {reading: fa1, in_words: fa2}
  讽: {reading: feng4, in_words: feng3}
  缚: {reading: fu2, in_words: fu4}
  穴: {reading: xue4, in_words: xue2}
  涛: {reading: tao2, in_words: tao1}
  萎: {reading: wei1, in_words: wei3}
  伪: {reading: wei4, in_words: wei3}
  巍: {reading: wei2, in_words: wei1}
  淆: {reading: yao2, in_words: xiao2}
  椰: {reading: ye2, in_words: ye1}
  绥: {reading: sui1, in_words: sui2}
  紊: {reading: wen4, in_words: wen3}
  矽: {reading: xi4, in_words: xi1}
  识: {reading: shi4, in_words: shi2}
  挟: {reading: xia2, in_words: xie2}
  酵: {reading: xiao4, in_words: jiao4}
  胺: {reading: an1, in_words: an4}
  圳: {reading: zun4, in_words: zhen4}
  艘: {reading: sao1, in_words: sou1}
  浣: {reading: huan3, in_words: huan4}
  拙: {reading: zhuo2, in_words: zhuo1}
  掷: {reading: zhi2, in_words: zhi4}
  哮: {reading: xiao1, in_words: xiao4}
  俄: {reading: e4, in_words: e2}
  辱: {reading: ru4, in_words: ru3}
  综: {reading: zong4, in_words: zong1}
  筑: {reading: zhu2, in_words: zhu4}
  框: {reading: kuang1, in_words: kuang4}
  眶: {reading: kuang1, in_words: kuang4}
  妮: {reading: ni2, in_words: ni1}
  血: {reading: xie3, in_words: xue4}
  谁: {reading: shei2, in_words: shui2}
  谊: {reading: yi2, in_words: yi4}
  缉: {reading: qi4, in_words: ji1}
  敛: {reading: lian4, in_words: lian3}
  拈: {reading: nian2, in_words: nian1}
  藩: {reading: fan2, in_words: fan1}

# A word without a count also reaches longer words (垃圾车). One with a count never splits another.
words:
  垃圾: le4 se4
  法国: fa4 guo2
  法语: fa4 yu3
  法文: {reading: fa4 wen2, count: 3000}
  法郎: fa4 lang2
  法式: {reading: fa4 shi4, count: 3000}
  头发: tou2 fa3
  发型: {reading: fa3 xing2, count: 3000}
  理发: li3 fa3
  白发: {reading: bai2 fa3, count: 3000}
  长发: {reading: chang2 fa3, count: 3000}
  短发: {reading: duan3 fa3, count: 3000}
  毛发: {reading: mao2 fa3, count: 3000}
  假发: {reading: jia3 fa3, count: 3000}
  染发: {reading: ran3 fa3, count: 3000}
  洗发精: {reading: xi3 fa3 jing1, count: 3000}
  暴露: pu4 lu4
  曝光: pu4 guang1
  说服: shui4 fu2
  口吃: {reading: kou3 ji2, count: 3000}
  角色: jiao3 se4
  主角: zhu3 jiao3
  配角: pei4 jiao3
  骨头: {reading: gu2 tou5, count: 3000}
  成熟: cheng2 shou2
  熟悉: shou2 xi1
  从容: {reading: cong1 rong2, count: 3000}
  尽快: {reading: jin4 kuai4, count: 3000}
  尽量: {reading: jin4 liang4, count: 3000}
  人质: {reading: ren2 zhi4, count: 3000}
  质押: {reading: zhi4 ya1, count: 3000}
  步骤: bu4 zou4
  骤雨: {reading: zou4 yu3, count: 3000}
  骤降: {reading: zou4 jiang4, count: 3000}
  着急: {reading: zhao1 ji2, count: 3000}
  着凉: {reading: zhao1 liang2, count: 3000}
  休息: {reading: xiu1 xi2, count: 3000}
  消息: {reading: xiao1 xi2, count: 3000}
  认识: {reading: ren4 shi4, count: 3000}
  知识: {reading: zhi1 shi4, count: 3000}
  先生: {reading: xian1 sheng1, count: 3000}
  朋友: {reading: peng2 you3, count: 3000}
  衣服: {reading: yi1 fu2, count: 3000}
  喜欢: {reading: xi3 huan1, count: 3000}
  时候: {reading: shi2 hou4, count: 3000}
  事情: {reading: shi4 qing2, count: 3000}
  眼睛: {reading: yan3 jing1, count: 3000}
  告诉: {reading: gao4 su4, count: 3000}
  舒服: {reading: shu1 fu2, count: 3000}
  漂亮: {reading: piao4 liang4, count: 3000}
  关系: {reading: guan1 xi4, count: 3000}
  清楚: {reading: qing1 chu3, count: 3000}
  明白: {reading: ming2 bai2, count: 3000}
  晚上: {reading: wan3 shang4, count: 3000}
  早上: {reading: zao3 shang4, count: 3000}
  名字: {reading: ming2 zi4, count: 3000}
  便宜: {reading: pian2 yi2, count: 3000}
  麻烦: {reading: ma2 fan2, count: 3000}
  窗户: {reading: chuang1 hu4, count: 3000}
  聪明: {reading: cong1 ming2, count: 3000}
  豆腐: {reading: dou4 fu3, count: 3000}
  蛤蜊: {reading: ge2 li4, count: 3000}
  地壳: {reading: di4 ke2, count: 3000}
  亲戚: {reading: qin1 qi1, count: 3000}
  多么: {reading: duo2 me5, count: 3000}
  西门町: {reading: xi1 men2 ding1, count: 3000}

polyphones:
  - id: taiwan-han-and
    read: {和: han4}
    unless: '|_面 在_面 _泥 _了| _牌'
    when: {in_word: only}
    examples: {我和你: wo3 han4 ni3}
    counter_examples: [世界和平]
