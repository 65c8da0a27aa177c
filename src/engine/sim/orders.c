#include "engine/sim/orders.h"

#include "engine/defs/names.h"
#include "engine/goals/think.h"
#include "engine/rules/life.h"
#include "engine/rules/mission.h"
#include "engine/rules/spawn_limit.h"
#include "engine/rules/spawning.h"
#include "engine/sim/variable_orders.h"
#include "engine/world/agent_pool.h"

/* Several that are added together are spread so that each has a disc of this many radii. */
static const double ROOM_FOR_EACH = 3;

tf_scheduled_order tf_prepare_order(tf_world *world, tf_order order)
{
    return (tf_scheduled_order){
        order, .tree = order.kind == TF_ORDER_GOAL ? TF_PUSH(world->trees, order.tree) : TF_NONE};
}

/* Thousands that all ask for memory in one tick would hold it up. */
static void make_room_for(tf_world *world, const tf_order *order)
{
    tf_members members = tf_members_of(world, order->target);
    for (int i = 0; i < members.count; i++) {
        tf_mind *mind = tf_mutable_mind(world, members.agents[i]);
        if (mind)
            TF_RESERVE(mind->goals, order->tree.node_count);
    }
    TF_RESERVE(world->events, members.count * tf_min_int(order->tree.node_count, 3));
}

void tf_schedule_order(tf_sim *sim, tf_order order)
{
    tf_scheduled_order added = tf_prepare_order(&sim->world, order);
    if (order.kind == TF_ORDER_GOAL && tf_has_many_minds(&sim->world))
        make_room_for(&sim->world, &order);
    int place = TF_PUSH(sim->orders, added);
    for (; place > 0 && sim->orders.items[place - 1].order.tick > order.tick; place--)
        sim->orders.items[place] = sim->orders.items[place - 1];
    sim->orders.items[place] = added;
}

static int by_tick(const void *a, const void *b)
{
    const tf_order *first = *(const tf_order *const *)a;
    const tf_order *second = *(const tf_order *const *)b;
    return first->tick != second->tick ? first->tick - second->tick
                                       : (first > second) - (first < second);
}

const tf_order **tf_sort_level_orders(const tf_level *level)
{
    const tf_order **sorted = TF_NEW(const tf_order *, level->orders.count);
    for (int i = 0; i < level->orders.count; i++)
        sorted[i] = &level->orders.items[i];
    qsort(sorted, (size_t)level->orders.count, sizeof(const tf_order *), by_tick);
    return sorted;
}

void tf_schedule_level_orders(tf_sim *sim)
{
    tf_world *world = &sim->world;
    const tf_order **sorted = tf_sort_level_orders(world->level);
    int *reserved = TF_NEW(int, world->groups.count); /* the nodes that each group has room for */
    for (int i = 0; i < world->level->orders.count; i++) {
        const tf_order *order = sorted[i];
        tf_agent_id who = order->target.members;
        TF_PUSH(sim->orders, tf_prepare_order(world, *order));
        if (order->kind != TF_ORDER_GOAL || tf_is_dynamic(order->target) ||
            !tf_has_many_minds(world) || order->tree.node_count <= reserved[who.group])
            continue;
        make_room_for(world, order);
        if (who.number == 0)
            reserved[who.group] = order->tree.node_count;
    }
    free(reserved);
    free(sorted);
}

static int first_order_from(const tf_sim *sim, int tick)
{
    int low = 0;
    for (int high = sim->orders.count; low < high;) {
        int middle = low + (high - low) / 2;
        if (sim->orders.items[middle].order.tick < tick)
            low = middle + 1;
        else
            high = middle;
    }
    return low;
}

void tf_withdraw_orders(tf_sim *sim, int tick)
{
    int kept = first_order_from(sim, tick);
    for (int i = kept; i < sim->orders.count; i++)
        if (sim->orders.items[i].order.scripted)
            sim->orders.items[kept++] = sim->orders.items[i];
    sim->orders.count = kept;
}

tf_coming_orders tf_orders_coming(const tf_sim *sim)
{
    int first = first_order_from(sim, sim->world.clock.tick + 1);
    return (tf_coming_orders){first, first_order_from(sim, sim->world.clock.tick + 2)};
}

const tf_order *tf_goal_order_coming(const tf_sim *sim, int agent)
{
    tf_coming_orders coming = tf_orders_coming(sim);
    for (int i = coming.end - 1; i >= coming.first; i--)
        if (tf_is_goal_for(&sim->orders.items[i].order, sim->world.agents.id[agent]))
            return &sim->orders.items[i].order;
    return NULL;
}

static void add_members(tf_world *world, const tf_order *order)
{
    int group = order->target.members.group;
    double room = ROOM_FOR_EACH * world->groups.items[group].traits->radius;
    tf_disc area = {order->at, order->spread};
    if (isinf(area.radius))
        area.radius = order->count > 1 ? room * sqrt(order->count) : 0;
    for (int i = 0; i < order->count; i++) {
        int agent = tf_add_agent(world, group, order->is_placed ? &area : NULL);
        if (agent == TF_NONE)
            break;
        tf_init_vitals(world, agent);
        tf_emit_event(world, TF_AGENT_ADDED, agent, (tf_reason){0});
    }
}

