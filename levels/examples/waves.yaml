# yaml-language-server: $schema=../../data/level.schema.json
format: 1
name: Waves
description: A hive sends ever larger waves at the base. Each defender claims one attacker.
seed: 1

world: {size: [1200, 700]}
variables: {wave: 0, beaten: 0, shield: 10}
zones:
  - {name: base, at: [130, 350], radius: 70, color: turquoise}
  - {name: perimeter, at: [290, 350], rectangle: [560, 680], color: slategray}
planets:
  - {at: [680, 220], radius: 70, destructible: false}
  - {at: [680, 480], radius: 70, destructible: false}

goals:
  send_wave:
    sequence:
      - add: {wave: 1}
      - repeat: {times: $size, do: {sequence: [{spawn: attackers}, {wait: [0.1, 0.4]}]}}
      - until: {when: {count: {of: attackers, at_most: 0}}, do: rest}
      - add: {beaten: 1, size: 3}
      - wait: 2
  attack:
    sequence:
      - random:    # half of them take the middle lane
          - {weight: 1, do: {go_to: [700, 80]}}
          - {weight: 2, do: {go_to: [700, 350]}}
          - {weight: 1, do: {go_to: [700, 620]}}
      - until: {when: {inside: base}, do: {post: base}}
      - add: {shield: -1}
      - remove: $self
  defend:
    priority:
      - when: {finds: {of: attackers, inside: perimeter, unclaimed: true}}
        do: {claim: {target: $it, do: {chase: $it}}}
      - do: {post: [280, 350]}

agents:
  - {name: hive, at: [1090, 350], radius: 24, look: circle, color: orchid, max_speed: 0,
     variables: {size: 3}, goal: {repeat: {times: 4, do: send_wave}}}
  - {name: attackers, count: 0, max_speed: 130, color: orchid, goal: attack}
  - {name: defenders, count: 3, at: [280, 350], spread: 80, radius: 11, max_speed: 170,
     eats: attackers, recovery: 1, color: turquoise, goal: {repeat: defend}}

objectives:
  - {text: "Wave $wave of 4. Shield: $shield", when: {value: {of: beaten, at_least: 4}}}
defeats:
  - {text: The base has fallen, when: {value: {of: shield, at_most: 0}}}
