# yaml-language-server: $schema=../../data/level.schema.json
format: 1
name: Ant trail
description: An ant with food leaves scent on its way home, and the others follow it out.
seed: 1

world: {size: [1400, 800]}
variables: {stored: 0}
zones: [{name: nest, at: [380, 480], radius: 45, color: peru}]
planets:
  - {at: [700, 480], radius: 100, destructible: false}
  - {at: [300, 170], radius: 45, destructible: false}
  - {at: [1130, 650], radius: 55, destructible: false}

goals:
  lay_scent:
    repeat: {sequence: [{set: {behind: {position: $self}}}, {spawn: scent}, {wait: 0.55}]}
  carry_home:
    sequence:
      - race: [{go_to: nest}, lay_scent]    # both at once, until it is home
      - set: {turning: 1}
      - remove: food    # the nearest, which is its own load
      - add: {stored: 1}
  forage:
    priority:
      - {when: carrying, do: carry_home}
      - when: {value: {of: turning, at_least: 1}}
        do: {sequence: [{go_to: $behind}, {set: {turning: 0}}]}
      - {when: {finds: {of: food, seen: true, carried: false}}, do: {take: $it}}
      # It sees only ahead, so making for the farthest scent takes it along the trail.
      - {when: {finds: {of: scent, seen: true, pick: farthest}}, do: {chase: $it}}
      - {do: wander}

agents:
  - {name: ants, count: 8, at: [380, 480], spread: 40, radius: 7, color: sandybrown,
     max_speed: 150, sight: 110, field_of_view: 140,
     variables: {behind: [0, 0], turning: 0}, goal: {repeat: forage}}
  - {name: food, count: 20, at: [1000, 380], spread: 40, radius: 4, look: circle,
     color: limegreen, portable: true}
  - {name: scent, count: 0, radius: 1.5, look: circle, color: violet,
     goal: {sequence: [{wait: 8}, {remove: $self}]}}

objectives:
  - {text: "Food: $stored of 16", when: {value: {of: stored, at_least: 16}}}
