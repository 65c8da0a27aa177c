# yaml-language-server: $schema=../data/level.schema.json
# The original scene, from "Grote Zwarte Driehoek" (van Mierlo and Mohrmann, 2019): a big black
# triangle, four small ones, and a blue circle among forty planets.

format: 1
name: Classic
description: Each follower draws one goal, finishes it, and follows from then on.
seed: 2019

world:
  size: [900, 900]
  planner: grid
  grid: 30

planets:
  - {count: 40, radius: [20, 70]}

agents:
  - {name: leader, at: [120, 450], radius: 14, player: true}

  - name: wing
    count: 4
    leader: leader
    radius: 7
    max_speed: 150
    goal:
      random: [seek, {wander_till_los: blue}, destroy_terrain]

  - name: blue
    at: [780, 120]
    look: circle
    radius: 7
    max_speed: 90
    panic: 200
    goal:
      repeat:
        sequence:
          - until: {when: {near: {to: leader, within: 200}}, do: wander}
          - until: {when: {not: {near: {to: leader, within: 200}}}, do: {flee: leader}}
