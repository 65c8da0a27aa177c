#include "engine/world/world.h"

#include <stddef.h>

#include "engine/defs/names.h"
#include "engine/world/ecology.h"
#include "engine/world/swarm_index.h"

/* The smallest cell of the agents' index, in radii of the largest body. */
static const double AGENT_INDEX_CELL = 4;
/* What rounding may leave undug of a planet whose time is up, in seconds. */
static const double DUG_ROUNDING = 1e-9;

tf_potential tf_blank_field(const tf_level *level, int cells)
{
    const tf_world_settings *settings = &level->world;
    double longer = tf_max(settings->size.x, settings->size.y);
    return tf_potential_blank(settings->size, isfinite(settings->field_grid) ? settings->field_grid
                                                                             : longer / cells);
}

static void adjust_group(tf_world *world, tf_adjustment adjustment)
{
    if (adjustment.group == TF_NONE) { /* the tick rate, the world's only other, is in its epochs */
        world->planner.kind = (tf_planner_kind)adjustment.value;
        return;
    }
    if (adjustment.group == TF_PLANTS) {
        tf_adjust_traits(&world->ecology.plant_grid.traits, adjustment);
        return;
    }
    tf_group *group = &world->groups.items[adjustment.group];
    if (!group->adjusted)
        group->adjusted = TF_NEW(tf_agent_group, 1);
    if (group->traits != group->adjusted)
        *group->adjusted = *group->traits;
    group->traits = group->adjusted;
    tf_adjust_traits(group->adjusted, adjustment);
}

static void note_adjustment(tf_world *world, int place)
{
    int group = world->adjustments.items[place].group;
    if (group >= 0)
        TF_PUSH(world->groups.items[group].adjustments, place);
}

/* Where the world has an adjustment of the same key; or `TF_NONE`. */
static int find_adjustment(const tf_world *world, tf_adjustment wanted)
{
    const tf_ints *own = wanted.group < 0 ? NULL : &world->groups.items[wanted.group].adjustments;
    for (int i = 0; i < (own ? own->count : world->adjustments.count); i++) {
        int place = own ? own->items[i] : i;
        if (tf_adjust_same_key(world->adjustments.items[place], wanted))
            return place;
    }
    return TF_NONE;
}

void tf_world_reapply_adjustments(tf_world *world)
{
    world->planner.kind = (tf_planner_kind)world->level->world.planner;
    world->ecology.plant_grid.traits = world->level->plants;
    for (int i = 0; i < world->groups.count; i++) {
        world->groups.items[i].traits = &world->level->agents.items[i];
        world->groups.items[i].adjustments.count = 0;
    }
    for (int i = 0; i < world->adjustments.count; i++) {
        adjust_group(world, world->adjustments.items[i]);
        note_adjustment(world, i);
    }
}

static void set_tick_rate(tf_world *world, double rate)
{
    tf_epoch epoch = {world->clock.tick, tf_seconds_since(world, 0), rate};
    world->epochs.count -= TF_LAST(world->epochs).first_tick == epoch.first_tick;
    TF_PUSH(world->epochs, epoch);
    world->dt = 1 / rate;
}

void tf_world_adjust(tf_world *world, tf_adjustment adjustment)
{
    if (tf_sets_tick_rate(adjustment)) {
        set_tick_rate(world, adjustment.value);
        return;
    }
    int place = find_adjustment(world, adjustment);
    if (place == TF_NONE)
        note_adjustment(world, TF_PUSH(world->adjustments, adjustment));
    else
        world->adjustments.items[place] = adjustment;
    tf_planner_kind planner = world->planner.kind;
    adjust_group(world, adjustment);
    world->clock.terrain_version += world->planner.kind != planner; /* so that ships plan again */
    if (adjustment.group >= 0 && adjustment.offset == offsetof(tf_agent_group, formation))
        tf_fleets_reshape(world);
}

static const tf_epoch *epoch_of(const tf_world *world, int tick)
{
    int low = 0;
    for (int high = world->epochs.count; high - low > 1;) {
        int middle = low + (high - low) / 2;
        if (world->epochs.items[middle].first_tick <= tick)
            low = middle;
        else
            high = middle;
    }
    return &world->epochs.items[low];
}

double tf_seconds_between(const tf_world *world, int earlier, int later)
{
    if (world->epochs.count == 1)
        return (later - earlier) / world->epochs.items[0].tick_rate;
    const tf_epoch *first = epoch_of(world, earlier);
    const tf_epoch *last = epoch_of(world, later);
    if (first == last)
        return (later - earlier) / first->tick_rate;
    return last->seconds_before + (later - last->first_tick) / last->tick_rate -
           first->seconds_before - (earlier - first->first_tick) / first->tick_rate;
}

void tf_world_clear_mind(const tf_world *world, tf_mind *mind)
{
    mind->intent = tf_blank_intent(world->clock.tick);
    mind->tree = mind->moving_node = TF_NONE;
    mind->goals.count = mind->route.count = mind->trail.count = mind->sightings.count =
        mind->beliefs.count = mind->queue.count = mind->memory.count = mind->variables.count = 0;
    mind->heard.count = mind->sent.count = 0;
    mind->latest_found = (tf_binding){0};
}

