# yaml-language-server: $schema=../../data/level.schema.json
# 5,000 followers in 50 fleets, among 2,000 planets. All are ordered across the map in one tick.

format: 1
name: Armada
description: Five thousand ships cross a field of two thousand planets.
seed: 1

world: {size: [16000, 9000], grid: 30, avoid_every: 8}

planets:
  - {count: 2000, radius: [25, 80]}

zones:
  - {name: rally, at: [14500, 4500], radius: 600}

agents:
  - {name: captains, count: 50, at: [2500, 4500], spread: 2200, radius: 6, max_speed: 160}
  - {name: ships, count: 5000, leader: captains, radius: 6, max_speed: 200, max_force: 800}

orders:
  - {tick: 60, agent: captains, goal: {post: rally}}
  - {tick: 60, agent: ships, goal: {post: rally}}
