# Place names with a character that is often misread, written like `words` in lexicon.yaml.
version: 1

places:
  # Provinces, cities and regions.
  重庆: chong2 qing4
  厦门: xia4 men2
  长治: chang2 zhi4
  长春: chang2 chun1
  长沙: chang2 sha1
  成都: cheng2 du1
  西藏: xi1 zang4
  宁夏: ning2 xia4
  济南: ji3 nan2
  济宁: ji3 ning2
  济源: ji3 yuan2
  济阳: ji3 yang2
  六安: lu4 an1
  蚌埠: beng4 bu4
  亳州: bo2 zhou1
  丽水: li2 shui3
  台州: tai1 zhou1
  东莞: dong1 guan3
  朝阳: chao2 yang2
  乐山: le4 shan1
  漯河: luo4 he2
  儋州: dan1 zhou1
  那曲: na4 qu1
  喀什: ka1 shi2
  塔城: ta3 cheng2
  阿勒泰: a1 le4 tai4
  库尔勒: ku4 er3 le4
  克孜勒苏: ke4 zi1 le4 su1
  锡林郭勒: xi1 lin2 guo1 le4
  巴音郭楞: ba1 yin1 guo1 leng2
  巴彦淖尔: ba1 yan4 nao4 er3
  吐鲁番: tu3 lu3 fan1
  石河子: shi2 he2 zi3
  曲靖: qu1 jing4
  宿州: su4 zhou1
  宿迁: su4 qian1
  莆田: pu2 tian2
  百色: bai3 se4
  昌都: chang1 du1
  阿坝: a1 ba4
  揭阳: jie1 yang2
  汕尾: shan4 wei3
  柳州: liu3 zhou1
  抚州: fu3 zhou1
  攀枝花: pan1 zhi1 hua1
  佳木斯: jia1 mu4 si1
  大兴安岭: da4 xing1 an1 ling3
  兴安盟: xing1 an1 meng2
  准噶尔: zhun3 ga2 er3
  塔什库尔干: ta3 shi2 ku4 er3 gan1
  太行: tai4 hang2
  华山: hua4 shan1
  燕山: yan1 shan1
  秘鲁: bi4 lu3
  龟兹: qiu1 ci2
  藏北: zang4 bei3
  藏南: zang4 nan2
  藏东: zang4 dong1
  藏西: zang4 xi1
  川藏: chuan1 zang4
  蒙东: meng3 dong1
  蒙西: meng3 xi1
  莫干山: mo4 gan1 shan1

  # North and north-east.
  单州: shan4 zhou1
  乐亭: lao4 ting2
  蔚县: yu4 xian4
  蔚州: yu4 zhou1
  大城县: dai4 cheng2 xian4
  任丘: ren2 qiu1
  任县: ren2 xian4
  任泽: ren2 ze2
  行唐: xing2 tang2
  井陉: jing3 xing2
  蠡县: li3 xian4
  涡阳: guo1 yang2
  藁城: gao3 cheng2
  曲阳: qu1 yang2
  曲周: qu1 zhou1
  曲沃: qu1 wo4
  阳曲: yang2 qu1
  河曲: he2 qu1
  柏乡: bai3 xiang1
  南乐: nan2 le4
  新乐: xin1 le4
  河间: he2 jian1
  泊头: bo2 tou2
  冠县: guan1 xian4
  曹妃甸: cao2 fei1 dian4
  洪洞: hong2 tong2
  繁峙: fan2 shi4
  长子县: zhang3 zi3 xian4
  解州: hai4 zhou1
  隰县: xi2 xian4
  应县: ying4 xian4
  襄垣: xiang1 yuan2
  屯留: tun2 liu2
  中牟: zhong1 mu4
  浚县: xun4 xian4
  泌阳: bi4 yang2
  渑池: mian3 chi2
  荥阳: xing2 yang2
  长垣: chang2 yuan2
  长葛: chang2 ge3
  尉氏: wei4 shi4
  柘城: zhe4 cheng2
  武陟: wu3 zhi4
  单县: shan4 xian4
  莘县: shen1 xian4
  东阿: dong1 e1
  茌平: chi2 ping2
  曲阜: qu1 fu4
  牟平: mu4 ping2
  乐陵: lao4 ling2
  昌乐: chang1 le4
  任城: ren4 cheng2
  郯城: tan2 cheng2
  莒县: ju3 xian4
  莒南: ju3 nan2
  栖霞: qi1 xia2
  长清: chang2 qing1
  长岛: chang2 dao3
  即墨: ji2 mo4
  费县: fei4 xian4
  无棣: wu2 di4
  台儿庄: tai2 er2 zhuang1
  珲春: hun2 chun1
  桦甸: hua4 dian4
  桦南: hua4 nan2
  桦川: hua4 chuan1
  长岭: chang2 ling3
  长白: chang2 bai2
  长海: chang2 hai3
  穆棱: mu4 ling2
  绥棱: sui2 leng2
  讷河: ne4 he2
  阿城: a1 cheng2
  岫岩: xiu4 yan2
  盖州: gai4 zhou1
  桓仁: huan2 ren2
  调兵山: diao4 bing1 shan1
  喀左: ka1 zuo3
  磴口: deng4 kou3
  额济纳: e2 ji3 na4
  扎兰屯: zha1 lan2 tun2
  扎赉特: zha1 lai4 te4
  四子王旗: si4 zi3 wang2 qi2
  商都: shang1 du1
  多伦: duo1 lun2

  # East.
  六合: lu4 he2
  盱眙: xu1 yi2
  邗江: han2 jiang1
  睢宁: sui1 ning2
  邳州: pi1 zhou1
  浒墅关: xu3 shu4 guan1
  甪直: lu4 zhi2
  句容: ju4 rong2
  江都: jiang1 du1
  盐都: yan2 du1
  氾水: fan4 shui3
  莘庄: xin1 zhuang1
  闵行: min3 hang2
  乐清: yue4 qing1
  天台县: tian1 tai1 xian4
  天台山: tian1 tai1 shan1
  鄞州: yin2 zhou1
  嵊州: sheng4 zhou1
  嵊泗: sheng4 si4
  长兴: chang2 xing1
  诸暨: zhu1 ji4
  缙云: jin4 yun2
  莲都: lian2 du1
  歙县: she4 xian4
  黟县: yi1 xian4
  枞阳: zong1 yang2
  砀山: dang4 shan1
  当涂: dang1 tu2
  濉溪: sui1 xi1
  宿松: su4 song1
  天长: tian1 chang2
  长丰: chang2 feng1
  无为: wu2 wei2
  蚌山: beng4 shan1
  铅山: yan2 shan1
  婺源: wu4 yuan2
  弋阳: yi4 yang2
  万载: wan4 zai4
  于都: yu2 du1
  宁都: ning2 du1
  都昌: du1 chang1
  乐平: le4 ping2
  乐安: le4 an1
  余干: yu2 gan1
  新干: xin1 gan4
  上犹: shang4 you2
  浒湾: xu3 wan1
  闽侯: min3 hou4
  长汀: chang2 ting1
  长乐: chang2 le4
  长泰: chang2 tai4
  将乐: jiang1 le4
  柘荣: zhe4 rong2
  诏安: zhao4 an1
  华安: hua2 an1

  # Centre and south.
  监利: jian4 li4
  黄陂: huang2 pi2
  蕲春: qi2 chun1
  秭归: zi3 gui1
  郧阳: yun2 yang2
  郧西: yun2 xi1
  浠水: xi1 shui3
  当阳: dang1 yang2
  宜都: yi2 du1
  曾都: zeng1 du1
  长阳: chang2 yang2
  沌口: zhuan4 kou3
  猇亭: xiao1 ting2
  耒阳: lei3 yang2
  汨罗: mi4 luo2
  郴州: chen1 zhou1
  新晃: xin1 huang3
  葛洲坝: ge3 zhou1 ba4
  镜泊湖: jing4 po1 hu2
  芷江: zhi3 jiang1
  华容: hua2 rong2
  会同: hui4 tong2
  番禺: pan1 yu2
  大埔: da4 bu4
  黄埔: huang2 pu3
  花都: hua1 du1
  乐昌: le4 chang1
  曲江: qu1 jiang1
  南澳: nan2 ao4
  东涌: dong1 chong1
  葵涌: kui2 chong1
  麻涌: ma2 chong1
  深水埗: shen1 shui3 bu4
  尖沙咀: jian1 sha1 zui3
  氹仔: dang4 zai3
  湾仔: wan1 zai3
  覃塘: qin2 tang2
  都安: du1 an1
  乐业: le4 ye4
  平乐: ping2 le4
  那坡: na4 po1
  乐东: le4 dong1
  涠洲岛: wei2 zhou1 dao3
  柏林: bo2 lin2

  # West.
  犍为: qian2 wei2
  筠连: jun1 lian2
  阆中: lang4 zhong1
  荥经: ying2 jing1
  什邡: shi2 fang1
  郫都: pi2 du1
  郫县: pi2 xian4
  新都: xin1 du1
  都江堰: du1 jiang1 yan4
  邛崃: qiong2 lai2
  丹棱: dan1 leng2
  乐至: le4 zhi4
  夹江: jia1 jiang1
  珙县: gong3 xian4
  汶川: wen4 chuan1
  得荣: de2 rong2
  色达: se4 da2
  长宁: chang2 ning2
  涪陵: fu2 ling2
  綦江: qi2 jiang1
  北碚: bei3 bei4
  丰都: feng1 du1
  长寿: chang2 shou4
  都匀: du1 yun2
  三都: san1 du1
  长顺: chang2 shun4
  六枝: liu4 zhi1
  岑巩: cen2 gong3
  弥勒: mi2 le4
  勐腊: meng3 la4
  勐海: meng3 hai3
  蒙自: meng2 zi4
  漾濞: yang4 bi4
  牟定: mou2 ding4
  华坪: hua2 ping2
  华县: hua4 xian4
  华州: hua4 zhou1
  华阴: hua4 yin1
  柞水: zha4 shui3
  吴堡: wu2 bu3
  瓦窑堡: wa3 yao2 bu3
  栎阳: yue4 yang2
  鄠邑: hu4 yi4
  乾县: qian2 xian4
  子长: zi3 chang2
  子洲: zi3 zhou1
  长武: chang2 wu3
  佛坪: fo2 ping2
  安塞: an1 sai4
  秦都: qin2 du1
  宕昌: tan4 chang1
  武都: wu3 du1
  两当: liang3 dang1
  玛曲: ma3 qu1
  碌曲: lu4 qu1
  舟曲: zhou1 qu1
  曲水: qu1 shui3
  曲松: qu1 song1
  曲麻莱: qu1 ma2 lai2
  阿克塞: a1 ke4 sai4
  康乐: kang1 le4
  民乐县: min2 le4 xian4
  乐都: le4 du1
  都兰: du1 lan2
  称多: chen4 duo1
  大柴旦: da4 chai2 dan4
  红寺堡: hong2 si4 bu3
  尉犁: yu4 li2
  巴里坤: ba1 li3 kun1
  莎车: sha1 che1
  伽师: jia1 shi1
  疏勒: shu1 le4
  策勒: ce4 le4
  且末: qie3 mo4
  乌什: wu1 shi2
  阿图什: a1 tu2 shi2
  博乐: bo2 le4
  叶城: ye4 cheng2
  独山子: du2 shan1 zi3
  当雄: dang1 xiong2
  浪卡子: lang4 ka3 zi3
  噶尔: ga2 er3
  札达: zha2 da2
  朗县: lang3 xian4
  十里堡: shi2 li3 pu4
  大栅栏: da4 shi2 lan4

  # Counties, towns and mountains that are misread without their suffix, or by the tables.
  望都: wang4 du1
  尧都: yao2 du1
  殷都: yin1 du1
  魏都: wei4 du1
  襄都: xiang1 du1
  信都: xin4 du1
  太仆寺旗: tai4 pu2 si4 qi2
  石鼓: shi2 gu3
  石鼓区: shi2 gu3 qu1
  任城区: ren2 cheng2 qu1
  任丘市: ren2 qiu1 shi4
  东西湖: dong1 xi1 hu2
  六枝特区: liu4 zhi1 te4 qu1
  河南蒙古族自治县: he2 nan2 meng3 gu3 zu2 zi4 zhi4 xian4
  图们: tu2 men2
  牡丹江: mu3 dan1 jiang1
  牡丹区: mu3 dan1 qu1
  华龙: hua2 long2
  华龙区: hua2 long2 qu1
  宝坻: bao3 di3
  扎鲁特: zha1 lu3 te4
  扎鲁特旗: zha1 lu3 te4 qi2
  扎囊: zha1 nang2
  张掖: zhang1 ye4
  垣曲: yuan2 qu3
  曲江区: qu1 jiang1 qu1
  曲靖市: qu1 jing4 shi4
  曲周县: qu1 zhou1 xian4
  曲阳县: qu1 yang2 xian4
  曲沃县: qu1 wo4 xian4
  曲水县: qu1 shui3 xian4
  曲松县: qu1 song1 xian4
  朴子: pu2 zi3
  万柏林: wan4 bai3 lin2
  万柏林区: wan4 bai3 lin2 qu1
  麦盖提: mai4 gai4 ti2
  筠连县: jun1 lian2 xian4
  相城: xiang4 cheng2
  相城区: xiang4 cheng2 qu1
  相山: xiang4 shan1
  相山区: xiang4 shan1 qu1
  燕巢: yan4 chao2
  高要: gao1 yao4
  贡嘎: gong4 ga3
  南召: nan2 zhao4
  召陵: shao4 ling2
  加查: jia1 cha2
  廊坊: lang2 fang2
  洛扎: luo4 zha1
  定结: ding4 jie2
  错那: cuo4 na4
  龙圩: long2 xu1
  龙圩区: long2 xu1 qu1
  甘井子: gan1 jing3 zi5
  永济: yong3 ji4
  长汀县: chang2 ting1 xian4
  大埔县: da4 bu4 xian4
  丹棱县: dan1 leng2 xian4
  六合区: lu4 he2 qu1
  蚌山区: beng4 shan1 qu1
  尉犁县: yu4 li2 xian4
  伽师县: jia1 shi1 xian4
  乐东县: le4 dong1 xian4
  沁阳: qin4 yang2
  沁水: qin4 shui3
  沁源: qin4 yuan2
  阜平: fu4 ping2
  解池: xie4 chi2
  堡子: bu3 zi5
  马家堡: ma3 jia1 pu4
  南堡: nan2 pu4
  华山区: hua4 shan1 qu1
  太姥山: tai4 mu3 shan1
  崆峒: kong1 tong2
  燕郊: yan1 jiao1
  燕山区: yan1 shan1 qu1
  涡河: guo1 he2
  泌水: bi4 shui3
  莎车县: sha1 che1 xian4
  尼勒克: ni2 le4 ke4
  台州湾: tai1 zhou1 wan1
  丽水市: li2 shui3 shi4
  繁峙县: fan2 shi4 xian4
  临朐: lin2 qu2
  东阿县: dong1 e1 xian4
  长乐区: chang2 le4 qu1
  厦港: xia4 gang3
  番禺区: pan1 yu2 qu1
  南沙涌: nan2 sha1 chong1
  黄埔区: huang2 pu3 qu1
  大埔墟: da4 bu4 xu1
  深涌: shen1 chong1
  蚝涌: hao2 chong1
  长洲: chang2 zhou1
  将军澳: jiang1 jun1 ao4
  横澜岛: heng2 lan2 dao3
  京士柏: jing1 shi4 bo2
  油麻地: you2 ma2 di4
  氹仔岛: dang4 zai3 dao3
  牛头角: niu2 tou2 jiao3
  都江堰市: du1 jiang1 yan4 shi4
  宁都县: ning2 du1 xian4
  丰都县: feng1 du1 xian4
  新都区: xin1 du1 qu1
  乐都区: le4 du1 qu1
  昌都市: chang1 du1 shi4
  花都区: hua1 du1 qu1
  武都区: wu3 du1 qu1
  莲都区: lian2 du1 qu1
  盐都区: yan2 du1 qu1
  江都区: jiang1 du1 qu1
  商都县: shang1 du1 xian4
  宜都市: yi2 du1 shi4
  于都县: yu2 du1 xian4
  郫都区: pi2 du1 qu1
  秦都区: qin2 du1 qu1
  都昌县: du1 chang1 xian4
  都兰县: du1 lan2 xian4
  都匀市: du1 yun2 shi4
  曲溪: qu1 xi1
  曲塘: qu1 tang2
  曲江县: qu1 jiang1 xian4
  曲沟: qu1 gou1
  曲亭: qu1 ting2
  河曲县: he2 qu1 xian4
  阳曲县: yang2 qu1 xian4
  称多县: chen4 duo1 xian4
  犍为县: qian2 wei2 xian4
  铅山县: yan2 shan1 xian4
  枞阳县: zong1 yang2 xian4
  荥经县: ying2 jing1 xian4
  柞水县: zha4 shui3 xian4
  中牟县: zhong1 mu4 xian4
  监利市: jian4 li4 shi4

  # Typhoons.
  灿都: can4 du1
  查帕卡: cha2 pa4 ka3
  查特安: cha2 te4 an1
  山陀儿: shan1 tuo2 er2
  莎莉嘉: sha1 li4 jia1
  罗莎: luo2 sha1
  马勒卡: ma3 le4 ka3
  桦加沙: hua4 jia1 sha1
  妮妲: ni1 da2
  蔷琵: qiang2 pi2
  暹芭: xian1 ba1
  贝碧嘉: bei4 bi4 jia1
  森拉克: sen1 la1 ke4
  博罗依: bo2 luo2 yi1
  娜基莉: na4 ji1 li4
  西马仑: xi1 ma3 lun2
  丹娜丝: dan1 na4 si1
  尼伯特: ni2 bo2 te4
  科罗旺: ke1 luo2 wang4
