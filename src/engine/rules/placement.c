#include "engine/rules/placement.h"

#include "base/angle.h"
#include "engine/defs/planets.h"
#include "engine/defs/warnings.h"
#include "engine/geometry/bucket_grid.h"
#include "engine/geometry/free_space.h"
#include "engine/rules/planet_motion.h"
#include "engine/steering/formation.h"

enum {
    PICKY_ATTEMPTS = 40, /* at a place with room all round, before any legal one will do */
    MAX_ATTEMPTS = 2000,
    PLANET_STREAMS = TF_MAX_AGENTS, /* planets' random streams follow the agents' */
};

/* The room that a scattered planet would like to leave round agents, and round other planets. */
static const double ELBOW_ROOM = 30;

typedef struct scatterer {
    tf_world *world;
    tf_terrain keep_clear; /* a disc for each placed agent */
    tf_terrain listed;     /* the planets that have `at` */
    tf_bucket_grid scattered;
} scatterer;

/* Exact if either is a circle. Else it may see an overlap where there is only little room. */
static bool overlap(const tf_shape *a, const tf_shape *b, double gap)
{
    return tf_shape_distance(a, b->centre) < b->radius + gap &&
           tf_shape_distance(b, a->centre) < a->radius + gap;
}

static bool overlaps_any(const tf_terrain *terrain, const tf_shape *shape, double gap)
{
    tf_planet_walk walk = tf_planets_around(terrain, shape->centre, shape->radius + gap);
    while (tf_next_planet(&walk))
        if (overlap(walk.shape, shape, gap))
            return true;
    return false;
}

typedef struct candidate {
    const tf_terrain *terrain;
    const tf_shape *shape;
} candidate;

static bool is_too_near(const void *context, int planet)
{
    const candidate *c = context;
    const tf_shape *other = &c->terrain->shapes.items[planet];
    if (tf_separation(&c->terrain->bounds, other->centre, c->shape->centre) >
        other->radius + c->shape->radius + ELBOW_ROOM + TF_TOUCH)
        return false;
    tf_shape near = tf_planet_near(c->terrain, planet, c->shape->centre);
    return overlap(&near, c->shape, ELBOW_ROOM);
}

static bool has_elbow_room(const scatterer *s, const tf_shape *shape)
{
    return !tf_bucket_grid_any(&s->scattered,
                               tf_box_around(shape->centre, shape->radius + ELBOW_ROOM),
                               is_too_near, &(candidate){&s->world->terrain, shape}) &&
           !overlaps_any(&s->keep_clear, shape, 2 * ELBOW_ROOM) &&
           !overlaps_any(&s->listed, shape, ELBOW_ROOM);
}

static bool scatter(scatterer *s, int planet, tf_random *random)
{
    tf_terrain *terrain = &s->world->terrain;
    tf_shape shape = terrain->shapes.items[planet];
    double inset = tf_min(shape.radius, tf_bounds_inradius(&terrain->bounds));
    for (int attempt = 0; attempt < MAX_ATTEMPTS; attempt++) {
        bool picky = attempt < PICKY_ATTEMPTS;
        double margin = attempt < MAX_ATTEMPTS / 2 ? inset : 0;
        tf_box room = tf_bounds_room(&terrain->bounds, margin);
        shape.centre = tf_random_point(random, room.low, room.high);
        if (tf_bounds_hold(&terrain->bounds, shape.centre, margin) &&
            (picky ? has_elbow_room(s, &shape) : !overlaps_any(&s->keep_clear, &shape, 1))) {
            terrain->shapes.items[planet] = shape;
            tf_bucket_grid_add(&s->scattered, tf_shape_box(&shape), planet);
            return true;
        }
    }
    return false;
}

static tf_random planet_stream(const tf_world *world, int planet)
{
    return tf_random_stream(world->level->seed, (uint64_t)PLANET_STREAMS + (uint64_t)planet);
}

int tf_append_planet(tf_world *world)
{
    int planet = world->planets.count;
    tf_random random = planet_stream(world, planet);
    tf_terrain_add(&world->terrain, tf_shape_of_planet(tf_planet_traits(world, planet), &random));
    return TF_PUSH(world->planets, (tf_planet){.changed_tick = TF_NONE, .random = random});
}

static scatterer begin_scattering(tf_world *world)
{
    const tf_terrain *terrain = &world->terrain;
    scatterer s = {
        .world = world, .keep_clear.bounds = terrain->bounds, .listed.bounds = terrain->bounds};
    for (int i = 0; i < world->level->agents.count; i++) {
        const tf_agent_group *group = &world->level->agents.items[i];
        if (group->entry.is_placed)
            tf_terrain_add(&s.keep_clear, tf_circle(group->entry.at, group->radius));
    }
    double area = 0;
    for (int planet = 0; planet < world->planets.count; planet++) {
        const tf_shape *shape = &terrain->shapes.items[planet];
        if (tf_planet_traits(world, planet)->entry.is_placed)
            tf_terrain_add(&s.listed, *shape);
        else
            area += 4 * shape->radius * shape->radius;
    }
    tf_terrain_reindex(&s.keep_clear);
    tf_terrain_reindex(&s.listed);
    s.scattered =
        tf_bucket_grid_create(&terrain->bounds, world->planets.count - s.listed.shapes.count, area);
    return s;
}

