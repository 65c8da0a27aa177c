#include "engine/world/group_queries.h"

#include "engine/defs/planets.h"
#include "engine/world/agent_pool.h"
#include "engine/world/perception.h"

static tf_zone_count count_in_shape(const tf_world *world, const tf_shape *shape, tf_vec2 point,
                                    tf_vec2 step)
{
    const tf_bounds *bounds = tf_world_bounds(world);
    tf_vec2 nearest = tf_nearest_copy(bounds, shape->centre, point);
    /* A long zone can hold a copy of the agent that is not the nearest to its centre. */
    int copies = bounds->wraps &&
                 2 * (shape->radius + tf_length(step)) > tf_min(bounds->size.x, bounds->size.y);
    bool was_inside = false;
    bool has_met = false;
    for (int down = -copies; down <= copies; down++) {
        for (int across = -copies; across <= copies; across++) {
            tf_vec2 to = tf_add(nearest, tf_stretch(tf_vec(across, down), bounds->size));
            tf_vec2 from = tf_sub(to, step);
            if (tf_shape_distance(shape, to) <= 0)
                return (tf_zone_count){.inside = 1};
            if (tf_shape_is_within(shape, from, to, 0)) {
                has_met = true;
                was_inside = was_inside || tf_shape_distance(shape, from) < -TF_TOUCH;
            }
        }
    }
    return (tf_zone_count){.crossed = has_met && !was_inside};
}

tf_zone_count tf_agent_in_zone(const tf_world *world, int zone, int agent)
{
    tf_shape shape = tf_zone_shape(world->level, zone);
    return count_in_shape(world, &shape, world->agents.position[agent], world->agents.step[agent]);
}

tf_zone_count tf_point_in_zone(const tf_world *world, int zone, tf_vec2 point)
{
    tf_shape shape = tf_zone_shape(world->level, zone);
    return count_in_shape(world, &shape, point, TF_ZERO);
}

tf_zone_count tf_members_in_zone(const tf_world *world, int zone, tf_target agents)
{
    tf_cached_answer *answer = tf_query_cache_entry(
        world->caches.queries,
        (tf_query_key){TF_QUERY_IN_ZONE, {zone, agents.members.group, agents.members.number}});
    if (!answer->is_known) {
        tf_shape shape = tf_zone_shape(world->level, zone);
        tf_members members = tf_members_of(world, agents);
        for (int i = 0; i < members.count; i++) {
            int agent = members.agents[i];
            tf_zone_count one = count_in_shape(world, &shape, world->agents.position[agent],
                                               world->agents.step[agent]);
            answer->values[0] += one.inside;
            answer->values[1] += one.crossed;
        }
        answer->is_known = true;
    }
    return (tf_zone_count){answer->values[0], answer->values[1]};
}

static tf_fleet_sighting search_fleet(const tf_world *world, int leader, tf_target agents)
{
    int seen = tf_nearest_in_sight(world, leader, agents);
    tf_fleet_sighting sighting = {seen == TF_NONE ? TF_NONE : leader, seen};
    const tf_fleet *fleet = tf_fleet_led_by(&world->fleets, leader);
    for (int i = 0; fleet && i < fleet->count && sighting.seen == TF_NONE; i++)
        sighting = search_fleet(world, world->fleets.followers.items[fleet->first + i], agents);
    return sighting;
}

tf_fleet_sighting tf_fleet_sighting_of(const tf_world *world, int flagship, tf_target agents)
{
    tf_cached_answer *answer = tf_query_cache_entry(
        world->caches.queries,
        (tf_query_key){TF_QUERY_FLEET_SIGHTING,
                       {flagship, agents.members.group, agents.members.number}});
    if (!answer->is_known) {
        tf_fleet_sighting sighting = search_fleet(world, flagship, agents);
        answer->values[0] = sighting.observer;
        answer->values[1] = sighting.seen;
        answer->is_known = true;
    }
    return (tf_fleet_sighting){answer->values[0], answer->values[1]};
}

tf_standing_planets tf_standing_among(const tf_world *world, tf_target planets)
{
    tf_cached_answer *answer =
        tf_query_cache_entry(world->caches.queries, (tf_query_key){TF_QUERY_STANDING_PLANETS,
                                                                   {planets.first, planets.count}});
    if (!answer->is_known) {
        answer->values[1] = TF_NONE;
        for (int planet = tf_planets_end(world, planets) - 1; planet >= planets.first; planet--) {
            if (world->terrain.solid.items[planet]) {
                answer->values[0]++;
                answer->values[1] = planet;
            }
        }
        answer->is_known = true;
    }
    return (tf_standing_planets){answer->values[0], answer->values[1]};
}

static void index_members(const tf_world *world, const tf_ints *members, tf_index *index)
{
    TF_RESIZE(index->boxes, members->count);
    for (int i = 0; i < members->count; i++) {
        tf_vec2 position = world->agents.position[members->items[i]];
        index->boxes.items[i] = (tf_box){position, position};
    }
    index->period = world->agent_index.period;
    index->least_bounds = world->agent_index.least_bounds;
    tf_index_build(index, world->largest_radius);
    for (int i = 0; i < index->entries.count; i++)
        index->entries.items[i] = members->items[index->entries.items[i]];
}

tf_neighbour_walk tf_members_around(const tf_world *world, int agent, int group, double reach)
{
    tf_query_cache *cache = world->caches.queries;
    if (cache->group_indexes.count == 0)
        TF_RESIZE(cache->group_indexes, world->groups.count);
    tf_group_index *cached = &cache->group_indexes.items[group];
    if (cached->generation != cache->generation + 1)
        index_members(world, &world->groups.items[group].members, &cached->index);
    cached->generation = cache->generation + 1;
    tf_neighbour_walk walk =
        tf_agents_in_index(world, &cached->index, world->agents.position[agent], reach);
    walk.self = agent;
    return walk;
}
