# yaml-language-server: $schema=../../data/level.schema.json
format: 1
name: Bodyguard
description: Each bodyguard picks a stalker, and keeps between it and the envoy.
seed: 1

world: {size: [1200, 700]}
zones: [{name: embassy, at: [1090, 130], radius: 60, color: gold}]
planets:
  - {at: [330, 380], radius: 65, destructible: false}
  - {at: [830, 330], radius: 75, destructible: false}

goals:
  tour:
    sequence: [{go_to: [300, 150]}, {go_to: [580, 350]}, {go_to: [900, 580]}, {post: embassy}]
  travel:
    priority:
      - {when: {finds: {of: strangers, within: 110}}, do: rest}
      - {do: tour, resume: true}    # after a scare it goes on from the stop that it had reached
  shield: {claim: {target: $it, do: {between: [$it, $leader]}}}
  protect:
    priority:
      - when: {all: [{fleet_sees: stalkers}, {finds: {of: stalkers, within: 330, unclaimed: true}}]}
        do: shield
      - do: follow
  close_in:    # fails if a bodyguard gets in its way
    until: {when: {touches: envoy}, fail_when: {near: {to: guards, within: 45}}, do: {chase: envoy}}
  back_off: {race: [{flee: envoy}, {wait: [3, 6]}]}

agents:
  - {name: envoy, at: [110, 560], radius: 13, max_speed: 70, color: gold, goal: travel}
  - {name: guards, count: 2, leader: envoy, radius: 11, max_speed: 230, max_force: 900,
     color: dodgerblue, goal: protect}
  - {name: stalkers, count: 2, at: [700, 300], spread: 280, radius: 10, max_speed: 110, panic: 420,
     color: crimson, goal: {repeat: {sequence: [{invert: close_in}, back_off]}}}

objectives:
  - {text: See the envoy to the embassy, of: envoy, when: {inside: embassy}}
defeats:
  - {text: A stalker got through, of: stalkers, when: {touches: envoy}}
