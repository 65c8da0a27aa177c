# yaml-language-server: $schema=../../data/level.schema.json
# One of the six scenarios of Alvestad (2016), which differ only in the three weights below.
# docs/flocks.md says what each should do, and measures it.

format: 1
name: Boids 3, scattered
description: Drag the sliders, or add a hawk.
seed: 1

world: {size: [800, 600], edges: wrap}

agents:
  - name: birds
    count: 80
    radius: 5
    goal: flock
    flock:
      model: boids
      radius: 130
      separation: 3.5
      alignment: 0.12
      cohesion: 0.05
  # Empty, for the lab to add to.
  - {name: hawks, count: 0, radius: 9, max_speed: 140, hunts: birds, goal: flock, flock: {radius: 160}}
