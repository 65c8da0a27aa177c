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
  336e220d4593883ebf744f7c9e295072a0c26f29c763e4398f28ab3aabb2598dc98e34e46d6cf3e97df6fcd89c2d8e0b
  229752010f16b1f73ad806a54491c93f2f4c918088ce13cda6d3ea9e25fe81202762a011258443ce7c86266001d9ad64
  c336f917a5d62f6fffe1eecdf54eb533b4c0a64ab87b90d73f7f711541c4c0d49a9255913eddb9b352a2eebacf4284d7
  ac6962fbc6d5e2b6fe56d8300b56b379191534b8e57e1afe6dec41e7292cd594c412d3ccdec16f99e9523abb93714260
  a86e
