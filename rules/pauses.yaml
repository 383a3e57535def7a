# The silence after a syllable, in milliseconds. The first rule that matches wins.
# Fitted like durations.yaml. Each example is a text in which its rule applies.
version: 1

pauses:
  # A very long sentence is spoken in parts.
  - id: pause-sentence-part
    when: {break: 4, punctuation: "， 、"}
    ms: 210
    fit: no
    examples: ["明天有雨，"]
  - id: pause-sentence
    when: {break: 4}
    ms: 450
    fit: no
    examples: [有雨。]
  - id: pause-headline
    when: {punctuation: "】"}
    ms: 350
    fit: no
    examples: ["【预警】明天有雨"]
  - id: pause-semicolon
    when: {punctuation: "； ;"}
    ms: 350
    fit: no
    examples: ["明天有雨；后天晴"]
  - id: pause-colon
    when: {punctuation: "： : — …"}
    ms: 290
    examples: ["注意：有雨"]
  - id: pause-list
    when: {punctuation: "、"}
    ms: 58
    examples: ["北京、天津"]
  - id: pause-comma
    when: {break: 3, punctuation: "， ,"}
    ms: 209
    examples: ["明天有雨，后天晴"]
  - id: pause-clause
    when: {break: 3}
    ms: 104
    examples: ['<speak>明天<break strength="strong"/>有雨</speak>']
  # A slight pause sets English off from the Mandarin around it.
  - id: pause-change-of-language
    when:
      any:
        - {language: mandarin, next: {language: english}}
        - {language: english, next: {language: mandarin}}
    ms: 90
    fit: no
    examples: [打开computer]
  - id: pause-phrase
    when: {break: 2}
    ms: 0
    examples: [华北地区的大部分城市明天都有小雨]
