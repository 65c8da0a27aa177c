# yaml-language-server: $schema=../../data/level.schema.json
# Two crowds share a door that is three ships wide, and cross behind it.

format: 1
name: "Crowds: the doorway"
description: "Sixty ships, and one door. Click a ship, and press {key:avoidance}."
seed: 1

world: {size: [800, 500]}

planets:
  - {at: [400, 111], rectangle: [30, 222], destructible: false}
  - {at: [400, 389], rectangle: [30, 222], destructible: false}

goals:
  shuttle:    # every ship sets off at the same moment, once in 14 s
    params: [there, back]
    do:
      repeat:
        sequence:
          - until: {when: {after: 14}, do: {post: $there}}
          - until: {when: {after: 14}, do: {post: $back}}

agents:
  - name: coral
    count: 30
    color: coral
    at: [170, 140]
    spread: 100
    goal: {shuttle: {there: [630, 360], back: [170, 140]}}
  - name: aqua
    count: 30
    color: turquoise
    at: [170, 360]
    spread: 100
    goal: {shuttle: {there: [630, 140], back: [170, 360]}}
