# yaml-language-server: $schema=../../data/level.schema.json
# Three lanes, each with one way in which ships get past each other. For larger crowds:
#
#     build/trifleet lab/crowds-circle
#     build/trifleet lab/crowds-doorway
#     build/trifleet lab/crowds-corridor

format: 1
name: Crowds
description: "Passing, making way and queueing. Click a ship, and press {key:avoidance}."
seed: 1

world: {size: [800, 500]}

planets:
  - {at: [400, 170], rectangle: [520, 12], destructible: false}
  - {at: [400, 340], rectangle: [520, 12], destructible: false}
  - {at: [400, 379], rectangle: [160, 66], destructible: false}
  - {at: [400, 466], rectangle: [160, 68], destructible: false}

goals:
  shuttle:    # every ship sets off at the same moment, once in 12 s
    params: [there, back]
    do:
      repeat:
        sequence:
          - until: {when: {after: 12}, do: {post: $there}}
          - until: {when: {after: 12}, do: {post: $back}}

agents:
  # Two streams pass each other, and a solid ship that makes way for nobody.
  - {name: coral, count: 6, color: coral, at: [80, 82], spread: 50, goal: {shuttle: {there: [720, 82], back: [80, 82]}}}
  - {name: aqua, count: 6, color: turquoise, at: [720, 82], spread: 50, goal: {shuttle: {there: [80, 82], back: [720, 82]}}}
  - {name: buoy, at: [250, 82], radius: 18, solid: true}

  # Resting ships make way for a barge, and then go back.
  - {name: barge, color: gold, at: [80, 255], radius: 20, max_speed: 80, goal: {shuttle: {there: [720, 255], back: [80, 255]}}}
  - {name: idlers, count: 20, color: silver, at: [400, 255], spread: 70}

  # The tunnel has room for one, so the others wait or back out.
  - {name: lime, count: 2, color: yellowgreen, at: [80, 422], spread: 30, goal: {shuttle: {there: [720, 422], back: [80, 422]}}}
  - {name: plum, count: 2, color: orchid, at: [720, 422], spread: 30, goal: {shuttle: {there: [80, 422], back: [720, 422]}}}
