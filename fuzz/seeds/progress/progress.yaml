format: 1
won:
  - {level: "01-first-flight", seconds: 41.50, in_time: true, without_loss: false}
