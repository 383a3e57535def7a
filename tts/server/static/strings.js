// Everything that the page says, as [English, Chinese].
const STRINGS = {
  title: ["Rule workbench", "规则工作台"],
  tagline: ["Type Mandarin, hear it, and change the rules.", "输入文字，试听语音，修改规则。"],
  otherLanguage: ["中文", "English"],
  help: ["Help", "帮助"],
  text: ["Text", "文本"],
  speak: ["Speak", "朗读"],
  voice: ["Voice", "发音人"],
  backend: ["Back end", "合成方式"],
  rate: ["Rate", "语速"],
  pitch: ["Pitch", "音高"],
  times: ["times", "倍"],
  neutral: ["{} (neutral)", "{}（轻声）"],
  semitones: ["semitones", "半音"],
  saveAudio: ["Save audio", "保存音频"],
  "voice male": ["male", "男声"],
  "voice female": ["female", "女声"],
  "voice breathy": ["breathy", "气声"],
  "voice child": ["child", "童声"],
  "voice whispered": ["whispered", "耳语"],
  "backend ": ["the voice's own", "随音色"],
  "backend melp": ["MELP", "多脉冲线性预测"],
  "backend klatt": ["Klatt formants", "共振峰"],
  "backend damped": ["damped sinusoids", "衰减正弦"],
  "backend damped:equation": ["damped sinusoids, by equation", "衰减正弦（按公式）"],
  "backend dynamical": ["dynamical system", "动力系统"],
  key: ["API key", "API 密钥"],
  readings: ["Pinyin and breaks", "拼音与停顿"],
  readingsKey: [
    "Click a syllable to change it. Red: tone changed. #1 word, #2 phrase, #3 clause, #4 sentence.",
    "点击音节可改读音。红色为变调。#1 韵律词，#2 韵律短语，#3 语调短语，#4 句子。",
  ],
  playHere: ["▶ Play from here", "▶ 从这里播放"],
  readAs: ["Read {} as:", "把“{}”读作："],
  noChoices: ["There are no other readings to choose from.", "没有其他可选读音。"],
  contourKey: ["Amplitudes are in ln F0: 0.06 is a semitone.", "指令幅度以 ln F0 计，0.06 约为一个半音。"],
  seconds: ["{} s", "{} 秒"],
  hertz: ["{} Hz", "{} 赫"],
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
  english: ["English", "英文"],
  phrase: ["phrase", "韵律"],
  sandhi: ["sandhi", "变调"],
  timing: ["timing", "时长"],
  intonation: ["intonation", "语调"],
  template: ["template", "模板"],
  silent: ["(silent)", "（不读）"],
  "value break": ["break #{}", "停顿等级 #{}"],
  "value factor": ["length ×{}", "时长 ×{}"],
  "value ms": ["pause {} ms", "停顿 {} 毫秒"],
  "value db": ["level {} dB", "音量 {} 分贝"],
  "value amplitude": ["amplitude {} ln F0", "幅度 {} ln F0"],
  "value early": ["early {} ln F0", "前段 {} ln F0"],
  "value late": ["late {} ln F0", "后段 {} ln F0"],
  "value strength": ["strength ×{}", "强度 ×{}"],
  "value start": ["start {} syllable", "起点 {} 音节"],
  "value turn": ["turn {} syllable", "转折 {} 音节"],
  "value end": ["end {} syllable", "终点 {} 音节"],
  "value delay": ["delay {} syllable", "延迟 {} 音节"],
  "value hold": ["hold {} syllable", "延长 {} 音节"],
  rules: ["Your rules", "我的规则"],
  rulesNote: ["They change only what you hear.", "只影响你自己的试听。"],
  apply: ["Apply and speak", "应用并朗读"],
  open: ["Open…", "打开…"],
  download: ["Save rules", "保存规则"],
  shortcut: ["Ctrl+Enter also applies.", "也可按 Ctrl+回车。"],
  replace: ["Replace the rules in the editor? They have not been saved.", "编辑器里的规则尚未保存，要替换吗？"],
  invalid_api_key: ["The API key is missing or wrong.", "API 密钥未填写或不正确。"],
  string_above_max_length: ["This is too long.", "内容太长。"],
  request_too_large: ["This is too large.", "内容太大。"],
  audio_too_long: ["The audio would be too long.", "生成的音频太长。"],
  rate_limit_exceeded: ["The server is busy.", "服务器正忙，请稍后再试。"],
  rules_too_costly: ["The rules take too long.", "规则耗时或占用内存过多，已停止。"],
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

// `value` takes the place of {}. A key that is not listed gives `otherwise`.
export function say(key, value = "", otherwise = key) {
  if (!Object.hasOwn(STRINGS, key)) return otherwise;
  return STRINGS[key][document.documentElement.lang === "en" ? 0 : 1].replace("{}", () => value);
}
