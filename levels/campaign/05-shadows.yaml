# yaml-language-server: $schema=../../data/level.schema.json
# The idea: sentries see by line of sight, remember, and search. A planet's shadow is safe.

format: 1
name: Shadows
description: The sentries are faster than you, but they chase only what they see.
seed: 5
par: 90
world: {size: [4000, 1500]}

planets:
  # The ridge, with a gap facing each sentry's round.
  - {at: [620, 1180], ellipse: [330, 60], destructible: false}
  - {at: [1480, 1180], ellipse: [330, 60], destructible: false}
  - {at: [2340, 1180], ellipse: [330, 60], destructible: false}
  - {at: [3150, 1180], ellipse: [280, 60], destructible: false}
  - {at: [1480, 520], radius: 80}
  - {at: [2340, 380], radius: 65}

zones:
  - {name: lane, at: [2980, 1400], radius: 90}
  - {name: way out, at: [3850, 1375], radius: 110}

goals:
  # Get over the last kill, chase while the quarry is in sight, then look where it was last seen.
  run_down:
    params: [quarry]
    do:
      sequence:
        - until: {when: hungry, do: rest}
        - until: {when: {not: {sees_any: $quarry}}, do: {chase: $quarry}}
        - timeout: {after: 6, do: {search: $quarry}}
  guard:
    params: [first, second]
    do:
      repeat:
        sequence:
          - until:
              when: {any: [{sees: leader}, {sees_any: wing}]}
              do: {repeat: {sequence: [{go_to: $first}, {wait: 3}, {go_to: $second}, {wait: 3}]}}
          - if: {when: {sees: leader}, then: {run_down: leader}, else: {run_down: wing}}

agents:
  - {name: leader, at: [200, 1350], radius: 18, max_speed: 150, sight: 700, player: true}
  - {name: wing, count: 8, leader: leader, radius: 7, max_speed: 200, max_force: 800, sight: 450}
  - &sentry
    name: first sentry
    at: [1050, 500]
    radius: 13
    max_speed: 230
    max_force: 700
    sight: 620
    color: "#ff6b78"
    eats: [leader, wing]
    recovery: 2
    goal: {guard: {first: [1050, 1050], second: [1050, 250]}}
  - {<<: *sentry, name: second sentry, at: [1910, 950], goal: {guard: {first: [1910, 150], second: [1910, 1050]}}}
  - {<<: *sentry, name: third sentry, at: [2770, 200], goal: {guard: {first: [2770, 1050], second: [2770, 200]}}}
  # Mines never move. They line the last stretch, and only a column fits between them.
  - {name: mines, count: 0, radius: 12, max_speed: 0, sight: 0, look: circle, color: "#ff6b78", eats: [leader, wing]}

orders:
  - {add: mines, at: [3300, 1318]}
  - {add: mines, at: [3300, 1432]}
  - {add: mines, at: [3380, 1318]}
  - {add: mines, at: [3380, 1432]}
  - {add: mines, at: [3460, 1318]}
  - {add: mines, at: [3460, 1432]}

objectives:
  - {text: Slip past the sentries with six followers or more, when: {inside: lane}}
  - text: Thread the mines with at least six followers
    when: {all: [{inside: way out}, {inside: {zone: way out, of: wing, at_least: 6}}]}

defeats:
  - {text: Fewer than six followers are left, when: {fleet: {at_most: 5}}}

triggers:
  - {say: "Red is what a sentry sees. Keep south of the ridge, and cross each gap when its sentry has gone north.", when: {after: 0}}
  - {say: A half ring is too wide for the mines. Change the formation to a column., when: {done: 1}}
