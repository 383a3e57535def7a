version: 1

words:
  多云转晴: {count: 0}