tf_mind *tf_world_ensure_mind(tf_world *world, int agent)
{
    if (world->agents.mind[agent] < 0) {
        bool was_swarming = tf_is_swarming(world, agent);
        world->agents.mind[agent] = world->minds.count;
        TF_RESIZE(world->minds, world->agents.mind[agent] + 1);
        tf_world_clear_mind(world, &TF_LAST(world->minds));
        if (was_swarming)
            tf_take_over_from_swarm(world, agent);
    }
    return tf_mutable_mind(world, agent);
}

void tf_world_put(tf_world *world, int agent, tf_vec2 position)
{
    world->agents.position[agent] = tf_wrap(tf_world_bounds(world), position);
    tf_vec2 shift = tf_sub(world->agents.position[agent], position);
    tf_mind *mind = tf_mutable_mind(world, agent);
    if (!mind || tf_same(shift, TF_ZERO))
        return;
    for (int i = 0; i < mind->route.count; i++)
        mind->route.items[i].position = tf_add(mind->route.items[i].position, shift);
    for (int i = 0; i < mind->trail.count; i++)
        mind->trail.items[i] = tf_add(mind->trail.items[i], shift);
    tf_shift_burrow(&mind->intent.burrow, shift);
}

void tf_world_index_agents(tf_world *world, int threads)
{
    tf_list_swarms(world);
    bool has_swarm = world->swarms.groups.count > 0;
    tf_query_cache_clear(&world->queries);
    /* A swarm is sorted with no boxes, but planets that push bodies aside look agents up in them.
     */
    TF_RESIZE(world->agent_index.boxes,
              !has_swarm || world->moving_planets.count > 0 ? world->agents.count : 0);
    for (int agent = 0; agent < world->agent_index.boxes.count; agent++) {
        tf_vec2 position = world->agents.position[agent];
        world->agent_index.boxes.items[agent] =
            tf_is_alive(world, agent) ? (tf_box){position, position} : TF_NO_BOX;
    }
    world->agent_index.period = world->terrain.bounds.wraps ? world->terrain.bounds.size : TF_ZERO;
    if (has_swarm)
        tf_index_with_swarms(world, threads);
    else
        tf_index_build(&world->agent_index, AGENT_INDEX_CELL * world->largest_radius);
}

void tf_text_add_agent(tf_text *text, const tf_world *world, int agent)
{
    tf_text_add_agent_id(text, world->level, world->agents.id[agent]);
}

void tf_world_set_solid(tf_world *world, int planet, bool solid)
{
    tf_terrain_set_solid(&world->terrain, planet, solid);
    world->planets.items[planet].changed_tick = world->clock.tick;
    world->clock.terrain_version++;
}

const tf_planet_group *tf_planet_traits(const tf_world *world, int planet)
{
    const tf_level *level = world->level;
    if (planet >= level->planet_count)
        return world->added_planets.items[planet - level->planet_count];
    return &level->planets.items[tf_group_of_planet(level, planet)];
}

double tf_dug_share(const tf_world *world, int planet)
{
    double seconds = world->planets.items[planet].dug_seconds;
    if (seconds == 0)
        return 0;
    double needed = tf_planet_traits(world, planet)->dig_time;
    return seconds >= needed - DUG_ROUNDING ? 1 : seconds / needed;
}

int tf_player_of(const tf_world *world)
{
    for (int i = 0; i < world->groups.count; i++)
        if (world->groups.items[i].traits->player && world->groups.items[i].members.count > 0)
            return world->groups.items[i].members.items[0];
    return TF_NONE;
}

/* Each row of a `priority` is tested in every tick, and they lie far apart. It must be inlined,
 * since GCC drops a call to a function that only prefetches. */
__attribute__((always_inline)) static inline void prefetch_rows(const tf_world *world,
                                                                const tf_mind *mind)
{
    enum {
        MAX_NODES = 32
    };
    const tf_term *nodes = world->trees.items[mind->tree].nodes;
    for (int node = 1; node < tf_min_int(mind->memory.count, MAX_NODES); node++) {
        if (nodes[nodes[node].parent].syntax->parameters[0].type != TF_TAKES_GUARDED_GOALS)
            continue;
        const tf_node_memory *memory = &mind->memory.items[node];
        __builtin_prefetch(&memory->verdict);
        __builtin_prefetch(&memory->ended);
        __builtin_prefetch(&mind->goals.items[node]);
    }
}

void tf_prefetch_minds(const tf_world *world, int agent)
{
    enum {
        LEAD = 4,
        CACHE_LINE = 64,
        MAX_GOALS = 3
    };
    if (!tf_has_many_minds(world) || agent + 2 * LEAD >= world->agents.count)
        return;
    const char *later = (const char *)tf_mind_of(world, agent + 2 * LEAD);
    for (size_t byte = 0; later && byte < sizeof(tf_mind); byte += CACHE_LINE)
        __builtin_prefetch(later + byte);
    const tf_mind *soon = tf_mind_of(world, agent + LEAD);
    if (!soon)
        return;
    if (soon->memory.count > 0)
        prefetch_rows(world, soon);
    for (size_t byte = 0;
         byte < (size_t)tf_min_int(soon->goals.count, MAX_GOALS) * sizeof(tf_goal_state);
         byte += CACHE_LINE)
        __builtin_prefetch((const char *)soon->goals.items + byte);
    for (int i = -1; soon->route.count > 0 && i <= 1; i++)
        __builtin_prefetch(&soon->route.items[soon->intent.journey.next + i]);
}
