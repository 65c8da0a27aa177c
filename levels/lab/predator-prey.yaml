# yaml-language-server: $schema=../../data/level.schema.json
# Two species with no goal but `flock`, steered by the seven forces alone. F draws those on the
# animal in the panel. The prey's separation, alignment and cohesion say how much they flock.

format: 1
name: Predator and prey
description: "Seven forces, and a cycle. Press {key:forces} to see the forces."
seed: 1

world: {size: [2000, 1400], shape: ellipse}

plants: {patch: 50, energy: 30, regrow: 13, start: [0.2, 0.8]}

planets:
  - {at: [620, 560], radius: 75}
  - {at: [1380, 860], rectangle: [190, 90], angle: 25}

agents:
  - name: prey
    count: 150
    radius: 7
    max_speed: 70
    max_force: 300
    sight: 60
    eats: plants
    life: {energy: [30, 70], upkeep: 1.5, move_cost: 1.5, bite: 25, breed_at: 80, lifespan: [50, 80]}
    goal: flock
    flock: {model: forces, radius: 50, spacing: 25, alignment: 0.5, cohesion: 1, fear: 0.5}

  - name: predators
    count: 35
    radius: 10
    max_speed: 90
    max_force: 400
    sight: 30
    eats: prey
    life:
      energy: [50, 110]
      full: 160
      upkeep: 5
      move_cost: 2
      efficiency: 0.7
      digest: 0.6
      breed_at: 130
      lifespan: [70, 110]
    goal: flock
    flock: {model: forces, spacing: 40, alignment: 0, cohesion: 0}
