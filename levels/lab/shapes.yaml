# yaml-language-server: $schema=../../data/level.schema.json
# Every shape and every motion, with a fleet flying among a flock. Try the other worlds too:
#
#     build/trifleet lab/shapes --set world.shape=triangle
#     build/trifleet lab/shapes --set world.shape=rectangle --set world.edges=wrap

format: 1
name: Shapes
description: Routes, sight, digging and flocking, round planets that will not keep still.
seed: 2

world: {size: [1500, 950], shape: ellipse}

planets:
  - {name: hub, at: [750, 475], radius: 70, destructible: false}
  - {name: moon, at: [750, 300], radius: 32, regrow: 6, motion: {orbit: {around: [750, 475], period: 24}}}
  - {name: lens, at: [370, 300], ellipse: [135, 50], angle: -25, regrow: 6}
  - {name: slab, at: [1130, 620], rectangle: [230, 75], angle: -30, regrow: 6}
  - {name: wedge, triangle: [[1020, 170], [1210, 290], [1040, 370]], regrow: 6}
  - {name: crate, at: [560, 760], rectangle: [80, 80], angle: 20, regrow: 6, motion: {velocity: [32, -14]}}
  - {name: pebble, at: [860, 790], ellipse: [45, 28], regrow: 6, motion: {brownian: 25}}
  - {name: leaf, triangle: [[560, 130], [640, 110], [610, 190]], regrow: 6, motion: {flow: {speed: 35, eddy: 475}}}

agents:
  - {name: leader, at: [330, 600], radius: 15, player: true}
  - {name: wing, count: 4, leader: leader}
  - {name: digger, count: 2, leader: leader, goal: {repeat: destroy_terrain}}
  - {name: scout, leader: leader, goal: {repeat: seek}}
  - name: birds
    count: 90
    radius: 5
    goal: flock
    flock: {radius: 60, separation: 2, alignment: 1.5, cohesion: 1}
  - {name: hawks, count: 0, radius: 9, max_speed: 140, hunts: birds, goal: flock, flock: {radius: 160}}
