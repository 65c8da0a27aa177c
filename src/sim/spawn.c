#include "sim/spawn.h"

#include "base/angle.h"
#include "geometry/free_space.h"
#include "level/names.h"
#include "steering/formation.h"

enum {
    PICKY_ATTEMPTS = 40, /* at a place with room all round, before any legal one will do */
    MOST_ATTEMPTS = 2000,
    PLANET_STREAMS = TF_MOST_AGENTS, /* planets' random streams follow the agents' */
};

/* The room that a scattered planet would like to leave round agents, and round other planets. */
static const double ELBOW_ROOM = 30;

typedef struct scatterer {
    tf_world *world;
    tf_terrain keep_clear; /* a disc for each placed agent */
    int indexed;           /* planets before this one are in the terrain's index */
} scatterer;

static bool overlaps_any(const tf_terrain *terrain, tf_shape shape, double gap)
{
    tf_index_walk walk = tf_index_around(&terrain->index, shape.centre, shape.radius + gap);
    for (int other = 0; tf_terrain_next(terrain, &walk, &other);)
        if (tf_shape_distance(&terrain->shapes.items[other], shape.centre) < shape.radius + gap)
            return true;
    return false;
}

static bool has_elbow_room(const scatterer *s, int planet, tf_shape shape)
{
    const tf_terrain *terrain = &s->world->terrain;
    if (overlaps_any(&s->keep_clear, shape, 2 * ELBOW_ROOM) ||
        overlaps_any(terrain, shape, ELBOW_ROOM))
        return false;
    for (int other = s->indexed; other < planet; other++)
        if (tf_shape_distance(&terrain->shapes.items[other], shape.centre) <
            shape.radius + ELBOW_ROOM)
            return false;
    return true;
}

static bool scatter(scatterer *s, int planet, tf_random *random)
{
    tf_terrain *terrain = &s->world->terrain;
    tf_shape shape = terrain->shapes.items[planet];
    double inset = tf_min(shape.radius, tf_min(terrain->size.x, terrain->size.y) / 2);
    for (int attempt = 0; attempt < MOST_ATTEMPTS; attempt++) {
        bool picky = attempt < PICKY_ATTEMPTS;
        tf_box room = tf_terrain_room(terrain, attempt < MOST_ATTEMPTS / 2 ? inset : 0);
        shape.centre = tf_random_point(random, room.low, room.high);
        if (picky ? has_elbow_room(s, planet, shape) : !overlaps_any(&s->keep_clear, shape, 1)) {
            terrain->shapes.items[planet] = shape;
            terrain->solid.items[planet] = true;
            return true;
        }
    }
    return false;
}

static tf_random planet_stream(const tf_world *world, int planet)
{
    return tf_random_stream(world->level->seed, (uint64_t)PLANET_STREAMS + (uint64_t)planet);
}

/* Planets that wait to be scattered are not solid yet, so they are in nothing's way. */
static void add_planets(tf_world *world)
{
    for (int planet = 0; planet < world->level->planet_count; planet++) {
        const tf_planet_group *traits = tf_planet_traits(world, planet);
        tf_random random = planet_stream(world, planet);
        double radius = tf_random_range(&random, traits->radius.low, traits->radius.high);
        tf_terrain_add(&world->terrain, (tf_shape){traits->entry.at, radius});
        world->terrain.solid.items[planet] = traits->entry.is_placed;
        TF_PUSH(world->planets, (tf_planet){.changed_tick = TF_NONE});
    }
    tf_terrain_reindex(&world->terrain);
}

