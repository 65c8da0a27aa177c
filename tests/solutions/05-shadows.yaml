# Wins in 47 s. tools/make-solutions writes this.
orders:
  - {tick: 1, agent: leader, goal: {go_to: [700, 1330]}}
  - {tick: 519, agent: leader, goal: {go_to: [1560, 1330]}}
  - {tick: 986, agent: leader, goal: {go_to: [2420, 1330]}}
  - {tick: 2123, agent: leader, goal: {go_to: [3080, 1375]}}
  - {tick: 2408, agent: leader, formation: column}
  - {tick: 2468, agent: leader, goal: {go_to: [3920, 1375]}}
