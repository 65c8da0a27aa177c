#include "engine/sim/memory_estimate.h"

#include <limits.h>
#include <stdio.h>

#include "engine/goals/kinds.h"
#include "engine/rules/mission.h"
#include "engine/sim/fixed_memory.h"
#include "engine/sim/orders.h"
#include "engine/sim/swarm_choice.h"
#include "engine/world/beliefs.h"
#include "engine/world/signals.h"

/* Arrays grow by doubling, so one may hold up to this many times what it needs. */
static const double GROWTH = 2;
/* An agent's share of the spatial index, its group's list, its fleet and a census. */
static const double INDEX_BYTES_PER_AGENT = 120;
/* Its share of the ships' indexes, and of the lists for pushing them apart. */
static const double CONTACT_BYTES_PER_SHIP = 72;

enum {
    WAYPOINTS_AMONG_PLANETS = 16,
    WAYPOINTS_IN_THE_OPEN = 4,
    TRAIL_POINTS = 64,
    MAX_SIGNALS_AT_ONCE = 64,
};

typedef struct tf_group_estimate {
    double members, most_members;
    double untimed_members; /* those that triggers add, or that are spawned */
    bool is_spawned;
    int repeating_triggers; /* that are tested for each member */
    double trigger_events;
    double until_swarm; /* the newcomers that would make it a swarm */
    bool has_minds, swarms, plans_routes, leads;
    bool only_flocks; /* so its members are not ships */
    bool has_beliefs;
    int goal_capacity, sightings, variables;
    bool has_memory;
    int claims, requests;
    double queued;      /* orders */
    double goal_events; /* the most that any of its trees raises in a tick */
    double events;
} group_estimate;

/* The most events that a subtree raises in one tick. */
typedef struct burst {
    double events;
    bool takes_time; /* it cannot complete in the tick in which it starts */
} burst;

static bool stays_off_routes(const tf_term *term)
{
    return tf_is_kind(term, &tf_goal_rest) || tf_is_kind(term, &tf_goal_wander) ||
           tf_is_kind(term, &tf_goal_flock) || tf_is_kind(term, &tf_goal_wait);
}

/* Any node may start and end in one tick, but a sequence stops at a child that takes time. */
static burst burst_of(const tf_goal_tree *tree, int node)
{
    const tf_term *term = &tree->nodes[node];
    bool is_sequence = tf_is_kind(term, &tf_goal_sequence);
    burst most = {.takes_time = tf_is_kind(term, &tf_goal_wait) ? term->numbers[0] > 0
                                                                : stays_off_routes(term)};
    double running = 0;
    for (int child = node + 1; child < term->end; child = tree->nodes[child].end) {
        burst inner = burst_of(tree, child);
        running += inner.events;
        most.events = tf_max(most.events, running);
        if (is_sequence && inner.takes_time) {
            running = inner.events;
            most.takes_time = true;
        }
    }
    /* Its child may end one run and make another. */
    if (term->syntax->may_loop)
        most.events = tf_min(2 * most.events, 3 * (term->end - node - 1));
    most.events += 2 + term->assignment_count + (term->signal != NULL);
    return most;
}

static bool may_plan_routes(const tf_goal_tree *tree)
{
    for (int node = 0; node < tree->node_count; node++)
        if (tree->nodes[node].end == node + 1 && !stays_off_routes(&tree->nodes[node]))
            return true;
    return false;
}

static tf_agent_demand plus(tf_agent_demand sum, tf_agent_demand each, double count)
{
    return (tf_agent_demand){
        sum.agents + each.agents * count, sum.minds + each.minds * count,
        sum.events + each.events * count, sum.mind_bytes + each.mind_bytes * count,
        sum.lanes + each.lanes * count,   sum.ships + each.ships * count};
}