static bool scatter_planets(tf_world *world, tf_diagnostics *diagnostics)
{
    scatterer s = begin_scattering(world);
    bool ok = true;
    for (int planet = 0; ok && planet < world->planets.count; planet++) {
        const tf_entry *entry = &tf_planet_traits(world, planet)->entry;
        if (entry->is_placed)
            continue;
        tf_random random = planet_stream(world, TF_MAX_PLANETS + planet);
        ok = scatter(&s, planet, &random);
        if (!ok)
            tf_error(diagnostics, entry->places->whole,
                     "there is no room to scatter a planet of radius %.0f clear of the agents",
                     world->terrain.shapes.items[planet].radius);
    }
    tf_terrain_release(&s.keep_clear);
    tf_terrain_release(&s.listed);
    tf_bucket_grid_release(&s.scattered);
    return ok;
}

static tf_vec2 somewhere_near(tf_world *world, int agent, tf_disc area)
{
    tf_random *random = &world->agents.random[agent];
    tf_vec2 point = area.centre;
    for (int attempt = 0; area.radius > 0 && attempt < PICKY_ATTEMPTS; attempt++) {
        double distance = area.radius * sqrt(tf_random_range(random, 0, 1));
        point = tf_advance(area.centre, tf_direction(tf_random_range(random, 0, 360)), distance);
        if (tf_terrain_fits(&world->terrain, point, tf_traits(world, agent)->radius))
            break;
    }
    return point;
}

static tf_vec2 anywhere_free(tf_world *world, int agent)
{
    double radius = tf_traits(world, agent)->radius;
    tf_box room = tf_bounds_room(&world->terrain.bounds, radius);
    tf_vec2 point = TF_ZERO;
    for (int attempt = 0; attempt < PICKY_ATTEMPTS; attempt++) {
        point = tf_random_point(&world->agents.random[agent], room.low, room.high);
        if (tf_terrain_fits(&world->terrain, point, radius))
            break;
    }
    return point;
}

static tf_vec2 first_heading(tf_world *world, int agent, bool is_placed)
{
    const tf_agent_group *traits = tf_traits(world, agent);
    int leader = world->agents.leader[agent];
    if (isfinite(traits->heading))
        return tf_direction(traits->heading);
    if (tf_length(traits->velocity) > 0)
        return tf_unit(traits->velocity);
    if (leader != TF_NONE)
        return world->agents.heading[leader];
    return tf_direction(is_placed ? 0 : tf_random_range(&world->agents.random[agent], 0, 360));
}

static void warn_of_move(const tf_world *world, int agent, tf_diagnostics *diagnostics)
{
    const tf_entry *entry = &tf_traits(world, agent)->entry;
    tf_vec2 moved = world->agents.position[agent];
    tf_level_warning(world->level,
                     tf_bounds_hold(tf_world_bounds(world), entry->at, 0) ? TF_WARN_INSIDE_PLANET
                                                                          : TF_WARN_OUTSIDE_WORLD,
                     diagnostics, entry->places->at,
                     "%s does not fit here, for a planet or a wall; it starts at [%.0f, %.0f]",
                     entry->name, moved.x, moved.y);
}

static bool set_down(tf_world *world, int agent, tf_vec2 point, bool faces_east)
{
    const tf_agent_group *traits = tf_traits(world, agent);
    world->agents.velocity[agent] = tf_limit(traits->velocity, traits->max_speed);
    world->agents.heading[agent] = first_heading(world, agent, faces_east);
    bool has_room = tf_nearest_free_point(&world->terrain, traits->radius, &point);
    tf_world_put(world, agent, point);
    return has_room;
}

bool tf_place_newcomer(tf_world *world, int agent, const tf_disc *area)
{
    return set_down(world, agent,
                    area ? somewhere_near(world, agent, *area) : anywhere_free(world, agent),
                    false);
}

static bool place_agent(tf_world *world, int agent, tf_diagnostics *diagnostics)
{
    const tf_agent_group *traits = tf_traits(world, agent);
    const tf_entry *entry = &traits->entry;
    bool is_exact = entry->is_placed && traits->spread == 0;
    tf_vec2 point;
    if (entry->is_placed)
        point = somewhere_near(world, agent, (tf_disc){entry->at, traits->spread});
    else if (world->agents.leader[agent] != TF_NONE)
        point = tf_mind_of(world, agent)->intent.slot;
    else
        point = anywhere_free(world, agent);
    if (!set_down(world, agent, point, is_exact)) {
        tf_error(diagnostics, entry->places->whole,
                 "the planets leave no room for a body of radius %g", traits->radius);
        return false;
    }
    if (is_exact && agent == entry->first &&
        !tf_terrain_fits(&world->terrain, point, traits->radius))
        warn_of_move(world, agent, diagnostics);
    return true;
}

static bool place_agents(tf_world *world, tf_diagnostics *diagnostics)
{
    TF_EACH_AGENT(world, agent)
        if (world->agents.leader[agent] == TF_NONE && !place_agent(world, agent, diagnostics))
            return false;
    for (int i = 0; i < world->fleets.list.count; i++) {
        const tf_fleet *fleet = &world->fleets.list.items[i];
        tf_place_slots(world, fleet);
        for (int k = fleet->first; k < fleet->first + fleet->count; k++)
            if (!place_agent(world, world->fleets.followers.items[k], diagnostics))
                return false;
    }
    return true;
}

bool tf_spawn(tf_world *world, tf_diagnostics *diagnostics)
{
    while (world->planets.count < world->level->planet_count)
        tf_append_planet(world);
    if (!scatter_planets(world, diagnostics))
        return false;
    tf_terrain_reindex(&world->terrain);
    for (int planet = 0; planet < world->planets.count; planet++)
        tf_launch_planet(world, planet);
    return place_agents(world, diagnostics);
}
