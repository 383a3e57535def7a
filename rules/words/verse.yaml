# Lines of well-known poems and classics, in which a character has a reading that is rare today.
# They are written like `words` in lexicon.yaml.
version: 1

words:
  飞将在: fei1 jiang4 zai4
  风吹草低见牛羊: feng1 chui1 cao3 di1 xian4 niu2 yang2
  笼盖四野: long3 gai4 si4 ye3
  乡音无改鬓毛衰: xiang1 yin1 wu2 gai3 bin4 mao2 cui1
  一骑红尘: yi1 ji4 hong2 chen2
  钟山只隔数重山: zhong1 shan1 zhi3 ge2 shu4 chong2 shan1
  问渠那得清如许: wen4 qu2 na3 de2 qing1 ru2 xu3
  朝如青丝: zhao1 ru2 qing1 si1
  千金散尽还复来: qian1 jin1 san4 jin4 huan2 fu4 lai2
  没马蹄: mo4 ma3 ti2
  浅草才能没马蹄: qian3 cao3 cai2 neng2 mo4 ma3 ti2
  没在石棱中: mo4 zai4 shi2 leng2 zhong1
  此曲只应天上有: ci3 qu3 zhi3 ying1 tian1 shang4 you3
  应傍战场开: ying4 bang4 zhan4 chang3 kai1
  烟笼寒水: yan1 long3 han2 shui3
  月笼沙: yue4 long3 sha1
  岱宗夫如何: dai4 zong1 fu2 ru2 he2
  春花秋月何时了: chun1 hua1 qiu1 yue4 he2 shi2 liao3
  朝来寒雨: zhao1 lai2 han2 yu3
  人生长恨: ren2 sheng1 chang2 hen4
  早生华发: zao3 sheng1 hua1 fa4
  一尊还酹江月: yi1 zun1 huan2 lei4 jiang1 yue4
  可怜白发生: ke3 lian2 bai2 fa4 sheng1
  的卢: di2 lu2
  最喜小儿亡赖: zui4 xi3 xiao3 er2 wu2 lai4
  返景入深林: fan3 ying3 ru4 shen1 lin2
  欲将轻骑逐: yu4 jiang1 qing1 ji4 zhu2
  旧时王谢堂前燕: jiu4 shi2 wang2 xie4 tang2 qian2 yan4
  朝发白帝: zhao1 fa1 bai2 di4
  可以为师矣: ke3 yi3 wei2 shi1 yi3
  好之者: hao4 zhi1 zhe3
  逝者如斯夫: shi4 zhe3 ru2 si1 fu2
  道狭草木长: dao4 xia2 cao3 mu4 zhang3
  心远地自偏: xin1 yuan3 di4 zi4 pian1
  为谁辛苦为谁甜: wei4 shui2 xin1 ku3 wei4 shui2 tian2
  为他人作嫁衣裳: wei4 ta1 ren2 zuo4 jia4 yi1 shang5
  为伊消得人憔悴: wei4 yi1 xiao1 de2 ren2 qiao2 cui4
  蜡炬成灰泪始干: la4 ju4 cheng2 hui1 lei4 shi3 gan1
  一行书: yi1 hang2 shu1
  三更灯火: san1 geng1 deng1 huo3
  风一更: feng1 yi1 geng1
  雪一更: xue3 yi1 geng1
  千磨万击还坚劲: qian1 mo2 wan4 ji1 hai2 jian1 jing4
  著我旧时裳: zhuo2 wo3 jiu4 shi2 chang2
  对镜帖花黄: dui4 jing4 tie1 hua1 huang2
  胡骑鸣啾啾: hu2 ji4 ming2 jiu1 jiu1
  同行十二年: tong2 xing2 shi2 er4 nian2
  欲渡黄河冰塞川: yu4 du4 huang2 he2 bing1 se4 chuan1
  朝避猛虎: zhao1 bi4 meng3 hu3
  一封朝奏: yi1 feng1 zhao1 zou4
  属予作文: zhu3 yu2 zuo4 wen2
  卷我屋上三重茅: juan3 wo3 wu1 shang4 san1 chong2 mao2
  安得广厦: an1 de2 guang3 sha4
  试问卷帘人: shi4 wen4 juan3 lian2 ren2
  帘卷西风: lian2 juan3 xi1 feng1
  怎一个愁字了得: zen3 yi1 ge4 chou2 zi4 liao3 de2
  半卷红旗: ban4 juan3 hong2 qi2
  还顾望旧乡: huan2 gu4 wang4 jiu4 xiang1
  朝饮木兰: zhao1 yin3 mu4 lan2
  千骑卷平冈: qian1 ji4 juan3 ping2 gang1
