# Wins in 57 s. tools/make-solutions writes this.
orders:
  - {tick: 1, agent: leader, goal: {go_to: [2700, 1470]}}
  - {tick: 986, agent: wing-3, goal: {post: [2620, 600]}}
  - {tick: 1046, agent: wing-3, goal: {post: [600, 400]}, queue: true}
  - {tick: 1544, agent: leader, goal: {chase: blue}}
  - {tick: 1988, agent: leader, goal: {go_to: [2900, 1500]}}
  - {tick: 2450, agent: leader, goal: {go_to: [300, 1700]}}
