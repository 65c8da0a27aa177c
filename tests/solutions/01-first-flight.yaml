# Wins in 55 s. tools/make-solutions writes this.
orders:
  - {tick: 1, agent: leader, goal: {go_to: [760, 880]}}
  - {tick: 207, agent: leader, goal: {go_to: [2850, 380]}}
  - {tick: 1141, agent: leader, goal: {go_to: [2900, 1600]}}
  - {tick: 1686, agent: leader, goal: {go_to: [260, 1660]}}
  - {tick: 2771, agent: leader, goal: {go_to: [1500, 860]}}
