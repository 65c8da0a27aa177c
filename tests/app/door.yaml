# The ship fits through the door, but no row of the lattice runs through it.
world: {size: [800, 440], grid: 20, planner: grid}
planets:
  - {name: north, at: [400, 90], radius: 128}
  - {name: south, at: [400, 370], radius: 128}
agents:
  - {name: ship, at: [90, 300], radius: 8, goal: {go_to: [700, 120]}}
