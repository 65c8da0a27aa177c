# yaml-language-server: $schema=../../data/level.schema.json
# The idea: routes in a world that moves. You dodge by yourself; the freighter cannot.

format: 1
name: The belt
description: The freighter can neither turn nor stop. Dig the asteroids out of its way.
seed: 7
par: 90
world: {size: [3600, 1600]}

planets:
  # These drift up and down across its lane.
  - {at: [900, 300], radius: 48, dig_time: 1, motion: {velocity: [0, 70]}}
  - {at: [1120, 1250], radius: 56, dig_time: 1, motion: {velocity: [0, -55]}}
  - {at: [1330, 500], radius: 44, dig_time: 1, motion: {velocity: [0, 85]}}
  - {at: [1540, 1100], radius: 60, dig_time: 1, motion: {velocity: [0, -45]}}
  - {at: [1750, 250], radius: 46, dig_time: 1, motion: {velocity: [0, 75]}}
  - {at: [1960, 1300], radius: 52, dig_time: 1, motion: {velocity: [0, -80]}}
  - {at: [2170, 600], radius: 58, dig_time: 1, motion: {velocity: [0, 50]}}
  - {at: [2380, 1000], radius: 45, dig_time: 1, motion: {velocity: [0, -90]}}
  - {at: [2590, 350], radius: 54, dig_time: 1, motion: {velocity: [0, 60]}}
  - {at: [2800, 1200], radius: 48, dig_time: 1, motion: {velocity: [0, -70]}}
  # These creep along it, and cannot be left to luck.
  - {at: [1700, 790], radius: 70, diggers: 2, dig_time: 2, motion: {velocity: [-5, 0]}}
  - {at: [3050, 815], radius: 95, diggers: 4, dig_time: 3, motion: {velocity: [-4, 0]}}

zones:
  - {name: lane, at: [1800, 800], rectangle: [3000, 56], color: "#62aefc"}
  - {name: dock, at: [3400, 800], radius: 130}

agents:
  - {name: leader, at: [420, 900], radius: 18, max_speed: 150, sight: 700, player: true}
  - {name: wing, count: 8, leader: leader, radius: 7, max_speed: 200, max_force: 800, sight: 450}
  - name: freighter
    at: [300, 800]
    radius: 26
    max_speed: 42
    color: "#62aefc"
    goal: {sequence: [{wait: 4}, {steer: 0}]}

objectives:
  - {text: See the freighter into the dock, when: {inside: {zone: dock, of: freighter}}, mark: freighter}

defeats:
  - {text: An asteroid hit the freighter, of: freighter, when: {touches: nearest}}

triggers:
  - {say: "Order Dig on any asteroid that will be in the blue lane as the freighter gets there.", when: {after: 0}}
  - {say: "Orders work while paused, and with Shift they queue.", when: {after: 14}}
