## Your own readings. These files are laid over the shipped rules, so write only what differs.
## Remove the single # from a line to use it. Type : and , with the English keyboard.
## `tts explain TEXT --rules DIR` shows which rule did what; `tts rules check DIR` finds mistakes.
version: 1

## One syllable for each character. Tone 5 is neutral, and ü is v. Your word beats the dictionary.
words:
#  单县: shan4 xian4
#  李朝阳: li3 zhao1 yang2