static tf_agent_demand demand_of_member(const tf_memory_estimate *estimate, const group_estimate *g)
{
    double waypoints =
        estimate->level->most_planets > 0 ? WAYPOINTS_AMONG_PLANETS : WAYPOINTS_IN_THE_OPEN;
    double bytes =
        g->goal_capacity *
            (double)(sizeof(tf_goal_state) + (g->has_memory ? sizeof(tf_node_memory) : 0)) +
        GROWTH * g->variables * (double)(sizeof(tf_variable_state) + sizeof(tf_pending_write)) +
        2 * GROWTH * g->claims * (double)sizeof(tf_claim) +
        GROWTH * g->sightings * (double)sizeof(tf_sighting) +
        GROWTH * g->has_beliefs * estimate->most_beliefs * (double)sizeof(tf_sighting) +
        GROWTH * estimate->signals *
            (double)(TF_MAX_RECEPTIONS * sizeof(tf_reception) + 2 * sizeof(tf_signal)) +
        GROWTH * g->requests * (double)sizeof(tf_request) +
        GROWTH * g->queued * (double)sizeof(int) +
        (g->plans_routes ? waypoints * (double)sizeof(tf_waypoint) : 0) +
        (g->leads ? TRAIL_POINTS * (double)sizeof(tf_vec2) : 0);
    return (tf_agent_demand){1,
                             g->has_minds,
                             g->events + g->trigger_events,
                             (g->has_minds ? bytes : 0) +
                                 GROWTH * g->repeating_triggers *
                                     (double)(sizeof(tf_trigger_state) + sizeof(tf_firing)),
                             g->has_minds || g->swarms,
                             g->has_minds ? !g->only_flocks : !g->swarms};
}

static double state_bytes_per_agent(const tf_memory_estimate *estimate)
{
    const tf_agents *agents = NULL;
    size_t bytes = (estimate->level->has_food_chain ? sizeof(tf_vitals) : 0) +
                   (estimate->has_cargo ? sizeof(tf_cargo_link) : 0);
#define ADD_SIZE(array) bytes += sizeof *agents->array;
    TF_AGENT_ARRAYS(ADD_SIZE)
    return (double)bytes;
}

/* Of an array that was filled one item at a time. */
static double capacity_for(double count)
{
    if (count > TF_DOUBLING_LIMIT)
        return count * 9 / 8;
    int exponent = 0;
    frexp(count - 1, &exponent);
    return count > 1 ? ldexp(1, exponent) : count;
}

static double bytes_for(const tf_memory_estimate *estimate, tf_agent_demand demand,
                        const tf_history_cost *history)
{
    const tf_level *level = estimate->level;
    double per_agent = state_bytes_per_agent(estimate);
    double room = demand.agents > level->agent_count ? GROWTH : 1;
    double event_bytes = capacity_for(demand.events) * (double)sizeof(tf_event);
    double bytes = demand.agents * room * (per_agent + INDEX_BYTES_PER_AGENT) +
                   capacity_for(demand.minds) * (double)sizeof(tf_mind) + demand.mind_bytes +
                   event_bytes + capacity_for(demand.ships) * room * (double)sizeof(tf_ship) +
                   demand.ships * CONTACT_BYTES_PER_SHIP;
    if (!history)
        return bytes;
    double snapshot = demand.agents * per_agent + demand.minds * (double)sizeof(tf_mind) +
                      demand.mind_bytes + demand.ships * (double)sizeof(tf_ship) +
                      tf_fixed_state_bytes(level, estimate->planets, estimate->uses_field);
    double lanes = demand.lanes * GROWTH * history->bytes_per_mind;
    /* The first snapshot stays whatever its size, and each is put together in a buffer. */
    return bytes + tf_max(snapshot, history->snapshot_bytes) + GROWTH * snapshot + event_bytes +
           lanes + GROWTH * history->other_bytes;
}

double tf_estimate_bytes(const tf_memory_estimate *estimate, const tf_history_cost *history)
{
    tf_agent_demand others = estimate->of_individuals;
    others.events += 2 * estimate->most_arrivals; /* each may be removed again at once */
    /* However many are added or born, the population has a limit. */
    double agents =
        tf_min(bytes_for(estimate, plus(others, estimate->of_groups, 1), history),
               bytes_for(estimate, plus(others, estimate->costliest, TF_MAX_AGENTS), history));
    const tf_level *level = estimate->level;
    return agents + tf_level_bytes(level) + tf_planet_bytes(estimate->planets) +
           tf_plant_bytes(level) + (estimate->uses_field ? tf_field_bytes(level) : 0) +
           (estimate->plans_routes ? estimate->graph_bytes : 0);
}

