#include "engine/world/agent_pool.h"

#include <limits.h>

tf_members tf_members_of(const tf_world *world, tf_target target)
{
    if (target.kind != TF_TARGET_AGENTS)
        return (tf_members){0};
    const tf_ints *members = &world->groups.items[target.members.group].members;
    if (target.members.number == 0)
        return (tf_members){members->items, members->count};
    for (int low = 0, high = members->count; low < high;) {
        int middle = low + (high - low) / 2;
        int number = world->agents.id[members->items[middle]].number;
        if (number == target.members.number)
            return (tf_members){&members->items[middle], 1};
        if (number < target.members.number)
            low = middle + 1;
        else
            high = middle;
    }
    return (tf_members){0};
}

void tf_agent_pool_reserve(tf_world *world, int count)
{
    tf_agents *agents = &world->agents;
    int capacity = 0;
#define GROW(array)                                                                                \
    capacity = agents->capacity;                                                                   \
    agents->array = tf_grow(agents->array, &capacity, count, sizeof *agents->array);
    TF_AGENT_ARRAYS(GROW)
    agents->capacity = capacity;
}

static int take_free_index(tf_world *world)
{
    while (tf_is_alive(world, world->first_free_index))
        world->first_free_index++;
    if (world->first_free_index == world->agents.count) {
        tf_agent_pool_reserve(world, world->agents.count + 1);
        world->agents.mind[world->agents.count++] = TF_NONE;
    }
    return world->first_free_index;
}

/* Members take turns among their leaders. One that has come to follow the agent, as a stray can,
 * is passed over: that would close a cycle. */
static int leader_for(const tf_world *world, int agent)
{
    tf_members leaders = tf_members_of(world, tf_traits(world, agent)->leaders);
    int turn = leaders.count > 0 ? (world->agents.id[agent].number - 1) % leaders.count : 0;
    for (int i = 0; i < leaders.count; i++) {
        int candidate = leaders.agents[(turn + i) % leaders.count];
        if (!tf_is_under(world, candidate, agent))
            return candidate;
    }
    return TF_NONE;
}

int tf_agent_pool_add(tf_world *world, int group)
{
    int agent = take_free_index(world);
    tf_agents *agents = &world->agents;
    tf_agent_id id = {group, ++world->last_numbers.items[group]};
    agents->id[agent] = id;
    agents->position[agent] = agents->velocity[agent] = agents->step[agent] = TF_ZERO;
    agents->force[agent] = agents->facing[agent] = TF_ZERO;
    agents->heading[agent] = tf_vec(1, 0);
    agents->random[agent] =
        tf_random_stream(world->level->seed, (uint64_t)(group + 1) << 32U | (uint64_t)id.number);
    agents->reflexes[agent] = (tf_reflexes){.scared_tick = TF_NONE};
    agents->swarming_since[agent] = TF_NONE;
    agents->leader[agent] = leader_for(world, agent);
    if (tf_mutable_mind(world, agent))
        tf_world_clear_mind(world, tf_mutable_mind(world, agent));
    TF_PUSH(world->groups.items[group].members, agent);
    world->population++;
    return agent;
}

void tf_agent_pool_remove(tf_world *world, int agent)
{
    if (tf_mutable_mind(world, agent))
        tf_world_clear_mind(world, tf_mutable_mind(world, agent));
    else
        world->agents.mind[agent] = TF_NONE;
    world->agents.id[agent].number = 0;
    world->first_free_index = tf_min_int(world->first_free_index, agent);
    world->population--;
}

static void form_fleets(tf_world *world)
{
    world->largest_radius = 0;
    for (int i = 0; i < world->groups.count; i++)
        if (world->groups.items[i].members.count > 0)
            world->largest_radius =
                tf_max(world->largest_radius, world->groups.items[i].traits->radius);
    tf_fleets_form(&world->fleets, world);
}

static void find_new_leader(tf_world *world, int agent)
{
    int *leaders = world->agents.leader;
    int heir = leader_for(world, agent);
    if (heir != TF_NONE)
        leaders[agent] = heir;
    while (leaders[agent] != TF_NONE && !tf_is_alive(world, leaders[agent]))
        leaders[agent] = leaders[leaders[agent]];
}

void tf_agent_pool_update(tf_world *world)
{
    for (int group = 0; group < world->groups.count; group++) {
        tf_ints *members = &world->groups.items[group].members;
        int kept = 0;
        for (int i = 0; i < members->count; i++)
            if (tf_is_alive(world, members->items[i]))
                members->items[kept++] = members->items[i];
        members->count = kept;
    }
    TF_EACH_AGENT(world, agent) {
        if (!tf_is_alive(world, world->agents.leader[agent]))
            find_new_leader(world, agent);
        if (world->agents.leader[agent] != TF_NONE) {
            tf_world_ensure_mind(world, agent);
            tf_world_ensure_mind(world, world->agents.leader[agent]);
        }
    }
    form_fleets(world);
}

void tf_agent_pool_init(tf_world *world)
{
    const tf_level *level = world->level;
    tf_agent_pool_reserve(world, level->agent_count);
    TF_RESIZE(world->last_numbers, level->agents.count);
    for (int group = 0; group < level->agents.count; group++) {
        for (int i = 0; i < level->agents.items[group].entry.count; i++) {
            int agent = tf_agent_pool_add(world, group);
            world->agents.random[agent] = tf_random_stream(level->seed, (uint64_t)agent);
            world->agents.leader[agent] = TF_NONE; /* until all of its leaders exist */
        }
        world->last_numbers.items[group] = level->agents.items[group].highest_number;
    }
    tf_agent_pool_update(world);
}

static int ascending(const void *a, const void *b)
{
    return (*(const int64_t *)a > *(const int64_t *)b) -
           (*(const int64_t *)a < *(const int64_t *)b);
}

void tf_agent_pool_derive(tf_world *world)
{
    const int64_t span = (int64_t)INT_MAX + 1;
    int64_t *by_age = TF_NEW(int64_t, world->agents.count);
    world->population = world->first_free_index = 0;
    TF_EACH_AGENT(world, agent)
        by_age[world->population++] = world->agents.id[agent].number * span + agent;
    qsort(by_age, (size_t)world->population, sizeof *by_age, ascending);
    for (int group = 0; group < world->groups.count; group++)
        world->groups.items[group].members.count = 0;
    for (int i = 0; i < world->population; i++) {
        int agent = (int)(by_age[i] % span);
        TF_PUSH(world->groups.items[world->agents.id[agent].group].members, agent);
    }
    free(by_age);
    form_fleets(world);
}
