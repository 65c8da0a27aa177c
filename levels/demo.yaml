# yaml-language-server: $schema=../data/level.schema.json
# The demo, and a first lesson in the level format. Play it, then change a number and save:
#
#     build/trifleet levels/demo.yaml
#
# `build/trifleet check levels/demo.yaml` reports any mistake. docs/levels.md lists every key.
#
# Lengths are in world units, x to the right and y down. Times are in seconds.

format: 1
name: The demo
description: "Click to fly. Point at something and press {key:seek}, {key:scout} or {key:dig} to send a follower."
seed: 4                # seeds all random numbers: the same seed plays the same way

world:
  size: [1600, 860]    # the only key that a level must have
  planner: grid        # A* over a lattice; `exact` takes the shortest way, along tangents
  grid: 30             # spacing of the nodes that A* searches; press N to see them

planets:
  # A planet has a position and a radius. A name lets goals refer to it.
  - {name: anvil, at: [720, 360], radius: 105, destructible: false}
  - {name: keep, at: [1190, 300], radius: 84, destructible: false}
  # `regrow` brings a planet back some seconds after it is dug away, so the diggers never run out.
  - {name: ember, at: [1000, 630], radius: 88, dig_time: 5, regrow: 9, color: "#e8935f"}
  - {name: plum, at: [300, 180], radius: 66, dig_time: 4, regrow: 9, color: "#ab8be6"}
  - {name: jade, at: [970, 130], radius: 60, dig_time: 4, regrow: 9, color: "#74c49c"}
  - {name: sky, at: [1420, 560], radius: 62, dig_time: 4, regrow: 9, color: "#66a8e8"}
  # With `count` and no `at`, planets are placed at random, clear of the agents.
  - {count: 7, radius: [22, 48], regrow: 9}

# Named goal trees. Any agent below can use them, just like the built-in goals.
goals:
  # `until` aborts its goal once a condition holds; `sequence` runs goals one after another.
  skittish:
    repeat:
      sequence:
        - until: {when: {near: {to: wing, within: 130}}, do: wander}
        - until: {when: {after: 1.5}, do: {flee: wing}}

agents:
  # The player's ship. The fleet flies in formation behind it.
  - {name: leader, at: [270, 500], radius: 18, max_speed: 140, player: true}

  # Three followers, each repeating a built-in composite goal. Each of those goals ends with
  # `return`, back to the leader.
  - name: seeker
    leader: leader
    radius: 9
    max_speed: 175
    max_force: 700
    goal: {repeat: seek}                # fly to a random node by A*

  - name: scout
    leader: leader
    radius: 9
    max_speed: 175
    max_force: 700
    sight: 600                          # it sees no farther than this
    goal:
      repeat:
        # The first step takes it away from the fleet, so that it has to look even when blue is near.
        sequence: [{go_to: random}, {wander_till_los: blue}]

  - name: digger
    leader: leader
    radius: 9
    max_speed: 175
    max_force: 700
    goal: {repeat: destroy_terrain}     # pick a planet, go there, and dig it away

  # `count` makes a group: wing-1 to wing-10. With no goal they follow, and wait for your orders.
  - {name: wing, count: 10, leader: leader, radius: 9, max_speed: 175, max_force: 700}

  # The scout's target. It flees from any ship of `wing` within its `panic` distance.
  - {name: blue, at: [1450, 120], look: circle, max_speed: 80, panic: 130, goal: skittish}

# A level can give orders, as a player does. An order of yours to the leader replaces this one.
orders:
  - {tick: 30, agent: leader, goal: {go_to: [620, 610]}}