static void blame(tf_memory_estimate *estimate, double bytes, tf_place place, const char *format,
                  ...) TF_PRINTF(4, 5);

static void blame(tf_memory_estimate *estimate, double bytes, tf_place place, const char *format,
                  ...)
{
    if (bytes <= estimate->cause.bytes)
        return;
    estimate->cause = (tf_memory_cause){.bytes = bytes, .place = place};
    va_list arguments;
    va_start(arguments, format);
    vsnprintf(estimate->cause.words, sizeof estimate->cause.words, format, arguments);
    va_end(arguments);
}

static void plan_routes(tf_memory_estimate *estimate)
{
    estimate->plans_routes = true;
    blame(estimate, estimate->graph_bytes, estimate->level->places.grid,
          "the navigation graph, which is built for each radius of body");
}

static void use_field(tf_memory_estimate *estimate)
{
    estimate->uses_field = true;
    blame(estimate, tf_field_bytes(estimate->level), estimate->level->places.field_grid,
          "the Laplace field");
}

/* Under a `repeat`, a goal may end one run and make another. */
static int most_requests(const tf_goal_tree *tree)
{
    int count = 0;
    for (const tf_term *term = tree->nodes; term < tree->nodes + tree->node_count; term++)
        count += tf_is_kind(term, &tf_goal_take) || tf_is_kind(term, &tf_goal_drop) ||
                 tf_is_kind(term, &tf_goal_spawn) || tf_is_kind(term, &tf_goal_remove);
    return 2 * count;
}

static void give_tree(group_estimate *g, const tf_goal_tree *tree)
{
    int requests = most_requests(tree);
    double events = burst_of(tree, 0).events + requests;
    g->requests = tf_max_int(g->requests, requests);
    g->only_flocks = (!g->has_minds || g->only_flocks) && tree->node_count == 1 &&
                     tf_is_kind(tree->nodes, &tf_goal_flock);
    g->has_minds = true;
    g->plans_routes = g->plans_routes || may_plan_routes(tree);
    g->goal_capacity = tf_grown_capacity(g->goal_capacity, tree->node_count);
    g->sightings = tf_max_int(g->sightings, tree->watched_count);
    g->has_memory = g->has_memory || tree->has_memory;
    int claims = 0;
    int variables = 0;
    for (int node = 0; node < tree->node_count; node++) {
        claims += tf_is_kind(&tree->nodes[node], &tf_goal_claim);
        variables += tree->nodes[node].assignment_count;
    }
    g->claims = tf_max_int(g->claims, claims);
    g->variables = tf_max_int(g->variables, variables);
    g->events = tf_max(g->events, g->goal_events / 2 + events); /* the old tree only ends */
    g->goal_events = tf_max(g->goal_events, events);
}

/* Returns roughly the bytes that the change adds. */
static double update_group(tf_memory_estimate *estimate, int group, group_estimate changed)
{
    group_estimate *g = &estimate->groups[group];
    changed.most_members = tf_min(tf_max(changed.most_members, changed.members), TF_MAX_AGENTS);
    tf_agent_demand each = demand_of_member(estimate, &changed);
    tf_agent_demand added = plus(plus((tf_agent_demand){0}, each, changed.most_members),
                                 demand_of_member(estimate, g), -g->most_members);
    estimate->of_groups = plus(estimate->of_groups, added, 1);
    tf_agent_demand *most = &estimate->costliest;
    *most = (tf_agent_demand){1,
                              tf_max(most->minds, each.minds),
                              tf_max(most->events, each.events),
                              tf_max(most->mind_bytes, each.mind_bytes),
                              tf_max(most->lanes, each.lanes),
                              tf_max(most->ships, each.ships)};
    if (changed.plans_routes && !estimate->plans_routes)
        plan_routes(estimate);
    *g = changed;
    return added.agents * (state_bytes_per_agent(estimate) + INDEX_BYTES_PER_AGENT) +
           added.minds * (double)sizeof(tf_mind) + added.events * (double)sizeof(tf_event) +
           added.mind_bytes;
}

