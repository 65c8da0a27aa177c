# yaml-language-server: $schema=../../data/level.schema.json
# Ships on a circle each fly to the opposite point, so all their routes cross in the middle.

format: 1
name: "Crowds: the circle"
description: "All routes cross in the middle. Click a ship, and press {key:avoidance}."

world: {size: [800, 500]}

goals:
  shuttle:    # every ship sets off at the same moment, once in 6 s
    params: [there, back]
    do:
      repeat:
        sequence:
          - until: {when: {after: 6}, do: {post: $there}}
          - until: {when: {after: 6}, do: {post: $back}}

agents:
  - {name: east1, color: coral, at: [559, 128], goal: {shuttle: {there: [241, 372], back: [559, 128]}}}
  - {name: east2, color: coral, at: [585, 173], goal: {shuttle: {there: [215, 327], back: [585, 173]}}}
  - {name: east3, color: coral, at: [598, 224], goal: {shuttle: {there: [202, 276], back: [598, 224]}}}
  - {name: east4, color: coral, at: [598, 276], goal: {shuttle: {there: [202, 224], back: [598, 276]}}}
  - {name: east5, color: coral, at: [585, 327], goal: {shuttle: {there: [215, 173], back: [585, 327]}}}
  - {name: east6, color: coral, at: [559, 372], goal: {shuttle: {there: [241, 128], back: [559, 372]}}}
  - {name: south1, color: gold, at: [522, 409], goal: {shuttle: {there: [278, 91], back: [522, 409]}}}
  - {name: south2, color: gold, at: [477, 435], goal: {shuttle: {there: [323, 65], back: [477, 435]}}}
  - {name: south3, color: gold, at: [426, 448], goal: {shuttle: {there: [374, 52], back: [426, 448]}}}
  - {name: south4, color: gold, at: [374, 448], goal: {shuttle: {there: [426, 52], back: [374, 448]}}}
  - {name: south5, color: gold, at: [323, 435], goal: {shuttle: {there: [477, 65], back: [323, 435]}}}
  - {name: south6, color: gold, at: [278, 409], goal: {shuttle: {there: [522, 91], back: [278, 409]}}}
  - {name: west1, color: turquoise, at: [241, 372], goal: {shuttle: {there: [559, 128], back: [241, 372]}}}
  - {name: west2, color: turquoise, at: [215, 327], goal: {shuttle: {there: [585, 173], back: [215, 327]}}}
  - {name: west3, color: turquoise, at: [202, 276], goal: {shuttle: {there: [598, 224], back: [202, 276]}}}
  - {name: west4, color: turquoise, at: [202, 224], goal: {shuttle: {there: [598, 276], back: [202, 224]}}}
  - {name: west5, color: turquoise, at: [215, 173], goal: {shuttle: {there: [585, 327], back: [215, 173]}}}
  - {name: west6, color: turquoise, at: [241, 128], goal: {shuttle: {there: [559, 372], back: [241, 128]}}}
  - {name: north1, color: orchid, at: [278, 91], goal: {shuttle: {there: [522, 409], back: [278, 91]}}}
  - {name: north2, color: orchid, at: [323, 65], goal: {shuttle: {there: [477, 435], back: [323, 65]}}}
  - {name: north3, color: orchid, at: [374, 52], goal: {shuttle: {there: [426, 448], back: [374, 52]}}}
  - {name: north4, color: orchid, at: [426, 52], goal: {shuttle: {there: [374, 448], back: [426, 52]}}}
  - {name: north5, color: orchid, at: [477, 65], goal: {shuttle: {there: [323, 435], back: [477, 65]}}}
  - {name: north6, color: orchid, at: [522, 91], goal: {shuttle: {there: [278, 409], back: [522, 91]}}}
