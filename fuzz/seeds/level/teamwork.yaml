world: {size: [400, 300], tick_rate: 4}
variables: {ore: 0, base: home}
zones: [{name: home, at: [40, 40], radius: 30}]
planets: [{name: rock, count: 2, radius: 20, dig_time: 0.5, yields: {group: gem, count: 2}}]
goals:
  fetch: {params: {what: $it}, do: {claim: {target: $what, do: {take: $what}}}}
agents:
  - {name: gem, count: 0, portable: true, spawn_limit: 6}
  - name: miner
    count: 2
    knows: seen
    field_of_view: 200
    variables: {trips: 1, spot: [9, 9], foe: none}
    goal:
      repeat:
        resume: true
        priority:
          - {when: {hears: alarm}, do: {sequence: [{set: {foe: $it}}, {race: [{hide: $foe}, {wait: [0.5, $trips]}]}]}}
          - {when: carrying, do: {sequence: [{go_to: $base}, drop, {add: {ore: 1, trips: 1}}]}}
          - {when: {finds: {of: gem, unclaimed: true, seen: true, pick: random}}, do: fetch}
          - {learn: [{retry: {times: 2, do: dig}}, {invert: fail}, {set: {spot: {position: $self}}}]}
  - name: guard
    goal:
      parallel:
        - {between: [miner, home]}
        - repeat: {cooldown: {seconds: 1, do: {signal: {name: alarm, about: $self}}}}
        - repeat: {times: 3, do: {random: [{weight: 2, do: {spawn: gem}}, {remove: gem}, {check: {value: {of: ore, at_most: 3}}}]}}
triggers:
  - {of: gem, repeat: true, when: {inside: home}, orders: [{remove: $it}, {add: {ore: 1}}]}
