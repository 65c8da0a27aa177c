# Orders for level 9: a follower lures the raiders to the bolt hole, where they cannot follow.
orders:
  - {tick: 1, agent: leader, goal: {go_to: [2700, 1470]}}
  - {tick: 950, agent: wing-3, goal: {post: [2620, 600]}}
  - {tick: 1010, agent: wing-3, goal: {post: [600, 400]}, queue: true}
