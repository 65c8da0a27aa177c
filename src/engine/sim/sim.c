#include "engine/sim/sim.h"

#include "base/parallel.h"
#include "engine/goals/describe.h"
#include "engine/goals/path_budget.h"
#include "engine/goals/think.h"
#include "engine/rules/cargo.h"
#include "engine/rules/contacts.h"
#include "engine/rules/digging.h"
#include "engine/rules/life.h"
#include "engine/rules/mission.h"
#include "engine/rules/motion.h"
#include "engine/rules/placement.h"
#include "engine/rules/planet_motion.h"
#include "engine/rules/requests.h"
#include "engine/rules/swarm_motion.h"
#include "engine/rules/yields.h"
#include "engine/sim/memory_budget.h"
#include "engine/sim/orders.h"
#include "engine/sim/replay.h"
#include "engine/sim/swarm_choice.h"
#include "engine/steering/avoidance.h"
#include "engine/steering/formation.h"
#include "engine/steering/slot_assignment.h"
#include "engine/steering/steering.h"
#include "engine/steering/swarming.h"
#include "engine/world/beliefs.h"
#include "engine/world/signals.h"
#include "engine/world/snapshot.h"
#include "engine/world/update_order.h"

enum {
    AGENTS_WORTH_THREADS = 512
};

/* Even with one thread, a parallel region makes system calls that a small world would notice. */
static bool is_worth_threads(const tf_sim *sim, int agents)
{
    return sim->threads > 1 && agents >= AGENTS_WORTH_THREADS;
}

static void work_on(tf_world *world, int agent, void (*work)(tf_world *world, int agent))
{
    if (!tf_is_swarming(world, agent) && tf_is_alive(world, agent) && !tf_is_carried(world, agent))
        work(world, agent);
}

/* For work in which each agent writes only to itself, so that its order does not matter. It leaves
 * out swarms and cargo. */
static void for_each_agent(tf_sim *sim, void (*work)(tf_world *world, int agent))
{
    tf_world *world = &sim->world;
    int count = tf_is_all_swarm(world) ? 0 : world->agents.count;
    if (!is_worth_threads(sim, count)) {
        for (int agent = 0; agent < count; agent++)
            work_on(world, agent, work);
        return;
    }
    TF_PARALLEL_FOR(num_threads(sim->threads))
    for (int agent = 0; agent < count; agent++)
        work_on(world, agent, work);
}

static void place_slots(tf_world *world)
{
    for (int i = 0; i < world->fleets.list.count; i++) {
        tf_place_slots(world, &world->fleets.list.items[i]);
        tf_reassign_slots(world, &world->fleets.list.items[i]);
    }
}

/* Those before `first` in the update order, or else the rest. */
static void think_in_order(tf_world *world, int first, bool is_before)
{
    for (int i = 0; i < world->update_order.count; i++) {
        const tf_ints *members = &world->groups.items[world->update_order.items[i]].members;
        for (int k = 0; k < members->count; k++) {
            int agent = members->items[k];
            if (!tf_mutable_mind(world, agent) ||
                (first != TF_NONE && tf_is_updated_before(world, agent, first) != is_before))
                continue;
            tf_prefetch_minds(world, agent);
            tf_think(world, agent);
        }
    }
}

/* Each start is raised at its place among the events from `first` on, which are in agent order. */
static void start_newcomers_to_swarms(tf_world *world, int first)
{
    int count = world->events.count;
    world->events.count = first;
    for (int agent = 0; agent < world->agents.count; agent++) {
        while (world->events.count < count &&
               world->events.items[world->events.count].agent < agent)
            world->events.count++;
        if (tf_is_swarming(world, agent))
            tf_start_in_swarm(world, agent);
    }
    world->events.count = count;
    world->swarms.has_newcomers = false;
}

static void update_goals(tf_world *world)
{
    tf_settle_claims(world);
    /* Whoever was first to wait for the planner goes first. */
    int first = tf_renew_path_budget(world);
    first = tf_is_alive(world, first) ? first : TF_NONE;
    int first_event = world->events.count;
    if (world->minds.count > 0)
        think_in_order(world, first, false);
    if (first != TF_NONE)
        think_in_order(world, first, true);
    tf_sort_events_by_agent(world, first_event);
    if (world->swarms.has_newcomers)
        start_newcomers_to_swarms(world, first_event);
    tf_settle_claims(world);
    tf_settle_writes(world);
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
    tf_mind *mind = tf_mutable_mind(world, agent);
    mind->goals.items[tf_active_leaf(world, agent)].reason = reason;
}

