# yaml-language-server: $schema=../data/level.schema.json
# A tour of the goal debugger. docs/debugging.md walks through it.

format: 1
name: The debugger
description: A tour, step by step.
seed: 3
allow: [unreachable]    # without this, `trifleet check` gives the courier's bug away

world:
  size: [1600, 860]
  planner: grid

planets:
  - {name: tower, at: [640, 400], radius: 100, destructible: false}
  - {name: plum, at: [330, 260], radius: 70, color: "#ab8be6"}
  - {name: jade, at: [390, 640], radius: 62, color: "#74c49c"}
  - {name: ember, at: [960, 690], radius: 66, color: "#e8935f"}
  # These six close a ring, the vault. Only its gate can be dug.
  - {name: gate, at: [1180, 300], radius: 66, dig_time: 4, color: "#d9c06c"}
  - {at: [1240, 196], radius: 66, destructible: false}
  - {at: [1360, 196], radius: 66, destructible: false}
  - {at: [1420, 300], radius: 66, destructible: false}
  - {at: [1360, 404], radius: 66, destructible: false}
  - {at: [1240, 404], radius: 66, destructible: false}

goals:
  pounce:
    params: [quarry]
    do: {sequence: [{chase: $quarry}, {wait: 2}]}

  # A named goal with parameters: whom to look out for, and the round to walk meanwhile.
  guard:
    params: [quarry, round]
    do:
      repeat:
        best:
          # Each variable takes a number from the world, and says how far it belongs to each set.
          variables:
            gap:
              input: {distance: $quarry}
              sets:
                near: {left_shoulder: [220, 460]}     # wholly up to 220, and not at all from 460
                far: {right_shoulder: [220, 460]}
            unseen:
              input: {since_seen: $quarry}            # in seconds
              sets:
                fresh: {left_shoulder: [0.2, 1]}
                recent: {triangle: [0.2, 1.5, 9]}
                stale: {right_shoulder: [3, 9]}
          # The option that scores highest runs.
          options:
            - do: {pounce: $quarry}
              rules:
                - if unseen is fresh and gap is near then high
                - if unseen is not fresh or gap is very far then low
            - do: {search: $quarry}
              rules:
                - if unseen is recent then high
                - if unseen is fresh or unseen is stale then low
            - do: {patrol: $round}
              rules:
                - if unseen is stale then medium
                - otherwise 0.2

agents:
  - name: sentry
    at: [820, 220]
    radius: 12
    max_speed: 95
    sight: 420
    color: "#7a2033"
    goal: {guard: {quarry: thief, round: [[820, 220], [840, 540], [560, 600], [480, 200]]}}

  - {name: thief, at: [120, 460], radius: 16, max_speed: 170, player: true}

  - name: courier
    at: [1080, 560]
    radius: 10
    max_speed: 140
    goal:
      sequence:
        - go_to: [1500, 700]
        # The bug: the middle of the vault is walled in. Put `- dig: gate` before this line.
        - go_to: [1300, 300]
        - go_to: [1080, 560]

  - {name: wing, count: 3, leader: thief, max_speed: 200, max_force: 700}

# Until you take over, the thief shows itself to the sentry and slips away again.
orders:
  - tick: 240
    agent: thief
    goal:
      repeat:
        sequence:
          - go_to: [430, 450]
          - until: {when: {near: {to: sentry, within: 230}}, do: follow}
          - go_to: [220, 200]
          - go_to: [420, 60]
          - go_to: [1540, 60]
          - wait: 10

tour:
  - say: "Every ship runs a tree of goals, and one of the courier's fails, on purpose. Click the red cross when
      it shows on the timeline below."
    until: failure
    of: courier
  - say: "The tree on the right says which goal failed, and why. Press {key:flood_fill} to see what the planner
      saw."
    until: flood_fill
  - say: "The flood fill never gets inside the ring of planets, so no route does. When you have seen that, press
      {key:cancel}, and click the red sentry."
    until: select
    of: sentry
  - say: "The sentry scores its options by fuzzy rules. Press {key:pause} to go on, and click in space near it to
      fly your ship past."
    until: order
  - say: "Hide behind a planet, and see it chase, search and give up. Then click a goal in its tree, to pause
      when that goal starts."
    until: breakpoint
  - say: "The log under the tree lists what has happened. Press {key:find}, type “failed”, and press Enter."
    until: filter
  - say: "Drag along the timeline, or press {key:rewind}, to rewind. An order that you give in the past starts a
      new future."
    until: rewind
  - say: "That is all. {key:search} replays a ship's last A* search, dragging the panel's edge widens it, and
      {key:help} lists every key."
