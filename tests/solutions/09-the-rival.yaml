# Wins in 54 s. tools/make-solutions writes this.
orders:
  - {tick: 1, agent: leader, goal: {go_to: [2700, 1470]}}
  - {tick: 986, agent: wing-3, goal: {post: [2575, 600]}}
  - {tick: 1046, agent: wing-3, goal: {post: [600, 400]}, queue: true}
  - {tick: 1362, agent: leader, goal: {chase: blue}}
  - {tick: 1806, agent: leader, goal: {go_to: [2900, 1500]}}
  - {tick: 2262, agent: leader, goal: {go_to: [300, 1700]}}
