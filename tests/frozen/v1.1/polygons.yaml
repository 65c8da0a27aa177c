format: 1
name: Polygons and walls
world: {size: [1200, 700]}

planets:
  - name: cove
    polygon: [[120, 120], [430, 90], [470, 200], [240, 230], [230, 420], [450, 440], [420, 560], [110, 520]]
  - name: keep
    wall: {through: [[700, 100], [1040, 100], [1040, 360], [700, 360], [700, 100]], width: 24}
    destructible: false
  - name: fence
    wall: {through: [[560, 640], [900, 460], [1100, 620], [700, 470]], width: 14}

zones:
  - {name: yard, polygon: [[740, 140], [1000, 140], [1000, 320], [920, 320], [920, 220], [740, 220]]}

agents:
  - {name: leader, at: [560, 330], radius: 12, player: true}
  - {name: scout, at: [50, 330], goal: {go_to: [290, 330]}}
