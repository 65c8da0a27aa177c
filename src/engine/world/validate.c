#include "engine/world/validate.h"

#include "engine/world/signals.h"

/* How far a body may be inside a planet or a wall, for rounding. */
static const double OVERLAP = 1e-3;

typedef struct validation {
    const tf_world *world;
    tf_text *problem;
} validation;

static bool expect(const validation *v, bool holds, const char *format, ...) TF_PRINTF(3, 4);

static bool expect(const validation *v, bool holds, const char *format, ...)
{
    if (holds)
        return true;
    va_list arguments;
    va_start(arguments, format);
    tf_text_format(v->problem, "tick %d: ", v->world->clock.tick);
    tf_text_format_list(v->problem, format, arguments);
    va_end(arguments);
    return false;
}

static bool is_index(int index, int count)
{
    return index >= 0 && index < count;
}

static bool is_index_or_none(int index, int count)
{
    return index == TF_NONE || is_index(index, count);
}

static bool is_finite(tf_vec2 v)
{
    return isfinite(v.x) && isfinite(v.y);
}

static bool validate_planets(const validation *v)
{
    const tf_world *world = v->world;
    const tf_terrain *terrain = &world->terrain;
    int count = world->planets.count;
    bool ok = expect(v,
                     terrain->shapes.count == count && terrain->solid.count == count &&
                         terrain->index.boxes.count == count &&
                         world->level->planet_count + world->added_planets.count == count,
                     "the planets' arrays differ in length");
    for (int planet = 0; ok && planet < count; planet++)
        ok = expect(v, is_finite(terrain->shapes.items[planet].centre), "planet %d has no place",
                    planet) &&
             expect(v, !(world->planets.items[planet].is_removed && terrain->solid.items[planet]),
                    "planet %d was removed, and is solid", planet);
    for (int i = 0; ok && i < world->moving_planets.count; i++)
        ok = expect(v, is_index(world->moving_planets.items[i], count),
                    "a moving planet does not exist");
    return ok;
}

static bool validate_groups(const validation *v)
{
    const tf_world *world = v->world;
    int listed = 0;
    for (int group = 0; group < world->groups.count; group++) {
        const tf_ints *members = &world->groups.items[group].members;
        for (int i = 0, elder = 0; i < members->count; i++) {
            int agent = members->items[i];
            if (!expect(v, tf_is_alive(world, agent), "group %d lists an agent that is gone",
                        group))
                return false;
            tf_agent_id id = world->agents.id[agent];
            if (!expect(v,
                        id.group == group && id.number > elder &&
                            id.number <= world->last_numbers.items[group],
                        "group %d lists agent %d out of place", group, agent))
                return false;
            elder = id.number;
        }
        listed += members->count;
    }
    int alive = 0;
    int minds = 0;
    for (int agent = 0; agent < world->agents.count; agent++) {
        alive += tf_is_alive(world, agent);
        minds += world->agents.mind[agent] >= 0;
        if (!expect(v, tf_is_alive(world, agent) || agent >= world->first_free_index,
                    "free index %d is below the first vacancy", agent) ||
            !expect(v,
                    tf_is_swarming(world, agent)
                        ? tf_is_alive(world, agent) &&
                              tf_is_swarm(world, world->agents.id[agent].group)
                        : is_index_or_none(world->agents.mind[agent], world->minds.count),
                    "the mind of agent %d does not exist", agent))
            return false;
    }
    return expect(v, alive == listed && alive == world->population,
                  "%d agents are alive, the groups list %d, and the population is %d", alive,
                  listed, world->population) &&
           expect(v, minds == world->minds.count, "%d agents have minds, and there are %d", minds,
                  world->minds.count);
}

static bool validate_leaders(const validation *v, int agent)
{
    const tf_world *world = v->world;
    int links = 0;
    for (int leader = agent; (leader = world->agents.leader[leader]) != TF_NONE;)
        if (!expect(v, tf_is_alive(world, leader), "agent %d follows one that is gone", agent) ||
            !expect(v, world->agents.mind[leader] >= 0 && world->agents.mind[agent] >= 0,
                    "agent %d or its leader has no mind of its own", agent) ||
            !expect(v, ++links < world->population, "the leaders of agent %d form a cycle", agent))
            return false;
    return true;
}

