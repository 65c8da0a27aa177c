# yaml-language-server: $schema=../../data/level.schema.json
format: 1
name: Hide and seek
description: Whoever is caught joins the search. Click a ship to see what it believes.
seed: 1

world: {size: [900, 540]}
variables: {found: 0}
planets:
  - {at: [240, 160], radius: 60, destructible: false}
  - {at: [270, 400], radius: 50, destructible: false}
  - {at: [650, 140], radius: 50, destructible: false}
  - {at: [660, 390], radius: 60, destructible: false}

goals:
  look_around: {go_to: random}
  look_for_them:
    priority:
      - when: {sees_any: hiders}
        do: {parallel: [{chase: $it}, {signal: {name: here, about: $it}}]}
      # With `knows: seen`, these find a hider where it was last seen, not where it is.
      - {when: {any: [{hears: here}, {finds: {of: hiders}}]}, do: {go_to: $it}}
      - {do: look_around}
  lie_low:    # `hide` fails while it knows of no seeker
    repeat: {first: [{hide: seekers}, {wait: 0.2}]}
  change_sides: {sequence: [{add: {found: 1}}, {spawn: seekers}, {remove: $self}]}

agents:
  - name: seekers
    count: 1
    at: [450, 270]
    radius: 11
    max_speed: 180
    sight: 320
    field_of_view: 110
    knows: seen
    color: orange
    goal: {sequence: [{wait: 4}, {repeat: look_for_them}]}    # it counts to four first
  - name: hiders
    count: 4
    at: [450, 270]
    spread: 160
    radius: 9
    max_speed: 95
    knows: seen
    color: mediumspringgreen
    goal:
      sequence:
        - until: {when: {all: [{after: 4}, {touches: seekers}]}, do: lie_low}
        - change_sides

objectives:
  - {text: "Found: $found of 4", when: {value: {of: found, at_least: 4}}}