static bool scatter_planets(tf_world *world, tf_diagnostics *diagnostics)
{
    scatterer s = {.world = world};
    for (int i = 0; i < world->level->agents.count; i++) {
        const tf_agent_group *group = &world->level->agents.items[i];
        if (group->entry.is_placed)
            tf_terrain_add(&s.keep_clear, (tf_shape){group->entry.at, group->radius});
    }
    tf_terrain_reindex(&s.keep_clear);
    bool ok = true;
    for (int planet = 0; ok && planet < world->planets.count; planet++) {
        const tf_entry *entry = &tf_planet_traits(world, planet)->entry;
        if (entry->is_placed)
            continue;
        /* Indexing now and then, and scanning the rest, keeps both costs low. */
        if (planet - s.indexed > 32 + 4 * sqrt(world->planets.count)) {
            tf_terrain_reindex(&world->terrain);
            s.indexed = planet;
        }
        tf_random random = planet_stream(world, TF_MOST_PLANETS + planet);
        ok = scatter(&s, planet, &random);
        if (!ok)
            tf_error(diagnostics, entry->yaml->place,
                     "there is no room to scatter a planet of radius %.0f clear of the agents",
                     world->terrain.shapes.items[planet].radius);
    }
    tf_terrain_reindex(&world->terrain);
    tf_terrain_release(&s.keep_clear);
    return ok;
}

static tf_vec2 anywhere_free(tf_world *world, int agent)
{
    double radius = tf_traits(world, agent)->radius;
    tf_box room = tf_terrain_room(&world->terrain, radius);
    tf_vec2 point = TF_ZERO;
    for (int attempt = 0; attempt < PICKY_ATTEMPTS; attempt++) {
        point = tf_random_point(&world->agents.random[agent], room.low, room.high);
        if (tf_terrain_fits(&world->terrain, point, radius))
            break;
    }
    return point;
}

static tf_vec2 first_heading(tf_world *world, int agent)
{
    const tf_agent_group *traits = tf_traits(world, agent);
    int leader = world->agents.leader[agent];
    if (isfinite(traits->heading))
        return tf_direction(traits->heading);
    if (tf_length(traits->velocity) > 0)
        return tf_unit(traits->velocity);
    if (leader != TF_NONE)
        return world->agents.heading[leader];
    return tf_direction(
        traits->entry.is_placed ? 0 : tf_random_range(&world->agents.random[agent], 0, 360));
}

static void warn_of_move(const tf_world *world, int agent, tf_diagnostics *diagnostics)
{
    const tf_entry *entry = &tf_traits(world, agent)->entry;
    tf_vec2 moved = world->agents.position[agent];
    tf_warning(diagnostics, tf_yaml_find(entry->yaml, "at")->place,
               "%s does not fit here, for a planet or a wall; it starts at [%.0f, %.0f]",
               entry->name, moved.x, moved.y);
}

static bool place_agent(tf_world *world, int agent, tf_diagnostics *diagnostics)
{
    const tf_agent_group *traits = tf_traits(world, agent);
    tf_vec2 *position = &world->agents.position[agent];
    if (traits->entry.is_placed)
        *position = traits->entry.at;
    else if (world->agents.leader[agent] != TF_NONE)
        *position = tf_mind_of(world, agent)->intent.slot;
    else
        *position = anywhere_free(world, agent);
    world->agents.velocity[agent] = tf_limit(traits->velocity, traits->max_speed);
    world->agents.heading[agent] = first_heading(world, agent);

    if (!tf_nearest_free_point(&world->terrain, traits->radius, position)) {
        tf_error(diagnostics, traits->entry.yaml->place,
                 "the planets leave no room for a body of radius %g", traits->radius);
        return false;
    }
    if (traits->entry.is_placed && agent == traits->entry.first &&
        !tf_same(*position, traits->entry.at))
        warn_of_move(world, agent, diagnostics);
    return true;
}

static bool place_agents(tf_world *world, tf_diagnostics *diagnostics)
{
    for (int agent = 0; agent < world->agents.count; agent++)
        if (world->agents.leader[agent] == TF_NONE && !place_agent(world, agent, diagnostics))
            return false;
    for (int i = 0; i < world->fleets.list.count; i++) {
        const tf_fleet *fleet = &world->fleets.list.items[i];
        tf_place_slots(world, fleet);
        for (int k = fleet->first; k < fleet->first + fleet->count; k++)
            if (!place_agent(world, world->fleets.followers.items[k].agent, diagnostics))
                return false;
    }
    return true;
}

bool tf_spawn(tf_world *world, tf_diagnostics *diagnostics)
{
    add_planets(world);
    return scatter_planets(world, diagnostics) && place_agents(world, diagnostics);
}