static bool validate_fleets(const validation *v)
{
    const tf_world *world = v->world;
    const tf_fleets *fleets = &world->fleets;
    int led = 0;
    TF_EACH_AGENT(world, agent)
        led += world->agents.leader[agent] != TF_NONE;
    bool ok = expect(v, led == fleets->followers.count,
                     "%d agents have leaders, and fleets list %d", led, fleets->followers.count);
    for (int i = 0; ok && i < fleets->list.count; i++) {
        const tf_fleet *fleet = &fleets->list.items[i];
        ok = expect(v, tf_fleet_led_by(fleets, fleet->leader) == fleet,
                    "fleet %d is not its leader's", i);
        for (int k = fleet->first; ok && k < fleet->first + fleet->count; k++) {
            int agent = fleets->followers.items[k];
            ok =
                expect(v, tf_is_alive(world, agent) && world->agents.leader[agent] == fleet->leader,
                       "fleet %d lists agent %d, which does not follow its leader", i, agent);
        }
    }
    return ok;
}

static bool validate_body(const validation *v, int agent)
{
    const tf_world *world = v->world;
    const tf_agents *agents = &world->agents;
    const tf_bounds *bounds = tf_world_bounds(world);
    const tf_mind *mind = tf_mind_of(world, agent);
    tf_vec2 position = agents->position[agent];
    double radius = tf_traits(world, agent)->radius - OVERLAP;
    if (tf_is_carried(world, agent)) /* it is where its carrier is, and need not fit there */
        return true;
    if (!expect(v,
                is_finite(position) && is_finite(agents->velocity[agent]) &&
                    is_finite(agents->force[agent]) && is_finite(agents->step[agent]) &&
                    fabs(tf_length(agents->heading[agent]) - 1) < OVERLAP,
                "agent %d has a vector that is not a number, or a heading that is not a unit",
                agent) ||
        !expect(v,
                tf_bounds_hold(bounds, position, radius) &&
                    tf_same(position, tf_box_clamp((tf_box){TF_ZERO, bounds->size}, position)),
                "agent %d is outside the world, at %g, %g", agent, position.x, position.y))
        return false;
    if (world->planets.count == 0)
        return true;
    for (tf_planet_walk walk = tf_planets_around(&world->terrain, position, radius);
         tf_next_planet(&walk);)
        if (!expect(v,
                    (mind && mind->intent.burrow.planet == walk.planet) ||
                        tf_shape_distance(walk.shape, position) >= radius,
                    "agent %d is inside planet %d", agent, walk.planet))
            return false;
    return true;
}

/* An agent that is gone may still be a subject, since its member says who it was. */
static bool is_subject(const tf_world *world, tf_subject subject)
{
    return is_index_or_none(subject.planet, world->planets.count) &&
           (subject.agent == TF_NONE ||
            (is_index(subject.id.group, world->groups.count) &&
             subject.id.number <= world->last_numbers.items[subject.id.group]));
}

/* A running node's parent is running, and unless that is concurrent, runs no other child. */
static bool runs_in_place(const tf_goal_tree *tree, const tf_mind *mind, int node, int previous)
{
    int parent = tree->nodes[node].parent;
    return parent == previous || (parent != TF_NONE && tree->nodes[parent].syntax->is_concurrent &&
                                  mind->goals.items[parent].status == TF_RUNNING);
}

static bool validate_goals(const validation *v, int agent, const tf_mind *mind)
{
    const tf_world *world = v->world;
    int nodes = mind->tree == TF_NONE ? 0 : world->trees.items[mind->tree].node_count;
    bool ok = expect(v, mind->goals.count == nodes, "agent %d has %d goal states for %d nodes",
                     agent, mind->goals.count, nodes) &&
              expect(v,
                     mind->memory.count ==
                         (nodes > 0 && world->trees.items[mind->tree].has_memory ? nodes : 0),
                     "the memory of agent %d does not fit its tree", agent);
    for (int node = 0, deepest = TF_NONE; ok && node < nodes; node++) {
        const tf_goal_state *state = &mind->goals.items[node];
        if (state->status != TF_RUNNING)
            continue;
        ok = expect(v, runs_in_place(&world->trees.items[mind->tree], mind, node, deepest),
                    "goal %d of agent %d runs apart from its parent", node, agent) &&
             expect(v,
                    is_subject(world, state->subject) &&
                        is_index_or_none(state->chosen_planet, world->planets.count),
                    "goal %d of agent %d is about something that never existed", node, agent);
        deepest = node;
    }
    return ok;
}