/* Orders may add members on top of those that are spawned. */
static void grow_to_spawn_limit(tf_memory_estimate *estimate, tf_target spawned)
{
    int group = spawned.members.group;
    if (spawned.kind != TF_TARGET_AGENTS || estimate->groups[group].is_spawned)
        return;
    const tf_agent_group *traits = &estimate->level->agents.items[group];
    int limit = tf_spawn_limit(traits);
    group_estimate g = estimate->groups[group];
    g.is_spawned = true;
    g.members += limit;
    g.untimed_members += limit;
    estimate->of_individuals.events += 2.0 * limit; /* all may come, and others go, in one tick */
    blame(estimate, update_group(estimate, group, g), traits->entry.places->spawn_limit,
          "the %d agents that this group may be spawned up to", limit);
}

static void add_spawns_of(tf_memory_estimate *estimate, const tf_goal_tree *tree)
{
    for (int node = 0; node < tree->node_count; node++)
        if (tf_is_kind(&tree->nodes[node], &tf_goal_spawn))
            grow_to_spawn_limit(estimate, tree->nodes[node].target);
}

/* Call once the groups are counted. */
static void add_spawns_of_level(tf_memory_estimate *estimate)
{
    const tf_level *level = estimate->level;
    for (int group = 0; group < level->agents.count; group++)
        add_spawns_of(estimate, &level->agents.items[group].goal);
    for (int group = 0; group < level->planets.count; group++)
        grow_to_spawn_limit(estimate, level->planets.items[group].yields.group);
}

static void add_goal_for_one(tf_memory_estimate *estimate, const tf_order *order)
{
    group_estimate one = estimate->groups[order->target.members.group];
    tf_agent_demand before = demand_of_member(estimate, &one);
    give_tree(&one, &order->tree);
    one.queued += order->queue;
    estimate->of_individuals =
        plus(plus(estimate->of_individuals, demand_of_member(estimate, &one), 1), before, -1);
    if (one.plans_routes)
        plan_routes(estimate);
}

static void add_goal_for_group(tf_memory_estimate *estimate, const tf_order *order)
{
    int group = order->target.members.group;
    group_estimate g = estimate->groups[group];
    give_tree(&g, &order->tree);
    g.until_swarm = INFINITY;
    double bytes = update_group(estimate, group, g);
    blame(estimate, bytes, order->place, "this order's goal of %d nodes, for each of %.0f agents",
          order->tree.node_count, g.most_members);
    if (!order->queue)
        return;
    g.queued++;
    bytes = update_group(estimate, group, g) * g.queued;
    blame(estimate, bytes, order->place, "a queue of %.0f orders, for each of %.0f agents",
          g.queued, g.most_members);
}

static bool has_strays(const tf_level *level)
{
    for (int group = 0; group < level->agents.count; group++)
        if (level->agents.items[group].stray)
            return true;
    return false;
}

/* A swarm's starts take no room, and a bird gets a mind only by an order or by joining a fleet. */
static void share_mind(const tf_memory_estimate *estimate, int group, group_estimate *g)
{
    const tf_level *level = estimate->level;
    const tf_agent_group *traits = &level->agents.items[group];
    g->swarms = true;
    g->until_swarm = INFINITY;
    if (g->leads || traits->stray || ((traits->recruits || traits->player) && has_strays(level)))
        return;
    g->has_minds = false;
    g->events = 2 * level->has_food_chain;
}

static void add_arrivals(tf_memory_estimate *estimate, const tf_order *order)
{
    int group = order->target.members.group;
    group_estimate g = estimate->groups[group];
    g.members += order->count;
    g.until_swarm -= order->count;
    if (g.until_swarm <= 0) { /* the members so far keep their minds */
        tf_agent_demand each = demand_of_member(estimate, &g);
        each.agents = each.lanes = 0;
        estimate->of_individuals = plus(estimate->of_individuals, each, TF_MIN_SWARM);
        share_mind(estimate, group, &g);
    }
    estimate->arrivals =
        (order->tick == estimate->arrival_tick ? estimate->arrivals : 0) + order->count;
    estimate->arrival_tick = order->tick;
    estimate->most_arrivals = tf_max(estimate->most_arrivals, estimate->arrivals);
    blame(estimate, 2 * estimate->arrivals * (double)sizeof(tf_event), order->place,
          "the %.0f agents that orders add in one tick", estimate->arrivals);
    double bytes = update_group(estimate, group, g);
    blame(estimate, bytes, order->place, "the %d agents that this order adds", order->count);
}

