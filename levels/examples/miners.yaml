# yaml-language-server: $schema=../../data/level.schema.json
format: 1
name: Miners
description: Four miners share out rocks and ore by claims. Nobody is in charge.
seed: 1

world: {size: [1200, 700]}
variables: {delivered: 0}
zones: [{name: refinery, at: [170, 350], radius: 70, color: turquoise}]

planets:
  - {at: [520, 130], radius: [35, 55], dig_time: 2, yields: {group: ore, count: 2}}
  - {at: [600, 560], radius: [35, 55], dig_time: 2, yields: {group: ore, count: 2}}
  - {at: [760, 330], radius: [35, 55], dig_time: 2, yields: {group: ore, count: 2}}
  - {at: [900, 120], radius: [35, 55], dig_time: 2, yields: {group: ore, count: 2}}
  - {at: [930, 580], radius: [35, 55], dig_time: 2, yields: {group: ore, count: 2}}
  - {at: [1070, 340], radius: [35, 55], dig_time: 2, yields: {group: ore, count: 2}}
  - {at: [430, 350], ellipse: [45, 95], destructible: false}

goals:
  # `finds` names what it found `$it`. While one miner claims that, the others pass it over.
  fetch: {claim: {target: $it, do: {take: $it}}}
  quarry: {claim: {target: $it, do: {dig: $it}}}
  deliver: {go_to: refinery}
  work:
    priority:    # every tick, the first row that holds
      - {when: carrying, do: deliver}
      - {when: {finds: {of: ore, within: 120, unclaimed: true}}, do: fetch}
      - {when: {finds: {of: planets, unclaimed: true}}, do: quarry}
      - {when: {finds: {of: ore, unclaimed: true}}, do: fetch}
      - {do: {post: [170, 520]}}

agents:
  - name: miners
    count: 4
    at: [170, 350]
    spread: 60
    radius: 11
    max_speed: 170
    color: steelblue
    goal: {repeat: work}
  - name: ore    # cargo has a tree too: each piece counts itself in, which frees its miner
    count: 0
    radius: 5
    look: circle
    color: gold
    portable: true
    goal:
      sequence:
        - until: {when: {inside: refinery}, do: rest}
        - add: {delivered: 1}
        - remove: $self

objectives:
  - {text: "Ore: $delivered of 12", when: {value: {of: delivered, at_least: 12}}}
