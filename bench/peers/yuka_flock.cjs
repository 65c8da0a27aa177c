// Yuka's flocking: 10,000 vehicles at the swarm's density, with its spatial index. It prints
// nanoseconds for a vehicle and a tick.
const YUKA = require("yuka");

const COUNT = 10000;
const SIDE = 1670;
const RADIUS = 40;
const WARM_TICKS = 5;
const TICKS = 10;
const CELLS = 16; // Each query tests every cell, so this beats both 8 and 32.

const manager = new YUKA.EntityManager();
manager.spatialIndex = new YUKA.CellSpacePartitioning(SIDE, 1, SIDE, CELLS, 1, CELLS);
const behaviours = [YUKA.SeparationBehavior, YUKA.AlignmentBehavior, YUKA.CohesionBehavior];
for (let i = 0; i < COUNT; i++) {
  const bird = new YUKA.Vehicle();
  bird.position.set((((i * 0.7548777) % 1) - 0.5) * SIDE, 0, (((i * 0.5698403) % 1) - 0.5) * SIDE);
  bird.velocity.set(90 * Math.cos(i), 0, 90 * Math.sin(i));
  Object.assign(bird, { maxSpeed: 120, maxForce: 480, updateNeighborhood: true, neighborhoodRadius: RADIUS });
  behaviours.forEach((Behaviour) => bird.steering.add(new Behaviour()));
  manager.add(bird);
}

for (let tick = 0; tick < WARM_TICKS; tick++) manager.update(1 / 60);
const began = performance.now();
for (let tick = 0; tick < TICKS; tick++) manager.update(1 / 60);
console.log(((performance.now() - began) * 1e6) / TICKS / COUNT);
