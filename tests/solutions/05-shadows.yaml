# Wins in 50 s. tools/make-solutions writes this.
orders:
  - {tick: 1, agent: leader, goal: {go_to: [700, 1330]}}
  - {tick: 343, agent: leader, goal: {go_to: [1560, 1330]}}
  - {tick: 1530, agent: leader, goal: {go_to: [2420, 1330]}}
  - {tick: 2353, agent: leader, goal: {go_to: [3080, 1375]}}
  - {tick: 2638, agent: leader, formation: column}
  - {tick: 2698, agent: leader, goal: {go_to: [3920, 1375]}}
