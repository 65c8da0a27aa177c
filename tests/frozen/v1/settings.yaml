format: 1
volume: 0.3
ui_scale: 1.5
reduced_motion: true
keys:
  - {usual: "Space", now: "P"}
  - {usual: "P", now: "Space"}
