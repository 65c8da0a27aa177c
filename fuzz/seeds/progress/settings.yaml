format: 1
volume: 0.5
ui_scale: 1.25
reduced_motion: true
keys:
  - {usual: "Space", now: "P"}
