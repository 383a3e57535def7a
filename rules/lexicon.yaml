# Words, over and above the dictionaries of jieba, pypinyin and pypinyin-dict.
#   单县: shan4 xian4          one syllable a character, with tones as before sandhi
#   一点儿: yi1 dianr3         erhua is one syllable
#   纸老虎: zhi3 | lao3 hu3    | shows where the word divides, for third-tone sandhi
#   局地: {pos: n}             also: reading, and count (uses in 60 million words; 0 drops the word)
# A user's word always beats the segmenter, unless it gives a count. These only compete with it.
version: 1

words:
  # Weather.
  间阴: jian4 yin1
  间晴: jian4 qing2
  间多云: jian4 | duo1 yun2
  雨夹雪: yu3 | jia1 xue3
  转晴: {reading: zhuan3 qing2, pos: v}
  转阴: {reading: zhuan3 yin1, pos: v}
  干热风: gan1 re4 feng1
  日晕: ri4 yun4
  月晕: yue4 yun4
  冰雹: bing1 bao2
  雹子: bao2 zi5
  结冰: jie2 bing1
  露点: lu4 dian3
  霰雪: xian4 xue3
  飑线: biao1 xian4
  切变线: qie1 bian4 xian4
  低涡: di1 wo1
  冷涡: leng3 wo1
  倒槽: dao4 cao2
  倒春寒: dao4 chun1 han2
  数九: shu3 jiu3
  处暑: chu3 shu3
  芒种: mang2 zhong4
  少云: shao3 yun2
  少雨: shao3 yu3
  薄雾: bo2 wu4
  较差: {reading: jiao4 cha4, pos: a}
  日较差: ri4 | jiao4 cha1
  温差: wen1 cha1
  渐止: {reading: jian4 zhi3, pos: v}
  消散: xiao1 san4
  分散: fen1 san4
  零散: ling2 san3
  涨落: zhang3 luo4
  降水: jiang4 shui3
  着凉: zhao2 liang2
  中暑: zhong4 shu3
  风暴潮: feng1 bao4 chao2
  局地: {pos: n}
  雾霾: {pos: n}
  中东部: {pos: n}
  中南部: {pos: n}
  中北部: {pos: n}
  中西部: {pos: n}
  强对流: {pos: n}
  强降水: {pos: n}
  强降雨: {pos: n}
  强降温: {pos: n}
  雷阵雨: {pos: n}
  高空槽: {pos: n}
  站网: {pos: n}
  静稳: {pos: n}
  暴雪: {pos: n}
  中雪: {pos: n}
  中雨: {pos: n}
  扬沙: {pos: n}
  轻雾: {pos: n}
  浓雾: {pos: n}
  京津冀: {pos: n}
  市县: {pos: n}
  体感: {pos: n}
  阵风: {pos: n}
  黄淮: {pos: n}
  江淮: {pos: n}
  东移: {pos: v}
  西移: {pos: v}
  北抬: {pos: v}
  南压: {pos: v}
  北移: {pos: v}
  南移: {pos: v}
  走锚: {pos: v}
  回港: {pos: v}
  伴有: {pos: v}
  迎来: {pos: v}
  等地: {reading: deng3 di4, pos: u}

  # Entries of jieba's that are not words, and that mislead the reading or the rhythm.
  多云转晴: {count: 0}
  多云到阴: {count: 0}
  晴转多云: {count: 0}
  晴间多云: {count: 0}
  阴有小雨: {count: 0}
  美的: {count: 0}
  中的: {count: 0}
  都会: {count: 0}
  的当: {count: 0}
  到了: {count: 0}
  了了: {count: 0}
  面的: {count: 0}
  要得: {count: 0}
  着了: {count: 0}
  着的: {count: 0}
  为的: {count: 0}
  应为: {count: 0}
  都行: {count: 0}
  还都: {count: 0}
  人为地: {count: 0}
  地将: {count: 0}
  长得: {count: 0}
  里长: {count: 0}
  一打: {count: 0}
  来得: {count: 0}
  个中: {count: 0}
  中都: {count: 0}
  上都: {count: 0}
  得很: {count: 0}
  和面: {count: 0}
  和了: {count: 0}
  会要: {count: 0}
  行的: {count: 0}
  不了: {count: 0}

  # Words that the tables misread, or whose commoner reading they lack.
  结果: jie2 guo3
  分子: fen1 zi3
  知识分子: zhi1 shi5 fen4 zi3
  所长: suo3 zhang3
  便宜: pian2 yi5
  当天: dang4 tian1
  当晚: dang4 wan3
  当作: dang4 zuo4
  当做: dang4 zuo4
  乡长: xiang1 zhang3
  总长: zong3 chang2
  保长: bao3 zhang3
  见长: jian4 chang2
  落下: luo4 xia4
  供养: gong1 yang3
  流血: liu2 xue4
  止血: zhi3 xue4
  血淋淋: xie3 lin2 lin2
  运转: yun4 zhuan3
  分量: fen4 liang4
  失调: shi1 tiao2
  泄露: xie4 lou4
  下调: xia4 tiao2
  上调: shang4 tiao2
  空地: kong4 di4
  薄膜: bo2 mo2
  应声: ying4 sheng1
  标识: biao1 zhi4
  大乘: da4 sheng4
  质朴: zhi4 pu3
  古朴: gu3 pu3
  简朴: jian3 pu3
  纯朴: chun2 pu3
  散落: san4 luo4
  秦桧: qin2 hui4
  眩晕: xuan4 yun4
  缥缈: piao1 miao3
  累累: lei3 lei3
  憎恶: zeng1 wu4
  画卷: hua4 juan4
  差事: chai1 shi5
  还款: huan2 kuan3
  要约: yao1 yue1
  偏好: pian1 hao4
  强忍: qiang3 ren3
  穿着: chuan1 zhe5
  查查: cha2 cha5
  悉数: xi1 shu4
  拖拽: tuo1 zhuai4
  湮灭: yan1 mie4
  蔓延: man4 yan2
  挣脱: zheng4 tuo1
  角斗: jue2 dou4
  角斗士: jue2 dou4 shi4
  卷柏: juan3 bai3
  率部: shuai4 bu4
  气场: qi4 chang3
  短发: duan3 fa4
  长发: chang2 fa4
  发饰: fa4 shi4
  浅浅: qian3 qian3
  白干: bai2 gan4
  分拆: fen1 chai1
  长宽: chang2 kuan1
  多长: duo1 chang2
  化为: hua4 wei2
  为主: wei2 zhu3
  为伴: wei2 ban4
  不愧为: bu4 kui4 wei2
  只得: zhi3 de2
  露出: lu4 chu1
  煮熟: zhu3 shu2
  设卡: she4 qia3
  卡住: qia3 zhu4
  卷子: juan4 zi5
  劈腿: pi1 tui3
  作料: zuo2 liao4
  牛扒: niu2 pa2
  牛轧糖: niu2 ga2 tang2
  执著: zhi2 zhuo2
  脯氨酸: fu3 an1 suan1
  勃艮第: bo2 gen4 di4
  帖木儿: tie3 mu4 er3
  德累斯顿: de2 lei2 si1 dun4
  塞尔维亚: sai4 er3 wei2 ya4
  刹帝利: cha4 di4 li4
  蠡湖: li3 hu2
  蠡园: li3 yuan2
  楞严: leng2 yan2
  斗栱: dou3 gong3
  芥兰: jie4 lan2
  折箭: zhe2 jian4
  都指挥使: du1 zhi3 hui1 shi3
  东京都: dong1 jing1 du1
  正处: zheng4 chu3
  恩怨: en1 yuan4
  蓄谋已久: xu4 mou2 yi3 jiu3
  难兄难弟: nan4 xiong1 nan4 di4
  幸免于难: xing4 mian3 yu2 nan4
  一晃: yi1 huang4
  看好: kan4 hao3
  好好: hao3 hao3
  打点: da3 dian3
  教教: jiao1 jiao5
  得了: {reading: de2 le5, count: 100}
  谁: shei2
  呵叻: he1 le4
  哆啦: duo1 la1
  啦啦: la1 la1
  啦啦队: la1 la1 dui4
  雕琢: diao1 zhuo2
  精雕细琢: jing1 diao1 xi4 zhuo2
  长孙: zhang3 sun1
  万俟: mo4 qi2
  尉迟: yu4 chi2
  单于: chan2 yu2
  令狐: ling2 hu2
  澹台: tan2 tai2
  皇甫: huang2 fu3
  诸葛: zhu1 ge3
  可汗: ke4 han2
  大汗: da4 han2
  纸老虎: zhi3 | lao3 hu3

  # The neutral tone, where the tables lack it.
  东西: dong1 xi5
  父亲: fu4 qin5
  母亲: mu3 qin5
  出来: chu1 lai5
  老婆: lao3 po5
  告诉: gao4 su5
  宝宝: bao3 bao5
  地方: di4 fang5
  故事: gu4 shi5
  闺女: gui1 nv5
  簸箕: bo4 ji5
  外甥: wai4 sheng5
  媳妇: xi2 fu5
  风筝: feng1 zheng5
  算盘: suan4 pan5
  栅栏: zha4 lan5
  贩子: fan4 zi5
  金子: jin1 zi5
  孙子: sun1 zi5
  胡子: hu2 zi5
  灯笼: deng1 long5
  高粱: gao1 liang5
  糟蹋: zao1 ta5
  街坊: jie1 fang5
  盘缠: pan2 chan5
  队伍: dui4 wu5
  暖和: nuan3 huo5

  # A full tone, where the neutral one is optional and a newsreader would not use it.
  不是: bu4 shi4
  还是: hai2 shi4
  要是: yao4 shi4
  真是: zhen1 shi4
  起来: qi3 lai2
  下来: xia4 lai2
  看来: kan4 lai2
  身上: shen1 shang4
  地上: di4 shang4
  路上: lu4 shang4
  街上: jie1 shang4
  基本上: ji1 ben3 shang4
  原则上: yuan2 ze2 shang4
  心里: xin1 li3
  那里: na4 li3
  哪里: na3 li3
  夜里: ye4 li3
  别人: bie2 ren2
  大人: da4 ren2
  刚刚: gang1 gang1
  尺寸: chi3 cun4
  拉扯: la1 che3
  小姐: xiao3 jie3
  教训: jiao4 xun4
  位置: wei4 zhi4
  力量: li4 liang4
  任务: ren4 wu4
  态度: tai4 du4
  书记: shu1 ji4
  妥当: tuo3 dang4
  记号: ji4 hao4
  招牌: zhao1 pai2
  坐下: zuo4 xia4
  跪下: gui4 xia4
  记住: ji4 zhu4
  延误: yan2 wu4
  逻辑: luo2 ji2
  年份: nian2 fen4
  松散: song1 san3
  太阳: tai4 yang2
  势力: shi4 li4
  道理: dao4 li3
  情形: qing2 xing2
  照顾: zhao4 gu4
  两边: liang3 bian1
  夺得: duo2 de2
  所得: suo3 de2
  使得: shi3 de2
  得来: de2 lai2
  乌拉圭: wu1 la1 gui1
  实习生: shi2 xi2 sheng1
  几个: ji3 ge4
  多个: duo1 ge4
  单个: dan1 ge4
  半个: ban4 ge4
  迷惑: mi2 huo4
  摸索: mo1 suo3
  篇幅: pian1 fu2
  底下: di3 xia4
  价钱: jia4 qian2
  憨厚: han1 hou4
  操持: cao1 chi2
  咚咚: dong1 dong1
  密密麻麻: mi4 mi4 ma2 ma2

  # 儿 as a syllable of its own.
  女儿: nv3 er2
  少儿: shao4 er2
  婴儿: ying1 er2
  幼儿: you4 er2
  孤儿: gu1 er2
  胎儿: tai1 er2
  健儿: jian4 er2
  男儿: nan2 er2
  患儿: huan4 er2
  育儿: yu4 er2
  宠儿: chong3 er2
  妻儿: qi1 er2
  孙儿: sun1 er2
  侄儿: zhi2 er2
  孩儿: hai2 er2
  小儿: xiao3 er2
  幸运儿: xing4 yun4 er2
  混血儿: hun4 xue4 er2
  新生儿: xin1 sheng1 er2
  弄潮儿: nong4 chao2 er2
  小孩儿: xiao3 hair2
  男孩儿: nan2 hair2
  女孩儿: nv3 hair2
  一会儿: yi1 huir4
  好好儿: hao3 haor1
  这儿: zher4
  那儿: nar4
  哪儿: nar3
