# yaml-language-server: $schema=../../data/level.schema.json
# The idea: once you have read a goal tree, you know what it will fall for.

format: 1
name: The rival
description: A rival fleet guards the blue circle. Its raiders go after any follower that they see.
seed: 9
par: 80
world: {size: [3800, 2000], grid: 20}

planets:
  # The bolt hole. A follower fits between these, and a raider does not.
  - {at: [700, 500], radius: 89, destructible: false}
  - {at: [500, 500], radius: 89, destructible: false}
  - {at: [700, 300], radius: 89, destructible: false}
  - {at: [500, 300], radius: 89, destructible: false}
  # The den, open to the west.
  - {at: [3350, 330], ellipse: [330, 55], destructible: false}
  - {at: [3350, 870], ellipse: [330, 55], destructible: false}
  - {at: [3680, 600], ellipse: [55, 300], destructible: false}
  - {at: [2750, 1250], radius: 130}
  - {at: [1700, 1150], radius: 150}
  - {at: [1050, 1550], radius: 90}
  - {at: [2150, 1750], radius: 75}

zones:
  - {name: bolt hole, at: [600, 400], radius: 45, color: "#8fd46a"}
  - {name: den, at: [3300, 600], rectangle: [600, 400], color: "#c39bff"}
  - {name: home, at: [300, 1700], radius: 150}

goals:
  # Get over the last kill, chase while the quarry is in sight, then look where it was last seen.
  run_down:
    params: [quarry]
    do:
      sequence:
        - until: {when: hungry, do: rest}
        - until: {when: {not: {sees_any: $quarry}}, do: {chase: $quarry}}
        - timeout: {after: 4, do: {search: $quarry}}

agents:
  - {name: leader, at: [300, 1700], radius: 18, max_speed: 150, sight: 700, player: true}
  - {name: wing, count: 3, leader: leader, radius: 7, max_speed: 200, max_force: 800, sight: 450}
  - {name: rival, at: [3000, 600], heading: 180, radius: 18, recruits: true, formation: wedge, color: "#c39bff"}
  - name: raiders
    count: 4
    leader: rival
    radius: 13
    max_speed: 185
    sight: 520
    color: "#ff6b78"
    eats: [leader, wing]
    recovery: 2
    goal:
      repeat:
        sequence:
          - until: {when: {any: [{sees_any: wing}, {sees: leader}]}, do: follow}
          - if: {when: {sees_any: wing}, then: {run_down: wing}, else: {run_down: leader}}
  - {name: blue, at: [3300, 600], radius: 12, look: circle, max_speed: 200, max_force: 800}

objectives:
  - {text: Catch the blue circle, when: {touches: blue}}
  - {text: Get it home, when: {inside: home}}

triggers:
  - {say: "Open Map, click a red raider, and open Tree to read its mind. Then wait south of the den, out of the red.", when: {after: 0}}
  - say: "Post one follower where they can see it, and with Shift queue a Post in the bolt hole, far to the west. Only followers fit in there."
    when: {near: {to: rival, within: 1300}}
  - {say: Run!, when: {done: 1}, orders: [{agent: blue, goal: {repeat: {go_to: leader}}}]}
