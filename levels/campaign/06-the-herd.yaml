# yaml-language-server: $schema=../../data/level.schema.json
# The idea: a flock has no leader. Separation, alignment, cohesion and fear move it.

format: 1
name: The herd
description: The sheep keep together, and run from your fleet. Drive them into the pen.
seed: 6
par: 110
world: {size: [3000, 1700]}

planets:
  - {at: [2520, 560], ellipse: [300, 50], angle: 12, destructible: false}
  - {at: [2520, 1140], ellipse: [300, 50], angle: -12, destructible: false}
  - {at: [2830, 850], ellipse: [50, 280], destructible: false}
  - {at: [1500, 780], radius: 110}
  - {at: [900, 1350], radius: 80}
  - {at: [1900, 1450], radius: 70}
  - {at: [1950, 220], radius: 60}

zones:
  - {name: pen, at: [2550, 850], rectangle: [460, 440]}

agents:
  - {name: leader, at: [200, 1400], radius: 18, max_speed: 150, sight: 700, player: true, hunts: sheep}
  - {name: wing, count: 4, leader: leader, hunts: sheep, radius: 7, max_speed: 200, max_force: 800, sight: 450}
  - name: sheep
    count: 30
    at: [750, 520]
    spread: 110
    radius: 8
    max_speed: 75
    max_force: 260
    color: "#f2ead0"
    goal: flock
    flock: {radius: 150, speed: 0, separation: 0.4, alignment: 1, cohesion: 2, fear: 2}

objectives:
  - {text: Find the sheep, when: {near: {to: sheep, within: 450}}}
  - {text: Herd 24 sheep into the pen, when: {inside: {zone: pen, of: sheep, at_least: 24}}, hold: 2}

triggers:
  - {say: "Get behind them, on the side away from the pen, and edge in. Map shows the pen.", when: {done: 1}}
  - {say: Post a follower where they must not go. They will shy from it too., when: {all: [{done: 1}, {after: 30}]}}
