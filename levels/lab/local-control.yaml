# yaml-language-server: $schema=../../data/level.schema.json
# Local control: a bird that is closing on an obstacle turns along its tangent.
# The world is the example of Pashkevich (2020); docs/flocks.md compares the three ways of control.

format: 1
name: Local control
description: Each bird turns along the obstacle that it is closing on.
seed: 1

world: {size: [1000, 1000], edges: wrap}

planets:
  - {name: great, at: [400, 390], radius: 200, motion: {brownian: 15}}
  - {name: small, at: [750, 690], radius: 105, motion: {flow: {speed: 30, eddy: 500}}}

agents:
  - name: gulls
    count: 50
    at: [150, 820]
    spread: 130
    radius: 5
    color: "#ecd87e"
    goal: flock
    flock: {model: heading, radius: 160, speed: 90, avoid: tangent}
  - name: terns
    count: 50
    at: [840, 170]
    spread: 130
    radius: 5
    color: "#7fd8e8"
    goal: flock
    flock: {model: heading, radius: 160, speed: 90, avoid: tangent}
