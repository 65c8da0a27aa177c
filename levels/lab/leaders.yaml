# yaml-language-server: $schema=../../data/level.schema.json
# Leader control: local control, and within 200 of its leader a bird takes its heading and speed.
# The world is the example of Pashkevich (2020); docs/flocks.md compares the three ways of control.

format: 1
name: Leaders
description: Each flock takes after its leader. Click to send the yellow one.
seed: 1

world: {size: [1000, 1000], edges: wrap}

planets:
  - {name: great, at: [400, 390], radius: 200, motion: {brownian: 15}}
  - {name: small, at: [750, 690], radius: 105, motion: {flow: {speed: 30, eddy: 500}}}

agents:
  - {name: lead-gull, at: [150, 820], radius: 11, max_speed: 80, color: "#ecd87e", goal: wander, wander: {drift: 50}, player: true}
  - name: gulls
    count: 50
    at: [150, 820]
    spread: 130
    radius: 5
    color: "#ecd87e"
    leader: lead-gull
    goal: flock
    flock: {model: heading, radius: 160, speed: 90, avoid: tangent}
  - {name: lead-tern, at: [840, 170], radius: 11, max_speed: 80, color: "#7fd8e8", goal: wander, wander: {drift: 50}}
  - name: terns
    count: 50
    at: [840, 170]
    spread: 130
    radius: 5
    color: "#7fd8e8"
    leader: lead-tern
    goal: flock
    flock: {model: heading, radius: 160, speed: 90, avoid: tangent}