static bool validate_beliefs(const validation *v, int agent, const tf_mind *mind)
{
    bool ok = true;
    tf_agent_id last = {0};
    for (int i = 0; ok && i < mind->beliefs.count; i++) {
        const tf_sighting *belief = &mind->beliefs.items[i];
        tf_agent_id id = belief->seen.id;
        ok = expect(v,
                    belief->seen.agent != TF_NONE && is_subject(v->world, belief->seen) &&
                        belief->tick <= v->world->clock.tick && is_finite(belief->position),
                    "agent %d has a belief about something that never was", agent) &&
             expect(v, id.group != last.group ? id.group > last.group : id.number > last.number,
                    "the beliefs of agent %d are out of order", agent);
        last = id;
    }
    return ok;
}

static bool validate_signals(const validation *v, int agent, const tf_mind *mind)
{
    const tf_world *world = v->world;
    bool ok = true;
    for (int i = 0; ok && i < mind->heard.count; i++) {
        const tf_signal *signal = &mind->heard.items[i].signal;
        ok = expect(v, is_subject(world, signal->sender) && is_subject(world, signal->about.seen),
                    "agent %d heard from or about something that never existed", agent) &&
             expect(v,
                    signal->tick < world->clock.tick &&
                        tf_seconds_since(world, signal->tick + 1) < TF_SIGNAL_SECONDS,
                    "agent %d holds a signal from the wrong time", agent);
    }
    return ok;
}

static bool validate_mind(const validation *v, int agent, const tf_mind *mind)
{
    const tf_world *world = v->world;
    const tf_intent *intent = &mind->intent;
    bool has_trees = is_index_or_none(mind->tree, world->trees.count);
    for (int i = 0; i < mind->queue.count; i++)
        has_trees = has_trees && is_index(mind->queue.items[i], world->trees.count);
    int burrow = intent->burrow.planet;
    return expect(v, has_trees, "agent %d has a tree that does not exist", agent) &&
           validate_goals(v, agent, mind) && validate_beliefs(v, agent, mind) &&
           validate_signals(v, agent, mind) &&
           expect(v,
                  mind->moving_node == TF_NONE ||
                      (is_index(mind->moving_node, mind->goals.count) &&
                       mind->goals.items[mind->moving_node].status == TF_RUNNING),
                  "agent %d is moved by a goal that is not running", agent) &&
           expect(v,
                  mind->route.count == 0 ||
                      (intent->journey.next > 0 && intent->journey.next < mind->route.count),
                  "agent %d is flying to a waypoint that is not on its route", agent) &&
           expect(v,
                  burrow == TF_NONE ? !intent->burrow.digging
                                    : is_index(burrow, world->planets.count) &&
                                          world->terrain.solid.items[burrow],
                  "agent %d is digging a planet that is gone", agent) &&
           expect(v, !intent->burrow.digging || tf_has_running_goal(mind),
                  "agent %d is digging with no goal", agent) &&
           expect(v,
                  intent->request.sought == TF_NONE || tf_is_alive(world, intent->request.sought),
                  "agent %d is closing on one that is gone", agent);
}

static bool validate_vitals(const validation *v, int agent)
{
    const tf_world *world = v->world;
    return expect(v, agent < world->ecology.vitals.count, "agent %d has no vitals", agent) &&
           expect(v, world->ecology.vitals.items[agent].energy >= 0,
                  "the energy of agent %d is negative, or not a number", agent);
}

static bool validate_agents(const validation *v)
{
    const tf_world *world = v->world;
    for (int agent = 0; agent < world->agents.count; agent++) {
        const tf_mind *mind = tf_mind_of(world, agent);
        bool ok = tf_is_alive(world, agent)
                      ? validate_leaders(v, agent) && validate_body(v, agent) &&
                            (!mind || validate_mind(v, agent, mind)) &&
                            (!world->level->has_food_chain || validate_vitals(v, agent))
                      : expect(v, !mind || (mind->tree == TF_NONE && mind->route.count == 0),
                               "agent %d is gone, and still has a goal", agent);
        if (!ok)
            return false;
    }
    return true;
}

