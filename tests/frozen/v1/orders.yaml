seed: 7
set: ["planets.gate.dig_time=1"]
orders:
  - {tick: 3, agent: leader, goal: {destroy_terrain: gate}}
