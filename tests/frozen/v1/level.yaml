# Every key and every kind of goal and condition of format 1.
format: 1
name: Format 1 – всё
description: "A sample: never change it."
seed: 11
par: 90
fog: true
allow: [inside_planet, unreachable, narrow_gap, unused_goal, outside_world, no_effect, population_limit]
world: {size: [1600, 1000], grid: 20, tick_rate: 50, edges: walls, shape: rectangle, field_grid: 25}
plants: {patch: 50, energy: 15, regrow: 20, start: [0.5, 1], color: "#204020"}
planets:
  - &rock {name: gate, at: [400, 300], radius: 60, dig_time: 1, diggers: 1, regrow: 30, color: "#ff8800"}
  - {<<: *rock, name: twin, at: [400, 800], destructible: false}
  - {name: egg, at: [800, 150], ellipse: [70, 30], angle: 20, motion: {velocity: [10, 0]}}
  - {name: slab, at: [1200, 150], rectangle: [90, 30], motion: {orbit: {around: [1200, 200], period: 40}}}
  - {name: shard, triangle: [[1400, 800], [1500, 820], [1450, 900]], motion: {brownian: 4}}
  - {name: dust, count: 3, radius: [10, 20], motion: {flow: {speed: 8, eddy: 400}}}
zones:
  - {name: home, at: [700, 500], radius: 80, color: "#00ff88"}
  - {name: oval, at: [200, 850], ellipse: [80, 40], angle: 10}
  - {name: yard, at: [1000, 850], rectangle: [200, 100]}
  - {name: corner, triangle: [[0, 0], [150, 0], [0, 150]]}
goals:
  lap: {patrol: [[200, 100], [600, 100], home]}
  visit:
    params: {place: random, pause: 2}
    do: {sequence: [{go_to: $place}, {wait: $pause}]}
  quarry: {params: [which], planet: $which, do: {sequence: [{go_to: $planet}, {dig: $planet}]}}
agents:
  - name: leader
    at: [100, 500]
    player: true
    velocity: [10, 0]
    heading: 15
    radius: 14
    look: triangle
    color: "#ffffff"
    max_speed: 160
    max_force: 600
    turn_rate: 400
    braking: late
    sight: 500
    formation: half_ring
  - {name: wing, count: 4, leader: leader}
  - {name: waif, at: [300, 500], stray: true, look: circle, braking: early}
  - {name: rival, at: [1300, 500], recruits: true, formation: ring, goal: lap}
  - name: drifter
    panic: 150
    wander: {radius: 30, distance: 70, drift: 100}
    goal:
      best:
        margin: 0.2
        hold: 0.5
        retry: 3
        variables:
          gap: {input: {distance: leader}, sets: {near: {left_shoulder: [80, 200]}, far: {right_shoulder: [150, 300]}}}
          lost: {input: {since_seen: leader}, sets: {lately: {triangle: [0, 2, 5]}}}
          crowd: {input: {nearby: {of: wing, within: 200}}, sets: {big: {right_shoulder: [1, 3]}}}
          pace: {input: speed, sets: {slow: {left_shoulder: [10, 50]}}}
          time: {input: elapsed, sets: {late: {right_shoulder: [10, 50]}}}
        options:
          - {do: {flee: leader}, rules: [if gap is very near or (crowd is big and pace is not slow) then high, otherwise low]}
          - {do: {search: leader}, rules: [if lost is lately and time is late then medium, otherwise 0]}
          - {do: wander, rules: [if gap is far then 0.6, otherwise 0.3]}
  - name: busy
    at: [900, 600]
    goal:
      repeat:
        random:
          - seek
          - destroy_terrain
          - {visit: {place: [900, 700], pause: 1}}
          - {quarry: nearest}
          - {timeout: {after: 2, do: {first: [{chase: drifter}, {wander_till_los: rival}, return]}}}
          - {until: {when: {after: 1}, fail_when: {touches: twin}, do: {steer: 90}}}
          - {until: {when: {any: [{sees: rival}, {sees_any: wing}]}, do: {post: yard}}}
          - {if: {when: {all: [{can_reach: gate}, {not: {destroyed: gate}}]}, then: {wait: 1}, else: follow}}
          - {if: {when: {near: {to: gate, within: 100}}, then: rest}}
  - name: birds
    count: 12
    at: [1000, 400]
    spread: 80
    goal: flock
    flock: {model: boids, radius: 60, speed: 80, separation: 1.5, alignment: 1, cohesion: 0.8, avoid: feelers,
            avoidance: 1, obstacle_range: 70, fear: 2, leader_range: 150}
  - {name: fish, count: 4, goal: flock, flock: {model: heading, spacing: 25, avoid: tangent}}
  - {name: moths, count: 4, goal: flock, flock: {model: forces, thrust: 1, randomness: 0.5, avoid: repel}}
  - {name: gnats, count: 2, goal: flock, flock: {avoid: field}}
  - {name: hawk, goal: flock, hunts: birds, flock: {pursuit: 2, avoid: line}}
  - name: sheep
    count: 6
    eats: plants
    life: {energy: [30, 60], full: 90, upkeep: 1, move_cost: 0.5, bite: 25, efficiency: 0.6, breed_at: 70,
           breed_every: 2, lifespan: [60, 90], limit: 30}
    goal:
      repeat:
        best:
          variables:
            fed: {input: energy, sets: {thin: {left_shoulder: [40, 80]}}}
            grass: {input: plants, sets: {lush: {right_shoulder: [0.1, 0.6]}}}
          options:
            - {do: graze, rules: [if fed is thin and grass is lush then high, otherwise medium]}
            - {do: {wait: 1}, rules: [otherwise low]}
  - {name: wolf, eats: sheep, life: {digest: 3}, goal: {repeat: {if: {when: {all: [hungry, {energy: {at_least: 1, at_most: 99}}]}, then: hunt}}}}
  - {name: owl, eats: [moths], recovery: 4, goal: {repeat: hunt}}
orders:
  - {tick: 5, agent: leader, formation: wedge}
  - {tick: 10, agent: wing-1, goal: {destroy_terrain: gate}}
  - {tick: 10, agent: wing-1, goal: {seek: [200, 200]}, queue: true}
  - {tick: 20, set: agents.birds.flock.cohesion=2}
  - {tick: 30, add: birds, count: 2, at: [1000, 300], spread: 30}
  - {tick: 40, add: {at: [1400, 300], radius: 30}}
  - {tick: 50, remove: fish-2}
objectives:
  - {text: Find the waif, when: {fleet: {at_least: 5, at_most: 9}}, mark: waif}
  - {text: Break the gate, when: {destroyed: gate}}
  - {text: Go home, when: {inside: home}, of: leader, hold: 0.5}
defeats:
  - {text: The wing is gone, when: {count: {of: wing, within: 5000, at_least: 0, at_most: 0}}, of: leader, hold: 1}
triggers:
  - {say: One down, when: {done: 1}, orders: [{agent: leader, formation: column}]}
  - {say: Seen, when: {any: [{fleet_sees: rival}, {inside: {zone: yard, of: birds, at_least: 3}}]}, of: leader, hold: 0.2}