/* An agent keeps its own variables in its mind. */
static void add_assignments(tf_memory_estimate *estimate, const tf_order *order)
{
    for (int i = 0; i < order->assignment_count; i++) {
        int group = estimate->level->variables[order->assignments[i].variable].group;
        if (group == TF_NONE)
            continue;
        group_estimate g = estimate->groups[group];
        g.has_minds = true;
        g.events = tf_max(g.events, g.goal_events + order->assignment_count);
        blame(estimate, update_group(estimate, group, g), order->place,
              "the variables that this order changes, for each of %.0f agents", g.most_members);
    }
}

/* `is_timed` says that the order comes at its tick for sure, which a trigger's need not. */
static void add_order(tf_memory_estimate *estimate, const tf_order *order, bool is_timed)
{
    bool is_for_agents = order->target.kind == TF_TARGET_AGENTS;
    bool is_for_group = is_for_agents && order->target.members.number == 0;
    tf_adjustment set = order->adjustment;
    add_spawns_of(estimate, &order->tree);
    add_assignments(estimate, order);
    /* A variable may come to stand for any group. */
    for (int group = 0; tf_is_dynamic(order->target) && group < estimate->level->agents.count;
         group++) {
        tf_order for_group = *order;
        for_group.target = (tf_target){TF_TARGET_AGENTS, .members.group = group};
        add_order(estimate, &for_group, false);
    }
    if (order->kind == TF_ORDER_GOAL && is_for_agents) {
        (is_for_group ? add_goal_for_group : add_goal_for_one)(estimate, order);
    } else if (order->kind == TF_ORDER_SET && set.group == TF_NONE && !tf_sets_tick_rate(set)) {
        if (set.value == TF_GRID_PLANNER)
            estimate->graph_bytes = tf_navigation_bytes(estimate->level, true);
    } else if (order->kind == TF_ORDER_ADD && order->planet) {
        estimate->planets++;
        grow_to_spawn_limit(estimate, order->planet->yields.group);
    } else if (tf_has_variable_count(order)) {
        grow_to_spawn_limit(estimate, order->target);
    } else if (order->kind == TF_ORDER_ADD && is_for_agents) {
        add_arrivals(estimate, order);
    } else if (order->kind == TF_ORDER_REMOVE && is_for_group) {
        int group = order->target.members.group;
        group_estimate g = estimate->groups[group];
        g.events = tf_max(g.events, 1 + g.swarms); /* in a swarm the abort was not yet counted */
        if (is_timed && !tf_breeds(&estimate->level->agents.items[group]))
            g.members = g.untimed_members;
        update_group(estimate, group, g);
    } else if (order->kind == TF_ORDER_SET && set.group >= 0 &&
               set.offset == offsetof(tf_agent_group, flock.avoid) && set.value == TF_AVOID_FIELD) {
        use_field(estimate);
    }
}

void tf_estimate_add_order(tf_memory_estimate *estimate, const tf_order *order)
{
    add_order(estimate, order, true);
}

static void add_group(tf_memory_estimate *estimate, int group, const tf_agent_group *traits,
                      int members, int numbered)
{
    group_estimate g = estimate->groups[group];
    bool follows = traits->leaders.kind == TF_TARGET_AGENTS || traits->stray;
    bool grows = tf_breeds(traits) && traits->life.limit > members;
    g.members = grows ? traits->life.limit : members;
    g.has_beliefs = traits->knows == TF_KNOWS_SEEN;
    g.has_minds = g.leads || follows || g.has_beliefs || estimate->signals > 0;
    g.plans_routes = follows;
    if (traits->goal.node_count > 0)
        give_tree(&g, &traits->goal);
    g.only_flocks = g.only_flocks && !traits->solid;
    g.until_swarm = tf_can_swarm(traits) ? (double)(TF_MIN_SWARM - numbered) : INFINITY;
    if (g.until_swarm <= 0)
        share_mind(estimate, group, &g);
    g.events = tf_max(g.events, follows || estimate->level->has_food_chain) + estimate->signals;
    if (traits->flock.avoid == TF_AVOID_FIELD)
        use_field(estimate);
    double bytes = update_group(estimate, group, g);
    tf_place place = grows ? traits->entry.places->limit : traits->entry.places->count;
    const char *who = grows ? "agents that this species may grow to" : "agents";
    if (traits->goal.node_count > 1)
        blame(estimate, bytes, place, "the %.0f %s, each with a goal of %d nodes", g.members, who,
              traits->goal.node_count);
    else
        blame(estimate, bytes, place, "the %.0f %s", g.members, who);
}

