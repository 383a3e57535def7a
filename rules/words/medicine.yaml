# Medicines, herbs and their ingredients.
# They are written like `words` in lexicon.yaml.
version: 1

words:
  吗丁啉: ma3 ding1 lin2
  吗氯贝胺: ma3 lv4 bei4 an4
  吗替麦考酚酯: ma3 ti4 mai4 kao3 fen1 zhi3
  阿胶糕: e1 jiao1 gao1
  蒙脱石散: meng2 tuo1 shi2 san3
  玉屏风散: yu4 ping2 feng1 san3
  藿香正气散: huo4 xiang1 zheng4 qi4 san3
  参苓白术散: shen1 ling2 bai2 zhu2 san3
  莪术: e2 zhu2
  参麦: shen1 mai4
  参附: shen1 fu4
  参松养心: shen1 song1 yang3 xin1
  参芪: shen1 qi2
  银翘: yin2 qiao2
  银翘片: yin2 qiao2 pian4
  银翘解毒片: yin2 qiao2 jie3 du2 pian4
  枇杷露: pi2 pa5 lu4
  荨麻: qian2 ma2
  曲马多: qu1 ma3 duo1
  曲安奈德: qu1 an1 nai4 de2
  曲美他嗪: qu1 mei3 ta1 qin2
  曲唑酮: qu1 zuo4 tong2
  曲克芦丁: qu1 ke4 lu2 ding1
  舍曲林: she4 qu1 lin2
  曲妥珠单抗: qu1 tuo3 zhu1 dan1 kang4
  红曲: hong2 qu1
  六神曲: liu4 shen2 qu1
  地塞米松: {reading: di4 sai1 mi3 song1, pos: n}
  塞来昔布: sai1 lai2 xi1 bu4
  开塞露: kai1 sai1 lu4
  呋塞米: fu1 sai1 mi3
  地高辛: di4 gao1 xin1
  六味地黄丸: liu4 wei4 di4 huang2 wan2
  倍他乐克: bei4 ta1 le4 ke4
  芬必得: fen1 bi4 de2
  柏子仁: bai3 zi3 ren2
  川楝子: chuan1 lian4 zi3
  女贞子: nv3 zhen1 zi3
  牛蒡子: niu2 bang4 zi3
  没食子: mo4 shi2 zi3
  金匮肾气丸: jin1 gui4 shen4 qi4 wan2
  干混悬剂: gan1 hun4 xuan2 ji4
  炮姜: pao2 jiang1
  七厘散: qi1 li2 san3
  冰硼散: bing1 peng2 san3
  逍遥散: xiao1 yao2 san3
  锡类散: xi1 lei4 san3
  银翘散: yin2 qiao2 san3
  四逆散: si4 ni4 san3
  平胃散: ping2 wei4 san3
  八正散: ba1 zheng4 san3
  行军散: xing2 jun1 san3
  解热镇痛: jie3 re4 zhen4 tong4
  重楼: chong2 lou2
  重组人: chong2 zu3 ren2
  降糖药: jiang4 tang2 yao4
  强的松: qiang2 di2 song1
  的士: di2 shi4
  枳壳: zhi3 qiao4
  罂粟壳: ying1 su4 qiao4
  氢化可的松: qing1 hua4 ke3 di4 song1
  巴曲酶: ba1 qu1 mei2
  养血: yang3 xue4
