# Points for a break at a gap between two words: first for a prosodic word, then for a phrase.
# Ten points are one unit of log odds. Written by tools/fit_breaks.py from the break marks of
# Databaker's BZNSYP corpus. Lengths count syllables, and tags are jieba's parts of speech.
#   after W, before W                  the word on the left, on the right
#   after-ending C, before-opening C   the nearest character of a longer word
#   after-tag T N, before-tag T N      that word's tag and length (3: or more)
#   tags T T                           the tags on both sides
#   tags-behind T T, tags-ahead T T    first letters of the two tags on the left, on the right
#   lengths N N N N                    of two words on each side; 0 past the clause's edge
#   inside N N                         a seam of a long word, and the lengths of its parts
#   mark C                             a quotation mark or the like
#   from-start N, to-end N, clause N   place in the clause, and its length in steps of 4
version: 1

foot_lengths:
  1: -5
  2: 0
  3: 0
  4: -5
  5: -15
  6: -30
  7: -45
  8: -60

phrase_lengths:
  1: -9
  2: -1
  3: 2
  4: 3
  5: 3
  6: 3
  7: 3
  8: 0
  9: -3
  10: -7
  11: -12
  12: -17
  13: -23
  14: -29
  15: -37
  16: -47

break_points:
  always: 7 -8
  after 一: -13 -7
  after 一下: -1 5
  after 一个: 5 3
  after 一些: 5 1
  after 一场: 0 7
  after 一定: -10 -4
  after 一家: 1 7
  after 一点: 0 -6
  after 一直: 2 -5
  after 一种: 4 5
  after 一起: 2 -3
  after 三: -11 3
  after 上: 4 3
  after 下: -3 -2
  after 不: -18 0
  after 不会: 0 -6
  after 不是: 1 -4
  after 不要: 1 -5
  after 不过: 1 10
  after 与: 8 -10
  after 两: -9 0
  after 个: 14 -14
  after 中: 5 2
  after 中国: 2 -4
  after 为: 1 14
  after 为了: 1 -10
  after 为什么: 5 1
  after 主人: 2 -5
  after 之: -9 -1
  after 也: 3 -13
  after 了: 9 -3
  after 事: 6 2
  after 二: -8 0
  after 于: 5 4
  after 于是: 4 7
  after 人: 13 -6
  after 人民: 1 -6
  after 什么: 4 1
  after 仍: -2 -14
  after 从: 7 -1
  after 他: 10 -5
  after 以: 2 5
  after 们: 8 8
  after 企业: 1 6
  after 会: 3 -12
  after 但: 8 3
  after 但是: 3 4
  after 你: 3 -10
  after 你们: -1 -6
  after 使: 9 -4
  after 便: 7 2
  after 假: -7 -1
  after 做: 2 -9
  after 偶尔: 2 4
  after 像: 12 -1
  after 先: 7 0
  after 光: -8 -1
  after 全国: 1 -5
  after 全部: -5 -8
  after 公司: 3 2
  after 其: 11 4
  after 其中: -1 7
  after 其实: 0 10
  after 内: 3 3
  after 再: -3 -1
  after 决定: 6 4
  after 出: 4 1
  after 则: 7 4
  after 刚: 5 3
  after 别: -4 -1
  after 别人: 2 -5
  after 到: 20 0
  after 却: 10 -7
  after 原来: -1 6
  after 去: 8 -15
  after 又: 3 -8
  after 发展: 0 5
  after 发现: 9 5
  after 受: 3 8
  after 另: -9 0
  after 只是: -5 -2
  after 叫: 13 2
  after 可: 5 -12
  after 可以: -1 -9
  after 右: -13 0
  after 号: 8 2
  after 各: -7 -1
  after 各种: 1 -7
  after 同: -11 0
  after 后: 10 10
  after 告诉: -4 -4
  after 咋: -11 -1
  after 和: 7 -15
  after 哪: -9 0
  after 喜欢: 3 -2
  after 回到: -1 -6
  after 因: 3 -1
  after 因此: 2 9
  after 国: -4 -6
  after 图: -6 1
  after 在: 8 -4
  after 在家: 1 8
  after 地: 8 -4
  after 处: 8 5
  after 多: -1 -5
  after 大: -5 -2
  after 大家: -1 -6
  after 太: -7 4
  after 女: -3 3
  after 她: 5 -1
  after 如果: 2 -4
  after 妈妈: 0 -4
  after 学生: 0 6
  after 它: 6 0
  after 完: 9 0
  after 家: 3 4
  after 对: 3 -5
  after 将: 11 0
  after 小: -13 -1
  after 就: 10 -6
  after 就是: 1 7
  after 属: 8 -4
  after 左: -11 0
  after 已经: -2 -2
  after 希望: 2 -4
  after 带: -2 -2
  after 年: 11 6
  after 并: -9 -6
  after 应该: -3 -5
  after 开: -4 1
  after 开始: 2 -3
  after 张: -14 0
  after 当: 3 -6
  after 当然: -4 -4
  after 往: 4 -8
  after 很: -16 -10
  after 得: 3 -7
  after 快: 2 -5
  after 怎么: -3 -4
  after 怕: 6 -5
  after 总: -8 0
  after 您: 2 -4
  after 想: 10 -2
  after 愿: 9 -3
  after 成: 6 -3
  after 成为: 2 -6
  after 我: 6 -11
  after 我们: -1 -10
  after 我会: -8 -5
  after 或: 7 -4
  after 戴: -6 -1
  after 所: -8 2
  after 才: 0 -4
  after 才能: 0 -6
  after 打: -8 5
  after 找: -6 -2
  after 把: -2 -8
  after 拉: -9 -2
  after 挺: -5 2
  after 据: -2 6
  after 攒: -7 0
  after 政府: 1 -5
  after 敢: 6 2
  after 新: -4 2
  after 方: -1 -6
  after 无: -3 -2
  after 无法: -4 -7
  after 时: 10 13
  after 时候: 3 5
  after 是: 17 0
  after 是否: 1 -9
  after 更: -5 -3
  after 最: -7 -2
  after 最后: 2 -7
  after 最终: 2 5
  after 月: 6 -1
  after 有: 10 -11
  after 未: -6 -1
  after 本: -9 3
  after 村: 5 4
  after 来: 11 -1
  after 杨: -8 -1
  after 某: 17 13
  after 正: 4 4
  after 正在: -5 -4
  after 死: 9 1
  after 每天: 4 -3
  after 每次: 3 -5
  after 比: -5 -1
  after 没: -11 -10
  after 没有: 0 -12
  after 演: 7 3
  after 点: 15 -1
  after 爱: -2 11
  after 爸: 6 -6
  after 猛: -1 9
  after 王: -6 1
  after 玩: -1 5
  after 现在: 1 3
  after 由: 6 0
  after 由于: 2 5
  after 电话: -4 -3
  after 百分之: 6 -2
  after 的: 13 -5
  after 目前: -2 3
  after 直: -11 0
  after 直接: -5 -4
  after 看: 6 4
  after 看到: 3 5
  after 真: -5 4
  after 着: 6 -3
  after 知道: 5 0
  after 称: 16 15
  after 穿: 2 -6
  after 笑: -2 5
  after 等: 4 -3
  after 给: -3 -5
  after 继续: -1 -7
  after 网: 4 -4
  after 美国: 2 5
  after 老: -3 2
  after 而: 7 8
  after 能: 5 -4
  after 自: -12 0
  after 自己: 0 -6
  after 至: 3 8
  after 表示: 3 5
  after 被: 1 -11
  after 西: -11 -2
  after 要: 10 -10
  after 觉得: 4 8
  after 认为: 1 10
  after 让: 9 -10
  after 记者: 1 -3
  after 该: -6 -4
  after 说: 19 18
  after 赶紧: 3 -5
  after 起: 15 -6
  after 越: -6 -1
  after 越来越: -7 0
  after 跑: -5 2
  after 跟: 1 -7
  after 路: 3 6
  after 身上: 0 -6
  after 车: 4 2
  after 过: 1 -3
  after 运动: 0 5
  after 还: 4 -7
  after 还是: -7 -3
  after 这: -7 -11
  after 这个: -2 -6
  after 这么: -7 -2
  after 这些: -4 -5
  after 这种: -1 -4
  after 这里: -5 4
  after 进: 3 -4
  after 进入: 2 -7
  after 连: 5 -4
  after 遭: 4 4
  after 那: -3 0
  after 那么: -7 2
  after 那儿: 10 11
  after 部分: 2 -5
  after 都: 4 -7
  after 里: 6 1
  after 钱: 5 0
  after 错: 6 3
  after 长: 8 0
  after 问: -6 -6
  after 阿: -6 0
  after 陈: -6 0
  after 陪: -5 -2
  after 难: 5 -3
  after 需要: 3 7
  after 靠: 5 -1
  after 马上: 1 -7
  after 高: 0 4
  after 黄: -6 2
  before 一: 9 -4
  before 一下: -4 -1
  before 一个: -6 -6
  before 一些: -7 -7
  before 一位: -8 -4
  before 一家: 0 -7
  before 一样: 3 -8
  before 一点: -1 8
  before 一直: 1 4
  before 一种: -11 -3
  before 一起: 3 6
  before 三: 7 0
  before 上: -4 2
  before 下: -4 2
  before 下车: -7 2
  before 不: 0 -5
  before 不会: -3 1
  before 不少: 1 -5
  before 不断: 1 -6
  before 不是: -5 -1
  before 不能: -4 1
  before 不要: 1 5
  before 与: 10 -1
  before 两: 17 5
  before 个: -16 -1
  before 中: -2 -3
  before 为: -7 3
  before 主要: 3 5
  before 之: 9 -10
  before 也: -1 6
  before 了: -21 0
  before 了解: -7 -1
  before 事: -8 0
  before 事儿: 8 -1
  before 二: 0 -6
  before 于: -23 -3
  before 些: -6 0
  before 产生: 2 7
  before 人: -23 -2
  before 人员: 7 -7
  before 人民: 3 -4
  before 什么: -4 -5
  before 仍: 10 6
  before 从: 3 -2
  before 他: -6 -1
  before 以: 1 6
  before 们: -11 0
  before 企业: 0 -5
  before 会: -5 6
  before 住: -4 -5
  before 你: -8 -2
  before 俺: 1 6
  before 假: 11 -3
  before 像: -3 2
  before 儿子: -4 -1
  before 先: -6 -2
  before 先生: -5 -3
  before 全: 3 6
  before 公司: 1 -6
  before 关系: 2 -4
  before 其: -9 -3
  before 内: -6 0
  before 再: 3 -2
  before 写: 2 -4
  before 决定: -5 -5
  before 出: -11 -5
  before 出去: -5 -4
  before 出来: -4 -5
  before 出现: 3 4
  before 分: -6 1
  before 则: 3 8
  before 刚: -3 -9
  before 到: -16 2
  before 副: 1 -8
  before 却: 4 6
  before 原因: 1 -6
  before 去: -4 -3
  before 又: 2 1
  before 及: 6 5
  before 发现: 1 -4
  before 只: -7 0
  before 叫: -6 2
  before 可: 4 4
  before 可以: 1 -7
  before 可能: -11 8
  before 号: -10 -2
  before 吃: -3 -4
  before 各: 6 7
  before 各种: 4 5
  before 同: 5 -3
  before 同样: 2 7
  before 后: -10 -2
  before 向: 2 3
  before 吗: -4 0
  before 吧: -6 0
  before 呀: -5 0
  before 告诉: 2 -5
  before 咋: 10 -4
  before 和: 2 0
  before 哦: -8 0
  before 啊: -9 0
  before 啥: -6 0
  before 喊: 4 -4
  before 喜欢: -6 0
  before 喝: 5 -1
  before 因: 4 6
  before 国家: 3 -6
  before 在: -4 -1
  before 地: -12 0
  before 地区: 2 -6
  before 多: 0 3
  before 大: 2 -3
  before 天: 5 -3
  before 太: 2 -4
  before 女: -3 -5
  before 女士: -7 -1
  before 她: -6 1
  before 好: -6 -5
  before 完: -13 5
  before 对: 4 -2
  before 将: -4 3
  before 小: 11 -9
  before 就: -4 -2
  before 就是: -3 1
  before 工作: -1 -4
  before 已经: -4 0
  before 带: 4 -5
  before 帮: 7 -2
  before 年: -9 -2
  before 并: 11 6
  before 应: 5 5
  before 开: 1 4
  before 开始: -2 3
  before 张: 12 3
  before 影响: -4 -4
  before 往: 6 7
  before 很: 16 6
  before 很多: 3 -8
  before 得: -9 2
  before 得到: -9 0
  before 总: 9 3
  before 想: -10 -1
  before 感觉: 3 5
  before 成: 5 6
  before 成为: 1 5
  before 我: -5 1
  before 我们: 2 4
  before 或: 6 9
  before 所: -5 -7
  before 手: -3 1
  before 手机: -5 1
  before 打: 2 4
  before 找: 5 -4
  before 把: 4 -2
  before 拿: 7 -3
  before 攒: 7 1
  before 新: 4 -5
  before 无: 2 8
  before 无法: 5 9
  before 日本: -1 -7
  before 时: -13 -4
  before 是: -5 7
  before 更: 7 -2
  before 曾: -2 -4
  before 最: 14 -6
  before 月: -10 -1
  before 有: -2 3
  before 有人: -4 -4
  before 有点: -4 4
  before 未: -6 0
  before 村: -11 -3
  before 来: -8 -4
  before 杨: 5 -4
  before 某: -14 -4
  before 正在: 3 7
  before 死: -9 2
  before 水: -2 -3
  before 没: 7 -3
  before 没有: -1 4
  before 法: -9 -1
  before 点: -16 2
  before 玩: 0 -4
  before 用: -3 -5
  before 由: 2 4
  before 男子: -3 -4
  before 的: -30 -1
  before 的话: -13 0
  before 目前: 1 5
  before 省: 7 1
  before 看看: -6 -2
  before 着: -14 0
  before 知道: -8 -4
  before 称: -11 -3
  before 穿: 7 -1
  before 突然: 2 -6
  before 站: -7 1
  before 等: 3 5
  before 继续: 2 6
  before 老: 1 -9
  before 者: -8 0
  before 能: -4 4
  before 自: 9 6
  before 自己: 6 -1
  before 至: -5 -1
  before 虽: 11 7
  before 表示: -2 -8
  before 被: 6 0
  before 西: 10 -5
  before 要: -2 4
  before 觉得: -7 -6
  before 认为: -7 -12
  before 让: 4 0
  before 记者: 2 -8
  before 讲: -2 -5
  before 该: 8 4
  before 说: -10 -8
  before 请: 6 -2
  before 谁: -2 3
  before 走: -3 -5
  before 起: -13 -3
  before 起来: -9 -5
  before 越: 10 1
  before 越来越: 4 3
  before 跑: 6 0
  before 路: -4 -2
  before 身上: -2 -4
  before 躺: 7 1
  before 较: 6 -5
  before 边: -6 -1
  before 过: -6 1
  before 运动: 2 -6
  before 近: 1 7
  before 还: 3 5
  before 还有: 0 6
  before 这: 9 -4
  before 这么: 4 -2
  before 进: -5 -5
  before 进行: 2 7
  before 连: 6 0
  before 那: 4 -3
  before 部分: -1 7
  before 都: -1 -4
  before 里: -9 -4
  before 钱: -7 -3
  before 错: -6 -3
  before 镇: -7 -1
  before 问: 9 -6
  before 问题: 0 -5
  before 陪: 4 3
  before 集团: 3 -6
  before 骂: 0 -5
  before 高: -4 -2
  before 黄: 9 3
  after-ending 一: -7 -5
  after-ending 万: -7 -5
  after-ending 三: -9 -2
  after-ending 上: 6 8
  after-ending 不: -8 1
  after-ending 业: 6 -8
  after-ending 个: 3 -8
  after-ending 中: 0 5
  after-ending 为: 6 5
  after-ending 么: -6 -9
  after-ending 之: -2 4
  after-ending 九: -8 1
  after-ending 书: -2 5
  after-ending 了: 3 -2
  after-ending 二: -12 -5
  after-ending 于: 6 0
  after-ending 五: -9 -2
  after-ending 些: 5 -1
  after-ending 人: 6 3
  after-ending 今: 3 5
  after-ending 以: 2 -8
  after-ending 们: 5 -6
  after-ending 件: 1 -2
  after-ending 任: 3 7
  after-ending 众: 4 -1
  after-ending 会: -3 -7
  after-ending 住: 4 -1
  after-ending 体: 4 -1
  after-ending 何: 1 -7
  after-ending 俩: 4 4
  after-ending 候: 3 3
  after-ending 儿: 6 4
  after-ending 元: 4 3
  after-ending 克: -7 -5
  after-ending 免: 1 -4
  after-ending 入: 3 1
  after-ending 全: 4 -6
  after-ending 八: -7 0
  after-ending 六: -4 -4
  after-ending 兵: 3 4
  after-ending 其: -5 -6
  after-ending 养: 3 6
  after-ending 内: -4 3
  after-ending 军: 7 5
  after-ending 况: 1 6
  after-ending 别: -5 0
  after-ending 到: 5 -2
  after-ending 前: 6 -1
  after-ending 力: 5 -4
  after-ending 动: 5 3
  after-ending 区: 4 0
  after-ending 十: -6 -2
  after-ending 华: 3 2
  after-ending 即: 4 -1
  after-ending 去: 5 3
  after-ending 友: 4 2
  after-ending 发: 3 3
  after-ending 取: -6 0
  after-ending 口: 0 3
  after-ending 台: 1 -7
  after-ending 合: 0 -13
  after-ending 同: -4 2
  after-ending 名: 2 -1
  after-ending 后: 7 5
  after-ending 否: 3 -12
  after-ending 员: 3 7
  after-ending 四: -6 -1
  after-ending 因: -2 -4
  after-ending 围: 1 5
  after-ending 国: 6 -7
  after-ending 在: 2 -6
  after-ending 地: 5 -4
  after-ending 场: 4 5
  after-ending 型: 2 -6
  after-ending 声: -1 5
  after-ending 处: 4 0
  after-ending 外: 3 0
  after-ending 多: -4 -2
  after-ending 大: -7 -2
  after-ending 天: 6 2
  after-ending 夫: 5 -4
  after-ending 奶: 4 2
  after-ending 好: -2 -3
  after-ending 始: 2 -3
  after-ending 姐: 4 -7
  after-ending 委: 7 1
  after-ending 娘: -1 5
  after-ending 子: 6 -3
  after-ending 存: -5 2
  after-ending 学: 4 -6
  after-ending 安: 4 6
  after-ending 定: -5 2
  after-ending 宝: 4 -2
  after-ending 客: 2 5
  after-ending 容: -3 7
  after-ending 少: 1 -9
  after-ending 尔: -2 -2
  after-ending 展: 0 5
  after-ending 属: 5 5
  after-ending 山: -3 0
  after-ending 差: -8 2
  after-ending 己: 0 -6
  after-ending 市: 0 2
  after-ending 师: 6 -3
  after-ending 带: -2 5
  after-ending 常: -2 -3
  after-ending 平: 5 7
  after-ending 幺: -8 -2
  after-ending 底: 4 3
  after-ending 府: 2 -5
  after-ending 度: 3 -4
  after-ending 开: 2 -6
  after-ending 强: 6 -3
  after-ending 当: 4 4
  after-ending 得: 8 -10
  after-ending 快: 4 -2
  after-ending 急: 2 -5
  after-ending 性: 3 -3
  after-ending 想: -4 3
  after-ending 意: 2 -5
  after-ending 成: 5 2
  after-ending 房: 2 -6
  after-ending 所: 2 -5
  after-ending 手: 4 0
  after-ending 才: -7 2
  after-ending 打: -4 -2
  after-ending 托: -2 6
  after-ending 据: 3 5
  after-ending 数: 6 1
  after-ending 料: -2 4
  after-ending 新: 3 -5
  after-ending 方: 2 0
  after-ending 无: -4 -5
  after-ending 时: 7 4
  after-ending 是: -1 -5
  after-ending 月: -2 3
  after-ending 有: 3 -7
  after-ending 望: 3 9
  after-ending 朝: 1 -7
  after-ending 未: -2 -6
  after-ending 本: -3 2
  after-ending 杆: -6 4
  after-ending 来: 5 2
  after-ending 果: -4 -2
  after-ending 样: 2 2
  after-ending 案: -1 5
  after-ending 次: 5 -7
  after-ending 欢: 3 -4
  after-ending 款: 4 4
  after-ending 止: 1 -6
  after-ending 正: -3 -3
  after-ending 此: 5 1
  after-ending 步: 4 0
  after-ending 死: -4 -2
  after-ending 民: 0 3
  after-ending 气: 3 -5
  after-ending 水: -3 -5
  after-ending 求: 5 -6
  after-ending 河: -4 -8
  after-ending 油: -3 4
  after-ending 活: -4 -4
  after-ending 海: 1 -5
  after-ending 清: 3 6
  after-ending 湖: 2 -6
  after-ending 点: 2 -3
  after-ending 爷: 2 -6
  after-ending 片: 5 2
  after-ending 物: 5 1
  after-ending 状: -3 6
  after-ending 现: -2 4
  after-ending 球: 0 -5
  after-ending 理: 4 -2
  after-ending 生: 7 1
  after-ending 用: 5 1
  after-ending 田: 2 -5
  after-ending 界: 2 -5
  after-ending 疑: -4 4
  after-ending 百: -2 -5
  after-ending 的: 2 -9
  after-ending 益: 5 0
  after-ending 直: -4 -4
  after-ending 看: 3 -7
  after-ending 眼: 3 8
  after-ending 着: 5 -7
  after-ending 示: 2 5
  after-ending 种: -2 -2
  after-ending 称: 1 10
  after-ending 空: 0 6
  after-ending 站: -2 6
  after-ending 竟: -1 7
  after-ending 算: 3 4
  after-ending 米: -3 -4
  after-ending 类: -2 -5
  after-ending 终: 3 5
  after-ending 经: -5 4
  after-ending 续: 4 -10
  after-ending 网: 3 4
  after-ending 者: 6 0
  after-ending 能: -4 -10
  after-ending 腿: -1 -9
  after-ending 至: -5 1
  after-ending 色: 3 -10
  after-ending 花: -4 0
  after-ending 苦: 2 -6
  after-ending 药: -4 4
  after-ending 藏: -4 5
  after-ending 表: 0 7
  after-ending 装: 2 3
  after-ending 要: -5 -14
  after-ending 解: -3 -6
  after-ending 言: -8 4
  after-ending 警: 4 3
  after-ending 认: 2 5
  after-ending 议: 3 4
  after-ending 记: 3 -4
  after-ending 许: 4 3
  after-ending 诉: -5 -3
  after-ending 该: -1 -8
  after-ending 说: 3 6
  after-ending 调: -4 3
  after-ending 谋: 1 7
  after-ending 起: 1 -2
  after-ending 越: -6 -2
  after-ending 路: 2 2
  after-ending 身: 5 -1
  after-ending 车: -2 2
  after-ending 达: -2 -4
  after-ending 过: 8 0
  after-ending 进: 4 3
  after-ending 远: 4 -5
  after-ending 通: 2 -4
  after-ending 道: 9 3
  after-ending 部: 0 -7
  after-ending 里: -4 1
  after-ending 钱: -2 -2
  after-ending 长: 2 9
  after-ending 间: 0 7
  after-ending 队: 3 8
  after-ending 阳: 6 5
  after-ending 音: -1 -6
  after-ending 题: -1 5
  after-ending 马: -2 4
  after-ending 骨: -9 0
  before-opening 一: -7 -5
  before-opening 七: 1 4
  before-opening 万: -1 6
  before-opening 上: -2 -3
  before-opening 下: -6 -6
  before-opening 不: -9 3
  before-opening 专: 5 -2
  before-opening 东: -3 3
  before-opening 两: 1 3
  before-opening 严: 5 -1
  before-opening 中: 2 -2
  before-opening 为: -6 3
  before-opening 主: -1 -5
  before-opening 举: 2 -3
  before-opening 之: 2 -10
  before-opening 九: 3 6
  before-opening 书: -6 -4
  before-opening 了: -8 -2
  before-opening 事: 5 -8
  before-opening 二: 6 3
  before-opening 于: -11 0
  before-opening 五: 0 3
  before-opening 产: 3 3
  before-opening 亲: 2 5
  before-opening 人: -3 -5
  before-opening 亿: -9 0
  before-opening 什: -4 -5
  before-opening 介: 0 -6
  before-opening 从: 0 -4
  before-opening 代: 4 -2
  before-opening 任: 5 -2
  before-opening 企: 1 -5
  before-opening 伊: 1 7
  before-opening 伤: 7 -1
  before-opening 低: -2 4
  before-opening 何: -2 6
  before-opening 作: 0 -3
  before-opening 依: 2 3
  before-opening 保: 5 2
  before-opening 做: 1 -4
  before-opening 儿: -2 -5
  before-opening 先: -3 3
  before-opening 入: 2 -7
  before-opening 全: 5 10
  before-opening 八: -2 7
  before-opening 公: 7 -6
  before-opening 关: 4 -3
  before-opening 养: 0 -4
  before-opening 写: 2 -7
  before-opening 决: -4 -6
  before-opening 几: 0 -7
  before-opening 出: -1 -9
  before-opening 分: 6 1
  before-opening 前: -1 -3
  before-opening 加: 4 10
  before-opening 动: 3 3
  before-opening 包: -3 7
  before-opening 化: 1 7
  before-opening 医: 7 -8
  before-opening 十: 4 7
  before-opening 协: 3 -5
  before-opening 原: 5 5
  before-opening 参: 1 -3
  before-opening 及: 2 7
  before-opening 双: 5 0
  before-opening 反: 2 5
  before-opening 发: 3 -1
  before-opening 受: -2 1
  before-opening 口: -4 -1
  before-opening 只: 2 7
  before-opening 可: 1 3
  before-opening 各: 4 2
  before-opening 合: 0 4
  before-opening 同: 1 -6
  before-opening 名: 3 -2
  before-opening 后: -2 -4
  before-opening 吸: 6 -3
  before-opening 告: 3 -4
  before-opening 咧: -4 6
  before-opening 商: 6 -6
  before-opening 喜: -6 -2
  before-opening 四: 5 3
  before-opening 国: 6 3
  before-opening 地: -2 -1
  before-opening 坚: 3 5
  before-opening 增: 1 -7
  before-opening 多: 5 0
  before-opening 夜: -7 0
  before-opening 大: -2 -4
  before-opening 太: -5 1
  before-opening 夫: 4 -7
  before-opening 失: -6 -2
  before-opening 头: -1 8
  before-opening 奥: 3 -7
  before-opening 女: -3 -5
  before-opening 好: -1 7
  before-opening 如: 1 3
  before-opening 孙: 1 -5
  before-opening 学: 6 -4
  before-opening 安: 0 -6
  before-opening 完: 5 -3
  before-opening 官: 3 -7
  before-opening 实: 0 5
  before-opening 客: -1 6
  before-opening 家: -6 -6
  before-opening 对: 4 2
  before-opening 小: -6 -6
  before-opening 就: -2 1
  before-opening 工: 0 -7
  before-opening 市: 2 -6
  before-opening 干: -3 1
  before-opening 平: 4 -1
  before-opening 幺: -5 5
  before-opening 广: 2 -3
  before-opening 建: 2 -5
  before-opening 开: -3 -3
  before-opening 当: 4 1
  before-opening 往: -6 7
  before-opening 很: 3 4
  before-opening 得: -3 2
  before-opening 心: 4 -2
  before-opening 快: 0 -5
  before-opening 怎: 5 4
  before-opening 总: 5 -1
  before-opening 恶: 1 8
  before-opening 情: 2 -6
  before-opening 惊: -3 -4
  before-opening 想: -5 -4
  before-opening 意: 7 0
  before-opening 感: 2 3
  before-opening 我: -3 7
  before-opening 手: -3 -1
  before-opening 打: -2 4
  before-opening 找: 2 6
  before-opening 承: -1 -6
  before-opening 拉: -4 0
  before-opening 招: 3 -3
  before-opening 挑: -4 6
  before-opening 接: 3 -2
  before-opening 提: 7 -2
  before-opening 支: 1 -7
  before-opening 收: 5 -9
  before-opening 教: -1 -5
  before-opening 数: 3 -3
  before-opening 整: 3 7
  before-opening 文: -2 -5
  before-opening 方: -1 -9
  before-opening 无: -1 3
  before-opening 早: 0 7
  before-opening 时: -6 -11
  before-opening 明: 2 -3
  before-opening 是: -5 7
  before-opening 显: 3 5
  before-opening 晚: 6 -1
  before-opening 暖: -4 -8
  before-opening 最: 5 5
  before-opening 有: -8 5
  before-opening 机: 4 -1
  before-opening 村: 3 -3
  before-opening 来: 7 3
  before-opening 林: -2 -5
  before-opening 某: -11 2
  before-opening 查: 4 3
  before-opening 柳: 3 -6
  before-opening 棉: -5 2
  before-opening 正: 4 5
  before-opening 武: 2 -5
  before-opening 母: 2 -5
  before-opening 每: 4 7
  before-opening 比: 0 -4
  before-opening 民: 3 -2
  before-opening 气: -1 6
  before-opening 没: 1 2
  before-opening 油: -5 -4
  before-opening 治: -2 -6
  before-opening 法: 3 -3
  before-opening 注: 3 -5
  before-opening 派: 1 -7
  before-opening 消: 5 -2
  before-opening 清: 5 0
  before-opening 演: 3 -9
  before-opening 点: 0 5
  before-opening 烟: -5 1
  before-opening 烧: -2 7
  before-opening 照: -2 -4
  before-opening 爆: -3 -4
  before-opening 王: 6 2
  before-opening 现: 5 1
  before-opening 理: 2 -6
  before-opening 用: -4 3
  before-opening 男: 0 -3
  before-opening 的: -17 -1
  before-opening 皮: 5 0
  before-opening 直: 4 6
  before-opening 真: 3 -3
  before-opening 眼: 3 -4
  before-opening 知: -5 -5
  before-opening 石: 2 -6
  before-opening 离: 1 -4
  before-opening 积: 5 -3
  before-opening 空: 4 3
  before-opening 第: 4 1
  before-opening 简: 2 6
  before-opening 算: -5 2
  before-opening 组: 2 -5
  before-opening 经: 5 -4
  before-opening 结: 4 -5
  before-opening 继: 2 7
  before-opening 网: 4 -3
  before-opening 美: 4 0
  before-opening 老: -1 -12
  before-opening 而: -5 0
  before-opening 耳: -10 -3
  before-opening 聊: 2 -6
  before-opening 能: -4 5
  before-opening 脸: -4 -5
  before-opening 自: 0 6
  before-opening 花: 0 5
  before-opening 苦: -1 5
  before-opening 莫: -5 6
  before-opening 行: 5 -4
  before-opening 补: -3 -3
  before-opening 觉: -6 -7
  before-opening 解: 4 -4
  before-opening 认: -1 -6
  before-opening 记: 3 1
  before-opening 许: 0 -6
  before-opening 证: 2 -6
  before-opening 诊: -8 -4
  before-opening 说: -1 -4
  before-opening 请: 2 7
  before-opening 赤: 1 10
  before-opening 起: -8 -4
  before-opening 越: 5 -3
  before-opening 路: 1 -4
  before-opening 身: 3 0
  before-opening 车: 3 -6
  before-opening 还: 1 8
  before-opening 这: 6 -5
  before-opening 进: -8 1
  before-opening 追: 2 -5
  before-opening 送: -4 -3
  before-opening 通: 2 -3
  before-opening 那: 4 -10
  before-opening 里: -10 -4
  before-opening 重: 3 1
  before-opening 问: 0 -9
  before-opening 防: -6 -5
  before-opening 阿: 0 -7
  before-opening 随: 4 1
  before-opening 集: 4 3
  before-opening 零: -8 -5
  before-opening 面: 4 3
  before-opening 预: 5 -4
  before-opening 领: 0 -5
  before-opening 风: 6 3
  before-opening 食: 3 -4
  before-opening 驾: 4 -5
  before-opening 黑: 1 4
  after-tag a 1: -17 2
  after-tag a 2: 6 -3
  after-tag ad 2: 5 -11
  after-tag ag 1: -5 3
  after-tag an 2: 3 -3
  after-tag b 1: -13 7
  after-tag b 2: 4 -6
  after-tag c 1: 1 -15
  after-tag c 2: 7 -4
  after-tag d 1: -10 -15
  after-tag d 2: 10 -4
  after-tag d 3: 4 -1
  after-tag df 2: 1 -5
  after-tag f 1: 0 10
  after-tag f 2: 10 -1
  after-tag g 1: -2 -3
  after-tag i 2: 3 5
  after-tag j 1: -13 2
  after-tag j 2: -1 3
  after-tag j 3: 2 5
  after-tag k 1: 11 4
  after-tag l 1: 3 6
  after-tag l 2: 1 5
  after-tag l 3: 8 1
  after-tag m 1: -12 4
  after-tag m 2: 5 1
  after-tag m 3: 4 -2
  after-tag n 1: -6 3
  after-tag n 2: 4 2
  after-tag n 3: 7 3
  after-tag ng 1: -2 5
  after-tag nr 1: -17 3
  after-tag nr 2: 3 6
  after-tag nr 3: 2 9
  after-tag nrfg 2: 2 8
  after-tag nrt 3: 4 5
  after-tag ns 1: -12 -3
  after-tag ns 2: 6 0
  after-tag ns 3: 4 1
  after-tag nt 2: 4 4
  after-tag nt 3: 6 0
  after-tag nz 2: 2 -3
  after-tag nz 3: 3 1
  after-tag o 1: -6 -3
  after-tag p 1: 6 -7
  after-tag p 2: 10 0
  after-tag q 1: 2 1
  after-tag q 2: 3 3
  after-tag r 1: -7 -7
  after-tag r 2: 6 0
  after-tag r 3: 7 0
  after-tag s 2: 10 3
  after-tag t 1: -6 -2
  after-tag t 2: 9 -3
  after-tag t 3: -3 7
  after-tag u 1: -5 -1
  after-tag ud 1: 3 -7
  after-tag ug 1: 1 -3
  after-tag uj 1: 13 -5
  after-tag ul 1: 9 -3
  after-tag uv 1: 6 -1
  after-tag uz 1: 6 -3
  after-tag v 1: -10 -6
  after-tag v 2: 6 2
  after-tag v 3: 7 1
  after-tag vg 1: -6 3
  after-tag vn 1: -10 6
  after-tag vn 2: 4 2
  after-tag x 1: -4 7
  after-tag y 1: 7 10
  after-tag z 2: 0 -3
  after-tag z 3: 4 1
  after-tag zg 1: -6 0
  before-tag a 1: -1 -1
  before-tag a 2: 12 2
  before-tag ad 1: -8 1
  before-tag ad 2: 11 4
  before-tag an 2: 4 -5
  before-tag b 2: 8 4
  before-tag c 1: 14 8
  before-tag c 2: 9 9
  before-tag d 1: 10 6
  before-tag d 2: 19 9
  before-tag d 3: 4 8
  before-tag df 2: 1 5
  before-tag e 1: -5 0
  before-tag f 1: -16 -3
  before-tag f 2: 9 -5
  before-tag g 1: -3 2
  before-tag i 1: 6 -2
  before-tag i 2: 9 2
  before-tag i 3: 9 -1
  before-tag j 2: 1 -4
  before-tag j 3: 5 1
  before-tag k 1: -22 0
  before-tag l 2: 10 3
  before-tag l 3: 4 4
  before-tag m 1: -2 -1
  before-tag m 2: 6 -1
  before-tag m 3: 8 1
  before-tag n 1: -15 -3
  before-tag n 2: 7 -6
  before-tag n 3: 13 -7
  before-tag ng 1: -12 -1
  before-tag nr 1: -2 -2
  before-tag nr 2: 3 -3
  before-tag nr 3: 7 6
  before-tag nrt 2: -8 2
  before-tag nrt 3: 2 5
  before-tag ns 1: -5 -1
  before-tag ns 2: 4 0
  before-tag ns 3: 7 0
  before-tag nz 2: 2 1
  before-tag nz 3: 4 2
  before-tag o 2: 5 5
  before-tag p 1: 3 6
  before-tag p 2: 11 2
  before-tag q 1: -14 0
  before-tag q 2: 7 -8
  before-tag r 1: -1 4
  before-tag r 2: 10 -2
  before-tag r 3: 6 -1
  before-tag s 2: 2 -6
  before-tag t 2: 4 0
  before-tag u 1: 7 -5
  before-tag u 2: -9 -2
  before-tag ud 1: -9 2
  before-tag ug 1: -6 1
  before-tag uj 1: -30 -1
  before-tag ul 1: -21 0
  before-tag uv 1: -13 0
  before-tag uz 1: -14 0
  before-tag v 1: 3 3
  before-tag v 2: 14 2
  before-tag v 3: 6 3
  before-tag vg 1: -4 1
  before-tag vn 1: -3 -6
  before-tag vn 2: 11 -9
  before-tag x 1: -5 0
  before-tag y 1: -16 0
  before-tag z 1: 6 3
  before-tag z 2: 8 2
  before-tag z 3: 4 3
  before-tag zg 1: -6 3
  tags a c: 3 10
  tags a d: 3 5
  tags a n: -8 -1
  tags a nr: -5 1
  tags a p: 3 -5
  tags a r: 9 3
  tags a uj: -3 0
  tags a v: -2 -1
  tags a vn: -7 -3
  tags a zg: 3 5
  tags ad v: 2 -5
  tags b n: -6 -6
  tags c a: 5 -4
  tags c c: -7 -9
  tags c d: -14 -7
  tags c f: 5 -2
  tags c l: -1 7
  tags c n: 7 7
  tags c nr: 9 3
  tags c ns: 7 6
  tags c p: -10 -5
  tags c r: -6 0
  tags c t: 3 -7
  tags c v: -6 -8
  tags c vn: 4 5
  tags c zg: 5 1
  tags d a: -5 -1
  tags d ad: 2 -7
  tags d c: -6 -6
  tags d d: -9 -6
  tags d i: 5 0
  tags d m: 3 5
  tags d n: 3 6
  tags d nr: 2 3
  tags d ns: 5 5
  tags d p: -17 -13
  tags d t: -2 3
  tags d v: -10 -10
  tags d zg: 1 -3
  tags f d: 2 3
  tags f m: -9 -5
  tags f n: -3 2
  tags f nr: -1 5
  tags f uj: -4 0
  tags f v: 5 0
  tags i v: 3 1
  tags j n: -1 -6
  tags j p: 4 6
  tags k v: 4 1
  tags l n: 0 8
  tags l v: 6 0
  tags m a: -1 -4
  tags m c: 0 6
  tags m d: 3 -1
  tags m f: -2 -3
  tags m m: -15 -1
  tags m n: 0 -4
  tags m p: 6 0
  tags m q: -5 -3
  tags m t: -1 -4
  tags m v: 0 -2
  tags m zg: -1 6
  tags n a: 2 -1
  tags n ad: 1 3
  tags n c: 10 2
  tags n d: 10 1
  tags n f: -15 -5
  tags n i: 3 4
  tags n k: -12 0
  tags n l: 2 0
  tags n m: 3 4
  tags n n: -3 -3
  tags n ng: -10 -6
  tags n nr: 4 5
  tags n nrt: -6 1
  tags n p: 12 4
  tags n r: 9 1
  tags n s: -9 -3
  tags n t: 0 9
  tags n uj: -6 0
  tags n ul: -2 0
  tags n v: 8 2
  tags n vn: 5 -2
  tags n y: -5 -2
  tags n z: 4 2
  tags n zg: 2 -1
  tags ng n: -11 -4
  tags ng v: 7 -2
  tags nr a: -8 1
  tags nr c: 6 0
  tags nr d: 9 1
  tags nr m: 8 2
  tags nr n: -1 -3
  tags nr nr: -7 -7
  tags nr nrt: -9 -2
  tags nr ns: -6 -3
  tags nr p: 20 5
  tags nr r: -1 -5
  tags nr t: 4 7
  tags nr uj: -2 0
  tags nr v: 5 1
  tags nr vn: 1 6
  tags nr zg: -1 7
  tags nrt n: -2 -3
  tags nrt nr: -4 -7
  tags nrt v: 4 8
  tags ns a: -8 -6
  tags ns c: 1 6
  tags ns d: 3 4
  tags ns j: -2 -6
  tags ns m: 7 2
  tags ns n: -2 -5
  tags ns nr: -2 -7
  tags ns ns: 1 -7
  tags ns p: 8 6
  tags ns v: 6 7
  tags nz n: 4 -7
  tags nz ns: -9 -4
  tags nz v: 5 6
  tags p a: 3 -2
  tags p d: -10 -2
  tags p f: 3 3
  tags p l: 2 5
  tags p m: 4 -1
  tags p n: 4 4
  tags p nr: 11 0
  tags p nrt: 4 5
  tags p ns: 6 -1
  tags p p: -14 -1
  tags p r: -15 -9
  tags p s: -3 -3
  tags p v: -9 -6
  tags p zg: 2 -4
  tags q n: 2 -3
  tags q v: 0 5
  tags r a: 7 0
  tags r c: -3 -6
  tags r d: -13 -8
  tags r f: 4 -1
  tags r l: 6 5
  tags r m: -5 3
  tags r n: 0 1
  tags r p: -6 -2
  tags r q: -6 0
  tags r r: 7 3
  tags r t: 4 -1
  tags r uj: -3 0
  tags r v: -2 -5
  tags r zg: 0 3
  tags s n: 4 -3
  tags s v: 1 -4
  tags t a: 5 3
  tags t d: -4 -3
  tags t f: -6 6
  tags t m: 0 -6
  tags t n: 5 8
  tags t r: 6 6
  tags t t: -2 -10
  tags t v: -7 -3
  tags u n: -7 -1
  tags u v: 5 0
  tags ud d: 3 -1
  tags ud r: -7 0
  tags ud v: 6 1
  tags ug n: 11 2
  tags uj a: 2 2
  tags uj d: 1 4
  tags uj m: 5 1
  tags uj n: 5 -4
  tags uj nr: 2 -7
  tags uj ns: 2 4
  tags uj r: -8 3
  tags uj t: 2 -5
  tags uj v: -3 -4
  tags uj vn: 3 1
  tags uj zg: -6 -5
  tags ul m: 4 -8
  tags ul n: 7 4
  tags ul r: -2 -3
  tags ul v: -7 5
  tags uv v: 5 -2
  tags uz n: 3 -4
  tags v a: 4 -3
  tags v c: 1 2
  tags v d: -4 -2
  tags v f: 2 3
  tags v i: 7 0
  tags v l: 2 -2
  tags v m: 0 -4
  tags v n: 2 2
  tags v ng: 2 3
  tags v nr: 8 2
  tags v nrt: 6 -1
  tags v ns: 12 1
  tags v nz: 8 -2
  tags v p: -11 -3
  tags v q: -1 -1
  tags v r: -3 -7
  tags v s: 5 -1
  tags v t: -5 1
  tags v ud: -7 1
  tags v ug: -10 2
  tags v uj: -3 -1
  tags v ul: -11 0
  tags v uz: -7 0
  tags v v: -6 -2
  tags v vn: 6 1
  tags v y: -3 -1
  tags v z: 4 0
  tags v zg: 0 -3
  tags vn d: 7 3
  tags vn f: -6 -1
  tags vn n: -7 -3
  tags vn r: 2 -6
  tags vn v: -1 1
  tags vn vn: 1 -7
  tags z v: 3 5
  tags zg f: 2 4
  tags zg m: -4 -2
  tags zg n: -1 -6
  tags zg r: -4 2
  tags zg v: -3 2
  tags zg zg: -3 -3
  tags-behind a a: 4 3
  tags-behind a c: 2 -7
  tags-behind a d: 2 4
  tags-behind a m: -1 4
  tags-behind a n: 8 9
  tags-behind a p: -4 -1
  tags-behind a u: 4 0
  tags-behind a v: 4 4
  tags-behind b n: 2 9
  tags-behind b u: 4 3
  tags-behind b v: -3 0
  tags-behind c a: -9 4
  tags-behind c d: 5 -3
  tags-behind c m: 3 -1
  tags-behind c n: -5 0
  tags-behind c p: 2 3
  tags-behind c r: 3 0
  tags-behind c z: -7 1
  tags-behind d a: 6 -4
  tags-behind d c: 3 -3
  tags-behind d d: 3 -3
  tags-behind d m: -1 -4
  tags-behind d r: 0 -1
  tags-behind d t: -4 -3
  tags-behind d u: -2 2
  tags-behind d v: 5 0
  tags-behind d z: 2 -6
  tags-behind f m: 0 4
  tags-behind f n: 0 4
  tags-behind f u: 3 1
  tags-behind f v: -3 0
  tags-behind i d: 3 -4
  tags-behind i i: 7 10
  tags-behind i u: 6 4
  tags-behind j d: 5 2
  tags-behind j n: 3 4
  tags-behind j v: -1 4
  tags-behind l l: 6 7
  tags-behind l n: -3 -6
  tags-behind l u: 3 2
  tags-behind m d: -1 -3
  tags-behind m f: 6 1
  tags-behind m m: 4 5
  tags-behind m n: 8 5
  tags-behind m q: 5 1
  tags-behind m u: 4 -7
  tags-behind m v: 0 6
  tags-behind m z: 5 0
  tags-behind n a: 1 -3
  tags-behind n c: 1 -6
  tags-behind n d: 0 -6
  tags-behind n f: 18 5
  tags-behind n k: 8 1
  tags-behind n m: -5 0
  tags-behind n n: 4 7
  tags-behind n p: -4 -9
  tags-behind n q: 4 4
  tags-behind n r: -2 1
  tags-behind n s: 2 3
  tags-behind n t: 0 -5
  tags-behind n u: 7 2
  tags-behind n v: -2 1
  tags-behind n z: 1 3
  tags-behind none a: 1 -1
  tags-behind none b: 2 2
  tags-behind none c: 11 13
  tags-behind none d: 6 4
  tags-behind none f: -6 1
  tags-behind none j: 2 -5
  tags-behind none m: -1 -2
  tags-behind none p: 7 6
  tags-behind none q: -4 2
  tags-behind none r: 5 -4
  tags-behind none s: 3 0
  tags-behind none t: 9 7
  tags-behind none u: -3 4
  tags-behind none v: 3 1
  tags-behind none z: 0 -4
  tags-behind p a: -4 -2
  tags-behind p f: -8 2
  tags-behind p m: -5 -7
  tags-behind p n: -5 -2
  tags-behind p p: -4 0
  tags-behind p r: 10 2
  tags-behind p t: -2 -6
  tags-behind p u: -5 -7
  tags-behind p v: -4 -3
  tags-behind p z: -4 1
  tags-behind q n: 4 3
  tags-behind r a: -2 -3
  tags-behind r c: -1 2
  tags-behind r d: 4 -3
  tags-behind r m: 8 -5
  tags-behind r n: 5 2
  tags-behind r p: 0 2
  tags-behind r q: 5 -2
  tags-behind r r: -5 -4
  tags-behind r t: 3 0
  tags-behind r u: -5 -1
  tags-behind r z: -1 -2
  tags-behind s d: -3 -4
  tags-behind s u: 1 -5
  tags-behind s v: -4 -3
  tags-behind t d: -3 -4
  tags-behind t n: 0 -2
  tags-behind t p: 2 -6
  tags-behind t r: -6 -9
  tags-behind t t: 0 8
  tags-behind t v: 6 1
  tags-behind u a: -9 0
  tags-behind u d: -8 3
  tags-behind u f: -8 3
  tags-behind u m: -1 4
  tags-behind u n: 0 8
  tags-behind u r: -1 6
  tags-behind u t: -1 6
  tags-behind u u: -4 0
  tags-behind u v: -2 3
  tags-behind u z: -5 4
  tags-behind v a: -1 -6
  tags-behind v c: 4 -7
  tags-behind v d: -2 0
  tags-behind v f: 3 0
  tags-behind v m: -2 2
  tags-behind v n: 1 1
  tags-behind v p: 3 -2
  tags-behind v q: 4 1
  tags-behind v r: 4 3
  tags-behind v t: -5 0
  tags-behind v u: 5 -2
  tags-behind v v: 2 1
  tags-behind v z: 2 -2
  tags-behind z a: 5 -1
  tags-behind z f: 3 -6
  tags-behind z m: 4 0
  tags-behind z n: 0 7
  tags-behind z r: 1 6
  tags-behind z u: 8 -6
  tags-behind z v: 4 2
  tags-behind z z: 4 8
  tags-ahead a a: 3 3
  tags-ahead a c: -6 -1
  tags-ahead a d: -3 4
  tags-ahead a m: 4 4
  tags-ahead a n: 9 1
  tags-ahead a none: -2 -1
  tags-ahead a p: 1 6
  tags-ahead a u: 1 -4
  tags-ahead a v: 3 4
  tags-ahead a y: 2 -3
  tags-ahead a z: 4 -3
  tags-ahead b n: 7 0
  tags-ahead c c: 8 5
  tags-ahead c d: 5 0
  tags-ahead c i: 4 7
  tags-ahead c p: 0 4
  tags-ahead c r: -5 -1
  tags-ahead c v: 8 2
  tags-ahead d a: 5 -1
  tags-ahead d c: 4 5
  tags-ahead d d: 6 4
  tags-ahead d f: -3 -4
  tags-ahead d i: -1 4
  tags-ahead d n: 2 -1
  tags-ahead d none: -4 -5
  tags-ahead d p: 11 11
  tags-ahead d r: 2 2
  tags-ahead d u: -5 -1
  tags-ahead d v: 8 3
  tags-ahead d z: 3 3
  tags-ahead f d: -13 -7
  tags-ahead f m: 12 4
  tags-ahead f n: 4 0
  tags-ahead f none: 10 2
  tags-ahead f p: -6 3
  tags-ahead f u: 8 -10
  tags-ahead f v: -8 -5
  tags-ahead i i: 15 6
  tags-ahead j n: 3 1
  tags-ahead j none: 7 10
  tags-ahead j v: -4 3
  tags-ahead k v: -6 0
  tags-ahead l l: 10 3
  tags-ahead l none: 0 -5
  tags-ahead l v: 6 1
  tags-ahead m a: 3 -2
  tags-ahead m d: -6 2
  tags-ahead m f: 6 3
  tags-ahead m m: 10 12
  tags-ahead m n: 3 -1
  tags-ahead m none: 2 3
  tags-ahead m u: -1 -9
  tags-ahead m v: 2 2
  tags-ahead n a: 1 5
  tags-ahead n b: 2 3
  tags-ahead n c: -5 -4
  tags-ahead n d: -6 -6
  tags-ahead n f: 7 -4
  tags-ahead n i: -3 -2
  tags-ahead n j: 5 3
  tags-ahead n k: 3 1
  tags-ahead n l: -6 -4
  tags-ahead n m: -3 1
  tags-ahead n n: 4 4
  tags-ahead n none: 2 6
  tags-ahead n p: -8 -2
  tags-ahead n r: 0 -3
  tags-ahead n s: 4 -1
  tags-ahead n t: 1 -6
  tags-ahead n u: 1 -5
  tags-ahead n v: -5 -2
  tags-ahead n y: -1 -2
  tags-ahead n z: 2 1
  tags-ahead p a: -2 1
  tags-ahead p d: 2 5
  tags-ahead p m: 0 2
  tags-ahead p n: 2 1
  tags-ahead p none: -4 0
  tags-ahead p r: 6 -1
  tags-ahead p s: 6 0
  tags-ahead p t: -3 -4
  tags-ahead p u: 9 -2
  tags-ahead p v: 0 1
  tags-ahead q d: -9 1
  tags-ahead q f: 5 -4
  tags-ahead q n: -4 4
  tags-ahead q none: 6 -2
  tags-ahead q v: -3 3
  tags-ahead r a: -1 -2
  tags-ahead r c: 0 11
  tags-ahead r d: 3 10
  tags-ahead r i: -5 -5
  tags-ahead r l: -4 0
  tags-ahead r m: 2 -3
  tags-ahead r n: 4 -3
  tags-ahead r none: 0 -4
  tags-ahead r q: 9 -2
  tags-ahead r s: 5 -1
  tags-ahead r u: 11 -9
  tags-ahead r v: -1 5
  tags-ahead r y: 2 -5
  tags-ahead r z: -5 -5
  tags-ahead s d: -3 -1
  tags-ahead s n: 1 3
  tags-ahead s u: 4 -5
  tags-ahead t d: 4 3
  tags-ahead t n: 4 3
  tags-ahead t none: -2 -4
  tags-ahead t p: 1 7
  tags-ahead t u: 1 -9
  tags-ahead t v: 5 4
  tags-ahead u a: -2 1
  tags-ahead u d: -16 2
  tags-ahead u i: -9 0
  tags-ahead u l: -5 0
  tags-ahead u m: -5 -1
  tags-ahead u n: -9 -7
  tags-ahead u none: -6 -3
  tags-ahead u p: -8 1
  tags-ahead u r: -7 1
  tags-ahead u v: -18 -1
  tags-ahead u z: -8 0
  tags-ahead v a: -1 2
  tags-ahead v c: -6 -5
  tags-ahead v d: -3 -2
  tags-ahead v f: 2 -4
  tags-ahead v i: 0 6
  tags-ahead v j: 5 0
  tags-ahead v l: -1 2
  tags-ahead v m: 1 2
  tags-ahead v n: 3 2
  tags-ahead v none: 1 -4
  tags-ahead v p: 5 4
  tags-ahead v q: 9 1
  tags-ahead v r: 3 -1
  tags-ahead v t: 3 4
  tags-ahead v u: 8 -2
  tags-ahead v v: 3 1
  tags-ahead v y: 0 -4
  tags-ahead v z: 3 1
  tags-ahead y none: -6 -1
  tags-ahead z a: -1 2
  tags-ahead z d: -6 1
  tags-ahead z f: 7 -2
  tags-ahead z m: 4 -6
  tags-ahead z n: 1 2
  tags-ahead z none: -5 3
  tags-ahead z u: 5 1
  tags-ahead z v: -1 2
  tags-ahead z z: 11 2
  lengths 0 1 1 0: 4 -1
  lengths 0 1 1 1: -11 -4
  lengths 0 1 1 2: -26 1
  lengths 0 1 2 0: -3 5
  lengths 0 1 2 1: 1 -6
  lengths 0 1 2 2: 3 -4
  lengths 0 1 3 0: -4 3
  lengths 0 1 3 1: 14 -2
  lengths 0 1 3 2: 8 1
  lengths 0 2 1 0: -11 2
  lengths 0 2 1 1: -10 -4
  lengths 0 2 1 2: -20 1
  lengths 0 2 2 0: 5 -6
  lengths 0 2 2 1: 16 -6
  lengths 0 2 2 2: 17 -4
  lengths 0 2 3 0: 2 3
  lengths 0 2 3 1: 7 0
  lengths 0 2 3 2: 3 0
  lengths 0 3 1 0: 12 -5
  lengths 0 3 1 1: -5 4
  lengths 0 3 1 2: -5 2
  lengths 0 3 2 0: 4 1
  lengths 0 3 2 1: 7 1
  lengths 0 3 2 2: 11 5
  lengths 0 3 3 1: 6 4
  lengths 0 3 3 2: 4 5
  lengths 1 1 1 0: -11 -1
  lengths 1 1 1 1: -11 0
  lengths 1 1 1 2: -20 3
  lengths 1 1 2 0: -9 0
  lengths 1 1 2 1: 0 -3
  lengths 1 1 2 2: -1 -1
  lengths 1 1 3 0: -4 2
  lengths 1 1 3 1: 5 1
  lengths 1 1 3 2: 5 1
  lengths 1 2 1 0: -9 -2
  lengths 1 2 1 1: -2 0
  lengths 1 2 1 2: -10 2
  lengths 1 2 2 0: 13 -4
  lengths 1 2 2 1: 18 -4
  lengths 1 2 2 2: 17 -2
  lengths 1 2 3 0: 2 -2
  lengths 1 2 3 1: 5 -3
  lengths 1 2 3 2: 6 -3
  lengths 1 3 1 0: 1 -3
  lengths 1 3 1 1: -3 1
  lengths 1 3 1 2: -5 5
  lengths 1 3 2 0: 6 -2
  lengths 1 3 2 1: 7 0
  lengths 1 3 2 2: 7 1
  lengths 2 1 1 0: -5 1
  lengths 2 1 1 1: -18 3
  lengths 2 1 1 2: -26 3
  lengths 2 1 2 0: -23 5
  lengths 2 1 2 1: -8 -3
  lengths 2 1 2 2: -5 -1
  lengths 2 1 3 0: -4 -5
  lengths 2 1 3 1: -3 -4
  lengths 2 1 3 2: 2 1
  lengths 2 2 1 0: -14 0
  lengths 2 2 1 1: -3 0
  lengths 2 2 1 2: -13 2
  lengths 2 2 2 0: 13 -3
  lengths 2 2 2 1: 21 -4
  lengths 2 2 2 2: 19 -1
  lengths 2 2 3 0: 3 -1
  lengths 2 2 3 1: 7 -3
  lengths 2 2 3 2: 6 2
  lengths 2 3 1 0: 0 -3
  lengths 2 3 1 1: -5 0
  lengths 2 3 1 2: -11 5
  lengths 2 3 2 0: 3 -1
  lengths 2 3 2 1: 7 2
  lengths 2 3 2 2: 9 3
  lengths 2 3 3 0: -4 4
  lengths 2 3 3 1: 3 5
  inside 1 2: -23 -2
  inside 1 3: -21 -8
  inside 2 1: -19 -3
  inside 2 2: -14 -26
  inside 2 3: 2 -14
  inside 3 1: -19 -1
  "mark “": 19 14
  "mark ”": 14 7
  from-start 1: -14 -7
  from-start 2: 8 4
  from-start 3: 1 1
  from-start 4: 3 0
  from-start 5: 1 -2
  from-start 6: 2 -1
  from-start 7: 2 -1
  from-start 8: 1 -1
  from-start 9: 2 -2
  to-end 1: -35 -12
  to-end 2: 8 -31
  to-end 3: 7 -7
  to-end 4: 6 6
  to-end 5: 4 7
  to-end 6: 4 7
  to-end 7: 5 7
  to-end 8: 3 8
  to-end 9: 4 7
  clause 0: -8 5
  clause 12: 2 -3
  clause 16: 2 -3
  clause 20: 3 -2
  clause 24: 3 -1
  clause 4: 2 -1
  clause 8: 2 -3
