#include "engine/rules/depenetration.h"

#include "engine/geometry/free_space.h"

/* A body slips sideways by this share of the planet's step, so that even a flat front sheds it. */
static const double SLIP = 0.4;
/* A body that is pinched squeezes out by up to this many of the planet's steps, or this far. */
static const double SQUEEZE = 8;
static const double MIN_SQUEEZE = 0.1;
/* A digger that has only just landed stands a little off the surface. */
static const double LANDING_SLACK = 1;

typedef struct tf_depenetrate {
    int agent;
    tf_vec2 shift, normal;
} displacement;

typedef struct push {
    tf_terrain *terrain;
    int planet;
    tf_shape before;
    tf_vec2 step;
} push;

static int burrow_of(const tf_world *world, int agent)
{
    const tf_mind *mind = tf_mind_of(world, agent);
    return mind ? mind->intent.burrow.planet : TF_NONE;
}

static tf_vec2 glide(const push *p, tf_vec2 from, tf_vec2 shift, double radius)
{
    return tf_terrain_move_and_slide(
        p->terrain, (tf_sweep){from, tf_add(from, shift), radius, p->planet}, &shift);
}

/* False if the body is trapped. `fraction` of the step is made before the two touch. */
static bool push_aside(const push *p, tf_vec2 from, double radius, double fraction,
                       displacement *result)
{
    result->normal = tf_shape_surface(&p->before, tf_advance(from, p->step, -fraction)).normal;
    double ahead = (1 - fraction) * tf_dot(p->step, result->normal);
    double side = tf_cross(result->normal, tf_sub(from, p->before.centre)) +
                  tf_cross(p->step, result->normal);
    tf_vec2 slip = tf_scale(tf_perpendicular(result->normal), side >= 0 ? SLIP : -SLIP);
    tf_vec2 to = glide(p, from, tf_scale(tf_add(result->normal, slip), ahead), radius);
    if (!tf_free_point_within(p->terrain, radius, SQUEEZE * tf_length(p->step) + MIN_SQUEEZE, &to))
        return false;
    result->shift = tf_sub(to, from);
    return !tf_terrain_sweep(p->terrain, (tf_sweep){from, to, radius / 2, p->planet}).found;
}

static bool plan_displacement(tf_depenetration *solver, const push *p, int agent, tf_vec2 from)
{
    double radius = tf_traits(solver->world, agent)->radius;
    int burrow = burrow_of(solver->world, agent);
    displacement planned = {.agent = agent};
    if (burrow == p->planet) {
        planned.shift = tf_sub(glide(p, from, p->step, radius), from);
        if (tf_shape_distance(&p->before, from) < radius + LANDING_SLACK)
            TF_PUSH(solver->displacements, planned);
        return true;
    }
    double fraction = tf_shape_sweep(&p->before, from, tf_sub(from, p->step), radius);
    if (fraction > 1)
        return true;
    /* To a digger, its own planet is not solid. */
    if (burrow != TF_NONE)
        p->terrain->solid.items[burrow] = false;
    bool has_room = push_aside(p, from, radius, fraction, &planned);
    if (burrow != TF_NONE)
        p->terrain->solid.items[burrow] = true;
    TF_PUSH(solver->displacements, planned);
    return has_room;
}

static void carry_out(tf_depenetration *solver, const push *p, displacement s)
{
    tf_world *world = solver->world;
    if (burrow_of(world, s.agent) == p->planet)
        tf_shift_burrow(&tf_mutable_mind(world, s.agent)->intent.burrow, p->step);
    tf_world_put(world, s.agent, tf_add(world->agents.position[s.agent], s.shift));
    world->agents.velocity[s.agent] = tf_slide(world->agents.velocity[s.agent], s.normal);
    solver->slack = tf_max(solver->slack, tf_separation(tf_world_bounds(world),
                                                        world->agent_index.boxes.items[s.agent].low,
                                                        world->agents.position[s.agent]));
}

/* A planet nearly as large as a torus may meet one body from two sides. */
static bool is_displaced(const tf_depenetration *solver, int agent)
{
    for (int i = 0; solver->world->terrain.bounds.wraps && i < solver->displacements.count; i++)
        if (solver->displacements.items[i].agent == agent)
            return true;
    return false;
}

bool tf_depenetrate(tf_depenetration *solver, int planet, tf_vec2 step, tf_vec2 *against)
{
    tf_world *world = solver->world;
    tf_shape *shape = &world->terrain.shapes.items[planet];
    const push p = {&world->terrain, planet, *shape, step};
    shape->centre = tf_add(shape->centre, step);
    if (!world->terrain.solid.items[planet] || tf_same(step, TF_ZERO))
        return true;
    solver->displacements.count = 0;
    tf_index_walk walk =
        tf_index_along(&world->agent_index, p.before.centre, shape->centre,
                       shape->radius + world->largest_radius + LANDING_SLACK + solver->slack);
    for (int agent = 0; tf_index_next(&walk, &agent);) {
        tf_vec2 indexed = tf_add(world->agent_index.boxes.items[agent].low, walk.shift);
        tf_vec2 from =
            tf_nearest_copy(tf_world_bounds(world), indexed, world->agents.position[agent]);
        if (!tf_is_carried(world, agent) && !is_displaced(solver, agent) &&
            !plan_displacement(solver, &p, agent, from)) {
            *against = tf_scale(TF_LAST(solver->displacements).normal, -1);
            *shape = p.before;
            return false;
        }
    }
    for (int i = 0; i < solver->displacements.count; i++)
        carry_out(solver, &p, solver->displacements.items[i]);
    return true;
}

/* A digger needs a way out, so a mouth that has been covered moves to where there is room. */
static void reopen_burrows(tf_world *world)
{
    TF_EACH_AGENT(world, agent)
        if (burrow_of(world, agent) != TF_NONE)
            tf_nearest_free_point(&world->terrain, tf_traits(world, agent)->radius,
                                  &tf_mutable_mind(world, agent)->intent.burrow.mouth);
}

void tf_depenetration_finish(tf_depenetration *solver)
{
    reopen_burrows(solver->world);
    TF_RELEASE(solver->displacements);
}

bool tf_push_bodies_out(tf_world *world, int planet)
{
    TF_ARRAY(displacement) moves = {0};
    bool has_room = true;
    TF_EACH_AGENT(world, agent) {
        double radius = tf_traits(world, agent)->radius;
        tf_vec2 here = world->agents.position[agent];
        tf_vec2 there = here;
        if (has_room && tf_planet_surface(&world->terrain, planet, here).distance < radius) {
            has_room = tf_nearest_free_point(&world->terrain, radius, &there);
            TF_PUSH(moves, (displacement){agent, .shift = tf_sub(there, here)});
        }
    }
    for (int i = 0; has_room && i < moves.count; i++) {
        int agent = moves.items[i].agent;
        tf_world_put(world, agent, tf_add(world->agents.position[agent], moves.items[i].shift));
        world->agents.step[agent] = TF_ZERO; /* it did not fly here */
        if (burrow_of(world, agent) != TF_NONE)
            tf_mutable_mind(world, agent)->intent.burrow = (tf_burrow){.planet = TF_NONE};
    }
    if (has_room)
        reopen_burrows(world);
    TF_RELEASE(moves);
    return has_room;
}
