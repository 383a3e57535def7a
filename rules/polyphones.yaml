# The reading of a character where no word settles it. The first rule that fits wins; with none,
# characters.yaml decides.
#   read: characters and their readings
#   near: patterns, of which one must fit. _ is the character, … any stretch of its clause,
#         # a numeral, and | the edge of the clause
#   unless: patterns, of which none may fit
#   when: a condition, as in sandhi.yaml; breaks are not known yet
#   in_words: yes also overrides the readings of words, except a user's
version: 1

polyphones:
  # Surnames.
  - id: surname-in-markup
    read: {曾: zeng1, 单: shan4, 解: xie4, 仇: qiu2, 区: ou1, 查: zha1, 盖: ge3, 任: ren2,
      华: hua4, 纪: ji3, 乐: yue4, 缪: miao4, 燕: yan1, 曲: qu1, 宁: ning4, 薄: bo2, 那: na1,
      哈: ha3, 种: chong2, 繁: po2, 召: shao4, 折: she2, 员: yun4, 秘: bi4}
    when: {role: name, not: {previous: {role: name, punctuation: none}}}
    in_words: yes
    examples: ['<speak><say-as interpret-as="name">单明</say-as></speak>']
  - id: surname-after-xing
    read: {曾: zeng1, 单: shan4, 解: xie4, 仇: qiu2, 区: ou1, 查: zha1, 盖: ge3, 任: ren2,
      华: hua4, 纪: ji3, 乐: yue4, 缪: miao4, 燕: yan1, 曲: qu1, 宁: ning4, 薄: bo2}
    near: 姓_| 姓_的 姓_名 我姓_ 他姓_ 她姓_
    unless: 百姓_
    in_words: yes
    examples: [他姓单]
  - id: ren-holds-a-post
    read: {任: ren4}
    near: 年_ 月_ 曾_ 后_ 转_ 迁_ 升_ 改_ 历_ 现_ 新_ 兼_ 出_ 时_ 调_ _教于
    examples: [他1990年任教授]
  - id: ceng-once
    read: {曾: ceng2}
    near: _用名 _任 _经 _获 _于 _在 _被 _是 _为 _担任 _就读 _参
    examples: [曾用名]
  - id: surname-before-title
    read: {曾: zeng1, 单: shan4, 解: xie4, 仇: qiu2, 查: zha1, 任: ren2, 纪: ji3, 缪: miao4,
      曲: qu1, 薄: bo2, 覃: qin2}
    near: _某 _母 _父 _先生 _女士 _小姐 _老师 _教授 _医生 _大夫 _师傅 _阿姨 _同学 _同志 _警官 _律师
      _大爷 _大妈 _奶奶 _爷爷 _氏 _姓 _老板 _总| _总说 _太太 _经理 _主任 _局长 _校长
    unless: 任_ _某个 _某些 _某种 _某一 _父母 _姓名 _母亲 _父亲
    when: {in_word: only first}
    examples: [曾先生, 解老师]
  - id: surname-before-personal-title
    read: {区: ou1, 盖: ge3, 华: hua4, 乐: yue4, 燕: yan1, 宁: ning4}
    near: _先生 _女士 _小姐 _某| _某某 _氏| |_老师 |_教授 |_医生
    when: {in_word: only first}
    examples: [区先生]
  - id: surname-opening-a-name
    read: {曾: zeng1, 单: shan4, 解: xie4, 仇: qiu2, 区: ou1, 查: zha1, 任: ren2, 纪: ji3,
      缪: miao4, 曲: qu1, 薄: bo2, 燕: yan1, 乐: yue4, 覃: qin2}
    unless: 年_ 月_ 日_ 曾_ 后_ 并_ 又_ 再_ 改_ 历_ 起_ 时_ 现_ 旋_ _深 _大 _尔 _理 _拉 _斯 _德 _克
      _用名 _任 _经 _被 _在 _为 _是 _获 新_ 转_ 迁_ 升_ 廷_ _教 _命 _职 _期
    when: {pos: nr nrfg, in_word: first, word_length: 3}
    examples: [曾小贤, 单雄信]
  - id: surname-opening-a-short-name
    read: {曾: zeng1, 仇: qiu2, 缪: miao4, 覃: qin2}
    unless: _尔 _斯 _深 _敌 _家 _视
    when: {pos: nr nrfg, in_word: first}
    examples: [仇伟]
  - id: surname-familiar
    read: {曾: zeng1, 单: shan4, 仇: qiu2}
    near: '|老_ |小_'
    examples: [老曾来了]
  - id: shao-in-names
    read: {少: shao4}
    when: {pos: nr nrfg, in_word: middle last}
    examples: [郑少秋]
  - id: qin-surname
    read: {覃: qin2}
    near: '|_'
    unless: _恩
    examples: [覃是个姓]
  - id: sai-in-foreign-names
    read: {塞: sai4, 勒: le4}
    unless: 瓶_ 活_ 耳_ 木_ 堵_ 阻_ 闭_ 栓_ _子 _车 _满 _进 _紧 _死
    when: {pos: ns nr nrt nrfg nz j}
    in_words: yes
    examples: [塞纳河]
  - id: place-in-a-forecast
    read: {大: dai4, 长: zhang3, 台: tai1, 乐: le4}
    near: 民_晴 民_阴 民_多云 民_小雨 民_小雪 _城晴 _城阴 _城多云 _城有 _城小雨 _城今 _城明 _子晴 _子阴
      _子多云 _子小雨 _子今天 _子明天 天_晴 天_阴 天_多云 天_小雨 天_今天 天_明天 天_有雨
    unless: '最_ #_'
    when: {any: [{text: 大, next: {text: 城}}, {text: 长, next: {text: 子}}, {text: 乐}, {text: 台,
      previous: {text: 天}}]}
    in_words: yes
    examples: [大城多云, 长子晴, 天台阴]

  # Erhua: r5 joins 儿 to the syllable before it.
  # The dictionary takes many of these for names.
  - id: er-after-a-common-noun
    read: {儿: r5}
    near: 猫_ 狗_ 鱼_ 猴_ 鸟_ 兔_ 虫_ 花_ 草_ 粒_ 曲_ 点_ 块_ 片_ 球_ 豆_ 瓜_ 果_ 圈_ 边_ 尖_ 芽_ 苗_
      珠_ 桃_ 枣_ 船_ 车_ 门_ 帽_ 包_
    when: {in_word: last, pos: nr ns n}
    in_words: yes
    examples: [小狗儿, 雪花儿, 米粒儿]
  - id: er-child
    read: {儿: er2}
    near: '_子 _女 _童 _歌 _科 _媳 _孙 _时 _戏 _郎 _臣 _化 _茶 我_ 吾_ 其_ 之_ 的_ 生_ 养_
      弃_ 产_ 乳_ 血_ 浪_ 婴_ 幼_ 女_ 爱_ 痴_ 障_ 病_ 瘫_ #_ 木_ 无_ 携_ 救_ 虐_ 俺_ 你_
      弱_ 体_ 菲_ 可_ 灵_ 雪_ 婉_ 蓉_ 颖_ 祖_ _研'
    examples: [一儿一女]
  - id: er-suffix
    read: {儿: r5}
    unless: '|_'
    when: {not: {pos: nrt nrfg ns nz}, previous: {language: mandarin, not: {pos: nrt nrfg p c uj
      ul x}}, any: [{not: {pos: nr}}, {word_length: 1 2}]}
    examples: [扎堆儿, 慢慢儿走]

  # Particles.
  - id: de-adverb-ending
    read: {地: de5}
    near: 般_ 似_ 样_ 性_ 然_ 渐_ 声_ 断_ 停_ 意_ 心_ 力_ 速_ 情_ 愿_ 烦_ 步_ 次_ 好_ 快_ 立_处 息_忙
      独立_ 自由_ 不息_ 充分_ 直接_
    unless: _| _的 _区 _上 _下 _里 等_ 大_ 多_
    when: {in_word: only}
    examples: [试探性地问, 轻声地问]
  - id: di-land
    read: {地: di4}
    near: '_| _的 等_ 各_ 两_ 该_ 此_ 之_ 多_ 一_ #_ 的_ 块_ 这片_ 亩_ 卵_ 新_ 在_ 从_ 满_ 于_ 为_ 生_
      产_ 源_ 居_ 息_ 发_ 驻_ _是 _为 _处 _名 纪念_ 假_ 垦_ 封_ 领_ 此…之_ 泥_ 沙_ 铺_ 聚_ 建_ _藏'
    examples: [这块地很肥]
  - id: de-adverb
    read: {地: de5}
    when: {in_word: only last, previous: {punctuation: none, any: [{pos: a ad an d z i l b o zg},
      {repeats: 1}]}}
    examples: [他很吃力又缓慢地爬, 漂漂亮亮地穿]
  - id: de-adverb-before-verb
    read: {地: de5}
    when: {in_word: only, previous: {punctuation: none, in_word: last, not: {pos: ns nz s f}},
      next: {pos: v vd p d ad}}
    examples: [安静地坐着]
  - id: dei-must
    read: {得: dei3}
    near: 我_ 你_ 他_ 她_ 咱_ 们_ 都_ 还_ 也_ 就_ 总_ 可_ 非_ 必须_ 一定_ 起码_ 至少_ 那_ 这_
      您_ 先_ 是_ 又_
    unless: '_了 _| _过 _到 _以 _知 _分 _奖 _病 _名 _出 可_# _其'
    when: {in_word: only, any: [{previous: {text: 我 你 咱 还 就 总}}, {next: {not: {pos: n nr ns
      nz}}}]}
    examples: [我得走了]
  - id: dei-must-do
    read: {得: dei3}
    near: _带 _注意 _小心 _赶紧 _赶快 _先 _多穿 _好好 _早起 _加衣 天_去 天_早 _问 _去 _找 _等 _看看 _花
      _靠 _用 _赔 _交 _吃药 _打伞 _穿 _想办法 _抓紧 _请 _上班 _上学 _加班 _出门 _回家 _起床
    unless: 懂_ 记_ 获_ 取_ 不_ 难_ 懒_ 舍_ 值_ 免_ 省_ 用_ 可_ 未_ 方_ 始_ 乃_ 急_ 吓_ 冻_ 冷_ 气_ 累_
      害_ 弄_ 搞_ 逼_ 开_ 长_ 显_ 变_ 过_ 说_ 打_ 写_ 笑_
    when: {in_word: only}
    examples: [出门得带伞]
  - id: de-obtain
    read: {得: de2}
    near: '|_ _了 _| _以 _到 _名 _知 _# 不_ 获_ 取_ 赢_ 求_ 所_ 可_ 未_ 夺_ 购_ 测_ 制_ 而_ 方_ 才_ 深_
      易_ 难_ 应_ 考_ 分_ 寻_ 访_ 借_ 换_ 偶_ 既_ 必_ 亦_ 始_ 乃_ 遂_ 能_ 颇_ 甚_ 共_ 仅_ 各_ 连_ 独_
      多_ 幸_ 摘_ 斩_ 觅_ 博_ 拾_ 捡_ 租_ 占_ 据_ 攻_ 掠_ 缴_ 捕_ 募_ 筹_ 解_ 习_ 悟_ 探_ 即_ 尽_其 采_
      生_子 _其 _实| _书 _释 _罪 _胜 _号 _姓 _授 _封 _官 _票 _进士 就_到'
    unless: _一塌 _一干 _一清 _一模 _十分 _一点 _一无 长_一
    examples: [他得了冠军]
  - id: de-complement
    read: {得: de5}
    when: {previous: {pos: v vn vd a ad an z zg i l, punctuation: none}}
    examples: [跑得快]
  - id: de-complement-by-degree
    read: {得: de5}
    near: 下_ 上_ _很 _太 _真 _好 _快 _多 _更 _最 _非常 _十分 _特别 _比 _像 _不 _较 _相当
      _这么 _那么 _如 _越 _厉害 _要 _有点 _让 _满 _我 _他 _她 _你
    examples: [雨下得很大]
  - id: de-after-any-word
    read: {得: de5}
    when: {in_word: only, previous: {punctuation: none, not: {pos: nr nrt nrfg ns r c p d uj ul f
      m t}}}
    examples: [肚子饿得直叫]
  - id: liao-able
    read: {了: liao3}
    near: 不_ 得_| _事| _却 _结 _如指掌 _无 _然 未_ 私_ 不_之
    unless: '|不_|'
    when: {in_word: only}
    examples: [走不了]
  - id: guo-aspect
    read: {过: guo5}
    near: 曾…_ 没…_ 未…_
    unless: 不_ 通_ 经_ 超_ 错_ 度_ 穿_ 越_ 路_ 太_
    when: {in_word: only, previous: {pos: v vd vn, punctuation: none}}
    examples: [他曾执教过国家队]
  - id: zhao-reach
    read: {着: zhao2}
    near: 不_ 得_| 睡_了 点_了 找_了 猜_了 没睡_ _了火 _了凉 _了魔 _了迷 烫_了 吓_了
    in_words: yes
    examples: [孩子睡着了]
  - id: zhuo-wearing
    read: {着: zhuo2}
    near: '|_ 身_ 上_ 下_ 衣_ _装 _色 _墨 _陆 _地| _床'
    unless: _了 地下_ 正下_ 还下_ 天下_ 直下_ 下_雨 下_雪 下_…雨 下_…雪 下_|
    when: {not: {previous: {pos: v vd vn, punctuation: none}}}
    examples: [她来了，着黑色长裤]
  - id: zi-suffix
    read: {子: zi5}
    unless: '之_ 其_ #_ 长_ 次_ 幼_ 独_ 养_ 嫡_ 庶_ 有_ 生_ 无_ 父_ 母_ 世_ 太_ 王_ 皇_
      公_ 天_ 弟_ 男_ 女_ 学_ 原_ 电_ 分_ 离_ 粒_ 质_ 量_ 光_ 中_ 因_ 孢_ 精_ 卵_ 算_ 君_
      爱_ 继_ 义_ 嗣_ 少_ 季_ 兄_ 胶_ 轻_ 强_ 介_ 微_ 色_ 玻_ 米_ 声_ 赤_ 游_ 才_ 骄_ 孝_
      犬_ 逆_ 孔_ 孟_ 老_ 庄_ 墨_ 荀_'
    when: {in_word: last, not: {pos: nr nrt nrfg nz}}
    examples: [小瓮子, 半截子]
  - id: ge-after-verb
    read: {个: ge5}
    unless: '#_ 几_ _人| _别 _性 _体'
    when: {in_word: only, previous: {pos: v vd vn, punctuation: none}}
    examples: [打个电话吧]
  - id: particle-at-end
    read: {呐: na5, 吶: na5, 咯: lo5, 咧: lie5, 哦: o5, 喔: o5, 哟: yo5, 呦: you5, 哇: wa5,
      耶: ye5, 哩: li5, 哪: na5}
    near: _|
    unless: '|_ #_ 在_ 去_ 到_ 是_ 从_ 往_ 住_'
    when: {in_word: only, not: {any: [{previous: {pos: nr nrt ns x}}, {punctuation: （}]}}
    examples: [记得带伞哦]
  - id: interjection-asking
    read: {嗯: en2, 啊: a2, 哦: o2}
    near: '|_|'
    when: {punctuation: ？}
    examples: [嗯？]
  - id: interjection-alone
    read: {啊: a4}
    near: '|_|'
    examples: [啊，下雪了]
  - id: particle-in-names
    read: {啦: la1, 吧: ba1}
    near: 酒_ 网_ 贴_ 氧_ 迪_ 陶_ 清_ _台 _主 _友 _里 _内 _的
    examples: [陶吧]
  - id: ni-wool
    read: {呢: ni2}
    near: _子 _绒 _料 _帽 _大衣 毛_ 花_的
    examples: [呢大衣]
  - id: la-inside-a-clause
    read: {啦: la1}
    unless: _|
    examples: [巴啦巴]

  # The commonest polyphones.
  - id: wei-as
    read: {为: wei2}
    near: '以…_ 称…_ 视…_ 改…_ 任命…_ 封…_ 评…_ 选…_ 列…_ 誉_ 定_ 成_ 作_ 分_ 变_ 转_ 化_ 名_
      约_ 多_ 均_ 较_ 最_ 极_ 更_ 尤_ 甚_ 颇_ 则_ 即_ 皆_ 应_ 原_ 现_ _…所 _…之一 _# _主 _止 _准 _期
      _| |_…科 _…属的 _…属下 其_ 层_ 侧_ 部_ 别_…和 升_ 迁_ 拜_ 立_ 擢_ 追_ 尊_ 辟_ 号_ 字_ _…结构
      _…建筑 _…之子'
    unless: 可以…_ 以便…_ 难以…_ 得以…_ 足以…_ 所以…_ _…提供 _…带来 _…服务 _…做 _…创作 _…写
      _…配音 _…效力 _…设计 _…配过 _…夺得 _…治
    examples: [以东南风为主导, 气温为十度]
  - id: wei-for
    read: {为: wei4}
    near: _了 _此 _何 _啥 _什么 _的是 _我 _你 _您 _他 _她 _它 _自己 _大家 _人民 _之 _…而 _…提供
      _…服务 _…带来 _…做 _…作出 _…创造 _…奠定 _…打下 _…准备 _…效力 _…贡献 _…争 _…赢得
      _…举行 _…举办 _…配音 _…创作 _…感到 _…付出 _…祈 _…加油 _…送 _…开 _…买 _…写 _…拍 _…找
      _…担 _…筹 _…增添 _…注入 _…出场 _…上阵 _…着想 _…辩护 _…办 _…献 _…解 _…留下 _…铺 _纪念
      _避免 _防止 _确保 _保证 _保护 _方便 _满足 _庆祝 _配合 _应对 _解决 _实现 _使 _让 _给 _求 _达 _庆
      _防 因_ 专_ 是_ 在_ 要_ 别_ 只_ 能_ 会_ 愿_ 愿意_ 可以_ 来_ 地_ 正_ 亲自_ 专门_ _…配过 _…演唱
      _…作曲 _…填词 _…出战 _…攻入 _…打进 _…夺得 _…取名 _…报仇 _…求情 _…治 _…造福 _…牺牲
      _…庆祝 _…辩解 _…宣传 _…代言 _…颁 _…录制 _…募 _加强 _阻止 _表彰 _报 _救 _争取 _提高 _促进
      _适应 _缓解 _迎接 _鼓励 _改善 _维护 _躲避 _感谢 _便于 _避 _…起见 _…着急 _…高兴 _…骄傲 _…自豪
      _…操心 _…发愁 _…鼓掌 _…喝彩 _…干杯 _…撑 _…遮 _…播报 _…介绍
    unless: _约 均_ 曾_ 则_
    examples: [为公众提供服务]
  - id: wei-purpose
    read: {为: wei4}
    near: '|_'
    when: {in_word: only, next: {pos: v d ad}}
    examples: [为减少损失]
  - id: wei-for-someone
    read: {为: wei4}
    unless: _…的 图_ 意_ 名_ 号_ 字_
    when: {in_word: only, next: {pos: n nr nrfg r}, not: {previous: {pos: v vn, punctuation:
      none}}, later: {pos: v}}
    examples: [学生为老师打扫教室]
  - id: chang-length
    read: {长: chang2}
    near: '很_ 太_ 较_ 最_ 更_ 真_ 挺_ 越_ 特别_ 非常_ 十分_ 这么_ 那么_ 极_ _约 _达 _# _度 _的 _期
      _时间 全_ 体_ 身_ 总_ 周_ 波_ 边_ 时间_ 日子_ 变_ 拉_ 加_ 过_ 偏_ 不_| 线_ 稍_ 略_ 细_ 狭_ 多_|'
    unless: _一智
    examples: [这条河最长]
  - id: zhang-grow
    read: {长: zhang3}
    near: _得 _出 _大 _成 _高 _胖 _满 _着 _了 _有 _在 _不 _个 _肉 _痘 _草 _毛 _见识 _知识 _记性 _一智
      _势 _子 _女 _兄 _孙 会_ 没_ 疯_ 猛_ 生_ 滋_ 助_ 增_ 年_| _于…家 _相 _官 _老 _辈 _者 _媳 _房 _姐
      _嫂
    unless: '有_在 _有# _在#'
    examples: [树上长了新芽]
  - id: zhang-chief
    read: {长: zhang3}
    near: 部_ 局_ 处_ 科_ 市_ 省_ 县_ 区_ 镇_ 乡_ 村_ 校_ 院_ 所_ 厂_ 站_ 台_ 队_ 组_ 班_ 排_ 连_ 营_
      团_ 旅_ 师_ 军_ 司_ 厅_ 署_ 会_ 社_ 馆_ 船_ 舰_ 机_ 车_ 警_ 店_ 行_ 州_ 族_ 家_ 事_ 书_ 员_ 谋_
      官_ 务_ 理_ 士_ 夫_ 段_ 艇_ 里_ 矿_ 园_ 庭_ 议_ 次_ 学_ 首_ 酋_ 盟_ 旗_ 场_ 察_ 卫_ 监_ 府_史 委_
      教_ 寨_ 保_ 甲_ 亭_ 堂_ 房_ 工_ 坊_ 屯_ 伍_ 什_ 户_ 课_ 股_ 室_ 府_ 庄_ 判_ 厨_ 兵_ 曹_ 侍_ 典狱_
    unless: _江 _城 _沙 _春 _安 _途 _久 _远
    when: {any: [{in_word: last}, {punctuation: ， 。 、}, {next: {pos: nr nrfg uj c p v d}}]}
    examples: [他是艇长，]
  - id: hang-row
    read: {行: hang2}
    near: '#_ 几_ 每_ 该_ 本_ 我_ 各_ 央_ 银_ 分_ 支_ 总_ 商_ 投_ 车_ 琴_ 洋_ 这_ 首_ 末_ 换_ 多_ 同一_
      哪_ _字 _代码 _数 _距 _列 招_ 工_ 建_ 农_ 交_ 典当_ 五金_ 茶_ 米_ 珠宝_ 拍卖_ 律师_ _号 _规 _话
      _间 _伍 _首 _尾'
    unless: '一_人 一_| 一_#人 一_来 一_到 我_| 多_不 限_'
    examples: [写七行字, 共十二行]
  - id: hang-one-row
    read: {行: hang2}
    near: '一_字 一_诗 一_代码 一_泪 一_白 第一_ 这一_ 每一_ 下一_ 上一_ 后一_ 哪一_ 那一_ 很在_
      不在_| 最在_ 另起一_ #_字 #_诗 #_代码 #_文字 第#_ 几_字'
    unless: _政
    in_words: yes
    examples: [写一行字]
  - id: chong-again
    read: {重: chong2}
    near: '_新 _又 _回 _返 _获 _建 _修 _组 _启 _开 _写 _做 _来 _拍 _演 _播 _印 _发 _订 _设 _置 _装 _试
      _选 _审 _算 _估 _考 _读 _走 _拾 _归 _登 _夺 _塑 _编 _排 _制 _命名 _定 _现 _燃 _铸 _整 _聚 _游 _唱
      _奏 _录 _填 _抄 _画 _测 _查 _买 _绘 _译 _刊 _办 _定向 #_ 双_ 多_ 几_ _创新高 _逢 _振 _拨 _放 _温
      _提 _述 _铺 _构 _绕 _连 _投 _临 _访 _出 _遇 _见 _掌 _任 _入 _上 _立 _造 _刷 _洗 _绑 _打 _划 _配
      _判 _报 _传 _载 _门 _楼 _瓣 _峦 _山 _围 _说 _念 _问 _讲 _听 _看 _弹 _跑 _煮 _炒 _盖 _搭 _换 _输
      _按'
    unless: 很_ 太_ 较_ 最_ 更_ 真_ 挺_ 越_ 特别_ 非常_ 十分_ 这么_ 那么_ 极_ 体_ 严_ 加_ 之_ 轴_ 总_
      自_ 净_ 毛_ 载_ 全_ 空_ 增_ 偏_ 过_ 稍_ 略_
    examples: [这段要重写]
  - id: chong-reinstall
    read: {重: chong2}
    near: _装系统 _装了 _装软件 _装电脑 _装一 _装驱动 卸载_装 _读一 _读了
    in_words: yes
    examples: [重装系统]
  - id: zhong-heavily
    read: {重: zhong4}
    near: _重地 重_地 _重的一 重_的一 _重一 重_一 _重摔 重_摔
    in_words: yes
    examples: [重重地摔]
  - id: huan-return
    read: {还: huan2}
    near: _钱 _债 _款 _贷 _清 _给 _回 _书 _本 _账 _乡 _朝 _俗 _我| _你| _他| _了 _| 归_ 偿_ 退_ 返_ 送_
      交_ 未_ 不_ 借…_ 欠…_ _都 _师 _京 _权 _击 _愿 _魂 _田 _耕 _林 _礼 召_ 放_ 生_ 奉_ 发_| 而_| 遣_
      北_| 南_| 东_| 西_| 军_| 讨_ 索_ 赎_ 迁_ 不复_ _原成 _原为 _原型 _政于 _之于 _房贷 _车贷 _信用卡
      _欠款 _利息 _借款 _人情 _东西 _车| _伞 _雨伞 _钥匙 _图书 _不起 _不上 _不清 _完
    unless: _是 _有 _要 _在 _能 _没 _会 _可 _得 _曾 _将 _被 _与 _对 _把 _包括 _不是 _不能 _不会 _不知
      _不够 _不如 _不清楚 _不错 _不到 _不行 _不想 _完成 _完全 _完善 _完好 _完整 不_是
    examples: [借了书要还]
  - id: du-capital
    read: {都: du1}
    near: 之_ 建_ 定_ 迁_ 古_ 国_ 故_ 旧_ 陪_ 京_ 帝_ 新_ 魔_ 瓷_ 陶_ 煤_ 钢_ 酒_ 药_ 金_ 南_ _城 _督
      _尉 _统 _御史 _察 _护 _司 _指挥 _柏林 _灵 _铎 东_洛 西_长 汴_ 楚_ 郢_ 鸿_ 行_| 还_ 移_ 徙_ 奠_
      于_| 为_| _邑 _畿 _门 _虞 _官 _监 _兵 _团练 _防御 _元帅 _部署 _巡 _点检 _给事 _押 _纲 _大将 _厅
      _下| _内| _知兵马 _总管
    unless: 强国_ 美国_ 中国_ 两国_ 各国_ 全国_ 英国_ 法国_ 德国_ 一定_
    examples: [时尚之都]
  - id: du-in-names
    read: {都: du1}
    unless: 国_ _是 _有 _在 _能 _会 _要 _不
    when: {pos: ns nr nrt nz nt, not: {in_word: only}}
    examples: [许都, 益都]
  - id: zhi-measure
    read: {只: zhi1}
    near: '#_ 几_ 每_ 这_ 那_ 哪_ 半_ 多_ 余_ 船_ 犬_ 数_ 有_ 整_ 单_ 两_ 首_ 舰_ 牲_ 猪_ 鸡_ 牛_ _身
      _字'
    unless: _是 _有 _要 _能 _会 _好 _不过 _需 _可 _想 _剩 _在 _为 _得 _限 统一_ 唯一_ 之一_ 大多_ 最多_
      至多_ 顶多_ 多数_ 分数_ 人数_ _用 _产
    examples: [三只小猫]
  - id: zhong-plant
    read: {种: zhong4}
    near: '_树 _花 _菜 _地 _田 _草 _粮 _瓜 _豆 _了 _着 _下 _上 _满 _过 _出 _在 _植 _庄稼 _水稻 _小麦
      _玉米 改_ 栽_ 耕_ 播_ 抢_ 补_ 试_ 套_ |_# |_些 |_点 可以_ 自_ _莳 _稻 _麦 _茶 _棉 _桑 _竹 _果树
      _蔬菜 _牛痘 _痘 _些 _得 广_ 遍_ 宜_ 轮_ 间_ 复_ 春_ 秋_ 夏_ 家里_ 地里_ _西瓜 _土豆 _番茄 _苹果
      _棉花 _花生'
    unless: '#_ 几_ 这_ 那_ 各_ 每_ 哪_ 某_ 多_ 该_ 此_ 本_ 物_ 品_ 亚_ 变_ 个_ 同_ 余_'
    examples: [院里种了枣树]
  - id: zhong-hit
    read: {中: zhong4}
    near: _奖 _毒 _枪 _弹 _箭 _计 _招 _标 _彩 _邪 _了 击_ 射_ 猜_ 打_ 命_ 选_ 看_ 考_ 砸_ 刺_ 没_ 投_
      抽_ 说_ _进士 _举 _状元 _伏 _刀 _风 _暑 _签 连_ 高_进士 得_ 未_| 不_| 戳_ 切_ 言_ 相_了 身_ 踢_
      劈_ 撞_ 挑_ 押_ 料_
    unless: _国 _心 _央 _间 _学 _风味 _风格 _风景 _风险 _风力 _举行 _举办
    when: {not: {previous: {in_word: last}}}
    examples: [他中了大奖]
  - id: shu-count
    read: {数: shu3}
    near: _一数 数一_ _了 _着 _到 _不 _得 _羊 _钱 _星星 _完 _清 _一下 就_ 要_
    unless: '#_ _#'
    when: {in_word: only}
    examples: [我们一起数羊]
  - id: shu-count-twice
    read: {数: shu3}
    near: _一数 数一_ _一下
    examples: [数一数]
  - id: jiao-teach
    read: {教: jiao1}
    near: _我 _你 _他 _她 _人 _书 _课 _给 _过 _了 _得 _孩子 _学生 _大家 _英语 _数学 _语文 _唱
      _会了 _不
    unless: 宗_ 佛_ 道_ 主_ 督_ 兰_ 该_
    examples: [老师教我们]
  - id: tiao-adjust
    read: {调: tiao2}
    near: '_高 _低 _大 _小 _好 _整 _节 _成 _一 _音 _色 _味 _酒 _温 _价 _亮 _暗 _快 _慢 _匀 _制 _校 _频
      _速 _压 _休 微_ 可_ 难_ 音量…_ 温度…_ 空调…_ _理 _养 _和 _配 _试 _焦 _光 _谐 _幅 _相 _解 _停
      _戏 _情 _教 _料 _汁 _入碗 _拌 _服 _敷 _峰 _降 _息 _薪 _零 烹_ _闹钟 _时间 _音量 _温度 _空调 _亮度
      _颜色 _座椅 _焦距 _琴 _弦 _台 _频道 _馅 _酱 _鸡尾酒 _参数 _静音 _到最 _到#度 _至最 _得'
    examples: [把音量调高]
  - id: gan-dry
    read: {干: gan1}
    near: 很_ 太_ 较_ 最_ 更_ 真_ 挺_ 越_ 特别_ 非常_ 十分_ 这么_ 那么_ 极_ 晒_ 烘_ 吹_ 擦_ 晾_ 风_ 烤_
      喝_ 抽_ 变_ 偏_ 口_ 天_ 未_ 已_ 半_ 榨_ 流_ 肉_ 鱼_ 果_ 薯_ 菜_ 笋_ 豆_ 萄_ _冷 _热 _燥 _旱 _湿
      _暖 _空气 _毛巾 _柴 _草 _粉 _果 _货 _裂 _咳 _性 _式 _裸 椰_ 衣服_ 头发_ 泉_ 井_ 河_ 水_ _透 _辣椒
      _季 _雪 _河 _沟 _雷 _爹 _妈 _儿子 _女儿 又_又 弄_ 排_ 杏_ 梅_ 桃_ 饼_ 蒸_ 焙_ 炒_ 熬_ 烧_ 吸_ 拧_
      沥_ 滤_ 控_ 阴_ 冻_ 枯_ 耗_ 放_ 贺达_ 若_ 阑_ 栏_ _舷 _壁 _栏 _越 _支 _戈 _系 _涉 _犯 _谒 _重
      _物质 _品 _花 _叶 _枝 _皮 _面 _饭 _菜 _鱼 _肉 _虾 _贝 _酪 _冰 _电池 _洗 _粮 _涩 _瘪 _枯 _渴 _呕
      _眼 _笑 _瞪 _等 _着急 _红 _白 _制 _馏 _法 _膜 _片 _海 _谷 _地 _土 _砌 地_了 唇_ 嘴_ 皮肤_ 嗓子_
      喉咙_ 眼睛_ 鼻子_ 空气_ 天气_ 土_ 路面_ 墨_ 漆_ 袜子_ 被子_ 毛巾_ 有点_ 快_了
    examples: [毛巾很干, 衣服干了]
  - id: gan-in-names
    read: {干: gan1}
    when: {pos: ns nr nrt nz}
    examples: [塔克拉玛干]
  - id: dao-fall
    read: {倒: dao3}
    near: _了 _下 _在 _地 _塌 _闭 _台 _伏 _班 _卖 _向 吹_ 按_ 刮_ _戈 _毙 _阁 _袁 _蒋 _幕 _手 _换 _腾
      _霉 _胃口 吓不_ 打不_ 难不_
    unless: '_了#杯 _在…里 _了杯 _了点 _了些'
    examples: [大树倒了]
  - id: dao-knocked-down
    read: {倒: dao3}
    unless: _是 _也 _入 _进 _出 _水 _茶 _酒 _车 _着 _过来 _不 _掉 _垃圾 _粪 _卵 _锥 _三角 _挂 _置 _立
      _转 _流 _数 _退 _影 _披针
    when: {previous: {pos: v x zg, punctuation: none, word_length: 1}}
    examples: [被车剐倒]
  - id: shuai-lead
    read: {率: shuai4}
    near: '|_ _军 _部 _兵 _众 _队 _团 _师 _领 _其 _舰 亲_ _#…军 _#…兵 _#…人 _…军 _…兵 _…部队
      _…舰队 _民 _先 _子弟 _百官 _所部 _残 _精 _大军 _诸 _族 _骑 _全 _本部 _主力 _麾下 _手下 _家 _妻'
    when: {any: [{in_word: only first}, {previous: {text: 亲}}]}
    examples: [率十万人]
  - id: shuai-with-troops
    read: {率: shuai4}
    near: _军 _兵 _众 _部 _师 _队 _民 _水军 _大军 _所部 _百官 _舰队 _精兵 _残部 _诸 _领 _其 _主力
    unless: 效_ 概_ 比_ 频_ 利_ 税_ 汇_ 速_ 功_ _部分 _领先 _其实 _其中
    examples: [于是陶侃率水军西进]
  - id: shuai-after-name
    read: {率: shuai4}
    unless: _为 _达 _是 _的 _高 _低 _| _在
    when: {in_word: only, previous: {pos: nr nrfg nrt d r c x t p}}
    examples: [刘备率关羽出城]
  - id: jiang-general
    read: {将: jiang4}
    near: '_| _的 参_ 名_ 大_ 老_ 小_ 主_ 副_ 守_ 部_ 武_ 猛_ 爱_ 战_ 良_ 败_ 诸_ 众_ 敌_ 叛_ 降_ 虎_
      悍_ 之_ 郎_ 为_ 裨_ 魏_| 蜀_ 吴_| 汉_| 唐_| 宋_| 金_| 秦_| 楚_| 齐_| 赵_| 燕_| 明_| 清_| 元_| 牙_
      都_| 偏_ 骑_ 番_ 蕃_ 贼_ 宿_ 勇_ 健_ 拜_ 遣_ 斩_ 福_ 女_| 神_ 天_| 家_| _佐 _帅 _吏 _卒 _兵#
      别_随 为别_ 点_台 准_| 员_|'
    unless: _于 _在 _会 _有 _被 _要
    when: {not: {previous: {in_word: last}}}
    examples: [曹操手下的将，, 诸位的将]
  - id: zang-tibet
    read: {藏: zang4}
    near: _族 _语 _文 _人 _军 _区 _传 _式 _药 _医 _民 _历 _地 _羚 _獒 _东 _南 _北 _西 _汉 _王 _戏 _歌
      _经 _香 驻_ 入_ 进_ 援_ 川_ 青_ 滇_ 康_ 蒙_ 汉_ 地_ 卫_ 前_ 后_ 三_ 道_ 大_ 宝_ 油_ 新_ _布 _巴
      _茄 _廓 _事 _茴 _红花 _青 _蓝 _袍 _胞 _俗 _寨 _乡 _学 _音 _边 _尼 _印 _缅 _羌 _雪鸡 _狐 _野 _马鸡
      拉_ 舍_ 赴_ 抵_ 在_期间 治_ 侵_ 离_ 经_ 律_ 论_ 佛_ 密_ 胎_ 续_ 轮_
    unless: _在 _着 _了 _起 _有 _于 _身 _书 _品 _匿 所_
    examples: [驻藏大臣]
  - id: zang-in-names
    read: {藏: zang4}
    unless: _在 _着 _了 _起 _有 _于
    when: {any: [{pos: nr nrt ns nz}, {previous: {pos: nr nrt nrfg, punctuation: none}}]}
    examples: [宫本武藏]
  - id: chu-be-in
    read: {处: chu3}
    near: _在 _于 _以 _死 _斩 _罚 _理 _事 _世 _得 _不来 地_ 身_ 正_ 相_ 共_ 独_ 判_ 惩_ 并_ 同_ 仍_ _之
      _置 _决 _刑 _境 _子 _士 _极刑 _绞 _有期 _拘役 _罚金 难_ 自_ 杂_ 论_ 查_ 调_ 审_ 位_…之间
      位_…交界 位_…中心 位_…部
    unless: '#_ 之_ 判_的 _得到 _得知'
    when: {not: {previous: {pos: m n f s, in_word: last}}}
    examples: [仍处高位]
  - id: zhuan-spin
    read: {转: zhuan4}
    near: '_圈 _了#圈 _#圈 _个不停 _起来 _来转去 转来_去 _得 _速 _轴 _盘 _轮 _一转 转一_ _悠 #_| 打_
      自_ 公_ 绕…_ 围着…_ _几圈 _半圈 _着圈 _动 _子 _椅 _门 _炉 _台 _筒 _笔 _经 空_ 飞_ 团团_ 滴溜_'
    unless: _晴 _阴 _多云 _为 _向
    examples: [风车转起来]
  - id: zhuan-biography
    read: {传: zhuan4}
    near: 列_ 本_ 外_| 别_| 前_| 正_ 自_ 评_ 氏_ 立_ 有_| _记 _云| _曰 _载 _称| _中记载 _主 _赞 _注
      经_| 合_| 附_ 作_| 大_| 小_ 内_| 新_| 画_ 略_|
    examples: [左氏传]
  - id: zhuan-in-titles
    read: {传: zhuan4}
    when: {punctuation: 》}
    examples: [《李白传》]
  - id: yue-music
    read: {乐: yue4}
    near: _队 _团 _曲 _器 _评 _手 _坛 _章 _谱 _理 _师 _迷 _句 _派 _舞 _府 _种 音_ 声_ 器_ 弦_ 管_ 礼_
      奏_ 配_ 雅_ 鼓_ 军_ 国_ 响_ 滚_ 士_ 典_ 击_ 行_ 子_ 内_ 属_ _工 _伎 _人 _律 _调 _音 _声 _歌 _制
      _书 _经 _官 _户 _籍 _部 _班 _社 _池 _段 _风 _界 _圈 _库 _毅 _羊 作_器 用_ 宴_ 燕_ 俗_ 古_ 民_ 西_
      丝竹_ 仙_ 哀_ 舞_ 之_舞 圣_ 宗教_ 流行_ 摇摆_ 灵魂_ 朋克_ 舞曲_ 说唱_ 乡村_ 蓝调_ 雷鬼_ 嘻哈_
      铜管_
    examples: [电子乐]
  - id: hao-like
    read: {好: hao4}
    near: _学 _客 _色 _战 _胜 _动 _酒 _赌 _读书 _斗 喜_ 爱_ 嗜_ 癖_ 所_ 性_ _施 _勇 _杀 _猎 _饮 _辩 _恶
      _逸 _大喜功 _为人师 尤_ 素_ 雅_ 颇_ 笃_ 酷_ 同_| 不_学 各有所_
    unless: 很_ 太_ 较_ 最_ 更_ 真_ 挺_ 越_ 特别_ 非常_ 十分_ 这么_ 那么_ 极_
    when: {not: {previous: {pos: v, in_word: only}}}
    examples: [他生性好赌]
  - id: hao-fond-of
    read: {好: hao4}
    near: '|_书法 |_读 |_诗 |_文学 |_学 |_音乐 |_饮 |_游 |_交 |_施 |_古 |_武 |_以 少_学 幼_ 自幼_ 平生_
      生平_'
    examples: [他为人聪敏，好书法]
  - id: cha-poor
    read: {差: cha4}
    near: '很_ 太_ 较_ 最_ 更_ 真_ 挺_ 越_ 特别_ 非常_ 十分_ 这么_ 那么_ 极_ _不 _点 _了 _得
      _一 _#分 _劲 _评 _生 _的 变_ 转_ 不_ 还_ 只_ 略_ 稍_ 质量_ 条件_ 能见度_ 性_ 力_ 绩_ 果_
      境_ 度_|'
    unless: 温度_ 高度_ 速度_ 浓度_ 密度_ 强度_ 亮度_ 长度_ 角度_
    examples: [能见度很差, 三点差五分]
  - id: chai-errand
    read: {差: chai1}
    near: _人 _役 _遣 _使 _官 _往 _派 钦_ 当_ 公_| 官_ 信_ 邮_ 听_ 交_| 兼_ 苦_ 美_ 专_ 解_
    unless: _人意 _人一
    examples: [官府差人来问]
  - id: ying-respond
    read: {应: ying4}
    near: _邀 _约 _声 _战 _考 _试 _诊 _召 _…邀请 _…要求 _…之邀 _…请求 _了 _对 响_ 回_ 呼_ 感_ 反_
      适_ 供_ 对_ 效_ 顺_ _…之请 _…之约 _…之召 _…邀 _…号召 _聘 _征 _募 _诏 _举 _援 _敌 _门 _验 _酬
      _景 _变 _激 _答 _县 _州 _山 _城 _国 神_ 灵_ 庆_ 内_| 接_ 策_ 报_ 照_ 相_| 不_| 以_|
    when: {not: {previous: {in_word: last, punctuation: none, pos: n vn}}}
    examples: [应观众要求]
  - id: ying-in-names
    read: {应: ying4}
    when: {pos: nr nrfg ns nz, in_word: middle last}
    examples: [李应龙]
  - id: dang-treat-as
    read: {当: dang4}
    near: _成 _作 _做 _真 _铺 上_ 上了_ 把…_ 拿…_ _票 _押 _品 典_ 得_| 失_ 不_| 允_ 精_ 停_ 稳_
    unless: _时 _地 _前 _年 _然
    examples: [把他当朋友]
  - id: liang-measure
    read: {量: liang2}
    near: _了 _一 _体温 _血压 _身高 _尺寸 _距离 量一_
    when: {in_word: only first, not: {previous: {pos: n vn, punctuation: none}}}
    examples: [我量了体温]
  - id: kong-free
    read: {空: kong4}
    near: '有_ 没_ 抽_ 得_ 填_ 留_ _出 _儿 _#行 _#格 _一格 _着 _下来 _开'
    unless: _气 _调 _间 _中 _军
    examples: [空出]
  - id: bei-carry
    read: {背: bei1}
    near: _着 _起 _上了 _包 _负 _书包 _孩子 _黑锅 _债 _在 _我 _他 _她 _篓 _带 _枪 _水 _柴 _锅 _回 _走
      _到 _人 肩_ 身_
    unless: 手_ 后_ 的_
    examples: [他背起行李]
  - id: fa-hair
    read: {发: fa4}
    near: 头_ 长_ 短_ 白_ 黑_ 金_ 卷_ 理_ 染_ 烫_ 脱_ 假_ 秀_ 毛_ 银_ 红_ 护_ 洗_ 束_ 削_
      _型 _丝 _色 _髻 _际 _夹
    unless: _了 _出 _来 _给 _现 _生 _布
    when: {not: {previous: {in_word: last}}}
    examples: [红发]
  - id: jian-at-times
    read: {间: jian4}
    near: 晴_ 多云_ 少云_ 阴_多云 阴_晴 阴_小 阴_阵 阴天_ 晴天_ 雨_多云 雨_阴 雨_中 雨_大 |_有 |_中
      _中有
    in_words: yes
    examples: [多云间阴, 晴间多云, 阴间多云]
  - id: chang-spell-of-weather
    read: {场: chang2}
    near: 一_雨 一_雪 一_大雨 一_大雪 一_秋雨 一_春雨 一_暴雨 一_小雨 一_大病 一_寒|
    in_words: yes
    examples: [下了一场雨]
  - id: jiao-teach-someone
    read: {教: jiao1}
    near: _会我 _会你 _会他 _会她 _会了 _会孩子 _学生
    in_words: yes
    examples: [她教会了我]
  - id: jia-holiday
    read: {假: jia4}
    near: 天_| 个_| 请…_| 放…_| 休…_| 年_ 病_ 事_ 产_ 婚_ 长_ 天的_| 丧_ 例_ 寒_ 暑_ 春_ 秋_ 告_ 销_
      续_ 准_ 补_ 给_| 乞_ 薪_ 公_| 亲_| 忙_ 温_| 风_| _日 _期 _条
    examples: [请了三天假]
  - id: jiao-sleep
    read: {觉: jiao4}
    near: 睡…_ 午_ 懒_ 一_醒
    unless: _得 感_
    examples: [睡了个好觉]
  - id: nan-disaster
    read: {难: nan4}
    near: 之_| 遇_ 受_ 落_ 逃_ 避_ 罹_ 殉_ 死_ 空_ 海_ 矿_ 国_ 劫_ 蒙_ 赴_ 靖_ 有_同 于_| 患_ 危_ 苦_
      灾_ 大_不 发_ 责_ 刁_ 磨_ 济_ 救_ 解_| 平_| 御_ 临_ 被_ 厄_ 祸_ 法_| 教_| 家_| 此_| 一_| 有_|
      多_| _友 _胞 _侨 _童 _民 _船
    unless: _以 _免
    examples: [靖康之难]
  - id: shao-young
    read: {少: shao4}
    near: _将 _校 _尉 _帅 _爷 _主 _妇 _卿 _傅 _保 _府 _监 _詹事 _林 _时 _赛 _棒 _儿 _先 _队 _师 _司 _尹
      _康 _昊 _典 青_ 阔_ 恶_ 老_ _君 _翁 _微 _阳 _阴 _商 _海 _艾 _妻 _男 _侠 _东家 _掌门 _庄主 _奶奶
      _壮 _子 _弟 _史 _丞 _宰 _游 _陵 _华山 _室 _孤 |_有…名 字_ 遗_ 大_| 年_ 长_|
    examples: [亚少赛, 青少]
  - id: fen-member
    read: {分: fen4}
    near: 恐怖_子 犯罪_子 不法_子 极端_子 武装_子 积极_子 腐败_子 分裂_子 激进_子 主义_子 破坏_子 危险_子
      反动_子 右派_子 违法_子 叛乱_子 一_子|
    in_words: yes
    examples: [不法分子]
  - id: zhao-morning
    read: {朝: zhao1}
    near: _夕 _霞 _露 _气 _思 _暮 今_ 一_一夕
    examples: [朝思夜想]
  - id: zhao-sunrise
    read: {朝: zhao1}
    near: _阳产业 _阳行业 迎着_阳 _阳升起 _阳初升 一轮_阳 的_阳|
    in_words: yes
    examples: [迎着朝阳]
  - id: fang-local
    read: {方: fang1}
    near: 地_政府 地_各级 地_性 地_财政 地_官 地_法 地_志 地_特色 地_戏 地_经济 地_武装 地_行政 地_自治
      地_部门 地_病 地_债 央和地_ 央与地_
    when: {tone: 5}
    in_words: yes
    examples: [地方各级]
  - id: xi-east-west
    read: {西: xi1}
    near: 东_方 东_向 东_走向 东_两 东_长 东_宽 东_部 东_南北 东_横 贯东_ 跨东_ 东_之间 东_侧 东_文化
      东_最 东_轴 东_德 东_约
    when: {tone: 5}
    in_words: yes
    examples: [东西最宽处]
  - id: mo-sink
    read: {没: mo4}
    near: 淹_ 沉_ 埋_ 吞_ 出_ 覆_ 隐_ 浸_ 战_ _入 _收 _落 _顶 _于
    when: {not: {previous: {in_word: last}}}
    examples: [战没]
  - id: xiang-minister
    read: {相: xiang4}
    near: 丞_ 宰_ 首_ 为_| 拜_ 外_ 财_ 藏_ 国_| 长_ 面_ 照_ 亮_ 真_ 固_ 液_ 气_ 三_ 单_ 两_电 _片 _机
      _册 _貌 _位 名_ 贤_ 奸_ 权_ 任_| 入_| 罢_ 副_ 辅_ 宗_| 将_ 卿_ 内_| 实_ 无_| 表_ 诸_| 体_| 扮_
      卖_ 吃_ 晶_ 河流_ 有机_ 流动_ 固定_ 连续_ 分散_ 均_催 同_位 反_器 移_ 调_ 倒_ 锁_ 鉴_ _图 _府 _爷
      _印 _权 _业 _术 _士 _面 _马 _角 _序 _速 _态 _界 _簿 _纸 _框 _电压 _电流
    unless: _同 _比 _关 _对 _似 _当 _互 _连 _邻 _吻合 _结合 _适应 _符 _接 _通 _交 _遇 _见 _争 _传 _继
      _距 _差 _反 _近 _伴 _处 _识 _爱 _配 _应 _等 _容 _助 _隔
    examples: [他拜相, 封他为相]
  - id: jin-utmost
    read: {尽: jin3}
    near: _量 _快 _早 _管 _可能 _先 _让 _里头 _前头 _底下 _西头
    examples: [尽先安排]
  - id: geng-change
    read: {更: geng1}
    near: '_名 _换 _改 _替 _衣 _迭 #_天 三_| 五_| 打_ _始 _号 _姓 _定 _订 _动 _生 _卒 _夫 _鼓 _楼 _漏
      _次 _番 初_ 二_| 四_| 少不_'
    unless: _正确 _正式 _正常 _生动 _动人 _动听 _易于 _易被 _易受
    examples: [四更天, 六更天]
  - id: chong-towards
    read: {冲: chong4}
    near: _我 _你 _他 _她 _着 _您
    examples: [他冲我笑]
  - id: san-loose
    read: {散: san3}
    near: _装 _养 _户 _客 _打 _文 _曲 _件 _架 _活 _居 _光 _射 _剂 松_ 懒_ 零_ 闲_ _骑 _官 _职 _阶 _兵
      _卒 _勇 _仙 _人 _乐 _板 _套 _记 _页 _工 _点 _沙 _漫 _乱 _粉 _酒 _货 _杂 _体 丸_ 胫_ 黄_| 苓_ 胃_
      逍遥_ 五石_ 广陵_
    examples: [散活]
  - id: zhang-chief-of-staff
    read: {长: zhang3}
    near: 谋总_ 察总_ 交总_ 政总_ 育总_ 法总_ 军总_ 务总_ 通总_ 商总_ 任…总_| 里里_
    in_words: yes
    examples: [教育总长]
  - id: zhuan-sequel
    read: {传: zhuan4}
    near: 外_| 后_|
    unless: 得外_ 可外_ 要外_
    when: {punctuation: 》}
    in_words: yes
    examples: [《武林外传》]

  # Rarer ones.
  - id: dai-doctor
    read: {大: dai4}
    near: '|_夫 请_夫 看_夫 找_夫 问_夫 位_夫 个_夫 的_夫说 科_夫 医_夫 院_夫 女_夫 男_夫 老_夫 _夫说
      _夫给 _夫开'
    when: {word: 大夫}
    in_words: yes
    examples: [请大夫看病]
  - id: fu-doctor
    read: {夫: fu5}
    near: '|大_ 请大_ 看大_ 找大_ 问大_ 位大_ 个大_ 科大_ 医大_ 院大_ 女大_ 男大_ 老大_ 大_说 大_给
      大_开'
    when: {word: 大夫}
    in_words: yes
    examples: [请大夫看病]
  - id: zhan-stick
    read: {粘: zhan1}
    near: _在 _上 _住 _到 _贴 _着 _好 _了 _起 _牢 _一 不_
    examples: [把它粘在门上]
  - id: guan-temple
    read: {观: guan4}
    near: 道_ 宫_ 寺_ 云_ 龙_ 阳_ 清_ 真_ 仙_ 妙_ 元_| _内 _中 _前 _始建 _位于 庆_ 玄_ 灵_ 虚_ 都_
      万寿_ 霄_ 岳_ 圣_ 福_ 宁_ 佑_ 楼_
    when: {any: [{in_word: last}, {punctuation: ， 。 、}, {next: {word: 位于 始建 内}}], not: {previous:
      {in_word: last, pos: n vn v}}}
    examples: [重阳观位于山中]
  - id: bo-surname
    read: {薄: bo2}
    near: _谷 _家 _氏 _案 _太后 _昭 _辽 _荷
    examples: [薄家]
  - id: meng-dazed
    read: {蒙: meng1}
    near: 搞_ 打_ 吓_ 问_ 都_了
    examples: [把我问蒙了]
  - id: guan-champion
    read: {冠: guan4}
    near: '#_ 连_ 夺_ 之_ 首_ 卫_ 争_ 欧_ 亚_ 世_ 英_ 封_ 加_军 被_ _以 _上 _名 _亚 _绝 _军 _码 _于 中_
      双_ 足_ 联_ 问鼎_ 摘_ 获_ 丢_ 总_ 分站_ 大满贯_ 弱_ _诸 _三军 _全 _词 _姓 _号'
    unless: _鸭 _鸠 _鸦 _雉 _鹤 _毛 _羽 _状
    examples: [勇夺三冠]
  - id: bo-tubo
    read: {蕃: bo1}
    near: 吐_ 唐_ 土_ _军 _兵 _将 _使
    examples: [唐蕃古道]
  - id: huang-sway
    read: {晃: huang4}
    near: _动 _来 _去 _悠 _荡 _醒 _了 _着 _得 _晃 摇_ 直_ 乱_ 地_ 在_
    examples: [船在晃]
  - id: bo-in-names
    read: {柏: bo2}
    unless: _树 _木 _科 _属 _叶 _油 _枝 _林寺 _乡 _坡 松_ 侧_ 圆_ 扁_ 卷_ 翠_ 古_ 刺_ 龙_
      黄_
    when: {any: [{pos: nrt}, {in_word: only, next: {pos: nrt ns x}}]}
    examples: [柏卡拉]
  - id: ha-toad
    read: {蛤: ha2}
    near: _蟆 _蚂
    examples: [蛤蚂河]
  - id: hu-paste
    read: {糊: hu4}
    near: 面_ 粉_ 米_ 麻_ 成_ _状 _弄
    examples: [调成糊状]
  - id: pao-pond
    read: {泡: pao1}
    near: _子 兰_ _是…湖 _桐
    examples: [海兰泡]
  - id: zuo-tuft
    read: {撮: zuo3}
    near: _毛 _头发 _胡子 _白发
    examples: [一撮胡子]
  - id: jian-cage
    read: {槛: jian4}
    near: _车 _送 _外 栏_ 兽_
    examples: [槛送京师]
  - id: sai-stuff
    read: {塞: sai1}
    near: _进 _给 _到 _满 _入 _住 _在 _了 _得 _车 _子 _牙 瓶_ 活_ 耳_ 木_ 硬_ 鼻_ 花_ _紧 _好 _钱 _回
      _嘴 软_ 胶_ 旋_ 柱_ 肛_ 火花_
    examples: [把纸塞给他]
  - id: se-blocked
    read: {塞: se4}
    near: 堰_ 阻_ 堵_ 闭_ 栓_ 梗_ 淤_ 拥_ _音 _擦音
    examples: [堰塞体]
  - id: lei-tighten
    read: {勒: lei1}
    near: _紧 _死 _住 _得 _着 _脖 _痕
    when: {not: {previous: {pos: nr nrt ns}}}
    examples: [勒得太疼]
  - id: juan-roll
    read: {卷: juan3}
    near: _起 _入 _走 _成 _进 _着 _了 _到 _来 _上了 _在 _好 _曲 _发 _毛 _尾 _叶 _瓣 _须 _边 _饼 _烟 _帘
      _筒 _心 _积云 _层云 _云 _属 _蛾 _螺 _管 _舌 被_ 席_ 反_ 内_ 翻_ 蛋_ 春_ 花_ 肉_ 胶_ 风_ 菜_ 太_
      很_ _收 _取 _绕 _缩 _折 _叠 _积 _扬 _刃 _缠 _纸 _尺 _材 _板 _钢 _筋 _粉 _耳 _丹 _羽 _鞘 _萼 _苞
      _柱 _角 _冠 _裹 _袭 _土 _款 _铺盖 _裤 _袖 纵_ 外_ 可_ 旋_ 盘_ 翘_ 蜷_ 微_ 背_ 拳_ 舒_ 漫_ 倒_ 烟_
      铺盖_ 寿司_ 瑞士_ 鸡_ 虾_ 饭_ 纸_ 钢_ 面_ 米_ 薄饼_
    unless: '#_ _#'
    examples: [树叶被卷到天上]
  - id: qu-bend
    read: {曲: qu1}
    near: 弯_ 卷_ 扭_ 歪_ 屈_ 蜷_ 酒_ 大_酒 _线 _面 _折 _轴 _率 _径 _解 _柄 _直 _霉 _棍 _颈 _池 _河 _县
      _乡 _镇 _酸 _酒 _蘖 _江池 _水 _流 _尺 _辕 _廊 _桥 _巷 _阿 _沃 _逆 _梁 _城 _村 _寺 _宗 _珍 _吉 _杰
      _培 _美他 _马多 _安奈 _唑 _挠 _张 _绕 _屈 _笔 _肱 _膝 _臂 _腿 _枝 _茎 _瓣 _喙 _嘴 _纹 _翅 _角 _腹
      _鳍 河_ 九_ 盘_ 蟠_ 迂_ 委_ 衷_ 款_ 乡_ 红_ 麦_ 小_酒 微_ 稍_ 略_ 弓_ 挠_ 褶_ 波_状 旺_ 扎西_
    unless: 作_ 歌_ 该_ 此_ 单_ 乐_ 戏_ 词_ 舞_ 插_ 组_ 编_ 名_
    examples: [曲颈]
  - id: she-give-up
    read: {舍: she3}
    near: _不得 _得 _弃 _去 _身 _命 _己 _近 _生 _我 _掉 有_ 该_ 要_ 不_ 难_ 取_ 施_ 割_ _宅 _财 _药 _粥
      _此 _本 _车保 _小 _长取 _予 喜_ 弃_ 抛_
    examples: [该舍就舍]
  - id: zan-save
    read: {攒: zan3}
    near: _钱 _了 _下 _够 _着 _起 _的 _点 _足 _到 _个 积_
    examples: [攒了三年]
  - id: qie-close
    read: {切: qie4}
    near: _勿 _忌 _记 _莫 _不可 _实 _身 _合 _中 亲_ 密_ 迫_ 急_ 深_ 心_ 真_ 确_ 反_ 不_ _脉 _题 _要 _近
      _肤 _齿 _盼 _望 _责 _谏 _韵 _音 _己 贴_ 恳_ 殷_ 关_ 痛_ 悲_ 凄_ 热_ 剀_ 操_ 激_
    examples: [切不可大意]
  - id: pu-spread
    read: {铺: pu1}
    near: _上 _在 _了 _着 _满 _好 _开 _设 _成 _路 _床 _有 _通 _轨 _就 _砌 _装 _地 _平 _以 _散 _筑 _到
      _一 平_ _建 _展 _陈 _排 _叙 _张 _盖 _放 _垫 _洒 _砖 _石 _瓦 _草 _沙 _水泥 _沥青 _木 _过 _出 _起
      _向 _至 _管 _线 _网 _货 _桥 _面砖 改_ 重_ 加_ 满_ 新_了 上_着 内_ 地面_ 路面_ 摊_
    unless: 店_ 商_ _上村 _镇 _乡 _村 里_ 家_ 当_ 药_ 左_ 右_ 床_ 卧_ 下_的 下_|
    examples: [桌面铺着布]
  - id: feng-sew
    read: {缝: feng2}
    near: '_了 _上 _好 _在 _衣 _补 _制 _合 _针 _线 _于 _# _成 _着 _得 _起 _纫 _缀 _入 _进 _起来 _住 _死
      _匠 _穷 车_ 密_ 缀_ 线_ 机_'
    unless: 门_ 裂_ 石_ 条_ 道_
    examples: [缝了三针]
  - id: yan-swallow
    read: {咽: yan4}
    near: _下 _了 _不下 _气 _口水 _回 _进 吞_ 下_
    examples: [咽不下去]
  - id: ai-suffer
    read: {挨: ai2}
    near: '_打 _骂 _饿 _冻 _批 _了 _揍 _顿 _罚 _训 _过 _到 _#'
    examples: [挨了批评]
  - id: yun-halo
    read: {晕: yun4}
    near: _车 _船 _机 _轮 _染 _圈 光_ 日_ 月_ 冰_ 红_ 乳_ 系_ 质_ 银_ 星_ 暗_ 银河_ 墨_ 色_ 电_ 酒_ 黑_
      黄_ 白_ 紫_ 血_ 矿_ 散_ _族 _彩 _色 _环 _斑 _纹 _状 _渲 _开 _珥 _血 _针 _高 _动 _中的
    examples: [冰晕]
  - id: yan-state
    read: {燕: yan1}
    near: _国 _王 _京 _赵 _军 _州 _郊 _地 _云 _昭 _太子 前_ 后_ 南_ 北_ 西_ 伐_ 攻_ 幽_ _山 _都 _郡 _县
      _侯 _公 _君 _人 _将 _兵 _师 _相 _使 _主 _帝 _惠 _文公 _丹 _齐 _代 _蓟 _北 _南 _辽 _下都 _园 _大
      _然 _岭 弱_ 赵_ 齐_ 灭_ 破_ 入_ 归_ 降_ 奔_ 封_ 大_ 古_ 桀_ 仕_ 至_ 使_ 自_ 于_
    unless: _子
    examples: [前燕]
  - id: han-khan
    read: {汗: han2}
    near: _国 _位 _王 _廷 _部 _庭 _帐 _号 _权 _室 _系 _之子 _之侄 _之弟 _次子 _长子 _即位 _去世 立为_
      称_ 为_| 老_| 新_ 诸_ 图_ 剌_ 延_ 藏_ 巴_ 喇_ 勒_ 答_ 达_ 颜_ 齐_ 烈_ 台_ 斯_ 尔_ 克_ 德_ 特_
    examples: [争夺汗位, 汗廷]
  - id: han-after-name
    read: {汗: han2}
    unless: 出_ 流_ 冷_ 身_ 的_ 擦_ 是_ 多_ 头_ 盗_ 虚_ 冒_ 了_ 排_ 吸_ 大_ _水 _液 _珠
      _腺 _湿 _流
    when: {previous: {pos: nr nrt nrfg ns nz x j ng, punctuation: none}}
    examples: [蒙哥汗, 铁木真汗, 噶尔丹汗]
  - id: meng-mongol
    read: {蒙: meng3}
    near: _古 _族 _藏 _语 _文 _军 _汉 _医 内_ 外_ 中_ 满_ 俄_ 苏_ _元 _旗 _地 _兵 _民 _俗 _政 _疆 _边
      _新 _满 _回 _东 _西 _中 _南 _北 _药 _牛 _学院 _名 抗_ 降_ 联_ 反_ 驻_ 征_ 伐_ 援_ 宋_ 金_ 日_ 汉_
      藏_ 陕_ 晋_ 辽_ 伪_ 对_ 入_ 赴_
    unless: _东维 _特 _面 _上 _受 _住
    examples: [中蒙边境]
  - id: meng-guess
    read: {蒙: meng1}
    near: _我 _你 _人 _对 _骗 瞎_ 发_
    examples: [别蒙我]
  - id: bo-in-foreign-names
    read: {柏: bo2}
    near: _林 _拉图 _克 _格 _尔 _特 _斯 _德 _威 _芝 _立 _金 都_ 罗_ 阿_ 亚_
    examples: [柏格, 柏特]
  - id: xi-in-foreign-names
    read: {茜: xi1}
    near: _茜 茜_ 南_ 露_ 蜜_ 阿_ 里_ 莉_ 凯_ 特_ 翠_ 黛_ 贝_ 苏_ 洁_ 杰_ _娅 _亚 _拉 _尔 _丝 _斯 _琳
      _莉 _娜 _妮 _卡 _蒂 _儿 _西 塔_ 克_ 琪_ 温_ 佩_ 曼_ 崔_ 罗_ 卡_ 弗_ 珀_ 昔_ 格蕾_ 蕾_ 丽_ 艾_
    unless: _草
    examples: [南茜]
  - id: pu-plain
    read: {朴: pu3}
    near: _素 _实 _质 _拙 _茨 _次 _子 淳_ 纯_ 简_ 古_ 质_ 俭_ 诚_ 抱_ _厚 _直 _野 _学 _讷 _茂 _雅 _陋
      _诚 _忠 _略 _利茅 实_ 素_ 真_ 敦_ 浑_ 粗_ 拙_ 归_ 守_ 若_ 太_ 公_ 字_ 号_
    examples: [朴茨茅斯]
  - id: pu-in-given-names
    read: {朴: pu3}
    when: {in_word: middle last}
    examples: [赵朴初]
  - id: xiao-resemble
    read: {肖: xiao4}
    near: _像 生_ 不_ 惟_ 酷_
    examples: [惟肖]
  - id: ge-vine
    read: {葛: ge2}
    near: _根 _藤 _布 _粉 _麻 纠_ 瓜_ 野_
    examples: [野葛]
  - id: long-lane
    read: {弄: long4}
    near: '#_ _堂 里_| _#号 _社区 家_ 条_ 支_ 总_ 小_| 巷_ 横_ 前_| 后_| 大_| 路…_| 街…_| _口 _内 _里
      _底 _村 _乡 _屯 _岗'
    examples: [四十弄]
  - id: chong-creek
    read: {涌: chong1}
    near: 河_ _河 _镇 _村 _口 _站 _两岸 鱼_ 沙_ 东_| 西_| 南_| 北_| 大_| 乌_ 官_ 黄_ 石_ 深_| 横_ 新_|
      滘_ 鲗鱼_ 蚝_ 葵_ 泥_ _边 _尾 _头 _道 _街 _路 _桥 _水道 _公园 _社区
    unless: _入 _向 _出 _进 _来 _起 _现
    examples: [鸭涌河]
  - id: sha-brake
    read: {刹: sha1}
    near: _车 _住 _不住 急_ 手_ 脚_ 碟_
    examples: [急刹]
  - id: gan-handle
    read: {杆: gan3}
    near: '枪_ 笔_ 秤_ 杠_ 球_ 拉_ 连_ 驶_ 纵_ 箭_ 推_ 挥_ 螺_ 锚_ #_ _菌'
    examples: [驾驶杆]
  - id: zuan-drill
    read: {钻: zuan4}
    near: _石 _戒 _头 _机 _床 _杆 _井 _禧 _孔机 _探 _塔 _具 _地弹 电_ 金_ 粉_ 蓝_ 黑_ 碎_ 镶_ 水_ 颗_
      _铤 _管 _芯 _屑 _速 _压 _心虫 _饰 _链 _表 _冠 _级 风_ 手_ 台_ 麻花_ 冲击_ 潜孔_ 裸_ 真_ 彩_ 血_
      黄_ 红_ 绿_ 白_ 美_ 巨_ 克拉_ 皇冠_ 开_ 停_
    examples: [一颗蓝钻]
  - id: zha-fry
    read: {炸: zha2}
    near: '油_ 煎_ 酥_ 干_ 香_ _鸡 _鱼 _酱 _薯 _油条 _糕 _肉 _虾 _至 _制 _丸子 _豆腐 _熟 _串 _#分钟
      _成金 _好 _透 复_ 锅…_ _猪 _牛 _排 _春卷 _馒头 _花生 _土豆 _馄饨 _年糕 _丸 _饼 _面 _圈 _物 _食
      _粉 _蛋 _蟹 _蚝 _洋葱 _香 _酥 _脆 _黄 _过的 续_ 清_ 软_ 脆_ 烹_ 炒_ 烤_ 现_ 煮…_ 蒸…_ 煎…_'
    unless: _毁 _死 _伤 _沉 _开
    examples: [炸豆腐]
  - id: ding-nail
    read: {钉: ding4}
    near: _在 _上 _入 _住 _死 _牢 _进 _了 _着 _钉 _扣子 被_ _于 _到 _十字 _成 _好 _紧 _合 _木板 _马掌
      _箱 _书 装_ 钉子_
    unless: 螺_ 铁_ 丝_ 铆_
    examples: [钉在墙上]
  - id: xiao-peel
    read: {削: xiao1}
    near: _皮 _苹果 _铅笔 _尖 _球 _面 刀_ 切_
    examples: [削苹果]
  - id: ben-head-for
    read: {奔: ben4}
    near: '直_ 投_ _着 _# _头 _小康 _齐 _楚 _晋 _鲁 _宋 _卫 _郑 _秦 _吴 _魏 _陈 _梁 _周 _燕 _赵 _城 出_
      逃_ 来_ 北_ 南_ 败_ 径_ 各_'
    examples: [奔小康]
  - id: hua-row
    read: {划: hua2}
    near: _船 _桨 _水 _破 _伤 _过 _开 _了 _火柴 _痕 _艇 _行 _不来 _得来 _算 _拳 _臂 _动 _着 _手 _子 _拉
      _擦 _损 _刻 _出…口 _出…痕 _到对岸 _向 _小船 _龙舟 _独木舟 _雪 刀_ 被_破
    examples: [划了一道口子]
  - id: men-stuffy
    read: {闷: men1}
    near: '_热 _在 _头 _声 _着 _熟 _软 很_ 又_ 太_ 天…_ _罐 _锅 _烧 _煮 _蒸 _#分钟 _一会 _死 _不吭
      有点_ 较_ 湿_ 真_'
    examples: [屋里很闷]
  - id: jing-strong
    read: {劲: jing4}
    near: _旅 _敌 _歌 _舞 _爆 _骑 _风 _吹 _草 _射 _松 _增 _升 强_ 刚_ 苍_ 遒_ 风_ 加_梁
    examples: [销量劲增, 劲骑]
  - id: jing-in-names
    read: {劲: jing4}
    when: {pos: nr nrfg nz, in_word: first middle}
    examples: [李劲源]
  - id: sha-mansion
    read: {厦: sha4}
    near: 大_ 广_ 华_ 商_ 高_
    examples: [高厦]
  - id: wai-sprain
    read: {崴: wai3}
    near: _了 _脚 _伤 _到 _子 参_
    examples: [脚崴了]
  - id: tong-in-names
    read: {侗: tong2}
    unless: _族 _寨 _乡 _语 _歌 _戏 _人 _家 _文 _水 _台
    when: {any: [{pos: nr nrfg}, {previous: {pos: nr nrfg, punctuation: none}}]}
    examples: [赵侗]
  - id: jie-cangjie
    read: {颉: jie2}
    near: 仓_ 苍_
    examples: [苍颉]
  - id: luo-pyrrole
    read: {咯: luo4}
    near: 吡_ _啉 _烷 _嗪 _菌
    examples: [咯菌腈]
  - id: ge-plant
    read: {葛: ge2}
    near: _属 _科 _叶 _花
    examples: [葛属]
  - id: sa-scatter
    read: {撒: sa3}
    near: _上 _在 _了 _满 _入 _盐 _种 _落 _点 _些 _向 _下 播_ 抛_ _播 _施 _遍 _于 _到 _进 _一些 _一把
      _少许 _葱 _糖 _胡椒 _芝麻 _粉 _灰 _花 _豆 _钱 _喜钱 _药 _肥 _纸 _土 _水 _骨灰 均匀_ 骨灰_ 再_ 散_
      飘_ 喷_
    unless: _了…谎 气_
    examples: [撒上葱花]
  - id: tiao-raise
    read: {挑: tiao3}
    near: _起 _战 _衅 _拨 _逗 _明 _灯 _眉 _梁 _檐 _高 _大梁 _落 出_ 悬_ 单_ 外_ _断 _破 _开 _刺 _出…檐
      _尖 _角 _廊 _台 _空 _头 _唆 _动 _弄 _花 _染 _射 _球 _传 _篮 _杆 _下马 _帘 _夜灯 枪_ 上_ 斜_ 飞_
      独_ 力_
    examples: [挑落对手]
  - id: pa-braise
    read: {扒: pa2}
    near: _鸡 _肉 _手 _窃 _饭 _子 _犁 牛_ 猪_ 鸡_ 手_ |_|
    examples: [扒肉]
  - id: shen-ginseng
    read: {参: shen1}
    near: 人_ 海_ 党_ 丹_ 洋_ 丽_ 红_ 沙_ 苦_ 玄_ 山_ 采_ _汤 _茸 _片 _属 _科 _苓 _芪 _须 _芦 _皂 _宿
      _农 _茶 _酒 _鸡 锚_ 刺_ 辽_ 蛋_ 牛_ 乌_ 紫_ 黑_ 野_ 园_ 拳_ 竹节_ 太子_ 花旗_ 高丽_ 瓜_ 梅花_
      曾_| 岑_ 曹_
    unless: _加 _与 _观 _赛 _选 _军 _政 _演 _战 _谋 _议 _考 _拜 _展
    examples: [采参]
  - id: qia-stuck
    read: {卡: qia3}
    near: _在 _住 _壳 _脖子 哨_
    unless: 刷_ 行_ 用_ 张_ 的_
    examples: [鱼刺卡在喉咙]
  - id: tan-pluck
    read: {弹: tan2}
    near: _琴 _钢琴 _吉他 _奏 _出 _起 _了 _着 _得 _回 _开 _唱 _一 _跳 _窗 会_ 反_ 回_ _射 _簧 _力 _性
      _拨 _指 _劾 _压 _词 _弦 _曲 _棉花 _球 _走 _向 _至 _到 _去 _涂 _古筝 _琵琶 _贝斯 _键盘 _钢 善_ 擅_
      能_ 边_ 自_ 轻_ 评_ 纠_ 奏_ 抨_ 讥_ 连_| 学_
    unless: 导_ 炮_ 子_ 炸_ 枪_ 核_ 氢_ 榴_ 箭_ 飞_ 该_ 此_ 甲_ 发_ 枚_ 颗_
    examples: [她会弹吉他]
  - id: dan-load
    read: {担: dan4}
    near: '#_ 重_ 扁_ 挑…_ _子'
    examples: [十万担棉花]
  - id: xiu-night
    read: {宿: xiu3}
    near: 一_ 半_ 整_ 两_
    unless: _舍
    examples: [想了一宿]
  - id: shan-fan
    read: {扇: shan1}
    near: _了 _你 _他 _我 _耳光 _风 _扇子 _动 _着
    unless: '#_'
    examples: [扇耳光]
  - id: zai-year
    read: {载: zai3}
    near: '#_ 记_ 刊_ 登_ 转_ 连_ 史_ 志_ 书_ 据…_| _于 _入 传_ 碑_ 文_ 籍_ 典_ 录_ 谱_ 未_ 失_ 不_|
      所_| 有_| 详_ 附_ 收_ 原_ 初_| 千_ 万_ 数_ 半_ _曰 _云 _明 _称 _道|'
    unless: _客 _人 _重
    examples: [二十载]
  - id: zai-in-a-book
    read: {载: zai3}
    when: {in_word: only, previous: {punctuation: 》}}
    examples: [《县志》载：此山多雨]
  - id: bao-expose
    read: {曝: bao4}
    near: _光 _出 被_ 自_ 网_
    examples: [被曝造假]
  - id: zang-organ
    read: {脏: zang4}
    near: _器 _腑 心_ 肝_ 肾_ 内_ 脾_ 肺_ 胰_ 五_
    examples: [肺脏]
  - id: shi-like
    read: {似: shi4}
    near: _的
    unless: 类_ 相_ 近_ 疑_ 酷_ 貌_ 形_ 神_ 看_
    in_words: yes
    examples: [像下雨似的]
  - id: cheng-ladle
    read: {盛: cheng2}
    near: _饭 _汤 _满 _水 _了 _放 _入 _米 _菜 _粥 _酒 _有 _以 _着 _在 _装 _一 _出 _器 _具 _物 _载 _盘
      _碗 _到 _进 _食 _油 _液 _血 _尸 用来_ 用以_ 用于_ 可_
    unless: _物业 _物流
    examples: [盛一碗汤]
  - id: wu-hate
    read: {恶: wu4}
    near: 厌_ 憎_ 可_ 嫌_ _之 _其 好_| 深_ 痛_ 羞_ 所_| 甚_之 _寒 _热 _风
    examples: [众皆恶之]
  - id: xiu-smell
    read: {臭: xiu4}
    near: 无_ 乳_ 铜_
    unless: _氧
    examples: [无味无臭]
  - id: he-threaten
    read: {吓: he4}
    near: 恐_ 威_ 阻_ 恫_ _阻
    examples: [阻吓]
  - id: zha-roll
    read: {轧: zha2}
    near: _钢 _制 _机 _辊 热_ 冷_ 连_
    examples: [连轧]
  - id: chuang-pillar
    read: {幢: chuang2}
    near: 经_ 石_ 铁_ 宝_ 幡_ 法_ 胜_ 海_ 尼_ _身 _顶 _座 _幡
    examples: [铁幢, 幢顶]
  - id: mu-mountain
    read: {姥: mu3}
    near: _山 _岭 _峰 _庙 _桥 _下 _镇 天_ 太_
    examples: [太姥山]
  - id: ji-disorder
    read: {藉: ji2}
    near: 狼_ _贯
    examples: [藉贯]
  - id: bi-benefit
    read: {裨: bi4}
    near: _益 _补 无_ 有_
    examples: [有裨于世]
  - id: zhua-paw
    read: {爪: zhua3}
    near: _子 _儿 _尖 鸡_ 猫_ 熊_ 狗_ 凤_ 猪_ 鸭_
    examples: [猫爪]
  - id: gao-pick
    read: {镐: gao3}
    near: _头 斧_ 铁_ 风_ 冰_ 电_ 把_ 字_ 锹_ 用_
    examples: [一把镐]
  - id: xi-mill
    read: {铣: xi3}
    near: _床 _刀 _削 _工 _刨 车_ 镗_ _切 _面 _槽 _齿 _头 _孔 _加工 _制 _磨 _出 _成 _去 钻_ 立_ 端_ 周_
      顺_ 逆_ 精_ 粗_ 数控_
    examples: [镗铣]
  - id: dou-dipper
    read: {斗: dou3}
    near: '#_ 北_ 漏_ 烟_ 熨_ 料_ 车_ 翻_ _栱 _拱 _笠 _篷 _柄 _门 _六 覆_ 星_ 南_ 泰_ 刁_ 墨_ 抓_ 铲_
      挂_ 戽_ 风_ 水_ 量_ 筋_ 跟_ 栌_ 坐_ 散_ 交互_ 齐心_ 平盘_ 八_ 升_ 石_米 _米 _酒 _量 _室 _胆 _方
      _口 _科 _形 _状 _车 _渠 _宿 _牛宫 _姆 _母 _魁 _杓 _南 _山 _湖 _村 _镇 _屯 _彩'
    unless: _争 _殴 _法 _智
    examples: [七斗米]
  - id: po-lake
    read: {泊: po1}
    near: 湖_ 血_ 水_ 山_ 布_
    examples: [梁山泊]
  - id: jiao-proofread
    read: {校: jiao4}
    near: _对 _正 _准 _订 _勘 _验 _注 _射 _点 点_ 审_ 编_ _雠 _阅 _样 _稿 _释 _笺 _补 _核 _音 参_ 重_|
      精_ 覆_ 初_| 勘_ 雠_ 检_ 批_ 调_ 汇_ 合_本
    unless: 学_
    examples: [校射]
  - id: xiang-surrender
    read: {降: xiang2}
    near: 投_ 归_ 迎_ 而_| 皆_| 遂_| 来_| 不_| 纳_ 逼_ 叛_ 诈_ 请_ 劝_ 招_ 受_ 出_ 迫_| 乞_ _清 _唐 _汉
      _魏 _曹 _元 _金 _宋 _秦 _将| _兵 _卒 _服 _伏 _龙 _妖 众_ 尽_| 俱_| 悉_| 乃_| 即_| 愿_ 欲_ 求_ 说_
      诱_ 拒_ 献_ 伪_ 迫_于 举城_ 开城_ 兵败_ 被俘_ 不如_ 复_| _臣 _军 _众 _者 _虏 _敌 _贼 _寇 _蜀 _吴
      _晋 _隋 _辽 _楚 _齐 _赵 _燕 _梁 _陈 _蒙 _北魏 _匈奴 _契丹 _突厥 _刘 _李 _朱 _魔 _虎
    unless: '_至 _到 _为 _# _低 _雨 _雪 _温 _水 _幅 _价'
    examples: [兵败降唐]
  - id: gong-offer
    read: {供: gong4}
    near: _奉 _品 _桌 _认 _述 _词 _称 _出 _着 _佛 口_ 招_ 逼_ 翻_ _有…像 _…佛 _…菩萨 _…牌位 _果 _器
      _案 _台 _献 _神 _职 _事 _状 _罪 _证 上_| 祭_ 清_ 斋_ 笔_ 串_ 诱_ 录_ 自_状 内_…像
    examples: [供着佛像]
  - id: jue-role
    read: {角: jue2}
    near: _色 _逐 _斗 主_ 配_ 丑_ 名_ 旦_ 选_ 饰…一_ 演…一_ 男_ 女_ 坤_ 捧_ _抵 _妓 生_| 净_ 末_
      该_由 扮演…_|
    in_words: yes
    examples: [饰演林冲一角]
  - id: lei-pile-up
    read: {累: lei3}
    near: _计 _积 _加 _进 _迁 _官 _升 _年 _世 _及 _次 _功 _转 _授 _任 _擢 _赠 _封 _至 _拜 _战 _试 _代
      _日 _月 连_ 拖_ 牵_ _石 _土 _卵 _犯 _戒 _立 _建 _获 _遭 _经 _岁 _朝 _叶 _数 积_ 受_于 负_ 家_ 之_
      带_
    examples: [累迁尚书]
  - id: huo-knead
    read: {和: huo2}
    near: '|_面 在_面 _泥 _好面'
    unless: _面对 _面积 _面临 _面包 _面条 _面粉 _泥土 _泥沙 _泥石
    examples: [和面]
  - id: zhang-swell
    read: {涨: zhang4}
    near: _红 _得通红 脑_
    examples: [脸涨得通红]
  - id: lou-show
    read: {露: lou4}
    near: _面 _脸 _馅 _一手 _马脚 _了 _头
    examples: [露了一手]
  - id: kan-guard
    read: {看: kan1}
    near: _门 _家 _守 _护 _管 _孩子 _仓库
    unless: _门口 _家里 _家人 _家乡
    examples: [在家看孩子]
  - id: suo-sedge
    read: {莎: suo1}
    near: _草 扁_ _属 _科 _禾 _鸡 水_ 砖子_ 荸_ 鳞_ 湖瓜_ 海滨_ 刺子_ 黑_
    unless: _拉 _莉 _娜
    examples: [黑扁莎]
  - id: sang-mourning
    read: {丧: sang1}
    near: 守_ 居_ 治_ 理_ 典_ 国_ 母_ 父_ 吊_ 报_ 办_ 送_ 服_ 举_ 护_ 临_ 之_| 大_| 婚_ _礼 _葬 _期 _仪
      _制 _祭 _钟 _乐 _家| _具 _主 _假 _满 _毕 _歌 _俗 _棚
    unless: _失 _生 _命 _夫 _妻 _偶 _子 _父 _母 _尽 _气
    examples: [奉旨理丧]
  - id: mo-mill
    read: {磨: mo4}
    near: 石_ 水_| 推_ 拉_ 碾_| 盘…_| 电_ 风_| _盘 _坊 _房 _面 _豆腐 _子 _道 _眼 _棚
    unless: _成 _制 _得
    examples: [一盘老磨]
  - id: xu-raise
    read: {畜: xu4}
    near: _养 _牧 _产 _牛 _马 _羊 _犬 _猫 _奴 _妓 _积
    unless: 家_ 牲_ 人_ 耕_
    examples: [多畜牛马]
  - id: tu-vomit
    read: {吐: tu4}
    near: 想_ 呕_ 催_ 止_ 孕_ 上_下 又_又 _血 _泻 _酸 _奶 _白沫 _了一地 |_了| 我_了| 他_了| 她_了|
      都_了| 又_了| 要_了|
    examples: [他喝多了想吐]
  - id: yu-take-part
    read: {与: yu4}
    near: _闻 _会者 _会人员 _会代表 _会各 _赛 参_
    unless: _赛…的 _闻名 _赛车 _赛事
    examples: [他未与闻其事]
  - id: yao-coerce
    read: {要: yao1}
    near: _挟 _击 _约收购 _盟 _功
    examples: [以兵要击]
  - id: jian-office
    read: {监: jian4}
    near: 少_ 书_| 作_| 子_ 太_ 天_| 膳_ 衣_ 绶_ 马_| 礼_ 器_| 府_| 中_| 水_| 牧_ 钱_| _生 _丞 _本
    unless: _督 _察 _管 _控 _测 _狱 _视
    examples: [累迁秘书监]
  - id: xian-seldom
    read: {鲜: xian3}
    near: _有 _少 _见 _为人 _闻 _能 朝_ _族
    unless: 新_ 海_ 保_ 生_
    examples: [此事鲜闻]
  - id: heng-unruly
    read: {横: heng4}
    near: 很_ 真_ 太_ 蛮_ 专_ 骄_ 强_ 凶_ 豪_ 耍_ _财 _祸 _死 _暴
    examples: [他说话很横]
  - id: pie-cast-off
    read: {撇: pie1}
    near: _去 _开 _下 _清 _弃 _掉 _油 _沫 _出 _除 _在
    examples: [把油撇出]
  - id: lei-beat
    read: {擂: lei2}
    near: _鼓 _响 _茶 _钵 _碎 _成 _了 _起 _动 _门 _棍 _击 自_
    examples: [擂响战鼓]
  - id: bao-peel
    read: {剥: bao1}
    near: _皮 _花生 _壳 _蒜 _豆 _虾 _橘 _鸡蛋 _玉米 _开 _好
    examples: [剥橘子]
  - id: bao-plane
    read: {刨: bao4}
    near: _刀 _刃 _床 _花 _平 _光 _削 _冰 _丝 _片 _木 _身 _铁 木_ 电_ 平_ 压_ 槽_ 龙门_ 牛头_
    examples: [换刨刃]
  - id: piao-bleach
    read: {漂: piao3}
    near: _白 _洗 _染 _净 _一漂 漂一_ _粉 _液
    examples: [把布漂一漂]
  - id: hong-noise
    read: {哄: hong4}
    near: 起_ 一_ _闹 _场
    unless: 哄一_
    examples: [众人一哄就散了]
  - id: du-tripe
    read: {肚: du3}
    near: _丝 _片 _尖 _仁 _条 _块 猪_ 牛_ 羊_ 鱼_| 毛_ 爆_ 金钱_
    unless: _子 _白
    examples: [凉拌肚条]
  - id: qiao-lift
    read: {翘: qiao2}
    near: _首 _望 _楚 _企 _盼 _足 连_ 银_ 翠_ 云_
    examples: [银翘]
  - id: fang-workshop
    read: {坊: fang2}
    near: 作_ 磨_ 油_ 染_ 粉_ 碾_ 糖_ 槽_ 豆腐_ 酱_ 烧_ 谷_ 织_
    unless: 工作_
    examples: [一家豆腐坊]
  - id: beng-city
    read: {蚌: beng4}
    near: _埠 _山 合_ 京_ 淮_ _宁 _阜
    examples: [合蚌高铁]
  - id: zhuang-people
    read: {僮: zhuang4}
    near: _族 _人 _语 _文 _锦 _歌
    examples: [僮人]
  - id: ye-choke
    read: {咽: ye4}
    near: 呜_ 哽_ 悲_ 幽_ 凄_ 声_|
    examples: [箫声咽]
  - id: zhe-sting
    read: {蜇: zhe1}
    near: _了 _人 _伤 _死 _到 _得 _刺 _针 _咬 蜂_ 被_
    unless: 海_
    examples: [被蜂蜇了]

  # A character that is a verb by one reading, standing alone between a subject and an object.
  - id: verb-before-its-object
    read: {种: zhong4, 教: jiao1, 背: bei1, 量: liang2, 弹: tan2, 盛: cheng2, 缝: feng2,
      铺: pu1, 卷: juan3, 钉: ding4, 扇: shan1, 数: shu3, 攒: zan3, 粘: zhan1, 塞: sai1, 削: xiao1,
      剥: bao1}
    near: '|_ 我_ 你_ 他_ 她_ 们_ 要_ 会_ 在_ 去_ 来_ 想_ 能_ 没_ 不_ 别_ 请_ 爱_ 学_ 再_ 先_ 就_ 也_
      都_ 又_ 忙_ 着_ 以_ 始_ 欢_ 给_ 妈_ 爸_ 爷_ 奶_ 师_'
    unless: _加词 _名 _课文 _单词 _古诗 _诗 _台词 _口诀 _公式 _英语单词 _乘法 _尖 _机车 _亲王 _爵 _官
    when: {in_word: only, next: {any: [{pos: n, word_length: 2 3 4}, {text: 了 过 完}, {word: 一下}]}}
    examples: [他教物理, 背行李]