static void remove_target(tf_world *world, tf_target target)
{
    tf_members members = tf_members_of(world, target);
    for (int i = 0; i < members.count; i++)
        tf_dismiss(world, members.agents[i], tf_because(TF_REASON_REMOVED, TF_NOBODY));
    tf_agent_pool_update(world);
    int end = tf_planets_end(world, target);
    for (int planet = target.first; target.kind == TF_TARGET_PLANETS && planet < end; planet++)
        tf_remove_planet(world, planet);
}

static bool is_queued(const tf_mind *mind, int tree)
{
    return tf_is_among(mind->queue.items, mind->queue.count, tree);
}

static void give_goal(tf_world *world, int agent, const tf_scheduled_order *due, tf_subject it)
{
    tf_mind *mind = tf_world_ensure_mind(world, agent);
    world->path_budget.orders++;
    if (due->order.queue) {
        /* Only a repeating trigger gives one order twice, and it must not pile them up. */
        if (!due->is_repeated || !is_queued(mind, due->tree))
            TF_PUSH(mind->queue, due->tree);
    } else {
        mind->queue.count = 0;
        tf_assign_tree(world, agent, due->tree);
        if (mind->memory.count > 0 && !tf_is_nobody(it))
            mind->latest_found = tf_binding_of(it, TF_ZERO);
    }
}

static void apply_order(tf_world *world, const tf_scheduled_order *due, tf_firing firing)
{
    const tf_order *order = &due->order;
    if (order->kind == TF_ORDER_GOAL) {
        tf_members members = tf_members_of(world, order->target);
        for (int i = 0; i < members.count; i++)
            give_goal(world, members.agents[i], due, firing.it);
    } else if (order->kind == TF_ORDER_VARIABLES) {
        tf_apply_variable_order(world, order, firing);
    } else if (order->kind == TF_ORDER_SET || order->kind == TF_ORDER_FORMATION) {
        tf_world_adjust(world, order->adjustment);
    } else if (order->kind == TF_ORDER_REMOVE) {
        remove_target(world, order->target);
    } else if (order->planet) {
        tf_add_planet(world, order->planet);
    } else {
        add_members(world, order);
        tf_agent_pool_update(world);
    }
}

static bool adds_members(const tf_scheduled_order *due)
{
    return due->order.kind == TF_ORDER_ADD && !due->order.planet;
}

static bool adds_fixed_members(const tf_scheduled_order *due)
{
    return adds_members(due) && !tf_order_reads_variables(&due->order);
}

static void resolve_and_apply(tf_world *world, tf_scheduled_order due, tf_firing firing)
{
    tf_order *order = &due.order;
    if (order->is_for_it)
        order->target = tf_agent_target(world->level, firing.it.id);
    if (order->is_at_it)
        order->at = firing.position;
    if (tf_order_reads_variables(order) && !tf_resolve_order(world, order, firing))
        return;
    if (adds_members(&due) && (due.is_repeated || tf_has_variable_count(order)))
        order->count = tf_allowed_newcomers(world, order->target.members.group, order->count);
    apply_order(world, &due, firing);
}

void tf_give_due_orders(tf_sim *sim)
{
    int tick = sim->world.clock.tick;
    int end = first_order_from(sim, tick + 1);
    for (int i = first_order_from(sim, tick); i < end; i++) {
        const tf_scheduled_order *due = &sim->orders.items[i];
        /* Updating the agent pool visits every agent, so only the last of a run of additions does.
         */
        if (adds_fixed_members(due) && i + 1 < end && adds_fixed_members(due + 1))
            add_members(&sim->world, &due->order);
        else
            resolve_and_apply(&sim->world, *due, (tf_firing){.it = TF_NOBODY});
    }
}

/* `remove: $it` goes last, so that the other orders can still use its variables. */
static void give_orders_of(tf_sim *sim, const tf_trigger *trigger, tf_firing firing)
{
    for (int is_last = false; is_last <= true; is_last++) {
        for (int i = 0; i < trigger->order_count; i++) {
            tf_scheduled_order due = sim->triggered_orders.items[trigger->first_order + i];
            due.is_repeated = trigger->repeat;
            if ((due.order.kind == TF_ORDER_REMOVE && due.order.is_for_it) == is_last)
                resolve_and_apply(&sim->world, due, firing);
        }
    }
}

void tf_give_triggered_orders(tf_sim *sim)
{
    tf_world *world = &sim->world;
    const tf_triggers *triggers = &world->level->triggers[TF_TRIGGERS];
    tf_firings firings = {0};
    for (int index = 0; world->mission.outcome == TF_UNDECIDED && index < triggers->count;
         index++) {
        const tf_trigger *trigger = &triggers->items[index];
        tf_fire_trigger(world, index, &firings);
        for (int i = 0; i < firings.count; i++)
            give_orders_of(sim, trigger, firings.items[i]);
        if (firings.count > 0 && trigger->order_count > 0)
            tf_world_index_agents(world, 1);
    }
    TF_RELEASE(firings);
}
