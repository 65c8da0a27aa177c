format: 1
won:
  - {level: "01-first-flight", seconds: 12.25, in_time: true, without_loss: true}
  - {level: "02-strays", seconds: 41.50, in_time: true, without_loss: false}
  - {level: "04-dig", seconds: 300.00, in_time: false, without_loss: false}
