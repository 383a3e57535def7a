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
  1: -4
  2: 4
  3: 3
  4: 6
  5: 6
  6: 0
  7: 6
  8: 6
  9: 0
  10: -4
  11: -9
  12: -14
  13: -20
  14: -26
  15: -34
  16: -44

break_points:
  always: 7 -7
  after 一: -12 -7
  after 一个: 4 3
  after 一些: 5 0
  after 一口: -2 5
  after 一定: -6 -4
  after 一家: 1 6
  after 一点: -1 -7
  after 一直: 2 -5
  after 一种: 4 5
  after 三: -8 1
  after 上: 2 4
  after 下: -2 -2
  after 不: -18 0
  after 不会: 1 -6
  after 不要: 2 -5
  after 不过: 2 7
  after 与: 7 -8
  after 两: -8 0
  after 个: 12 -13
  after 中: 5 3
  after 中国: 1 -5
  after 为: -1 14
  after 为了: 1 -6
  after 主人: 1 -7
  after 之: -7 1
  after 也: 2 -13
  after 买: -3 -1
  after 了: 8 -3
  after 事: 6 2
  after 二: -6 0
  after 于: 5 3
  after 于是: 3 4
  after 人: 14 -6
  after 人们: 3 3
  after 什么: 3 1
  after 仍: -2 -11
  after 从: 5 -2
  after 他: 9 -5
  after 以: 3 5
  after 们: 8 7
  after 企业: 1 8
  after 会: 3 -10
  after 但: 7 3
  after 但是: 1 6
  after 你: 3 -11
  after 使: 7 -4
  after 便: 6 3
  after 做: 1 -8
  after 像: 12 1
  after 允许: 2 -6
  after 先: 5 0
  after 光: -7 0
  after 其: 12 3
  after 其中: -1 6
  after 其实: -1 7
  after 决定: 6 4
  after 出: 3 3
  after 则: 6 5
  after 到: 18 1
  after 北: -5 2
  after 却: 9 -7
  after 原来: 1 6
  after 去: 8 -14
  after 又: 2 -8
  after 及: 3 -3
  after 发展: 0 4
  after 发现: 8 4
  after 受: 1 8
  after 另: -8 0
  after 只是: -3 -3
  after 叫: 11 1
  after 可: 5 -10
  after 可以: -2 -7
  after 可能: -1 -2
  after 号: 8 5
  after 各种: 1 -6
  after 同: -7 -2
  after 后: 8 10
  after 听: -2 4
  after 告诉: -4 -3
  after 咋: -6 -1
  after 和: 8 -15
  after 哪: -9 0
  after 喜欢: 2 -2
  after 因: 5 -3
  after 因为: -1 -3
  after 因此: 2 8
  after 国: -4 -6
  after 图: -5 1
  after 在: 7 -5
  after 地: 9 -5
  after 处: 7 3
  after 多: -1 -4
  after 大: -5 -2
  after 大学: 1 6
  after 大家: 0 -6
  after 太: -5 2
  after 女: -3 3
  after 她: 5 -1
  after 如果: 2 -2
  after 妈妈: 2 -3
  after 它: 3 2
  after 完: 8 0
  after 对: 2 -5
  after 将: 11 -1
  after 小: -11 -1
  after 就: 10 -7
  after 就是: 2 6
  after 左: -10 0
  after 已: -2 2
  after 已经: -2 -1
  after 带: -4 -3
  after 帮: -4 -2
  after 干: -5 0
  after 年: 10 8
  after 并: -11 -6
  after 应: 2 -4
  after 应该: -1 -5
  after 开始: 2 -3
  after 张: -12 -1
  after 当: 1 -6
  after 往: 4 -8
  after 很: -16 -7
  after 得: 1 -6
  after 快: 3 -3
  after 怎么: -3 -4
  after 怕: 6 -5
  after 总: -5 0
  after 您: -1 -5
  after 想: 9 -4
  after 成: 4 -1
  after 成为: 2 -5
  after 我: 5 -10
  after 我们: 0 -9
  after 我会: -5 -4
  after 或: 5 -3
  after 所: -6 2
  after 才能: 0 -5
  after 打: -6 6
  after 找: -6 -1
  after 把: -3 -9
  after 拉: -7 0
  after 据: -2 6
  after 文化: 0 -4
  after 方: -2 -5
  after 无: -4 -1
  after 无法: -3 -6
  after 时: 9 14
  after 时候: 3 6
  after 是: 17 -1
  after 是不是: 2 -5
  after 是否: 0 -8
  after 更: -6 -2
  after 曾: 0 3
  after 最: -7 -3
  after 最后: 2 -7
  after 月: 7 0
  after 有: 9 -11
  after 朋友: -1 -6
  after 未: -6 -2
  after 本: -10 0
  after 村: 4 4
  after 村民: 2 4
  after 来: 10 -1
  after 杨: -7 -1
  after 某: 15 12
  after 正: 2 4
  after 正在: -5 -4
  after 死: 8 1
  after 每天: 3 -4
  after 每次: 3 -4
  after 比: -3 2
  after 没: -12 -8
  after 没有: 1 -10
  after 法: 5 2
  after 演: 7 3
  after 点: 14 1
  after 爱: -1 10
  after 爸: 4 -5
  after 王: -4 0
  after 玩: -3 4
  after 生: -3 3
  after 由: 5 1
  after 由于: 2 5
  after 电话: -5 -2
  after 的: 13 -4
  after 目前: -1 3
  after 看: 7 1
  after 看到: 2 4
  after 看看: 2 -6
  after 真: -4 3
  after 着: 6 -3
  after 知道: 4 0
  after 称: 14 11
  after 等: 2 -4
  after 给: -3 -5
  after 继续: -1 -6
  after 网: 3 -4
  after 网友: 0 5
  after 美: -1 4
  after 美国: 1 6
  after 老: -6 1
  after 而: 7 6
  after 而且: 1 6
  after 肯定: -4 -3
  after 能: 5 -5
  after 脸: 5 1
  after 自己: 1 -5
  after 至: 2 11
  after 表示: 2 3
  after 被: 0 -11
  after 要: 11 -10
  after 觉得: 3 4
  after 认为: 0 7
  after 让: 9 -10
  after 记者: 1 -3
  after 许多: 1 -4
  after 该: -5 -3
  after 说: 21 19
  after 谁: -3 -4
  after 起: 13 -6
  after 越: -5 -1
  after 越来越: -7 0
  after 跑: -7 3
  after 跟: 1 -6
  after 路: 2 7
  after 车: 5 2
  after 过: 1 -2
  after 运动: 0 6
  after 还: 5 -8
  after 还是: -8 -1
  after 这: -7 -9
  after 这个: -3 -4
  after 这么: -7 -2
  after 这些: -3 -3
  after 这样: 1 3
  after 这种: 0 -3
  after 这里: -4 4
  after 进: 4 -5
  after 进入: 2 -5
  after 连: 5 -4
  after 那: -4 3
  after 那儿: 8 11
  after 部分: 1 -5
  after 都: 4 -7
  after 里: 6 1
  after 钱: 4 -2
  after 错: 6 3
  after 长: 8 1
  after 问: -8 -6
  after 问题: -1 3
  after 阿: -6 0
  after 陈: -5 0
  after 陪: -5 -2
  after 随后: 0 7
  after 难: 5 -4
  after 需要: 3 5
  after 黄: -8 0
  before 一: 9 -4
  before 一个: -5 -7
  before 一些: -4 -4
  before 一位: -4 -3
  before 一家: 0 -7
  before 一样: 4 -7
  before 一点: 2 10
  before 一片: 2 5
  before 一直: 1 3
  before 一种: -10 -2
  before 一起: 3 4
  before 三: 5 1
  before 上: -6 1
  before 下: -4 2
  before 下车: -6 2
  before 不: -1 -5
  before 不少: 2 -4
  before 不是: -5 -1
  before 不能: -3 -2
  before 不要: 3 5
  before 与: 10 0
  before 东西: -3 -3
  before 两: 14 3
  before 个: -15 0
  before 中: -2 -1
  before 为: -6 4
  before 之: 9 -9
  before 也: 0 7
  before 了: -20 0
  before 事: -5 0
  before 于: -19 -4
  before 些: -5 0
  before 人: -21 -3
  before 人们: -5 -2
  before 人员: 5 -5
  before 什么: -4 -5
  before 仍: 9 7
  before 他: -5 -2
  before 以: -2 5
  before 以及: 0 6
  before 们: -11 0
  before 会: -5 5
  before 位置: 1 -7
  before 住: -4 -4
  before 你: -7 -1
  before 做: 2 1
  before 像: -2 4
  before 儿子: -4 0
  before 先: -6 -1
  before 公司: -1 -5
  before 关系: 2 -3
  before 其: -8 -4
  before 内: -6 1
  before 再: 0 -3
  before 决定: -3 -6
  before 出: -10 -5
  before 出去: -3 -4
  before 出来: -2 -3
  before 出现: 2 4
  before 分: -6 2
  before 则: 4 9
  before 到: -15 1
  before 医院: 3 -2
  before 卖: -2 5
  before 却: 3 6
  before 原因: 1 -5
  before 去: -4 -3
  before 又: 2 1
  before 及: 6 6
  before 发现: 1 -4
  before 变成: 1 5
  before 只: -7 0
  before 叫: -4 0
  before 可: 3 6
  before 可以: 3 -4
  before 可能: -9 7
  before 号: -10 -2
  before 吃: -1 -3
  before 各种: 4 4
  before 后: -9 0
  before 向: 2 3
  before 吗: -3 0
  before 吧: -5 0
  before 听: 3 3
  before 呀: -4 0
  before 呢: -2 0
  before 和: 3 1
  before 哦: -6 0
  before 啊: -7 0
  before 喊: 4 -4
  before 喜欢: -8 -1
  before 回: -5 0
  before 因: 2 4
  before 国: 2 4
  before 国家: 3 -4
  before 在: -3 0
  before 地: -12 0
  before 地区: 1 -6
  before 多: -1 3
  before 大: 3 -2
  before 天: 5 -3
  before 太: 2 -4
  before 女: 0 -4
  before 她: -5 -2
  before 好: -5 -3
  before 如此: 4 -2
  before 娃娃: -5 -2
  before 完: -12 5
  before 家: -6 1
  before 对: 5 -2
  before 将: -4 2
  before 小: 10 -7
  before 就: -4 -1
  before 就是: -5 1
  before 工作: -1 -3
  before 带: 6 -6
  before 帮: 5 -3
  before 年: -8 -2
  before 并: 8 5
  before 应: 5 4
  before 开: 3 4
  before 开始: -2 2
  before 张: 11 2
  before 往: 5 7
  before 很: 15 5
  before 很多: 1 -5
  before 得: -10 2
  before 总: 8 3
  before 想: -10 0
  before 感觉: 3 6
  before 成: 3 4
  before 成为: 1 3
  before 我: -5 2
  before 我们: 1 5
  before 或: 5 6
  before 所: -5 -6
  before 手: -4 1
  before 手机: -6 -1
  before 找: 5 -4
  before 把: 2 -2
  before 拿: 8 -4
  before 撞: -3 -5
  before 新: 4 -4
  before 无: 2 9
  before 无法: 4 6
  before 日本: -2 -7
  before 早: 4 4
  before 时: -13 -2
  before 时候: -3 -2
  before 时间: -4 -2
  before 是: -5 6
  before 更: 5 0
  before 曾: -1 -4
  before 最: 11 -5
  before 月: -8 -1
  before 有: -1 1
  before 有人: -5 -4
  before 有关: 2 -4
  before 有点: -5 6
  before 朋友: -3 -2
  before 村: -10 -3
  before 来: -8 -4
  before 杨: 5 -4
  before 某: -13 -3
  before 正在: 2 6
  before 死: -8 1
  before 没: 6 -3
  before 没有: -2 5
  before 法: -8 -1
  before 点: -19 4
  before 父亲: -5 -4
  before 用: -3 -3
  before 男子: -4 -2
  before 的: -28 -1
  before 的话: -12 0
  before 看看: -6 -1
  before 着: -13 0
  before 知道: -5 -3
  before 称: -10 0
  before 穿: 8 -2
  before 突然: 1 -7
  before 站: -5 0
  before 等: 4 3
  before 继续: 1 6
  before 老: 2 -8
  before 者: -6 0
  before 而: 3 -2
  before 耳朵: -5 -1
  before 能: -5 3
  before 脸: -5 0
  before 自己: 6 -4
  before 至: -4 -4
  before 表示: -1 -7
  before 被: 7 -1
  before 要: -4 3
  before 觉得: -7 -6
  before 认为: -6 -9
  before 让: 3 -1
  before 记者: 1 -7
  before 讲: 0 -5
  before 该: 7 4
  before 说: -10 -11
  before 请: 5 -1
  before 谁: 2 4
  before 走: -1 -3
  before 起: -12 -4
  before 起来: -7 -4
  before 越: 8 0
  before 越来越: 4 3
  before 趴在: 2 6
  before 跑: 5 -1
  before 路: -3 -2
  before 较: 6 -7
  before 边: -6 -2
  before 过: -5 2
  before 还: 3 5
  before 这: 7 -3
  before 这个: 1 -4
  before 这么: 3 -3
  before 进: -6 -4
  before 进行: 2 4
  before 那: 4 -2
  before 都: 0 -4
  before 里: -8 -4
  before 钱: -8 -2
  before 错: -5 -2
  before 镇: -5 -1
  before 长: -4 -1
  before 问: 10 -5
  before 问题: -2 -5
  before 项目: -2 -4
  before 高: -3 -1
  after-ending 一: -6 -4
  after-ending 万: -6 -5
  after-ending 三: -10 -2
  after-ending 上: 5 6
  after-ending 不: -4 0
  after-ending 业: 6 -5
  after-ending 个: 4 -7
  after-ending 中: 2 3
  after-ending 为: 9 5
  after-ending 么: -4 -8
  after-ending 之: -2 7
  after-ending 书: -2 6
  after-ending 了: 2 -4
  after-ending 二: -12 -3
  after-ending 于: 5 2
  after-ending 些: 5 -1
  after-ending 人: 6 1
  after-ending 今: 2 6
  after-ending 代: -2 -4
  after-ending 以: 0 -9
  after-ending 们: 3 -8
  after-ending 件: 0 -3
  after-ending 价: 4 -1
  after-ending 任: 2 7
  after-ending 会: -2 -8
  after-ending 位: 3 1
  after-ending 住: 3 0
  after-ending 体: 3 0
  after-ending 何: 1 -5
  after-ending 作: 2 -2
  after-ending 侧: -3 -3
  after-ending 俩: 4 3
  after-ending 候: 2 2
  after-ending 儿: 3 5
  after-ending 光: 2 4
  after-ending 克: -8 -6
  after-ending 免: 2 -6
  after-ending 全: 3 -5
  after-ending 八: -6 -1
  after-ending 养: 2 5
  after-ending 内: -5 5
  after-ending 军: 6 6
  after-ending 况: 1 5
  after-ending 分: 3 -3
  after-ending 别: -3 1
  after-ending 到: 4 -2
  after-ending 前: 5 -1
  after-ending 力: 2 -4
  after-ending 动: 5 1
  after-ending 区: 3 -1
  after-ending 十: -5 -2
  after-ending 千: -6 2
  after-ending 华: 3 5
  after-ending 即: 4 0
  after-ending 去: 3 6
  after-ending 及: 0 5
  after-ending 友: 3 2
  after-ending 发: 2 2
  after-ending 取: -6 1
  after-ending 受: 2 -2
  after-ending 口: -1 2
  after-ending 可: -5 0
  after-ending 台: 1 -6
  after-ending 合: 0 -12
  after-ending 同: -4 2
  after-ending 后: 6 4
  after-ending 否: 2 -11
  after-ending 听: 1 -6
  after-ending 员: 2 6
  after-ending 命: 2 -4
  after-ending 四: -6 -1
  after-ending 因: 0 -6
  after-ending 围: 1 5
  after-ending 国: 7 -6
  after-ending 图: 2 -5
  after-ending 在: 3 -4
  after-ending 地: 5 -4
  after-ending 场: 2 4
  after-ending 型: 1 -5
  after-ending 士: 1 4
  after-ending 处: 4 2
  after-ending 备: 2 3
  after-ending 外: 2 1
  after-ending 多: -6 -1
  after-ending 大: -5 -1
  after-ending 天: 4 2
  after-ending 夫: 3 -7
  after-ending 女: -2 3
  after-ending 奶: 4 2
  after-ending 好: -1 -3
  after-ending 如: 4 -1
  after-ending 妈: 5 3
  after-ending 妹: 2 4
  after-ending 始: 2 -3
  after-ending 姐: 4 -6
  after-ending 委: 7 0
  after-ending 娘: 2 4
  after-ending 子: 5 -4
  after-ending 存: -6 3
  after-ending 学: 2 -6
  after-ending 安: 3 6
  after-ending 定: -3 2
  after-ending 宝: 5 -4
  after-ending 客: 1 6
  after-ending 家: -1 -1
  after-ending 容: -4 7
  after-ending 少: -1 -8
  after-ending 尔: -1 -4
  after-ending 局: 3 4
  after-ending 展: -1 4
  after-ending 属: 4 5
  after-ending 山: -3 -2
  after-ending 州: -3 -3
  after-ending 己: 1 -5
  after-ending 师: 3 -3
  after-ending 带: -2 5
  after-ending 常: -2 -3
  after-ending 平: 5 8
  after-ending 底: 5 3
  after-ending 府: 2 -7
  after-ending 度: 3 -5
  after-ending 庭: 1 -4
  after-ending 建: -4 1
  after-ending 开: 2 -8
  after-ending 张: 4 -3
  after-ending 强: 6 -2
  after-ending 当: 4 3
  after-ending 得: 8 -9
  after-ending 快: 4 -4
  after-ending 怕: 2 6
  after-ending 急: 2 -4
  after-ending 情: -2 -1
  after-ending 意: 2 -4
  after-ending 成: 4 2
  after-ending 房: 2 -5
  after-ending 所: 3 -3
  after-ending 手: 3 -1
  after-ending 才: -7 3
  after-ending 打: -4 -1
  after-ending 托: -2 6
  after-ending 据: 3 5
  after-ending 数: 5 0
  after-ending 整: -5 0
  after-ending 料: 1 4
  after-ending 新: 3 -6
  after-ending 无: -3 -5
  after-ending 日: 2 -5
  after-ending 时: 7 4
  after-ending 星: 1 4
  after-ending 是: -2 -3
  after-ending 有: 4 -7
  after-ending 望: 4 7
  after-ending 未: 1 -6
  after-ending 本: -1 3
  after-ending 朵: 1 -5
  after-ending 机: 2 -5
  after-ending 杆: -3 4
  after-ending 来: 5 3
  after-ending 果: -4 -2
  after-ending 校: 3 -5
  after-ending 样: 3 2
  after-ending 案: -3 5
  after-ending 桥: 4 -2
  after-ending 次: 6 -8
  after-ending 欢: 2 -4
  after-ending 款: 5 3
  after-ending 止: 1 -6
  after-ending 正: -3 -2
  after-ending 此: 3 0
  after-ending 步: 4 -1
  after-ending 死: -1 -4
  after-ending 民: -2 2
  after-ending 气: 3 -5
  after-ending 水: -3 -4
  after-ending 求: 3 -5
  after-ending 河: -2 -6
  after-ending 油: -3 3
  after-ending 法: -2 1
  after-ending 活: -2 -4
  after-ending 测: 1 4
  after-ending 海: 2 -4
  after-ending 清: 3 6
  after-ending 点: 1 -9
  after-ending 爷: 2 -5
  after-ending 片: 4 1
  after-ending 物: 3 0
  after-ending 特: -2 6
  after-ending 状: -3 6
  after-ending 现: -2 3
  after-ending 球: -2 -5
  after-ending 理: 4 0
  after-ending 生: 5 1
  after-ending 用: 5 2
  after-ending 病: 1 6
  after-ending 百: -1 -3
  after-ending 的: 1 -9
  after-ending 益: 5 1
  after-ending 目: -3 3
  after-ending 直: -2 -4
  after-ending 看: 2 -4
  after-ending 眼: 3 8
  after-ending 着: 4 -8
  after-ending 知: -4 2
  after-ending 示: 3 2
  after-ending 种: 1 -2
  after-ending 称: 0 9
  after-ending 站: -2 5
  after-ending 级: 3 -4
  after-ending 终: 3 6
  after-ending 经: -4 4
  after-ending 续: 3 -9
  after-ending 网: 3 5
  after-ending 置: 2 5
  after-ending 者: 5 -3
  after-ending 股: 2 -5
  after-ending 能: -4 -11
  after-ending 腿: -1 -7
  after-ending 至: -6 -1
  after-ending 色: 2 -10
  after-ending 花: -5 1
  after-ending 藏: -4 5
  after-ending 行: 3 2
  after-ending 表: 0 5
  after-ending 装: 4 4
  after-ending 要: -5 -14
  after-ending 觉: -4 -4
  after-ending 言: -8 2
  after-ending 警: 3 5
  after-ending 计: 3 5
  after-ending 认: 2 6
  after-ending 议: 2 4
  after-ending 记: 2 -5
  after-ending 许: 4 2
  after-ending 诉: -5 -2
  after-ending 该: 1 -7
  after-ending 说: 4 7
  after-ending 费: -1 -4
  after-ending 越: -7 -2
  after-ending 身: 4 -3
  after-ending 车: -1 2
  after-ending 轻: 2 -4
  after-ending 边: -3 2
  after-ending 达: -2 -6
  after-ending 过: 5 2
  after-ending 进: 3 3
  after-ending 送: 0 -5
  after-ending 选: 3 -3
  after-ending 通: 2 -6
  after-ending 道: 7 4
  after-ending 部: -1 -7
  after-ending 里: -3 2
  after-ending 量: -3 1
  after-ending 长: 2 7
  after-ending 门: 1 4
  after-ending 间: 0 6
  after-ending 队: 3 9
  after-ending 阳: 4 3
  after-ending 院: 1 -2
  after-ending 露: 1 4
  after-ending 面: 1 5
  after-ending 音: -1 -4
  after-ending 题: 0 4
  after-ending 验: 0 7
  after-ending 骨: -7 0
  before-opening 一: -7 -5
  before-opening 万: -1 6
  before-opening 三: 4 0
  before-opening 上: -2 -3
  before-opening 下: -8 -6
  before-opening 不: -10 1
  before-opening 专: 4 -2
  before-opening 东: 0 2
  before-opening 两: 2 4
  before-opening 严: 5 -3
  before-opening 中: 5 -3
  before-opening 为: -5 2
  before-opening 主: 0 -5
  before-opening 举: 3 -2
  before-opening 之: 1 -8
  before-opening 九: 3 4
  before-opening 书: -4 -3
  before-opening 了: -9 1
  before-opening 事: 5 -4
  before-opening 二: 4 1
  before-opening 交: 1 -3
  before-opening 产: 3 2
  before-opening 亲: 2 5
  before-opening 人: -3 -7
  before-opening 什: -4 -5
  before-opening 今: 4 -1
  before-opening 介: 0 -6
  before-opening 以: 3 0
  before-opening 任: 4 0
  before-opening 伤: 6 0
  before-opening 位: 2 3
  before-opening 低: -2 4
  before-opening 体: 3 -1
  before-opening 何: 0 5
  before-opening 作: 2 -4
  before-opening 依: 1 5
  before-opening 保: 4 3
  before-opening 做: 0 -5
  before-opening 偷: -2 6
  before-opening 儿: -3 -3
  before-opening 先: -5 0
  before-opening 入: 1 -4
  before-opening 全: 4 7
  before-opening 八: -4 8
  before-opening 公: 5 -5
  before-opening 关: 4 -3
  before-opening 写: 2 -7
  before-opening 决: -3 -6
  before-opening 几: 0 -6
  before-opening 出: -1 -8
  before-opening 分: 5 2
  before-opening 初: -1 -6
  before-opening 利: 1 -5
  before-opening 别: 3 -4
  before-opening 制: 3 -4
  before-opening 加: 2 9
  before-opening 动: 4 3
  before-opening 包: -3 7
  before-opening 化: 1 7
  before-opening 医: 5 -6
  before-opening 十: 1 5
  before-opening 协: 2 -5
  before-opening 原: 5 6
  before-opening 参: 1 -3
  before-opening 反: 1 4
  before-opening 发: 3 -3
  before-opening 受: -3 1
  before-opening 变: 2 3
  before-opening 口: -6 1
  before-opening 只: 2 4
  before-opening 可: -1 3
  before-opening 司: 3 -5
  before-opening 各: 3 1
  before-opening 同: 2 -4
  before-opening 名: 2 -4
  before-opening 后: -3 -2
  before-opening 吸: 4 -2
  before-opening 咬: -1 5
  before-opening 品: -1 -3
  before-opening 商: 4 -5
  before-opening 喜: -4 -2
  before-opening 四: 3 4
  before-opening 团: 1 -4
  before-opening 国: 5 0
  before-opening 地: -1 -2
  before-opening 城: -5 0
  before-opening 增: 1 -6
  before-opening 外: 4 0
  before-opening 多: 4 -1
  before-opening 夜: -9 0
  before-opening 大: -2 -3
  before-opening 太: -7 0
  before-opening 夫: 3 -6
  before-opening 失: -5 -1
  before-opening 头: -1 6
  before-opening 奥: 3 -7
  before-opening 女: -4 -4
  before-opening 好: 0 4
  before-opening 如: 0 4
  before-opening 娃: -5 -3
  before-opening 学: 6 -1
  before-opening 安: 0 -5
  before-opening 完: 4 0
  before-opening 官: 2 -7
  before-opening 实: 0 7
  before-opening 家: -6 -3
  before-opening 对: 3 2
  before-opening 小: -7 -5
  before-opening 就: -4 0
  before-opening 尽: 2 -5
  before-opening 局: -4 -2
  before-opening 工: 1 -7
  before-opening 左: -1 4
  before-opening 市: 2 -5
  before-opening 带: -1 5
  before-opening 干: -3 0
  before-opening 平: 4 -1
  before-opening 年: 3 -1
  before-opening 幺: -1 5
  before-opening 广: 3 -4
  before-opening 建: 2 -6
  before-opening 开: -3 -2
  before-opening 当: 4 0
  before-opening 影: -2 -5
  before-opening 往: -4 8
  before-opening 很: 2 5
  before-opening 微: 0 4
  before-opening 心: 2 -5
  before-opening 必: 0 5
  before-opening 快: 2 -5
  before-opening 怎: 5 5
  before-opening 总: 5 -1
  before-opening 恶: 0 8
  before-opening 情: 4 -5
  before-opening 想: -4 -1
  before-opening 意: 5 -2
  before-opening 感: 4 1
  before-opening 成: -3 1
  before-opening 我: -3 6
  before-opening 房: -1 4
  before-opening 手: -2 -1
  before-opening 打: -1 4
  before-opening 投: 2 -3
  before-opening 拉: -4 1
  before-opening 挑: -2 5
  before-opening 接: 3 -2
  before-opening 推: -1 -5
  before-opening 提: 6 -2
  before-opening 支: 1 -7
  before-opening 收: 4 -6
  before-opening 救: 1 -5
  before-opening 教: -1 -5
  before-opening 数: 2 -4
  before-opening 整: 3 6
  before-opening 文: -2 -5
  before-opening 新: 1 -2
  before-opening 方: -1 -8
  before-opening 旅: 1 -4
  before-opening 无: 0 4
  before-opening 早: -1 4
  before-opening 时: -5 -10
  before-opening 昨: 2 5
  before-opening 是: -4 8
  before-opening 晚: 5 0
  before-opening 最: 4 4
  before-opening 有: -8 5
  before-opening 朋: -3 -2
  before-opening 服: 0 -4
  before-opening 机: 5 0
  before-opening 村: 5 -2
  before-opening 来: 6 2
  before-opening 查: 4 4
  before-opening 核: 2 4
  before-opening 棉: -4 2
  before-opening 正: 4 5
  before-opening 此: 2 4
  before-opening 武: 2 -4
  before-opening 每: 3 6
  before-opening 比: 1 -4
  before-opening 气: -2 6
  before-opening 水: -3 1
  before-opening 治: -2 -5
  before-opening 法: 3 -2
  before-opening 注: 3 -4
  before-opening 派: 1 -7
  before-opening 消: 4 -2
  before-opening 清: 3 0
  before-opening 游: 0 -6
  before-opening 湖: -2 6
  before-opening 演: 3 -8
  before-opening 点: -2 4
  before-opening 热: 1 3
  before-opening 照: -3 -2
  before-opening 王: 5 1
  before-opening 玩: 2 5
  before-opening 现: 3 2
  before-opening 理: 2 -4
  before-opening 瓦: -5 1
  before-opening 生: -1 -2
  before-opening 电: 3 1
  before-opening 百: -1 4
  before-opening 的: -16 -1
  before-opening 直: 3 7
  before-opening 相: -2 -2
  before-opening 看: -2 0
  before-opening 眼: 5 -3
  before-opening 知: -4 -6
  before-opening 石: 2 -5
  before-opening 研: -5 -3
  before-opening 离: 1 -4
  before-opening 积: 5 -2
  before-opening 稳: 0 5
  before-opening 第: 3 0
  before-opening 算: -5 0
  before-opening 精: 4 0
  before-opening 红: 4 -2
  before-opening 经: 4 -5
  before-opening 结: 5 -5
  before-opening 继: 1 7
  before-opening 网: 3 -3
  before-opening 老: -1 -11
  before-opening 考: 3 -3
  before-opening 而: -6 1
  before-opening 耳: -5 -2
  before-opening 胡: 3 5
  before-opening 能: -4 5
  before-opening 脸: -3 -5
  before-opening 自: -1 7
  before-opening 船: 1 -5
  before-opening 花: 1 3
  before-opening 苦: -1 5
  before-opening 莫: -5 6
  before-opening 行: 5 -3
  before-opening 补: -2 -6
  before-opening 表: 2 -1
  before-opening 觉: -6 -6
  before-opening 解: 2 -5
  before-opening 认: -1 -5
  before-opening 记: 2 1
  before-opening 许: 0 -5
  before-opening 证: 2 -4
  before-opening 诊: -7 -2
  before-opening 说: 3 -3
  before-opening 负: 1 -4
  before-opening 走: -2 4
  before-opening 起: -6 -3
  before-opening 越: 4 -4
  before-opening 趴: 2 5
  before-opening 路: 0 -5
  before-opening 身: 2 -2
  before-opening 车: 5 -5
  before-opening 运: 2 -3
  before-opening 还: 2 9
  before-opening 这: 6 -3
  before-opening 进: -5 2
  before-opening 追: 2 -4
  before-opening 退: 1 -5
  before-opening 逃: 3 -3
  before-opening 选: 2 -2
  before-opening 通: 2 -4
  before-opening 那: 4 -7
  before-opening 里: -8 -3
  before-opening 重: 2 -3
  before-opening 门: -3 -3
  before-opening 问: 1 -6
  before-opening 队: -4 -5
  before-opening 防: -7 -3
  before-opening 阿: -1 -5
  before-opening 陈: 2 5
  before-opening 随: 5 -1
  before-opening 零: -8 -7
  before-opening 项: -2 -4
  before-opening 风: 5 2
  before-opening 首: 0 4
  before-opening 马: 2 -3
  after-tag a 1: -18 -1
  after-tag a 2: 5 -2
  after-tag ad 2: 4 -11
  after-tag ag 1: -2 3
  after-tag b 1: -10 6
  after-tag b 2: 6 -6
  after-tag c 1: 2 -13
  after-tag c 2: 9 -6
  after-tag d 1: -10 -13
  after-tag d 2: 8 -4
  after-tag d 3: 3 1
  after-tag df 2: 2 -5
  after-tag f 1: -2 9
  after-tag f 2: 9 -2
  after-tag i 2: 4 5
  after-tag j 1: -13 0
  after-tag j 2: -1 2
  after-tag k 1: 11 6
  after-tag l 1: 3 5
  after-tag l 2: 2 6
  after-tag l 3: 8 2
  after-tag m 1: -11 2
  after-tag m 2: 5 1
  after-tag m 3: 3 -1
  after-tag n 1: -4 2
  after-tag n 2: 5 2
  after-tag n 3: 8 5
  after-tag ng 1: -3 4
  after-tag nr 1: -17 5
  after-tag nr 2: 2 6
  after-tag nr 3: 2 9
  after-tag nrt 2: -2 1
  after-tag nrt 3: 3 3
  after-tag ns 1: -11 -3
  after-tag ns 2: 7 0
  after-tag ns 3: 5 4
  after-tag nt 2: 4 3
  after-tag nt 3: 5 1
  after-tag nz 1: 3 3
  after-tag nz 2: 0 -3
  after-tag nz 3: 3 2
  after-tag o 1: -8 -2
  after-tag p 1: 5 -7
  after-tag p 2: 9 -1
  after-tag q 1: 1 3
  after-tag q 2: 3 3
  after-tag r 1: -7 -7
  after-tag r 2: 5 0
  after-tag r 3: 6 -1
  after-tag s 2: 10 3
  after-tag t 1: -5 -4
  after-tag t 2: 8 -1
  after-tag t 3: -3 6
  after-tag u 1: -5 0
  after-tag ud 1: 1 -6
  after-tag ug 1: 1 -2
  after-tag uj 1: 13 -4
  after-tag ul 1: 8 -3
  after-tag uv 1: 7 -2
  after-tag uz 1: 6 -3
  after-tag v 1: -10 -4
  after-tag v 2: 5 2
  after-tag v 3: 7 -1
  after-tag vg 1: -5 1
  after-tag vn 1: -8 8
  after-tag vn 2: 4 2
  after-tag x 1: -2 6
  after-tag y 1: 7 10
  after-tag z 2: 0 -7
  after-tag z 3: 5 2
  after-tag zg 1: -6 -1
  before-tag a 1: 0 -3
  before-tag a 2: 13 0
  before-tag ad 2: 11 5
  before-tag ag 1: -6 1
  before-tag an 2: 3 -4
  before-tag b 1: -3 -1
  before-tag b 2: 9 3
  before-tag c 1: 15 8
  before-tag c 2: 8 9
  before-tag d 1: 10 6
  before-tag d 2: 18 9
  before-tag d 3: 6 9
  before-tag df 2: 3 5
  before-tag f 1: -15 -2
  before-tag f 2: 10 -4
  before-tag i 1: 6 -1
  before-tag i 2: 8 2
  before-tag i 3: 7 -1
  before-tag j 1: -1 3
  before-tag j 2: 2 -2
  before-tag j 3: 5 2
  before-tag k 1: -20 3
  before-tag l 2: 8 3
  before-tag l 3: 4 3
  before-tag m 1: -2 -2
  before-tag m 2: 6 -2
  before-tag m 3: 8 2
  before-tag n 1: -16 -5
  before-tag n 2: 7 -7
  before-tag n 3: 14 -7
  before-tag ng 1: -12 -1
  before-tag nr 1: -2 0
  before-tag nr 2: 3 -4
  before-tag nr 3: 7 7
  before-tag nrt 2: -7 1
  before-tag nrt 3: 2 4
  before-tag ns 1: -4 -1
  before-tag ns 2: 4 -2
  before-tag ns 3: 7 -1
  before-tag nt 2: 4 0
  before-tag nt 3: 2 -3
  before-tag nz 2: 4 1
  before-tag nz 3: 4 2
  before-tag o 2: 6 5
  before-tag p 1: 1 4
  before-tag p 2: 8 -1
  before-tag q 1: -12 1
  before-tag q 2: 6 -6
  before-tag r 1: -1 4
  before-tag r 2: 9 -3
  before-tag r 3: 6 1
  before-tag s 2: 2 -5
  before-tag t 2: 5 1
  before-tag tg 1: 7 0
  before-tag u 1: 8 -6
  before-tag u 2: -9 -1
  before-tag ud 1: -10 2
  before-tag ug 1: -5 2
  before-tag uj 1: -28 -1
  before-tag ul 1: -20 0
  before-tag uv 1: -14 1
  before-tag uz 1: -13 0
  before-tag v 1: 3 3
  before-tag v 2: 14 1
  before-tag v 3: 7 4
  before-tag vg 1: -4 1
  before-tag vn 1: -1 -5
  before-tag vn 2: 12 -8
  before-tag x 1: -5 -1
  before-tag y 1: -16 0
  before-tag z 1: 4 4
  before-tag z 2: 7 4
  before-tag z 3: 4 2
  before-tag zg 1: -4 3
  tags a a: 2 -3
  tags a c: 4 9
  tags a d: 3 4
  tags a m: 1 -5
  tags a n: -6 -2
  tags a nr: -7 1
  tags a p: 2 -3
  tags a r: 9 3
  tags a uj: -3 0
  tags a v: 0 -2
  tags a vn: -6 -2
  tags a zg: 1 3
  tags ad v: 3 -5
  tags b n: -6 -4
  tags c a: 2 -4
  tags c c: -5 -9
  tags c d: -12 -9
  tags c l: -1 6
  tags c n: 8 8
  tags c nr: 9 2
  tags c ns: 7 4
  tags c p: -8 -4
  tags c r: -5 0
  tags c t: 3 -5
  tags c v: -5 -6
  tags c vn: 3 4
  tags c zg: 4 1
  tags d a: -4 0
  tags d ad: 3 -6
  tags d c: -4 -3
  tags d d: -7 -6
  tags d f: 4 2
  tags d i: 4 0
  tags d m: 4 4
  tags d n: 4 5
  tags d nr: 0 3
  tags d ns: 3 4
  tags d p: -13 -9
  tags d r: 1 -3
  tags d t: -5 -1
  tags d v: -9 -8
  tags d vn: 0 -3
  tags f d: 2 4
  tags f m: -11 0
  tags f n: -5 3
  tags f nr: -2 5
  tags f uj: -3 0
  tags f v: 6 2
  tags i v: 3 1
  tags j d: 1 7
  tags j n: -2 -7
  tags k v: 4 0
  tags l n: 0 6
  tags l v: 5 -2
  tags m a: -2 -3
  tags m c: 0 4
  tags m d: 5 0
  tags m f: -2 -3
  tags m m: -12 -5
  tags m n: -1 -4
  tags m p: 5 1
  tags m q: -5 -3
  tags m t: 2 -4
  tags m v: -1 -2
  tags m zg: -3 4
  tags n ad: -1 5
  tags n b: 1 -4
  tags n c: 8 2
  tags n d: 10 1
  tags n f: -14 -7
  tags n i: 3 5
  tags n k: -11 0
  tags n l: 4 -2
  tags n m: 3 4
  tags n n: -3 -3
  tags n ng: -9 -6
  tags n nr: 3 3
  tags n nrt: -7 1
  tags n nz: 3 -3
  tags n p: 13 4
  tags n q: -4 1
  tags n r: 10 1
  tags n s: -6 0
  tags n t: 2 7
  tags n uj: -6 0
  tags n v: 7 2
  tags n vn: 5 -3
  tags n y: -4 -1
  tags n z: 4 2
  tags ng n: -9 -3
  tags ng v: 6 0
  tags nr a: -8 2
  tags nr c: 5 0
  tags nr d: 10 0
  tags nr l: -2 5
  tags nr m: 7 3
  tags nr n: -3 -3
  tags nr nr: -6 -4
  tags nr nrt: -8 -1
  tags nr ns: -5 -2
  tags nr p: 18 5
  tags nr r: -1 -4
  tags nr t: 4 7
  tags nr uj: -2 0
  tags nr v: 5 2
  tags nr zg: -4 5
  tags nrt n: 0 -4
  tags nrt nr: -3 -6
  tags nrt p: 4 4
  tags nrt v: 3 6
  tags ns a: -7 -5
  tags ns c: 2 4
  tags ns d: 3 4
  tags ns f: -3 -1
  tags ns j: -2 -5
  tags ns m: 7 1
  tags ns n: -2 -5
  tags ns nr: -2 -7
  tags ns ns: 1 -5
  tags ns p: 5 4
  tags ns uj: -2 0
  tags ns v: 6 7
  tags nt n: 2 -5
  tags nz n: 2 -9
  tags nz v: 3 5
  tags p d: -6 -1
  tags p f: 5 1
  tags p l: 2 6
  tags p m: 2 2
  tags p n: 3 6
  tags p nr: 10 -2
  tags p nrt: 4 7
  tags p ns: 6 -1
  tags p p: -12 -2
  tags p r: -14 -8
  tags p s: -3 -5
  tags p v: -8 -7
  tags p vn: -3 2
  tags p zg: 2 -3
  tags q d: 3 3
  tags q n: 3 -3
  tags q v: -1 6
  tags r a: 7 2
  tags r c: -3 -5
  tags r d: -12 -7
  tags r l: 6 5
  tags r m: -6 4
  tags r n: 0 1
  tags r p: -3 -3
  tags r q: -5 0
  tags r r: 8 3
  tags r t: 3 -3
  tags r uj: -3 0
  tags r v: -2 -4
  tags s d: 3 -1
  tags s n: 3 0
  tags s v: 4 -5
  tags t a: 5 3
  tags t d: -5 -4
  tags t f: -5 3
  tags t m: 2 -4
  tags t n: 8 9
  tags t p: 2 -3
  tags t r: 6 4
  tags t t: -2 -7
  tags t v: -7 -1
  tags t zg: 3 -5
  tags u n: -5 -1
  tags ud v: 4 0
  tags ug n: 7 0
  tags uj a: 2 4
  tags uj d: 1 5
  tags uj l: 0 -5
  tags uj m: 4 2
  tags uj n: 4 -5
  tags uj nr: 1 -6
  tags uj ns: 1 4
  tags uj q: 1 -5
  tags uj r: -8 3
  tags uj t: 2 -4
  tags uj v: -3 -4
  tags uj vn: 3 0
  tags uj zg: -2 -5
  tags ul m: 4 -4
  tags ul n: 5 6
  tags ul r: -2 -2
  tags ul v: -4 5
  tags uv v: 4 1
  tags uz n: 2 -2
  tags uz r: -6 -1
  tags v a: 3 -3
  tags v c: 2 2
  tags v d: -2 -1
  tags v f: 1 2
  tags v i: 6 0
  tags v k: -5 0
  tags v l: 2 -3
  tags v m: -1 -4
  tags v n: 3 1
  tags v ng: 1 5
  tags v nr: 9 2
  tags v nrt: 4 -1
  tags v ns: 10 3
  tags v nz: 8 -2
  tags v p: -10 -2
  tags v q: -2 0
  tags v r: -3 -7
  tags v s: 3 -2
  tags v t: -6 -2
  tags v ud: -6 1
  tags v ug: -9 2
  tags v uj: -2 0
  tags v ul: -10 0
  tags v uz: -7 0
  tags v v: -5 -3
  tags v vn: 4 1
  tags v y: -3 -1
  tags v z: 4 2
  tags vn d: 7 3
  tags vn f: -5 -1
  tags vn n: -6 -2
  tags vn r: 3 -4
  tags vn vn: 1 -6
  tags z n: 3 -3
  tags z v: 3 7
  tags zg f: 1 4
  tags zg m: -2 -4
  tags zg n: -1 -3
  tags zg p: 2 5
  tags zg v: -4 -1
  tags-behind a a: 6 2
  tags-behind a c: 2 -5
  tags-behind a d: 1 7
  tags-behind a n: 8 6
  tags-behind a u: 3 0
  tags-behind a v: 2 3
  tags-behind b n: 1 11
  tags-behind b u: 2 4
  tags-behind b v: -3 -3
  tags-behind c a: -9 3
  tags-behind c c: 4 -2
  tags-behind c d: 5 -1
  tags-behind c n: -5 1
  tags-behind c p: 3 -1
  tags-behind c r: 3 -1
  tags-behind c v: 0 -1
  tags-behind c z: -7 2
  tags-behind d a: 6 -1
  tags-behind d d: 3 -1
  tags-behind d f: -3 -4
  tags-behind d m: 1 -4
  tags-behind d n: -1 1
  tags-behind d p: 1 -1
  tags-behind d t: -4 -2
  tags-behind d u: -3 1
  tags-behind d v: 5 0
  tags-behind d z: 2 -5
  tags-behind f m: 2 5
  tags-behind f n: -1 5
  tags-behind f u: 2 1
  tags-behind f v: -2 -1
  tags-behind i d: 3 -3
  tags-behind i i: 6 9
  tags-behind i n: -2 4
  tags-behind i u: 5 3
  tags-behind i v: -4 1
  tags-behind j d: 4 2
  tags-behind j n: 5 5
  tags-behind j v: 0 5
  tags-behind l l: 5 7
  tags-behind l n: -1 -5
  tags-behind m d: -1 -5
  tags-behind m f: 6 -1
  tags-behind m m: 1 7
  tags-behind m n: 8 5
  tags-behind m p: -2 3
  tags-behind m u: 3 -8
  tags-behind m v: -1 6
  tags-behind m z: 4 0
  tags-behind n a: 0 -2
  tags-behind n b: 1 5
  tags-behind n c: -1 -7
  tags-behind n d: -1 -7
  tags-behind n f: 16 5
  tags-behind n k: 8 2
  tags-behind n m: -5 0
  tags-behind n n: 4 7
  tags-behind n p: -2 -9
  tags-behind n q: 4 0
  tags-behind n r: -2 1
  tags-behind n t: -2 -6
  tags-behind n u: 7 1
  tags-behind n v: -2 1
  tags-behind n z: 2 3
  tags-behind none a: 0 -1
  tags-behind none c: 9 12
  tags-behind none d: 6 3
  tags-behind none f: -5 0
  tags-behind none j: 2 -5
  tags-behind none l: 1 4
  tags-behind none m: -1 -2
  tags-behind none n: -1 0
  tags-behind none p: 8 5
  tags-behind none q: -5 4
  tags-behind none r: 5 -5
  tags-behind none s: 3 -1
  tags-behind none t: 7 6
  tags-behind none u: 2 5
  tags-behind none v: 3 0
  tags-behind none z: -1 -3
  tags-behind p d: -4 0
  tags-behind p f: -9 3
  tags-behind p m: -4 -8
  tags-behind p n: -3 -2
  tags-behind p p: -4 -1
  tags-behind p r: 10 3
  tags-behind p s: 1 3
  tags-behind p t: -1 -4
  tags-behind p u: -2 -6
  tags-behind p v: -5 -3
  tags-behind p z: -5 0
  tags-behind q d: -1 -4
  tags-behind q n: 4 4
  tags-behind r a: -2 0
  tags-behind r d: 4 -3
  tags-behind r f: -1 3
  tags-behind r m: 7 -5
  tags-behind r n: 5 1
  tags-behind r p: 1 2
  tags-behind r q: 5 -2
  tags-behind r r: -4 -4
  tags-behind r u: -6 -1
  tags-behind r v: -1 -1
  tags-behind r z: 0 -3
  tags-behind s u: 1 -6
  tags-behind s v: -4 -3
  tags-behind t a: -4 -3
  tags-behind t d: -4 -6
  tags-behind t n: -1 -4
  tags-behind t p: 2 -4
  tags-behind t r: -5 -7
  tags-behind t t: 2 4
  tags-behind t v: 7 2
  tags-behind u a: -9 -1
  tags-behind u d: -9 4
  tags-behind u f: -7 2
  tags-behind u m: -1 5
  tags-behind u n: -1 8
  tags-behind u r: 0 6
  tags-behind u t: 1 5
  tags-behind u u: -4 1
  tags-behind u v: -2 2
  tags-behind u z: -7 2
  tags-behind v a: -1 -7
  tags-behind v b: -4 1
  tags-behind v c: 3 -11
  tags-behind v d: 0 -1
  tags-behind v f: 3 -2
  tags-behind v j: 3 3
  tags-behind v m: -2 2
  tags-behind v n: 0 1
  tags-behind v p: 3 -2
  tags-behind v q: 3 0
  tags-behind v r: 5 3
  tags-behind v t: -5 0
  tags-behind v u: 6 -2
  tags-behind v v: 2 1
  tags-behind v z: 2 -2
  tags-behind z a: 6 0
  tags-behind z d: 4 -2
  tags-behind z f: 4 -6
  tags-behind z n: -1 7
  tags-behind z r: 0 4
  tags-behind z u: 6 -6
  tags-behind z v: 4 3
  tags-behind z z: 3 5
  tags-ahead a a: 3 3
  tags-ahead a c: -7 0
  tags-ahead a d: 0 4
  tags-ahead a m: 2 6
  tags-ahead a n: 8 3
  tags-ahead a none: 0 -2
  tags-ahead a p: 0 6
  tags-ahead a q: 6 0
  tags-ahead a u: 0 -4
  tags-ahead a v: 2 3
  tags-ahead a z: 5 -1
  tags-ahead b n: 7 -1
  tags-ahead c c: 6 4
  tags-ahead c d: 5 2
  tags-ahead c i: 3 7
  tags-ahead c n: -2 0
  tags-ahead c r: -4 -1
  tags-ahead c v: 9 1
  tags-ahead d a: 5 -1
  tags-ahead d c: 4 6
  tags-ahead d d: 5 4
  tags-ahead d f: -2 -4
  tags-ahead d n: 1 0
  tags-ahead d none: -4 -4
  tags-ahead d p: 10 10
  tags-ahead d r: 1 3
  tags-ahead d u: -2 -2
  tags-ahead d v: 7 2
  tags-ahead d z: 3 1
  tags-ahead f d: -9 -7
  tags-ahead f m: 11 2
  tags-ahead f n: 5 0
  tags-ahead f none: 7 1
  tags-ahead f r: -4 2
  tags-ahead f u: 6 -7
  tags-ahead f v: -8 -2
  tags-ahead i i: 14 5
  tags-ahead j d: 1 -5
  tags-ahead j n: 3 0
  tags-ahead j none: 6 9
  tags-ahead j v: -3 2
  tags-ahead k v: -5 0
  tags-ahead l l: 13 4
  tags-ahead l none: 0 -4
  tags-ahead l v: 5 0
  tags-ahead m a: 6 -3
  tags-ahead m d: -8 2
  tags-ahead m f: 6 2
  tags-ahead m m: 10 10
  tags-ahead m n: 3 -2
  tags-ahead m none: 3 4
  tags-ahead m p: -3 3
  tags-ahead m u: 1 -6
  tags-ahead m v: 3 2
  tags-ahead n a: 2 4
  tags-ahead n b: 3 3
  tags-ahead n c: -3 -5
  tags-ahead n d: -6 -7
  tags-ahead n f: 7 -4
  tags-ahead n i: 0 -2
  tags-ahead n j: 4 2
  tags-ahead n k: 4 1
  tags-ahead n l: -7 -3
  tags-ahead n n: 4 4
  tags-ahead n none: 2 6
  tags-ahead n p: -8 -2
  tags-ahead n q: 4 -1
  tags-ahead n r: 0 -4
  tags-ahead n s: 3 -4
  tags-ahead n t: 1 -6
  tags-ahead n u: 1 -4
  tags-ahead n v: -4 -2
  tags-ahead n y: 1 -2
  tags-ahead n z: 3 2
  tags-ahead p a: -2 2
  tags-ahead p m: -2 2
  tags-ahead p n: 3 1
  tags-ahead p r: 6 -1
  tags-ahead p s: 4 -1
  tags-ahead p t: -2 -4
  tags-ahead p u: 8 -5
  tags-ahead p v: 1 4
  tags-ahead q d: -6 1
  tags-ahead q n: -3 3
  tags-ahead q none: 5 -1
  tags-ahead q v: -2 3
  tags-ahead r a: -2 -1
  tags-ahead r c: -1 9
  tags-ahead r d: 4 9
  tags-ahead r i: -5 -6
  tags-ahead r m: 4 -1
  tags-ahead r n: 5 -1
  tags-ahead r none: 0 -3
  tags-ahead r p: 2 3
  tags-ahead r q: 7 0
  tags-ahead r u: 10 -10
  tags-ahead r v: -1 5
  tags-ahead r z: -4 -3
  tags-ahead s d: -3 -3
  tags-ahead s u: 4 -5
  tags-ahead t d: 5 0
  tags-ahead t n: 3 3
  tags-ahead t none: -3 -3
  tags-ahead t p: 0 8
  tags-ahead t u: -1 -7
  tags-ahead t v: 5 3
  tags-ahead u a: -2 2
  tags-ahead u d: -13 2
  tags-ahead u i: -5 0
  tags-ahead u l: -5 0
  tags-ahead u m: -6 -1
  tags-ahead u n: -10 -7
  tags-ahead u none: -7 -2
  tags-ahead u r: -5 2
  tags-ahead u v: -16 -2
  tags-ahead u z: -7 0
  tags-ahead v a: -1 2
  tags-ahead v c: -4 -5
  tags-ahead v d: -5 -2
  tags-ahead v f: 2 -4
  tags-ahead v i: 0 5
  tags-ahead v j: 5 -1
  tags-ahead v l: -3 2
  tags-ahead v m: 1 2
  tags-ahead v n: 2 1
  tags-ahead v none: 1 -4
  tags-ahead v p: 5 4
  tags-ahead v q: 9 1
  tags-ahead v r: 2 -1
  tags-ahead v t: 5 4
  tags-ahead v u: 8 -2
  tags-ahead v v: 3 1
  tags-ahead v y: 1 -3
  tags-ahead v z: 4 1
  tags-ahead y none: -6 -1
  tags-ahead z d: -5 3
  tags-ahead z f: 7 -1
  tags-ahead z m: 2 -6
  tags-ahead z n: -1 1
  tags-ahead z none: -4 3
  tags-ahead z u: 4 2
  tags-ahead z v: 1 2
  tags-ahead z z: 9 3
  lengths 0 1 1 0: 4 -1
  lengths 0 1 1 1: -10 -4
  lengths 0 1 1 2: -25 2
  lengths 0 1 2 0: -3 6
  lengths 0 1 2 1: 2 -7
  lengths 0 1 2 2: 4 -4
  lengths 0 1 3 1: 12 -2
  lengths 0 1 3 2: 7 2
  lengths 0 2 1 0: -8 1
  lengths 0 2 1 1: -9 -4
  lengths 0 2 1 2: -18 2
  lengths 0 2 2 0: 5 -6
  lengths 0 2 2 1: 15 -6
  lengths 0 2 2 2: 17 -3
  lengths 0 2 3 1: 6 -1
  lengths 0 2 3 2: 3 2
  lengths 0 3 1 0: 11 -5
  lengths 0 3 1 1: -4 4
  lengths 0 3 1 2: -4 1
  lengths 0 3 2 0: 3 2
  lengths 0 3 2 1: 7 1
  lengths 0 3 2 2: 10 6
  lengths 0 3 3 1: 5 3
  lengths 0 3 3 2: 3 6
  lengths 1 1 1 0: -12 0
  lengths 1 1 1 1: -10 -1
  lengths 1 1 1 2: -18 4
  lengths 1 1 2 0: -8 2
  lengths 1 1 2 1: 1 -3
  lengths 1 1 2 2: 0 -1
  lengths 1 1 3 0: -5 2
  lengths 1 1 3 1: 5 0
  lengths 1 1 3 2: 7 -1
  lengths 1 2 1 0: -9 -3
  lengths 1 2 1 1: -1 0
  lengths 1 2 1 2: -10 2
  lengths 1 2 2 0: 12 -3
  lengths 1 2 2 1: 18 -3
  lengths 1 2 2 2: 16 -2
  lengths 1 2 3 0: 0 -2
  lengths 1 2 3 1: 5 -3
  lengths 1 2 3 2: 6 -2
  lengths 1 3 1 0: 1 -3
  lengths 1 3 1 1: -3 0
  lengths 1 3 1 2: -5 5
  lengths 1 3 2 0: 5 -3
  lengths 1 3 2 1: 5 -2
  lengths 1 3 2 2: 5 0
  lengths 2 1 1 0: -5 2
  lengths 2 1 1 1: -18 2
  lengths 2 1 1 2: -24 3
  lengths 2 1 2 0: -22 5
  lengths 2 1 2 1: -7 -3
  lengths 2 1 2 2: -4 -2
  lengths 2 1 3 0: -3 -3
  lengths 2 1 3 1: -2 -2
  lengths 2 1 3 2: 2 1
  lengths 2 2 1 0: -14 0
  lengths 2 2 1 1: -2 0
  lengths 2 2 1 2: -12 2
  lengths 2 2 2 0: 13 -3
  lengths 2 2 2 1: 20 -3
  lengths 2 2 2 2: 19 0
  lengths 2 2 3 0: 6 -1
  lengths 2 2 3 1: 8 -2
  lengths 2 2 3 2: 4 2
  lengths 2 3 1 0: -1 -2
  lengths 2 3 1 1: -2 0
  lengths 2 3 1 2: -11 5
  lengths 2 3 2 0: 2 -4
  lengths 2 3 2 1: 7 3
  lengths 2 3 2 2: 8 2
  inside 1 2: -21 -3
  inside 1 3: -19 -5
  inside 2 1: -18 -3
  inside 2 2: -13 -26
  inside 2 3: 1 -10
  inside 3 1: -18 -4
  inside 3 2: 1 -5
  "mark “": 20 13
  "mark ”": 15 7
  from-start 1: -14 -6
  from-start 2: 7 5
  from-start 3: 1 2
  from-start 4: 3 0
  from-start 5: 2 -2
  from-start 6: 2 -1
  from-start 7: 2 -1
  from-start 8: 1 -2
  from-start 9: 2 -2
  to-end 1: -33 -11
  to-end 2: 7 -30
  to-end 3: 6 -8
  to-end 4: 6 6
  to-end 5: 4 6
  to-end 6: 4 6
  to-end 7: 5 7
  to-end 8: 3 8
  to-end 9: 4 7
  clause 0: -7 5
  clause 12: 2 -3
  clause 16: 2 -2
  clause 20: 2 -2
  clause 24: 3 -1
  clause 4: 2 -1
  clause 8: 2 -3