static void avoid_ships(tf_sim *sim)
{
    tf_world *world = &sim->world;
    tf_show_ships(world);
    const tf_ints *looking = &world->crowd.looking;
    if (!is_worth_threads(sim, looking->count)) {
        for (int i = 0; i < looking->count; i++)
            tf_avoid_ships(world, &world->crowd.ships.items[looking->items[i]]);
        return;
    }
    TF_PARALLEL_FOR(num_threads(sim->threads))
    for (int i = 0; i < looking->count; i++)
        tf_avoid_ships(world, &world->crowd.ships.items[looking->items[i]]);
}

static void steer_agent(tf_world *world, int agent)
{
    tf_reason reason;
    if (tf_decide_force(world, agent, &reason))
        tell_goal(world, agent, reason);
}

static void begin(const tf_sim *sim, tf_system system)
{
    if (sim->profiler.note)
        sim->profiler.note(sim->profiler.context, system);
}

/* A tick ends with deciding, so whoever looks at it sees the goals and forces that fit it. */
static void decide(tf_sim *sim)
{
    tf_give_due_orders(sim);
    begin(sim, TF_SORTING_SYSTEM);
    tf_world_index_agents(&sim->world, sim->threads);
    tf_advance_mission(&sim->world);
    tf_give_triggered_orders(sim);
    update_potential(&sim->world);
    begin(sim, TF_FORMING_SYSTEM);
    place_slots(&sim->world);
    begin(sim, TF_THINKING_SYSTEM);
    tf_update_beliefs(&sim->world);
    tf_deliver_signals(&sim->world);
    update_goals(&sim->world);
    if (tf_settle_requests(&sim->world))
        tf_world_index_agents(&sim->world, sim->threads);
    begin(sim, TF_STEERING_SYSTEM);
    avoid_ships(sim);
    for_each_agent(sim, steer_agent);
    if (sim->world.swarms.groups.count > 0)
        tf_steer_swarms(&sim->world, sim->steer_batch, sim->threads);
    begin(sim, TF_SYSTEMS);
    tf_replay_note(sim);
}

void tf_sim_step(tf_sim *sim)
{
    tf_clear_events(&sim->world);
    sim->world.clock.tick++;
    begin(sim, TF_MOVING_SYSTEM);
    tf_move_planets(&sim->world);
    for_each_agent(sim, tf_move_agent);
    if (sim->world.swarms.groups.count > 0)
        tf_move_swarms(&sim->world, sim->threads);
    tf_resolve_contacts(&sim->world);
    tf_move_cargo(&sim->world);
    begin(sim, TF_LIVING_SYSTEM);
    tf_settle_planets(&sim->world);
    tf_leave_yields(&sim->world);
    tf_advance_food_chain(&sim->world);
    decide(sim);
}

tf_sim *tf_sim_create(const tf_level *level, tf_diagnostics *diagnostics)
{
    tf_sim *sim = TF_NEW(tf_sim, 1);
    tf_world *world = &sim->world;
    sim->threads = 1;
    sim->user_data = TF_NEW(tf_user_data, 1);
    sim->replay = (tf_replay){.checked_until = level->recording.check_count, .parted_at = TF_NONE};
    sim->steer_batch = tf_quickest_batch_steerer();
    tf_world_init(world, level);
    for (int group = 0; group < world->groups.count; group++)
        world->groups.items[group].can_swarm = tf_can_swarm(&level->agents.items[group]);
    if (!tf_spawn(world, diagnostics)) {
        tf_sim_destroy(sim);
        return NULL;
    }
    tf_begin_food_chain(world);
    TF_EACH_AGENT(world, agent)
        tf_assign_own_tree(world, agent);
    for (int i = 0; i < level->triggered_orders.count; i++)
        TF_PUSH(sim->triggered_orders, tf_prepare_order(world, level->triggered_orders.items[i]));
    tf_schedule_level_orders(sim);
    decide(sim);
    return sim;
}

void tf_sim_destroy(tf_sim *sim)
{
    if (!sim)
        return;
    tf_world_release(&sim->world);
    TF_RELEASE(sim->orders);
    TF_RELEASE(sim->triggered_orders);
    TF_RELEASE(sim->replay.checks);
    tf_forget_estimate(sim);
    tf_arena_release(&sim->arena);
    if (sim->user_data->destroy)
        sim->user_data->destroy(sim->user_data->data);
    free(sim->user_data);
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

void tf_sim_set_threads(tf_sim *sim, int threads)
{
    sim->threads = tf_max_int(1, tf_min_int(threads, TF_MAX_THREADS));
}

double tf_sim_tick_seconds(const tf_sim *sim)
{
    return sim->world.dt;
}