/* A group that starts empty or breeds may come to any size. */
static double most_beliefs(const tf_level *level)
{
    double agents = 0;
    double remembered = 0;
    for (int group = 0; group < level->agents.count; group++) {
        const tf_agent_group *traits = &level->agents.items[group];
        double members = traits->entry.count == 0 || tf_breeds(traits)
                             ? INFINITY
                             : tf_max(traits->entry.count, traits->most_members);
        agents += members;
        remembered += tf_min(members, TF_MAX_REMEMBERED);
    }
    return tf_min(agents, TF_MAX_TRACKED + remembered);
}

typedef TF_ARRAY(uint64_t) signal_names;

static void list_signals(const tf_goal_tree *tree, signal_names *names)
{
    for (int node = 0; node < tree->node_count && names->count < MAX_SIGNALS_AT_ONCE; node++) {
        bool is_new = tree->nodes[node].signal != NULL;
        for (int i = 0; is_new && i < names->count; i++)
            is_new = names->items[i] != tree->nodes[node].signal_id;
        if (is_new)
            TF_PUSH(*names, tree->nodes[node].signal_id);
    }
}

static int count_signals(const tf_level *level)
{
    signal_names names = {0};
    for (int i = 0; i < level->agents.count; i++)
        list_signals(&level->agents.items[i].goal, &names);
    for (int i = 0; i < level->orders.count; i++)
        list_signals(&level->orders.items[i].tree, &names);
    for (int i = 0; i < level->triggered_orders.count; i++)
        list_signals(&level->triggered_orders.items[i].tree, &names);
    int count = names.count;
    TF_RELEASE(names);
    return count;
}

static tf_memory_estimate begin(const tf_level *level, int planets)
{
    tf_memory_estimate estimate = {
        .level = level,
        .groups = TF_NEW(group_estimate, level->agents.count),
        .planets = planets,
        .most_beliefs = most_beliefs(level),
        .signals = count_signals(level),
        .graph_bytes = tf_navigation_bytes(level, level->world.planner == TF_GRID_PLANNER)};
    blame(&estimate, tf_level_bytes(level), tf_source_start(level->source), "the level as read");
    if (level->plants.grow)
        blame(&estimate, tf_plant_bytes(level), level->places.patch, "the patches of plants");
    blame(&estimate, tf_planet_bytes(planets), level->places.planets, "the %d planets", planets);
    for (int group = 0; group < level->agents.count; group++) {
        tf_target leaders = level->agents.items[group].leaders;
        estimate.has_cargo = estimate.has_cargo || level->agents.items[group].portable;
        if (leaders.kind == TF_TARGET_AGENTS && leaders.members.number == 0)
            estimate.groups[leaders.members.group].leads = true;
    }
    return estimate;
}

/* A trigger may fire at any time, so the agents that it adds outlast every order to remove. */
static void add_trigger(tf_memory_estimate *estimate, const tf_trigger *trigger)
{
    double events = 1;
    for (int i = 0; i < trigger->order_count; i++) {
        const tf_order *order = &estimate->level->triggered_orders.items[trigger->first_order + i];
        bool adds = order->kind == TF_ORDER_ADD && order->target.kind == TF_TARGET_AGENTS;
        if (adds && trigger->repeat)
            grow_to_spawn_limit(estimate, order->target);
        else
            add_order(estimate, order, false);
        if (adds && !trigger->repeat)
            estimate->groups[order->target.members.group].untimed_members += order->count;
        events += order->assignment_count;
    }
    if (!trigger->repeat || trigger->of.kind != TF_TARGET_AGENTS || trigger->of.members.number > 0)
        return;
    group_estimate g = estimate->groups[trigger->of.members.group];
    g.repeating_triggers++;
    g.trigger_events += events;
    double bytes = update_group(estimate, trigger->of.members.group, g) * g.repeating_triggers;
    blame(estimate, bytes, trigger->entry.places->whole,
          "the %d repeating triggers, for each of %.0f agents", g.repeating_triggers,
          g.most_members);
}

