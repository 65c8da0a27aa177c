# Wins in 44 s. tools/make-solutions writes this.
orders:
  - {tick: 1, agent: leader, goal: {go_to: [700, 960]}}
  - {tick: 169, agent: leader, goal: {go_to: [1600, 250]}}
  - {tick: 671, agent: leader, goal: {go_to: [2790, 440]}}
  - {tick: 1174, agent: leader, goal: {go_to: [2680, 1520]}}
  - {tick: 1629, agent: leader, goal: {go_to: [1330, 1630]}}
  - {tick: 2198, agent: leader, goal: {go_to: [330, 950]}}