static bool validate_claims(const validation *v)
{
    const tf_world *world = v->world;
    for (int i = 0; i < world->claims.held.count; i++) {
        const tf_claim *claim = &world->claims.held.items[i];
        int agent = claim->holder.agent;
        const tf_mind *mind = tf_is_present(world, claim->holder) ? tf_mind_of(world, agent) : NULL;
        if (!expect(v,
                    mind && claim->node < mind->goals.count &&
                        mind->goals.items[claim->node].status == TF_RUNNING,
                    "a claim of agent %d has outlasted its goal", agent) ||
            !expect(v,
                    tf_holds_claim(world, agent, claim->subject, claim->point) &&
                        tf_rival_claimant(world, agent, claim->subject, claim->point) == TF_NONE,
                    "a claim of agent %d is out of order, or is a rival's too", agent))
            return false;
    }
    return expect(v, world->claims.requested.count == 0 && world->blackboard.pending.count == 0,
                  "a claim or a write is left over from the tick");
}

static bool validate_cargo_link(const validation *v, int agent)
{
    const tf_world *world = v->world;
    int carrier = tf_carrier_of(world, agent);
    int cargo = tf_cargo_of(world, agent);
    if (!expect(v,
                cargo == TF_NONE ||
                    (tf_is_alive(world, cargo) && tf_carrier_of(world, cargo) == agent),
                "the cargo of agent %d is gone, or has another carrier", agent))
        return false;
    if (carrier == TF_NONE)
        return true;
    if (!expect(v, tf_is_alive(world, carrier) && tf_cargo_of(world, carrier) == agent,
                "the carrier of agent %d is gone, or has other cargo", agent))
        return false;
    /* The links agree both ways, so a cycle would lead back to where the walk began. */
    int above = carrier;
    for (int links = 0; above >= 0 && above != agent && links < world->population; links++)
        above = tf_carrier_of(world, above);
    const tf_mind *mind = tf_mind_of(world, agent);
    return expect(v, above == TF_NONE, "the carriers of agent %d form a cycle", agent) &&
           expect(v, tf_traits(world, agent)->portable, "agent %d is carried, and not portable",
                  agent) &&
           expect(v, tf_same(world->agents.position[agent], world->agents.position[carrier]),
                  "agent %d is not where its carrier is", agent) &&
           expect(v, !tf_ship_of(world, agent) && (!mind || mind->moving_node == TF_NONE),
                  "agent %d steers while it is carried", agent);
}

static bool validate_cargo_and_spawning(const validation *v)
{
    const tf_world *world = v->world;
    bool ok = expect(v, world->requests.count == 0, "a request has not been settled") &&
              expect(v, world->cargo_links.count <= world->agents.count,
                     "there are more cargo links than agents");
    for (int agent = 0; ok && agent < world->cargo_links.count; agent++)
        ok = validate_cargo_link(v, agent);
    for (int i = 0; ok && i < world->limits_reached.count; i++)
        ok = expect(v, is_index(world->limits_reached.items[i].group, world->groups.count),
                    "a group that does not exist has reached its limit");
    return ok;
}

static bool validate_trigger_states(const validation *v)
{
    const tf_world *world = v->world;
    for (int trigger = 0; trigger < world->trigger_states.count; trigger++) {
        const tf_trigger_states *states = &world->trigger_states.items[trigger];
        for (int i = 0; i < states->count; i++) {
            const tf_trigger_state *state = &states->items[i];
            if (!expect(v,
                        world->level->triggers[TF_TRIGGERS].items[trigger].repeat &&
                            (i == 0 || state[-1].number < state->number) &&
                            state->since >= TF_SPENT_TRIGGER &&
                            tf_max_int(state->since, state->started) <= world->clock.tick,
                        "trigger %d has a member out of order, or a time in the future", trigger))
                return false;
        }
    }
    return true;
}

static bool validate_mission(const validation *v)
{
    const tf_mission *mission = &v->world->mission;
    const tf_triggers *triggers = v->world->level->triggers;
    int objectives = triggers[TF_OBJECTIVES].count;
    return expect(v,
                  is_index(mission->objective, objectives + 1) &&
                      is_index_or_none(mission->defeat, triggers[TF_DEFEATS].count) &&
                      is_index_or_none(mission->last_line, triggers[TF_TRIGGERS].count),
                  "the mission names an objective, defeat or trigger that does not exist") &&
           expect(v,
                  (mission->outcome == TF_WON) ==
                      (objectives > 0 && mission->objective == objectives),
                  "the outcome does not agree with the objectives met");
}

bool tf_world_validate(const tf_world *world, tf_text *problem)
{
    const validation v = {world, problem};
    return validate_planets(&v) && validate_groups(&v) && validate_agents(&v) &&
           validate_fleets(&v) && validate_claims(&v) && validate_cargo_and_spawning(&v) &&
           validate_trigger_states(&v) && validate_mission(&v);
}
