# yaml-language-server: $schema=../../data/level.schema.json
# The idea: a click is a goal, and A* finds the way round what is between.

format: 1
name: First flight
description: You are the black triangle. Say where to go, and it finds the way.
seed: 2
par: 75
world: {size: [3400, 1900], planner: grid}

planets:
  - {at: [1050, 950], radius: 130}
  - {at: [2050, 620], ellipse: [70, 380], angle: 12, destructible: false}
  - {at: [2650, 1130], ellipse: [420, 65], angle: -8, destructible: false}
  - {at: [1750, 1480], radius: 170}
  - {at: [1350, 380], radius: 95}
  - {at: [520, 1380], radius: 85}
  - {at: [1080, 1660], radius: 70}
  - {at: [3080, 760], radius: 80}
  - {at: [430, 520], radius: 60}
  - {at: [2330, 1720], radius: 65}

zones:
  - {name: near beacon, at: [760, 880], radius: 80}
  - {name: east beacon, at: [2850, 380], radius: 90}
  - {name: south beacon, at: [2900, 1600], radius: 90}
  - {name: west beacon, at: [260, 1660], radius: 90}
  - {name: home, at: [1500, 860], radius: 120}

agents:
  - {name: leader, at: [300, 950], radius: 18, max_speed: 150, sight: 700, player: true}

objectives:
  - {text: Fly into the ring, when: {inside: near beacon}}
  - {text: Follow the arrow to the east beacon, when: {inside: east beacon}}
  - {text: Reach the south beacon, when: {inside: south beacon}}
  - {text: Reach the west beacon, when: {inside: west beacon}}
  - {text: Fly home, when: {inside: home}}

triggers:
  - {say: "Click inside the ring, or steer there with {key:steer} or a stick.", when: {after: 0}}
  - {say: Click beyond a planet. The dotted line is the route that your ship has planned round it., when: {done: 1}}
  - {say: "Click the arrow, or the beacon on the Map, to go all the way. On a long flight, try Fast.", when: {done: 2}}
