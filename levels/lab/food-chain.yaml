# yaml-language-server: $schema=../../data/level.schema.json
# Three levels: plants, grazers that eat them, and hunters that eat the grazers. Nobody is put back
# and nobody is held at a limit: the cycles come from energy alone. Click an animal to see its goals.

format: 1
name: Food chain
description: Hunters rise after grazers, and plants come back when the grazers fall.
seed: 1

world: {size: [1800, 1200], edges: wrap}

plants: {patch: 50, energy: 30, regrow: 13, start: [0.2, 0.8]}

planets:
  - {at: [420, 340], radius: 70}
  - {at: [1330, 840], ellipse: [120, 55], angle: -20}
  - {at: [1400, 250], radius: 45}

agents:
  - name: grazers
    count: 150
    radius: 7
    max_speed: 100
    sight: 30
    panic: 70
    eats: plants
    life:
      energy: [30, 70]
      upkeep: 2
      move_cost: 1.5
      bite: 25
      efficiency: 0.5
      breed_at: 80
      lifespan: [50, 80]
    goal:
      repeat:
        sequence:
          - until: {when: {sees_any: hunters}, do: graze}
          - until: {when: {not: {near: {to: hunters, within: 60}}}, do: {flee: hunters}}

  - name: hunters
    count: 35
    radius: 10
    max_speed: 130
    sight: 31
    eats: grazers
    life:
      energy: [50, 110]
      full: 160
      upkeep: 5.5
      move_cost: 2
      efficiency: 0.7
      digest: 0.6
      breed_at: 130
      lifespan: [70, 110]
    goal:
      repeat:
        sequence: [hunt, {until: {when: hungry, do: rest}}]
