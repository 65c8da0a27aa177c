# yaml-language-server: $schema=../../data/level.schema.json
# Everything at once, with 240 followers. Each still plans its own route.

format: 1
name: The swarm
description: Gather every stray that is left. In such numbers, even the sentries give way.
seed: 10
par: 150
fog: true
world: {size: [4600, 2400]}

planets:
  - {at: [2700, 430], ellipse: [140, 600], destructible: false}
  - {name: gate, at: [2700, 1200], radius: 230, diggers: 30, dig_time: 5, color: "#d9c06c"}
  - {at: [2700, 1970], ellipse: [140, 600], destructible: false}
  - {name: core, at: [3900, 1200], radius: 330, diggers: 60, dig_time: 8, color: "#d87f99"}
  - {at: [1250, 800], radius: 130}
  - {at: [1300, 1600], radius: 150}
  - {at: [2150, 720], radius: 80}
  - {at: [3300, 450], radius: 110}
  - {at: [3350, 1950], radius: 120}

zones:
  - {name: heart, at: [3900, 1200], radius: 320}

agents:
  - {name: leader, at: [250, 1200], radius: 18, max_speed: 150, sight: 900, player: true}
  - {name: wing, count: 0, stray: true, radius: 5, max_speed: 220, max_force: 900, sight: 300}
  - name: sentries
    count: 6
    at: [3350, 1200]
    spread: 150
    radius: 13
    max_speed: 140
    sight: 420
    panic: 500
    color: "#ff6b78"
    eats: [leader, wing]
    recovery: 2
    goal:
      repeat:
        best:
          variables:
            crowd:
              input: {nearby: {of: wing, within: 450}}
              sets: {few: {left_shoulder: [6, 14]}, many: {right_shoulder: [6, 14]}}
          options:
            - {do: hunt, rules: [if crowd is few then high, otherwise low]}
            - {do: {flee: wing}, rules: [if crowd is many then high, otherwise low]}

orders:
  - {add: wing, count: 40, at: [650, 1200], spread: 100}
  - {add: wing, count: 40, at: [700, 350], spread: 100}
  - {add: wing, count: 40, at: [750, 2050], spread: 100}
  - {add: wing, count: 40, at: [1700, 400], spread: 100}
  - {add: wing, count: 40, at: [1750, 2000], spread: 100}
  - {add: wing, count: 40, at: [2050, 1200], spread: 100}

objectives:
  - {text: Gather 200 strays, when: {fleet: {at_least: 200}}, mark: wing}
  - {text: Dig through the gate, when: {destroyed: gate}}
  - {text: Break the core, when: {destroyed: core}}
  - {text: Bring 150 into its heart, when: {inside: {zone: heart, of: wing, at_least: 150}}, hold: 1}

triggers:
  - {say: One Dig order sends as many as the planet needs., when: {done: 1}}
  - {say: Sentries pick off stragglers. Keep the swarm together., when: {done: 2}}
