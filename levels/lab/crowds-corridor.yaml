# yaml-language-server: $schema=../../data/level.schema.json
# Two crowds meet head on in a corridor that is six ships wide. Nobody tells them to form lanes.

format: 1
name: "Crowds: the corridor"
description: "Two crowds meet head on. Click a ship, and press {key:avoidance}."
seed: 1

world: {size: [900, 500]}

planets:
  - {at: [450, 100], rectangle: [400, 200], destructible: false}
  - {at: [450, 400], rectangle: [400, 200], destructible: false}

goals:
  shuttle:    # every ship sets off at the same moment, once in 16 s
    params: [there, back]
    do:
      repeat:
        sequence:
          - until: {when: {after: 16}, do: {post: $there}}
          - until: {when: {after: 16}, do: {post: $back}}

agents:
  - name: coral
    count: 30
    color: coral
    at: [120, 250]
    spread: 100
    goal: {shuttle: {there: [780, 250], back: [120, 250]}}
  - name: aqua
    count: 30
    color: turquoise
    at: [780, 250]
    spread: 100
    goal: {shuttle: {there: [120, 250], back: [780, 250]}}