tf_memory_estimate tf_estimate_level(const tf_level *level)
{
    tf_memory_estimate estimate = begin(level, level->planet_count);
    for (int group = 0; group < level->agents.count; group++) {
        const tf_agent_group *traits = &level->agents.items[group];
        add_group(&estimate, group, traits, traits->entry.count, traits->highest_number);
    }
    add_spawns_of_level(&estimate);
    for (int i = 0; i < level->triggers[TF_TRIGGERS].count; i++)
        add_trigger(&estimate, &level->triggers[TF_TRIGGERS].items[i]);
    const tf_order **by_tick = tf_sort_level_orders(level);
    for (int i = 0; i < level->orders.count; i++)
        tf_estimate_add_order(&estimate, by_tick[i]);
    free(by_tick);
    return estimate;
}

static const tf_mind *own_mind(const tf_world *world, int agent)
{
    return tf_is_swarming(world, agent) ? NULL : tf_mind_of(world, agent);
}

/* Minds keep the room that earlier orders needed. What all members have counts as the group's. */
static void add_present_minds(tf_memory_estimate *estimate, const tf_world *world, int group)
{
    const tf_ints *members = &world->groups.items[group].members;
    group_estimate g = estimate->groups[group];
    int least = members->count > 0 ? INT_MAX : 0;
    for (int i = 0; i < members->count; i++) {
        const tf_mind *mind = own_mind(world, members->items[i]);
        least = tf_min_int(least, mind ? mind->goals.capacity : 0);
    }
    g.goal_capacity = tf_max_int(g.goal_capacity, least);
    g.has_minds = g.has_minds || least > 0;
    update_group(estimate, group, g);
    for (int i = 0; i < members->count; i++) {
        const tf_mind *mind = own_mind(world, members->items[i]);
        if (!mind)
            continue;
        estimate->of_individuals.minds += !g.has_minds;
        estimate->of_individuals.lanes += !g.has_minds && !g.swarms;
        estimate->of_individuals.mind_bytes +=
            tf_max_int(0, mind->goals.capacity - (g.has_minds ? g.goal_capacity : 0)) *
                (double)sizeof(tf_goal_state) +
            mind->queue.capacity * (double)sizeof(int);
    }
}

tf_memory_estimate tf_estimate_sim(const tf_sim *sim)
{
    const tf_world *world = &sim->world;
    tf_memory_estimate estimate = begin(world->level, world->planets.count);
    for (int group = 0; group < world->groups.count; group++) {
        add_group(&estimate, group, tf_group_traits(world, group),
                  world->groups.items[group].members.count, world->last_numbers.items[group]);
        add_present_minds(&estimate, world, group);
    }
    add_spawns_of_level(&estimate);
    for (int tree = world->groups.count; tree < world->trees.count; tree++)
        add_spawns_of(&estimate, &world->trees.items[tree]);
    for (int i = 0; i < world->added_planets.count; i++)
        grow_to_spawn_limit(&estimate, world->added_planets.items[i]->yields.group);
    estimate.of_individuals.events += tf_max(0, world->events.capacity - estimate.of_groups.events);
    for (int i = 0; i < world->trigger_ticks[TF_TRIGGERS].count; i++)
        if (world->trigger_ticks[TF_TRIGGERS].items[i] != TF_SPENT_TRIGGER)
            add_trigger(&estimate, &world->level->triggers[TF_TRIGGERS].items[i]);
    for (int i = tf_orders_coming(sim).first; i < sim->orders.count; i++)
        tf_estimate_add_order(&estimate, &sim->orders.items[i].order);
    return estimate;
}

void tf_estimate_release(tf_memory_estimate *estimate)
{
    free(estimate->groups);
    *estimate = (tf_memory_estimate){0};
}
