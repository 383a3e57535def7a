# English words. A word is looked up here and then in the CMU Pronouncing Dictionary; one that is in
# neither is taken apart or sounded out (english-spelling.yaml). Phonemes are ARPAbet, in which a
# vowel ends in its stress: 1 primary, 2 secondary, 0 none.
version: 1

# A word reads as phonemes (K AE1 T), pinyin (hua2 wei2), or other words and letters (engine X).
# A key in lower case serves every case, but for acronyms of up to three capitals.
english_words:
  # Unstressed in a sentence.
  a: AH0
  an: AH0 N
  and: AE0 N D
  are: AA0 R
  at: AE0 T
  for: F AO0 R
  in: IH0 N
  is: IH0 Z
  of: AH0 V
  the: DH AH0
  to: T UW0
  # Acronyms that are said as words, or partly so.
  APP: app
  ARM: arm
  ASCII: AE1 S K IY0
  BIOS: B AY1 OW0 S
  COVID: K OW1 V IH0 D
  GIF: G IH1 F
  IEEE: I triple E
  JPEG: J peg
  JSON: JH EY1 S AH0 N
  LAN: L AE1 N
  MAX: max
  MPEG: M peg
  OLED: O L E D
  PIN: pin
  PRO: pro
  RAM: ram
  ROM: R AA1 M
  SIM: S IH1 M
  UEFA: Y UW0 EY1 F AH0
  WAN: W AE1 N
  ZIP: zip
  APEC: EY1 P EH2 K
  ECMO: EH1 K M OW0
  ENSO: EH1 N S OW0
  # Short English words in capitals.
  AND: and
  BUG: bug
  BYE: bye
  FOR: for
  NEW: new
  NOT: not
  OFF: off
  THE: DH AH0
  TOP: top
  YES: yes
  YOU: you
  # Spelled, whatever their case.
  ai: A I
  api: A P I
  aqi: A Q I
  cn: C N
  co: C O
  cpu: C P U
  edu: E D U
  gpu: G P U
  id: I D
  ios: I O S
  ip: I P
  ph: P H
  ui: U I
  url: U R L
  vip: V I P
  # Weekdays end in "day".
  monday: M AH1 N D EY2
  tuesday: T Y UW1 Z D EY2
  wednesday: W EH1 N Z D EY2
  thursday: TH ER1 Z D EY2
  friday: F R AY1 D EY2
  saturday: S AE1 T ER0 D EY2
  sunday: S AH1 N D EY2
  # Names and terms that the dictionary lacks or reads otherwise.
  alipay: AA1 L IY0 P EY2
  bilibili: bi1 li1 bi1 li1
  chatgpt: chat G P T
  coffee: K AO1 F IY0
  email: IY1 M EY2 L
  emoji: IH0 M OW1 JH IY0
  github: G IH1 T HH AH2 B
  huawei: hua2 wei2
  ipad: AY1 P AE2 D
  iphone: AY1 F OW2 N
  ipod: AY1 P AA2 D
  kubernetes: K UW2 B ER0 N EH1 T IY0 Z
  macos: mac O S
  mysql: my S Q L
  nginx: engine X
  numpy: N AH1 M P AY2
  nvidia: EH0 N V IH1 D IY0 AH0
  openai: open A I
  oppo: OW1 P OW0
  python: P AY1 TH AH0 N
  read: R IY1 D
  taobao: tao2 bao3
  tiktok: T IH1 K T AA2 K
  ubuntu: UW0 B UH1 N T UW0
  vlog: V L AO1 G
  wechat: W IY1 CH AE2 T
  wifi: W AY1 F AY2
  xiaomi: xiao2 mi3
  beijing: bei3 jing1
  shanghai: shang4 hai3

# The names of the letters.
english_letters:
  a: EY1
  b: B IY1
  c: S IY1
  d: D IY1
  e: IY1
  f: EH1 F
  g: JH IY1
  h: EY1 CH
  i: AY1
  j: JH EY1
  k: K EY1
  l: EH1 L
  m: EH1 M
  n: EH1 N
  o: OW1
  p: P IY1
  q: K Y UW1
  r: AA1 R
  s: EH1 S
  t: T IY1
  u: Y UW1
  v: W EY1  # as in China; otherwise it would sound like b
  w: D AH1 B AH0 L Y UW0
  x: EH1 K S
  y: W AY1
  z: D Z EY1  # likewise, or it would sound like c

# The tone of each syllable; the first rule that matches wins. A rule may test
#   kind: word or letter
#   stress: primary, secondary or none
#   place: before, at or after the main stress
#   last: yes for the last syllable of the word, else no
english_tones:
  - id: english-last-stressed
    place: at
    last: yes
    tone: 4
    examples: {start: 4, CPU: 1 1 4}
  - id: english-stressed
    stress: primary
    tone: 1
    examples: {happy: 1 5}
  - id: english-late-secondary
    place: after
    stress: secondary
    tone: 4
    examples: {download: 1 4}
  - id: english-after-stress
    place: after
    tone: 5
    examples: {manager: 1 5 5}
  - id: english-early-secondary
    stress: secondary
    tone: 1
    examples: {information: 1 5 1 5}
  - id: english-before-stress
    tone: 5
    examples: {computer: 5 1 5}
