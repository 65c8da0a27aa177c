format: 1
level: level.yaml
seed: 3
ticks: 20
set: ["agents.wing.count=4", "planets.gate.dig_time=0.1"]
orders:
  - {tick: 0, agent: leader, goal: {go_to: [500, 200]}}
  - {tick: 1, agent: wing-1, goal: {destroy_terrain: gate}}
  - {tick: 2, agent: wing, goal: {until: {when: {sees: birds}, do: wander}}, queue: true}
  - {tick: 3, agent: leader, formation: column}
  - {tick: 4, set: agents.birds.flock.cohesion=2}
  - {tick: 5, remove: birds-2}
  - {tick: 6, add: birds, count: 2, at: [100, 300]}
  - {tick: 7, add: {at: [450, 100], ellipse: [30, 10]}}
  - {tick: 8, agent: wing-2, goal: {patrol: [home, [9, 9], leader]}}
checks: 0123 4567
