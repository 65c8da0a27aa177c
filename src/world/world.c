#include "world/world.h"

#include <string.h>

#include "level/names.h"

/* The smallest cell of the agents' index, in radii of the largest body. */
static const double CROWD_CELL = 4;

static void enrol_group(tf_world *world, int index)
{
    const tf_agent_group *group = &world->level->agents.items[index];
    tf_agents *agents = &world->agents;
    for (int member = 0; member < group->entry.count; member++) {
        int agent = group->entry.first + member;
        agents->group[agent] = index;
        agents->random[agent] = tf_random_stream(world->level->seed, (uint64_t)agent);
        agents->mind[agent] = TF_NONE;
        agents->leader[agent] = group->leaders.count > 0
                                    ? group->leaders.first + member % group->leaders.count
                                    : TF_NONE;
    }
    if (group->entry.count > 0)
        world->largest_radius = tf_max(world->largest_radius, group->radius);
    TF_PUSH(world->trees, group->goal);
}

void tf_world_init(tf_world *world, const tf_level *level)
{
    int count = level->agent_count;
    *world = (tf_world){
        .level = level,
        .dt = 1 / level->world.tick_rate,
        .terrain = {.size = level->world.size},
        .planner = {.terrain = &world->terrain, .spacing = level->world.grid},
        .agents = {.count = count,
                   .position = TF_NEW(tf_vec2, count),
                   .velocity = TF_NEW(tf_vec2, count),
                   .heading = TF_NEW(tf_vec2, count),
                   .force = TF_NEW(tf_vec2, count),
                   .facing = TF_NEW(tf_vec2, count),
                   .random = TF_NEW(tf_random, count),
                   .group = TF_NEW(int, count),
                   .leader = TF_NEW(int, count),
                   .mind = TF_NEW(int, count)},
    };
    for (int group = 0; group < level->agents.count; group++)
        enrol_group(world, group);
    tf_fleets_form(&world->fleets, world);
    for (int agent = 0; agent < count; agent++)
        if (world->agents.leader[agent] != TF_NONE || tf_fleet_led_by(&world->fleets, agent))
            tf_world_wake(world, agent);
}

static void release_agents(tf_agents *agents)
{
    free(agents->position);
    free(agents->velocity);
    free(agents->heading);
    free(agents->force);
    free(agents->facing);
    free(agents->random);
    free(agents->group);
    free(agents->leader);
    free(agents->mind);
}

void tf_world_release(tf_world *world)
{
    for (int i = 0; i < world->minds.capacity; i++) {
        TF_RELEASE(world->minds.items[i].goals);
        TF_RELEASE(world->minds.items[i].route);
        TF_RELEASE(world->minds.items[i].trail);
        TF_RELEASE(world->minds.items[i].sightings);
    }
    TF_RELEASE(world->minds);
    TF_RELEASE(world->trees);
    TF_RELEASE(world->planets);
    TF_RELEASE(world->events);
    TF_RELEASE(world->scratch_plan.points);
    release_agents(&world->agents);
    tf_terrain_release(&world->terrain);
    tf_fleets_release(&world->fleets);
    tf_planner_release(&world->planner);
    tf_index_release(&world->crowd);
}

tf_mind *tf_world_wake(tf_world *world, int agent)
{
    if (world->agents.mind[agent] == TF_NONE) {
        world->agents.mind[agent] = world->minds.count;
        TF_RESIZE(world->minds, world->agents.mind[agent] + 1);
        tf_mind *mind = &TF_LAST(world->minds);
        mind->intent = (tf_intent){.last_plan.tick = TF_NONE,
                                   .free_tick = world->clock.tick,
                                   .wish = TF_REST,
                                   .journey.planned_tick = TF_NONE,
                                   .burrow.planet = TF_NONE};
        mind->tree = TF_NONE;
        mind->goals.count = mind->route.count = mind->trail.count = mind->sightings.count = 0;
    }
    return tf_mind_of(world, agent);
}

void tf_world_index_agents(tf_world *world)
{
    TF_RESIZE(world->crowd.boxes, world->agents.count);
    for (int agent = 0; agent < world->agents.count; agent++)
        world->crowd.boxes.items[agent] = tf_box_around(world->agents.position[agent], 0);
    tf_index_build(&world->crowd, CROWD_CELL * world->largest_radius);
}

void tf_world_set_solid(tf_world *world, int planet, bool solid)
{
    world->terrain.solid.items[planet] = solid;
    world->planets.items[planet].changed_tick = world->clock.tick;
    world->clock.terrain_version++;
    tf_planner_planet_changed(&world->planner, planet);
}

const tf_planet_group *tf_planet_traits(const tf_world *world, int planet)
{
    return &world->level->planets.items[tf_group_of_planet(world->level, planet)];
}

double tf_dug_share(const tf_world *world, int planet)
{
    int ticks = world->planets.items[planet].dug_ticks;
    double seconds = ticks / world->level->world.tick_rate;
    double needed = tf_planet_traits(world, planet)->dig_time;
    if (ticks == 0)
        return 0;
    return seconds >= needed ? 1 : seconds / needed;
}

const char *tf_event_name(tf_event_type type)
{
    static const char *const names[] = {
        [TF_GOAL_STARTED] = "goal_started",         [TF_GOAL_COMPLETED] = "goal_completed",
        [TF_GOAL_FAILED] = "goal_failed",           [TF_GOAL_ABORTED] = "goal_aborted",
        [TF_PLANET_DESTROYED] = "planet_destroyed", [TF_PLANET_REGROWN] = "planet_regrown",
        [TF_AGENT_STALLED] = "agent_stalled",
    };
    return names[type];
}

const char *tf_event_verb(tf_event_type type)
{
    return strchr(tf_event_name(type), '_') + 1;
}

tf_status tf_status_after(tf_event_type type)
{
    static const tf_status statuses[] = {[TF_GOAL_STARTED] = TF_RUNNING,
                                         [TF_GOAL_COMPLETED] = TF_COMPLETED,
                                         [TF_GOAL_FAILED] = TF_FAILED,
                                         [TF_GOAL_ABORTED] = TF_ABORTED};
    return type <= TF_GOAL_ABORTED ? statuses[type] : TF_PENDING;
}

const tf_term *tf_goal_of_event(const tf_world *world, const tf_event *event)
{
    return event->tree == TF_NONE ? NULL : &world->trees.items[event->tree].nodes[event->node];
}

void tf_announce(tf_world *world, tf_event_type type, int agent, tf_reason reason)
{
    TF_PUSH(world->events, (tf_event){type, world->clock.tick, agent, TF_NONE, TF_NONE, reason});
}
