# Wins in 48 s. tools/make-solutions writes this.
orders:
  - {tick: 1, agent: leader, goal: {go_to: [950, 800]}}
  - {tick: 281, agent: wing-1, goal: {destroy_terrain: small gate}}
  - {tick: 523, agent: leader, goal: {go_to: [1960, 560]}}
  - {tick: 1079, agent: wing-3, goal: {destroy_terrain: lid}}
  - {tick: 1079, agent: wing-2, goal: {destroy_terrain: lid}}
  - {tick: 1368, agent: leader, goal: {go_to: [1960, 130]}}
  - {tick: 1563, agent: leader, goal: {go_to: [2480, 800]}}
  - {tick: 1987, agent: wing-4, goal: {destroy_terrain: great gate}}
  - {tick: 1987, agent: wing-5, goal: {destroy_terrain: great gate}}
  - {tick: 1987, agent: wing-3, goal: {destroy_terrain: great gate}}
  - {tick: 1987, agent: wing-2, goal: {destroy_terrain: great gate}}
  - {tick: 1987, agent: wing-1, goal: {destroy_terrain: great gate}}
  - {tick: 2414, agent: leader, goal: {go_to: [3600, 400]}}
