# yaml-language-server: $schema=../../data/level.schema.json
# 100,000 boids, each with about 18 neighbours. docs/performance.md says how they are kept fast.

format: 1
name: Swarm
description: A hundred thousand birds. Zoom in on any of them.
seed: 1

world: {size: [7040, 3960], edges: wrap}

agents:
  - name: birds
    count: 100000
    radius: 3
    goal: flock
    flock: {radius: 40, separation: 2, alignment: 3, cohesion: 1}
