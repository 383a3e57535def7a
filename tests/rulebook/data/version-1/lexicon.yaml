words:
  冻港: dong1 gang3
units:
  dBZ: 分贝
