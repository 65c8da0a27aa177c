format: 1
volume: 0.3
ui_scale: 1.5
reduced_motion: true
bindings:
  - {command: pause, position: "`"}
  - {command: faster, key: "J"}
  - {command: zoom_in, position: "Scancode 100"}
  - {command: undo, position: "U", ctrl: true}
