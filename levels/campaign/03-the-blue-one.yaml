# yaml-language-server: $schema=../../data/level.schema.json
# The idea: line of sight, and a graph for each size of body. Followers fit where you do not.

format: 1
name: The blue one
description: A blue circle hides beyond the fence. You are too big to get through, but your followers are not.
seed: 3
par: 90
fog: true
world: {size: [3800, 1800], grid: 20}

planets:
  - {at: [2100, 100], radius: 84, destructible: false}
  - {at: [2100, 300], radius: 84, destructible: false}
  - {at: [2100, 500], radius: 84, destructible: false}
  - {at: [2100, 700], radius: 84, destructible: false}
  - {at: [2100, 900], radius: 84, destructible: false}
  - {at: [2100, 1100], radius: 84, destructible: false}
  - {at: [2100, 1300], radius: 84, destructible: false}
  - {at: [2100, 1500], radius: 84, destructible: false}
  - {at: [2100, 1700], radius: 84, destructible: false}
  - {at: [1150, 820], radius: 120}
  - {at: [1450, 1380], radius: 90}
  - {at: [800, 330], radius: 75}
  - {at: [2750, 420], radius: 120}
  - {at: [2800, 1250], radius: 100}
  - {at: [3300, 1330], ellipse: [70, 170], angle: 35}
  - {at: [3330, 640], radius: 110}

zones:
  - {name: home, at: [300, 900], radius: 170}
  - {name: lookout, at: [1780, 900], radius: 110}

agents:
  - {name: leader, at: [300, 900], radius: 18, max_speed: 150, sight: 700, player: true}
  - {name: wing, count: 6, leader: leader, radius: 7, max_speed: 200, max_force: 800, sight: 450}
  - {name: blue, at: [3530, 1520], radius: 12, look: circle}

objectives:
  - {text: Fly to the fence, when: {inside: lookout}}
  - {text: Get the blue circle in sight, when: {fleet_sees: blue}}
  - text: Bring all six home
    when: {all: [{inside: home}, {inside: {zone: home, of: wing, at_least: 6}}]}

triggers:
  - {say: "Press All, then order Post beyond the fence. Followers find their own way through.", when: {done: 1}}
  - say: Now point beyond the fence and order Scout. Each will wander from there until it has the blue one in sight.
    of: wing
    when: {all: [{near: {to: [3000, 900], within: 800}}, {not: {done: 2}}]}
  - {say: "Found! Order Recall, and lead them home.", when: {done: 2}}
