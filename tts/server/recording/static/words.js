// Everything that the page says, in English and in Chinese. Values take the places of {}.
const WORDS = {
  title: { en: "Record a voice", zh: "录制声音" },
  otherLanguage: { en: "中文", zh: "English" },
  tally: { en: "{} of {} sentences, {} minutes", zh: "已录 {} 句，共 {} 句，{} 分钟" },
  place: { en: "Sentence {}", zh: "第 {} 句" },
  level: { en: "Microphone", zh: "话筒音量" },
  space: { en: "Space", zh: "空格" },
  previous: { en: "Previous", zh: "上一句" },
  next: { en: "Next", zh: "下一句" },
  record: { en: "Record", zh: "录音" },
  retake: { en: "Record again", zh: "重录" },
  stop: { en: "Stop", zh: "停止" },
  play: { en: "Play", zh: "回放" },
  autoplay: { en: "Play each take back", zh: "录完自动回放" },
  keys: {
    en: "Enter goes to the next sentence that needs a take. Esc drops a take while you record.",
    zh: "回车键跳到下一个待录的句子。录音时按 Esc 可放弃这一遍。",
  },
  ready: { en: "Press Space, read the sentence, and press Space again.", zh: "按空格键，朗读句子，读完再按空格键。" },
  recording: { en: "Recording…", zh: "正在录音……" },
  checking: { en: "Checking…", zh: "正在检查……" },
  good: { en: "This take is good.", zh: "这一遍没有问题。" },
  clipped: { en: "The sound is clipped. Turn the microphone down or sit further away.", zh: "声音过载。请调低话筒音量，或离远一些。" },
  quiet: { en: "The sound is very faint. Turn the microphone up or sit closer.", zh: "声音太小。请调高话筒音量，或靠近一些。" },
  noisy: { en: "The take is noisy. Sit closer, or find a quieter room.", zh: "噪声太大。请靠近话筒，或换到安静的房间。" },
  cut: { en: "The speech touches an end of the take. Leave a moment of quiet.", zh: "开头或结尾被截断了。请前后稍作停顿。" },
  misread: { en: "{} seems to be misread.", zh: "“{}”可能读错了。" },
  tone: { en: "{} seems to have the wrong tone.", zh: "“{}”的声调可能不对。" },
  skipped: { en: "{} seems to be left out.", zh: "“{}”可能漏读了。" },
  repeated: { en: "{} seems to be said twice.", zh: "“{}”可能读了两遍。" },
  extra: { en: "At {} s there is speech that is not in the sentence.", zh: "第 {} 秒处有多余的话。" },
  unrelated: { en: "These are not the words of this sentence.", zh: "读的不是这个句子。" },
  silent: { en: "No speech was heard, so nothing was saved. Check the microphone.", zh: "没有听到说话声，未保存。请检查话筒。" },
  noMicrophone: { en: "The microphone cannot be used ({}). Allow it for this page, then try again.", zh: "无法使用话筒（{}）。请允许本页使用话筒后重试。" },
  noServer: { en: "The program has stopped. Run tts voice record again; saved takes are safe.", zh: "程序已停止。请重新运行 tts voice record，已保存的录音不会丢失。" },
  build: { en: "Build and listen", zh: "生成并试听" },
  speak: { en: "Speak", zh: "朗读" },
  "build none": { en: "You can build at any time. More sentences make a better voice.", zh: "随时可以生成声音。录得越多，效果越好。" },
  "build due": { en: "Every sentence is recorded. Build the voice now.", zh: "全部句子已录完，现在可以生成声音了。" },
  "build running": { en: "Building the voice. This may take a few minutes.", zh: "正在生成声音，可能需要几分钟。" },
  "build built": { en: "The voice is built. Type any text to hear it.", zh: "声音已生成。输入任意文字即可试听。" },
  "build failed": { en: "The voice could not be built. The last line says why.", zh: "生成失败，原因见最后一行。" },
};

export function say(key, ...values) {
  const words = WORDS[key]?.[document.documentElement.lang.slice(0, 2)] ?? key;
  return words.replaceAll("{}", () => values.shift());
}
