// Everything that the page says, as [English, Chinese].
const STRINGS = {
  title: ["Rule workbench", "规则工作台"],
  tagline: ["Type Mandarin, hear it, and change the rules.", "输入文字，试听语音，修改规则。"],
  otherLanguage: ["中文", "English"],
  text: ["Text", "文本"],
  speak: ["Speak", "朗读"],
  voice: ["Voice", "发音人"],
  backend: ["Back end", "合成方式"],
  rate: ["Rate", "语速"],
  pitch: ["Pitch", "音高"],
  key: ["API key", "API 密钥"],
  readings: ["Pinyin and breaks", "拼音与停顿"],
  readingsKey: [
    "Red: changed by sandhi. #1 word, #2 phrase, #3 intonation phrase, #4 sentence.",
    "红色为变调。#1 韵律词，#2 韵律短语，#3 语调短语，#4 句子。",
  ],
  contour: ["F0 and Fujisaki commands", "基频与藤崎模型指令"],
  toneCommands: ["tone", "声调"],
  phraseCommands: ["phrase", "短语"],
  fired: ["Rules that fired", "生效的规则"],
  span: ["Text", "原文"],
  rule: ["Rule", "规则"],
  change: ["Change", "改动"],
  place: ["Place", "位置"],
  all: ["all", "全部"],
  normalize: ["normalize", "规范化"],
  pronounce: ["pronounce", "注音"],
  phrase: ["phrase", "韵律"],
  sandhi: ["sandhi", "变调"],
  timing: ["timing", "时长"],
  intonation: ["intonation", "语调"],
  rules: ["Your rules", "我的规则"],
  rulesNote: ["They change only what you hear.", "只影响你自己的试听。"],
  apply: ["Apply and speak", "应用并朗读"],
  download: ["Download", "下载"],
  line: ["Line {}", "第 {} 行"],
  unreachable: ["The server did not answer.", "服务器没有响应。"],
  starter: [
    `# YAML laid over the shipped rules.
# Remove "# " from the last two lines,
# and hear ℃ read in full.

# units:
#   ℃: 摄氏度
`,
    `# 这里的 YAML 会覆盖内置规则。
# 去掉最后两行开头的“# ”，
# 就能听到 ℃ 读作“摄氏度”。

# units:
#   ℃: 摄氏度
`,
  ],
};

export function say(key) {
  return STRINGS[key]?.[document.documentElement.lang === "en" ? 0 : 1] ?? key;
}
