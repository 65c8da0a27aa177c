# yaml-language-server: $schema=../../data/level.schema.json
# The idea: followers keep formation by themselves, and you see only what the fleet sees.

format: 1
name: Strays
description: Eight strays are hiding behind the planets. Reach them, and they will follow you.
seed: 5
par: 75
fog: true
world: {size: [3200, 1900]}

planets:
  - {at: [1400, 430], radius: 150}
  - {at: [2500, 560], radius: 170}
  - {at: [2450, 1380], ellipse: [90, 230], angle: 25}
  - {at: [1180, 1400], radius: 160}
  - {at: [1750, 980], radius: 95}
  - {at: [820, 700], radius: 70}
  - {at: [1850, 1650], radius: 75}
  - {at: [2980, 1000], radius: 65}
  - {at: [480, 1500], radius: 80}

zones:
  - {name: home, at: [330, 950], radius: 170}

agents:
  - {name: leader, at: [330, 950], radius: 18, max_speed: 150, sight: 700, player: true}
  - {name: wing, count: 1, at: [700, 960], stray: true, radius: 7, max_speed: 200, max_force: 800, sight: 450}

orders:
  - {add: wing, count: 2, at: [1600, 260], spread: 30}
  - {add: wing, count: 2, at: [2790, 440], spread: 30}
  - {add: wing, count: 2, at: [2680, 1520], spread: 30}
  - {add: wing, count: 1, at: [1330, 1620]}

objectives:
  - {text: Fly up to the stray, when: {fleet: {at_least: 1}}, mark: wing}
  - {text: Gather all eight, when: {fleet: {at_least: 8}}, mark: wing}
  - text: Lead them home
    when: {all: [{inside: home}, {inside: {zone: home, of: wing, at_least: 8}}]}

triggers:
  - {say: The dark is what your fleet cannot see. Look behind the big planets., when: {done: 1}}
  - {say: "Point at a far planet and order Seek: a follower goes to look, and brings back any stray that it meets.", when: {fleet: {at_least: 3}}}
