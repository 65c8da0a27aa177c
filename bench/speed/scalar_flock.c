/* The baseline: the same boids as one would first write them, with a grid of linked cells. It
 * starts from the swarm's own state, and works in single precision throughout. */
#include <stdio.h>

#include "base/memory.h"
#include "engine/defs/level.h"
#include "engine/world/world.h"
#include "speed.h"

typedef struct boid {
    float x, y, vx, vy, fx, fy;
    int next; /* in its cell */
} boid;

typedef struct flock {
    boid *boids;
    int *heads;
    int count, cells;
    float side, radius, separation, alignment, cohesion, speed, max_speed, max_force, dt;
} flock;

typedef struct neighbourhood {
    float count, x, y, vx, vy, push_x, push_y;
} neighbourhood;

static float exponential(float power)
{
    float eighth = power / 8;
    float value = 1 + eighth * (1 + eighth * (0.5F + eighth * (1.0F / 6)));
    value *= value;
    value *= value;
    return value * value;
}

static int cell_at(const flock *f, float coordinate)
{
    return tf_min_int((int)(coordinate / f->side * (float)f->cells), f->cells - 1);
}

static void look_in_cell(const flock *f, const boid *self, int column, int row, neighbourhood *c)
{
    int across = (column >= f->cells) - (column < 0);
    int down = (row >= f->cells) - (row < 0);
    float own_x = self->x - (float)across * f->side;
    float own_y = self->y - (float)down * f->side;
    float steepness = 5 / f->radius;
    for (int i = f->heads[(row - down * f->cells) * f->cells + column - across * f->cells]; i >= 0;
         i = f->boids[i].next) {
        const boid *other = &f->boids[i];
        float x = other->x - own_x;
        float y = other->y - own_y;
        float square = x * x + y * y;
        if (square > f->radius * f->radius || square == 0)
            continue;
        float distance = sqrtf(square);
        float push = (exponential(5 - steepness * distance) - 1) / distance;
        *c = (neighbourhood){c->count + 1,        c->x + x,          c->y + y,
                             c->vx + other->vx,   c->vy + other->vy, c->push_x - push * x,
                             c->push_y - push * y};
    }
}

static void steer(const flock *f, boid *b)
{
    neighbourhood c = {0};
    int column = cell_at(f, b->x);
    int row = cell_at(f, b->y);
    for (int y = row - 1; y <= row + 1; y++)
        for (int x = column - 1; x <= column + 1; x++)
            look_in_cell(f, b, x, y, &c);
    float cruise = (f->speed / sqrtf(b->vx * b->vx + b->vy * b->vy) - 1) / 0.15F;
    b->fx = f->separation * c.push_x + cruise * b->vx;
    b->fy = f->separation * c.push_y + cruise * b->vy;
    if (c.count > 0) {
        b->fx += f->alignment * (c.vx / c.count - b->vx) + f->cohesion * c.x / c.count;
        b->fy += f->alignment * (c.vy / c.count - b->vy) + f->cohesion * c.y / c.count;
    }
}

static void limit(float *x, float *y, float most)
{
    float length = sqrtf(*x * *x + *y * *y);
    if (length > most) {
        *x *= most / length;
        *y *= most / length;
    }
}

static float wrapped(float coordinate, float side)
{
    return coordinate + (coordinate < 0 ? side : 0) - (coordinate >= side ? side : 0);
}

static void step(const flock *f)
{
    for (int cell = 0; cell < f->cells * f->cells; cell++)
        f->heads[cell] = -1;
    for (int i = 0; i < f->count; i++) {
        int *head = &f->heads[cell_at(f, f->boids[i].y) * f->cells + cell_at(f, f->boids[i].x)];
        f->boids[i].next = *head;
        *head = i;
    }
    for (int i = 0; i < f->count; i++)
        steer(f, &f->boids[i]);
    for (boid *b = f->boids; b < f->boids + f->count; b++) {
        limit(&b->fx, &b->fy, f->max_force);
        b->vx += b->fx * f->dt;
        b->vy += b->fy * f->dt;
        limit(&b->vx, &b->vy, f->max_speed);
        b->x = wrapped(b->x + b->vx * f->dt, f->side);
        b->y = wrapped(b->y + b->vy * f->dt, f->side);
    }
}

void time_scalar_flock(const char *birds)
{
    tf_sim *sim = start_swarm(birds);
    const tf_agents *agents = &sim->world.agents;
    const tf_agent_group *traits = tf_traits(&sim->world, 0);
    const tf_flock *rules = &traits->flock;
    double side = sim->world.terrain.bounds.size.x;
    flock f = {.count = agents->count,
               .cells = (int)(side / rules->radius),
               .side = (float)side,
               .radius = (float)rules->radius,
               .separation = (float)(traits->max_force * rules->separation) / (exponential(5) - 1),
               .alignment = (float)(traits->max_force * rules->alignment / traits->max_speed),
               .cohesion = (float)(traits->max_force * rules->cohesion / rules->radius),
               .speed = (float)rules->speed,
               .max_speed = (float)traits->max_speed,
               .max_force = (float)traits->max_force,
               .dt = (float)sim->world.dt};
    int cells = f.cells * f.cells;
    f.boids = TF_NEW(boid, f.count);
    f.heads = TF_NEW(int, cells);
    for (int i = 0; i < f.count; i++)
        f.boids[i] = (boid){(float)agents->position[i].x, (float)agents->position[i].y,
                            (float)agents->velocity[i].x, .vy = (float)agents->velocity[i].y};
    int ticks = ticks_to_time(birds);
    double began = milliseconds();
    for (int i = 0; i < ticks; i++)
        step(&f);
    printf("%g\n", (milliseconds() - began) * 1e6 / ticks / f.count);
    free(f.boids);
    free(f.heads);
    end_shipped(sim);
}
