# Wins in 80 s. tools/make-solutions writes this.
orders:
  - {tick: 1, agent: wing-1, goal: {post: [2084, 1012]}}
  - {tick: 1, agent: wing-4, goal: {post: [580, 668]}}
  - {tick: 1, agent: wing-2, goal: {post: [1896, 977]}}
  - {tick: 1, agent: wing-5, goal: {post: [516, 488]}}
  - {tick: 1, agent: wing-6, goal: {post: [2020, 832]}}
  - {tick: 1, agent: wing-3, goal: {post: [704, 523]}}
