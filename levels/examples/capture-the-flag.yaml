# yaml-language-server: $schema=../../data/level.schema.json
format: 1
name: Capture the flag
description: Both teams run one tree. Each raider learns which lane gets it home soonest.
seed: 1

world: {size: [1200, 700]}
variables: {reds: 0, blues: 0}
zones:
  - {name: west, at: [300, 350], rectangle: [596, 696], color: tomato}
  - {name: east, at: [900, 350], rectangle: [596, 696], color: dodgerblue}
planets:
  - {at: [600, 215], radius: 70, destructible: false}
  - {at: [600, 485], radius: 70, destructible: false}

goals:
  keep:    # wait for an intruder, try to tag it, and go back
    params: [foes, half, post]
    do:
      sequence:
        - until: {when: {finds: {of: $foes, inside: $half, within: 190}}, do: {post: $post}}
        - first: [{timeout: {after: 2, do: {chase: $it}}}, {wait: 0}]
        - go_to: $post
  raid:    # fails if it is tagged in their half
    params: [lane, foes, half, flag]
    do:
      until:
        when: {all: [carrying, {inside: $half}]}
        fail_when: {all: [{not: {inside: $half}}, {touches: $foes}]}
        do: {sequence: [{go_to: $lane}, {take: $flag}, {go_to: $half}]}
  play:
    params: [foes, half, post, flag]
    do:
      first:    # whoever claims the post keeps it, and the rest raid
        - claim: {target: $post, do: {repeat: {keep: {foes: $foes, half: $half, post: $post}}}}
        - learn:
            - raid: {lane: [600, 80], foes: $foes, half: $half, flag: $flag}
            - raid: {lane: [600, 350], foes: $foes, half: $half, flag: $flag}
            - raid: {lane: [600, 620], foes: $foes, half: $half, flag: $flag}
        - sequence: [{if: {when: carrying, then: drop}}, {go_to: $half}, {wait: [0, 3]}]

agents:
  - {name: red, count: 3, at: [250, 350], spread: 150, radius: 11, max_speed: 170, color: tomato,
     goal: {repeat: {play: {foes: blue, half: west, post: [330, 350], flag: blue_flag}}}}
  - {name: blue, count: 3, at: [950, 350], spread: 150, radius: 11, max_speed: 170, color: skyblue,
     goal: {repeat: {play: {foes: red, half: east, post: [870, 350], flag: red_flag}}}}
  - {name: red_flag, count: 1, at: [90, 350], look: circle, color: red, portable: true}
  - {name: blue_flag, count: 1, at: [1110, 350], look: circle, color: deepskyblue, portable: true}

triggers:    # a flag that crosses the middle scores, and a new one is put out
  - {of: blue_flag, when: {inside: west}, repeat: true,
     orders: [{remove: $it}, {add: blue_flag, at: [1110, 350]}, {add: {reds: 1}}]}
  - {of: red_flag, when: {inside: east}, repeat: true,
     orders: [{remove: $it}, {add: red_flag, at: [90, 350]}, {add: {blues: 1}}]}
objectives:
  - text: "Red $reds, blue $blues. First to 2"
    when: {any: [{value: {of: reds, at_least: 2}}, {value: {of: blues, at_least: 2}}]}
