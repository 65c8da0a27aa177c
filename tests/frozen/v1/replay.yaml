# A Trifleet replay: trifleet LEVEL --orders THIS_FILE
format: 1
level: "level.yaml"
seed: 5
set:
  - "agents.wing.count=5"
  - "seed=5"
ticks: 96
orders:
  - {tick: 2, agent: leader, goal: {go_to: waif}}
  - {tick: 3, agent: leader, goal: {go_to: home}, queue: true}
  - {tick: 60, agent: wing-2, goal: {until: {when: {sees: birds}, do: wander}}}
  - {tick: 61, agent: leader, formation: ring}
  - {tick: 62, set: "agents.birds.flock.alignment=2"}
  - {tick: 63, remove: birds-2}
  - {tick: 64, add: birds, count: 2, at: [1100, 300]}
  - {tick: 65, add: {at: [1450, 100], ellipse: [30, 10]}}
# Part of the hash of each tick, to tell where a replay parts from this game.
checks: |
  f9465e9b1878c086918444a4e4a6342cacc459a6c4240c5223aa3a5006f036b619a36388978d9ef83c5cd20e7fd54521
  7fae5611ccb3c93cb66273861858d27a33093920587eeb989f28b4d5b0fce4d43552df94e195eab2b1ccf252cc3e94d4
  ba052b8f990928519249f6746f06b05576bc705ff147a45a84af134501855ffa74e7d0d0824e2a19e14f8ee1de750509
  ee0c6c032df58baac05cd3ac3bc536a25ea11546ba752f592f6e5d1602c279e7415b0e8c56911dab1dca141c5f905c8e
  b772
