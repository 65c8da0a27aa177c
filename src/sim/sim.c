#include "sim/sim.h"

#include "goals/describe.h"
#include "goals/goal.h"
#include "level/names.h"
#include "sim/digging.h"
#include "sim/drift.h"
#include "sim/life.h"
#include "sim/mission.h"
#include "sim/motion.h"
#include "sim/orders.h"
#include "sim/replay.h"
#include "sim/spawn.h"
#include "steering/formation.h"
#include "steering/steering.h"
#include "world/roster.h"
#include "world/state.h"

enum {
    AGENTS_WORTH_THREADS = 512
};

/* For work in which each agent writes only to itself, so that its order does not matter. */
static void for_each_agent(tf_sim *sim, void (*work)(tf_world *world, int agent))
{
    tf_world *world = &sim->world;
    int count = world->agents.count;
#ifdef _OPENMP
#pragma omp parallel for num_threads(sim->threads) if (count >= AGENTS_WORTH_THREADS)
#endif
    for (int agent = 0; agent < count; agent++)
        if (tf_is_alive(world, agent))
            work(world, agent);
}

static void place_slots(tf_world *world)
{
    for (int i = 0; i < world->fleets.list.count; i++)
        tf_place_slots(world, &world->fleets.list.items[i]);
}

static void update_goals(tf_world *world)
{
    TF_EACH_AGENT(world, agent)
        if (tf_mind_of(world, agent))
            tf_think(world, agent);
}

static void update_potential(tf_world *world)
{
    bool is_needed = false;
    for (int i = 0; i < world->groups.count; i++)
        is_needed = is_needed || world->groups.items[i].traits->flock.avoid == TF_AVOID_FIELD;
    if (!is_needed)
        world->potential.values.count = 0;
    else if (world->clock.potential_version != world->clock.terrain_version)
        tf_potential_solve(&world->potential, &world->terrain);
    world->clock.potential_version = is_needed ? world->clock.terrain_version : TF_NONE;
}

/* A bird learns whom it has round it only as it steers, so its goal hears of that afterwards. */
static void tell_goal(tf_world *world, int agent, tf_reason reason)
{
    tf_mind *mind = tf_mind_of(world, agent);
    mind->goals.items[tf_active_leaf(world, agent)].reason = reason;
    if (reason.why == TF_WHY_FLEEING)
        mind->intent.scared_tick = world->clock.tick;
}

static void steer_agent(tf_world *world, int agent)
{
    tf_heed_surroundings(world, agent);
    tf_steering steering = tf_steer(world, agent);
    world->agents.force[agent] = steering.total;
    world->agents.facing[agent] = steering.facing;
    if (steering.reason.why != TF_WHY_NONE)
        tell_goal(world, agent, steering.reason);
}

/* A tick ends with deciding, so whoever looks at it sees the goals and forces that fit it. */
static void decide(tf_sim *sim)
{
    tf_give_due_orders(sim);
    tf_world_index_agents(&sim->world);
    tf_advance_mission(sim);
    update_potential(&sim->world);
    place_slots(&sim->world);
    update_goals(&sim->world);
    for_each_agent(sim, steer_agent);
    tf_replay_note(sim);
}

void tf_sim_step(tf_sim *sim)
{
    sim->world.events.count = 0;
    sim->world.clock.tick++;
    tf_move_planets(&sim->world);
    for_each_agent(sim, tf_move_agent);
    tf_settle_planets(&sim->world);
    tf_advance_food_chain(&sim->world);
    decide(sim);
}

tf_sim *tf_sim_create(const tf_level *level, tf_diagnostics *diagnostics)
{
    tf_sim *sim = TF_NEW(tf_sim, 1);
    tf_world *world = &sim->world;
    sim->threads = 1;
    sim->replay = (tf_replay){.checked_until = level->recording.check_count, .parted_at = TF_NONE};
    tf_world_init(world, level);
    if (!tf_spawn(world, diagnostics)) {
        tf_sim_destroy(sim);
        return NULL;
    }
    tf_begin_food_chain(world);
    TF_EACH_AGENT(world, agent)
        if (tf_traits(world, agent)->goal.node_count > 0)
            tf_assign_tree(world, agent, world->agents.member[agent].group);
    for (int i = 0; i < level->cued_orders.count; i++)
        TF_PUSH(sim->cued_orders, tf_prepare_order(world, level->cued_orders.items[i]));
    for (int i = 0; i < level->orders.count; i++)
        tf_schedule_order(sim, level->orders.items[i]);
    decide(sim);
    return sim;
}

void tf_sim_destroy(tf_sim *sim)
{
    if (!sim)
        return;
    tf_world_release(&sim->world);
    TF_RELEASE(sim->orders);
    TF_RELEASE(sim->cued_orders);
    TF_RELEASE(sim->replay.checks);
    tf_arena_release(&sim->arena);
    free(sim);
}

int tf_sim_tick(const tf_sim *sim)
{
    return sim->world.clock.tick;
}

uint64_t tf_sim_hash(const tf_sim *sim)
{
    return tf_world_hash(&sim->world);
}

bool tf_sim_position(const tf_sim *sim, const char *name, tf_vec2 *position)
{
    tf_reader reader = tf_reader_for(&sim->world, NULL, NULL);
    tf_members found = tf_members_of(&sim->world, tf_find_name(&reader, name));
    if (found.count == 1)
        *position = sim->world.agents.position[found.agents[0]];
    return found.count == 1;
}
