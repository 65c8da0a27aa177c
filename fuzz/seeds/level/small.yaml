world: {size: [400, 300], edges: wrap, tick_rate: 4}
planets:
  - {name: a, at: [200, 150], radius: 40, dig_time: 0.5, regrow: 1}
  - {at: [60, 60], rectangle: [40, 10], angle: 20, motion: {velocity: [30, 5]}}
  - {at: [330, 60], ellipse: [20, 10], motion: {orbit: {around: [300, 60], period: 3}}}
  - {polygon: [[200, 20], [260, 20], [230, 40], [200, 70]], angle: 10}
  - {wall: {through: [[200, 250], [260, 280], [260, 250]], width: 4}}
  - {triangle: [[20, 250], [60, 250], [40, 280]], motion: {brownian: 9}}
agents:
  - {name: b, at: [120, 150], radius: 6, max_speed: 90, max_force: 300, sight: 99, goal: {repeat: destroy_terrain}}
  - {name: c, count: 2, leader: b, goal: {random: [seek, {chase: d}, {flee: b}]}}
  - {name: d, count: 3, goal: flock, flock: {model: forces, radius: 50, avoid: repel}}
