# yaml-language-server: $schema=../../data/level.schema.json
# The idea: predators and prey have goal trees too, and a tree can be leaned on.

format: 1
name: The watch
description: Two herds graze far apart, and hunters are coming. They fear your followers, but not you.
seed: 8
fog: true
world: {size: [2600, 1500]}

plants: {patch: 50, energy: 30, regrow: 14, start: [0.4, 1]}

planets:
  - {at: [1300, 420], radius: 110}
  - {at: [1300, 1120], radius: 95}
  - {at: [330, 1200], radius: 70}
  - {at: [2280, 300], radius: 80}

zones:
  - {name: west pasture, at: [600, 560], radius: 170, color: "#8fd46a"}
  - {name: east pasture, at: [2000, 940], radius: 170, color: "#8fd46a"}

goals:
  stay_in:
    params: [pasture]
    do:
      repeat:
        sequence:
          - until: {when: {not: {inside: $pasture}}, do: {repeat: {sequence: [graze, {wait: 2}]}}}
          - until: {when: {near: {to: $pasture, within: 90}}, do: {go_to: $pasture}}

agents:
  - {name: leader, at: [1300, 760], radius: 18, max_speed: 150, sight: 700, player: true}
  - {name: wing, count: 6, leader: leader, radius: 7, max_speed: 200, max_force: 800, sight: 450}
  - &herd
    name: west herd
    count: 10
    at: [600, 560]
    spread: 110
    max_speed: 60
    color: "#ecd87e"
    eats: plants
    life: {upkeep: 0.3, move_cost: 0}
    goal: {stay_in: west pasture}
  - {<<: *herd, name: east herd, at: [2000, 940], goal: {stay_in: east pasture}}
  - name: hunters
    count: 0
    radius: 11
    max_speed: 125
    panic: 400
    color: "#ff6b78"
    eats: [west herd, east herd]
    recovery: 3
    goal:
      repeat:
        sequence:
          - until: {when: {near: {to: wing, within: 140}}, do: {repeat: hunt}}
          - until: {when: {after: 2.5}, do: {flee: wing}}

objectives:
  - {text: Keep five of each herd alive until dawn, when: {after: 80}, mark: hunters}

defeats:
  - {text: Fewer than five of the west herd are left, when: {count: {of: west herd, at_most: 4}}}
  - {text: Fewer than five of the east herd are left, when: {count: {of: east herd, at_most: 4}}}

triggers:
  - {say: "You cannot be in both places. Order Post round each pasture, before the hunters come.", when: {after: 0}}
  - {say: Hunters in the north-west., when: {after: 14}, orders: [{add: hunters, count: 2, at: [60, 60]}]}
  - {say: Hunters in the south-east., when: {after: 28}, orders: [{add: hunters, count: 2, at: [2540, 1440]}]}
  - say: More from north and south. Chase sends a follower after one.
    when: {after: 48}
    orders: [{add: hunters, count: 2, at: [1900, 50]}, {add: hunters, count: 2, at: [700, 1450]}]
