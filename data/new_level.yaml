# For completion in a text editor, run `trifleet schema >level.schema.json` in this folder.
# yaml-language-server: $schema=level.schema.json

format: 1
name: New level
seed: 1

world:
  size: [1600, 900]

planets:
  - {name: rock, at: [800, 450], radius: 100}

agents:
  - {name: leader, at: [200, 450], radius: 16, player: true}
  - {name: wing, count: 4, leader: leader}
