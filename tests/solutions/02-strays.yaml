# Wins in 44 s. tools/make-solutions writes this.
orders:
  - {tick: 1, agent: leader, goal: {go_to: [700, 960]}}
  - {tick: 175, agent: leader, goal: {go_to: [1600, 250]}}
  - {tick: 681, agent: leader, goal: {go_to: [2790, 440]}}
  - {tick: 1186, agent: leader, goal: {go_to: [2680, 1520]}}
  - {tick: 1642, agent: leader, goal: {go_to: [1330, 1630]}}
  - {tick: 2213, agent: leader, goal: {go_to: [330, 950]}}
