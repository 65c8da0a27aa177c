# yaml-language-server: $schema=../../data/level.schema.json
format: 1
name: Alarm
description: A signal travels by line of sight. Beacons pass it round the planets to the guards.
seed: 1

world: {size: [1200, 700]}
variables: {caught: 0}
zones: [{name: barracks, at: [130, 570], radius: 70, color: dodgerblue}]
planets:
  - {at: [790, 190], ellipse: [70, 200], destructible: false}
  - {at: [410, 510], ellipse: [70, 200], destructible: false}

goals:
  # Neighbours hear each other, so without the cooldown an alarm would echo for ever.
  pass_on:
    cooldown: {seconds: 2.5, do: {sequence: [{wait: 0.25}, {signal: {name: alarm, about: $it}}]}}
  watch: {priority: [{when: {sees_any: thieves}, do: pass_on}, {do: rest}]}
  relay: {priority: [{when: {hears: alarm}, do: pass_on}, {do: rest}]}
  respond:
    sequence:
      - until: {when: {hears: alarm}, do: {post: barracks}}
      # The alarm says where the thief was seen, which is all that a guard has to go by.
      - retry: {times: 3, do: {sequence: [{search: thieves}, {chase: thieves}]}}
  prowl:
    sequence:
      - wait: [1, 3]
      - patrol: [[1100, 420], [950, 620], [1110, 630], [1010, 250]]

agents:
  - {name: lookout, at: [930, 470], heading: -45, sight: 260, field_of_view: 80, knows: seen,
     radius: 11, color: gold, solid: true, goal: {repeat: watch}}
  - {name: south, at: [640, 500], look: circle, color: gold, knows: seen, goal: {repeat: relay}}
  - {name: north, at: [520, 170], look: circle, color: gold, knows: seen, goal: {repeat: relay}}
  - {name: west, at: [200, 250], look: circle, color: gold, knows: seen, goal: {repeat: relay}}
  - {name: guards, count: 3, at: [130, 570], spread: 50, radius: 11, max_speed: 220, sight: 360,
     knows: seen, eats: thieves, color: dodgerblue, goal: {repeat: respond}}
  - {name: thieves, count: 1, at: [1050, 50], radius: 10, max_speed: 60, color: crimson,
     goal: prowl}

triggers:    # once a thief is caught and the guards are home, the next one comes
  - {when: {count: {of: thieves, at_most: 0}}, repeat: true, orders: [{add: {caught: 1}}]}
  - when:
      all: [{count: {of: thieves, at_most: 0}}, {inside: {zone: barracks, of: guards, at_least: 3}}]
    repeat: true
    orders: [{add: thieves, at: [1050, 50]}]

objectives:
  - {text: "Caught: $caught of 2", when: {value: {of: caught, at_least: 2}}}
