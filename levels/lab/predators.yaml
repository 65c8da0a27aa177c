# yaml-language-server: $schema=../../data/level.schema.json
# Boids with predators. A hawk within a bird's flock radius repels it hard and starts a panic: the
# bird turns pale, speeds up and jinks, and calms down over a second once the hawk has gone.

format: 1
name: Predators
description: Hawks scatter the flock, and it forms again behind them.
seed: 3

world: {size: [1400, 900], edges: wrap}

planets:
  - {at: [360, 300], radius: 80}
  - {at: [1010, 620], ellipse: [130, 60], angle: -20}
  - {at: [1080, 190], radius: 45}

agents:
  - name: birds
    count: 220
    radius: 5
    max_speed: 150
    goal: flock
    flock: {radius: 70, speed: 95, separation: 2, alignment: 2, cohesion: 1}
  - name: hawks
    count: 2
    radius: 10
    max_speed: 150
    max_force: 300
    hunts: birds
    goal: flock
    flock: {radius: 200, speed: 125, separation: 3, alignment: 0, cohesion: 0}
