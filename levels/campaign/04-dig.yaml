# yaml-language-server: $schema=../../data/level.schema.json
# The idea: a composite goal (go there, dig, come back), and a graph that changes with the world.

format: 1
name: Dig
description: There is no way round these walls. Your followers can make one.
seed: 4
par: 85
fog: true
world: {size: [3800, 1600]}

planets:
  - {at: [1200, 300], ellipse: [110, 420], destructible: false}
  - {name: small gate, at: [1200, 800], radius: 110, color: "#d9c06c"}
  - {at: [1200, 1300], ellipse: [110, 420], destructible: false}
  - {at: [2800, 230], ellipse: [120, 420], destructible: false}
  - {name: great gate, at: [2800, 800], radius: 190, diggers: 5, dig_time: 6, color: "#e8935f"}
  - {at: [2800, 1370], ellipse: [120, 420], destructible: false}
  # A cell in the north wall, with two strays in it.
  - {at: [1800, 90], ellipse: [70, 230], destructible: false}
  - {name: lid, at: [1960, 330], radius: 125, diggers: 2, dig_time: 4, color: "#ab8be6"}
  - {at: [2120, 90], ellipse: [70, 230], destructible: false}
  - {at: [1900, 1150], radius: 110}
  - {at: [680, 420], radius: 70}
  - {at: [3350, 1200], radius: 85}

zones:
  - {name: way out, at: [3600, 400], radius: 120}

agents:
  - {name: leader, at: [300, 800], radius: 18, max_speed: 150, sight: 700, player: true}
  - {name: wing, count: 3, at: [260, 800], spread: 40, stray: true, radius: 7, max_speed: 200, max_force: 800, sight: 450}

orders:
  - {add: wing, count: 2, at: [1960, 100], spread: 30}

objectives:
  - {text: Dig through the small gate, when: {destroyed: small gate}}
  - {text: Dig through the great gate, when: {destroyed: great gate}}
  - {text: Fly out, when: {inside: way out}}

triggers:
  - {say: "Point at the yellow planet and order Dig, or right-click it. A dashed rim cannot be dug.", when: {after: 0}}
  - say: The great gate takes five diggers at once. Two strays are shut in behind the violet lid, to the north.
    when: {done: 1}
  - say: Three are not enough. Dig the violet lid, in the middle of the north wall, and fetch the strays.
    when: {all: [{near: {to: great gate, within: 450}}, {fleet: {at_most: 4}}]}
