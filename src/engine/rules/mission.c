#include "engine/rules/mission.h"
#include "engine/goals/conditions.h"
#include "engine/goals/think.h"
#include "engine/world/agent_pool.h"
#include "engine/world/neighbours.h"
#include "engine/world/perception.h"
#include "engine/world/senses.h"

/* A stray joins when a member of a fleet is this near, and can see it. */
static const double HAILING_DISTANCE = 90;

static bool is_in_hail(const tf_world *world, int stray, const tf_neighbour_walk *other)
{
    return (other->distance <= HAILING_DISTANCE ||
            isfinite(tf_passing_distance(world, stray, tf_agent_subject(world, other->agent),
                                         world->agents.position[other->agent],
                                         HAILING_DISTANCE))) &&
           tf_terrain_blocker(&world->terrain, other->centre,
                              tf_add(other->centre, other->offset)) == TF_NONE &&
           tf_is_aware_of(world, stray, other->agent) && tf_is_aware_of(world, other->agent, stray);
}

static int find_recruiter(const tf_world *world, int stray, double longest_step)
{
    int recruiter = TF_NONE;
    double least = INFINITY;
    double reach = HAILING_DISTANCE + longest_step + tf_length(world->agents.step[stray]);
    for (tf_neighbour_walk other = tf_neighbours_of(world, stray, reach);
         tf_next_neighbour(&other);) {
        int flagship = tf_flagship_of(world, other.agent);
        const tf_agent_group *traits = tf_traits(world, flagship);
        if ((traits->player || traits->recruits) && flagship != stray && other.distance < least &&
            is_in_hail(world, stray, &other)) {
            least = other.distance;
            recruiter = flagship;
        }
    }
    return recruiter;
}

static void gather_strays(tf_world *world)
{
    bool has_changed = false;
    double longest_step = 0;
    for (int group = 0; group < world->groups.count; group++)
        longest_step = tf_max(longest_step, tf_longest_step(world, group));
    for (int group = 0; group < world->groups.count; group++) {
        const tf_group *strays = &world->groups.items[group];
        for (int i = 0; strays->traits->stray && i < strays->members.count; i++) {
            int agent = strays->members.items[i];
            int recruiter = world->agents.leader[agent] == TF_NONE
                                ? find_recruiter(world, agent, longest_step)
                                : TF_NONE;
            if (recruiter == TF_NONE)
                continue;
            tf_reason reason = tf_because(TF_REASON_JOINED, tf_agent_subject(world, recruiter));
            tf_mind *mind = tf_world_ensure_mind(world, agent);
            tf_abort_tree(world, agent, tf_because(TF_REASON_RECRUITED, reason.subject));
            mind->tree = TF_NONE;
            mind->goals.count = mind->memory.count = 0;
            world->agents.leader[agent] = recruiter;
            tf_emit_event(world, TF_AGENT_JOINED, agent, reason);
            has_changed = true;
        }
    }
    if (has_changed)
        tf_agent_pool_update(world);
}

/* A trigger that is about no agent is tested once, for `TF_NONE`. */
static tf_members members_tested(const tf_world *world, const tf_trigger *trigger)
{
    static const int nobody = TF_NONE;
    return trigger->of.kind == TF_TARGET_NONE ? (tf_members){&nobody, 1}
                                              : tf_members_of(world, trigger->of);
}

/* `after` counts from `started`. */
static tf_verdict test_member(tf_world *world, const tf_trigger *trigger, int agent, int started)
{
    tf_goal_state state = {.started = started};
    return tf_test(
        &(tf_goal){.world = world, .agent = agent, .tree = &trigger->when, .state = &state}, 0);
}

/* If it holds, `agent` is the eldest for whom it does. */
static tf_verdict test_trigger(tf_world *world, const tf_trigger *trigger, int started, int *agent)
{
    tf_members members = members_tested(world, trigger);
    tf_verdict verdict = {0};
    for (int i = 0; i < members.count && !verdict.holds; i++) {
        *agent = members.agents[i];
        verdict = test_member(world, trigger, *agent, started);
    }
    return verdict;
}

/* True once for each stretch of time in which the condition holds for long enough. */
static bool has_held(const tf_world *world, const tf_trigger *trigger, bool holds, int *since)
{
    if (!holds)
        *since = TF_NONE;
    if (!holds || *since == TF_SPENT_TRIGGER)
        return false;
    *since = *since == TF_NONE ? world->clock.tick : *since;
    if (tf_seconds_since(world, *since) < trigger->hold)
        return false;
    *since = TF_SPENT_TRIGGER;
    return true;
}

/* True once, for one that does not repeat. */
static bool comes_due(tf_world *world, tf_trigger_kind kind, int index, int started, int *agent)
{
    const tf_trigger *trigger = &world->level->triggers[kind].items[index];
    int *since = &world->trigger_ticks[kind].items[index];
    return *since != TF_SPENT_TRIGGER &&
           has_held(world, trigger, test_trigger(world, trigger, started, agent).holds, since);
}

static tf_reason words_of(tf_trigger_kind kind, int index)
{
    return (tf_reason){TF_REASON_TRIGGER, .subject = TF_NOBODY, .obstacles = {(int)kind},
                       .count = index};
}

static void fire(tf_world *world, int index, int agent, tf_firings *firings)
{
    const tf_trigger *trigger = &world->level->triggers[TF_TRIGGERS].items[index];
    bool has_text = *trigger->entry.name != '\0';
    tf_emit_event(world, TF_TRIGGER_FIRED, trigger->repeat ? agent : TF_NONE,
                  has_text ? words_of(TF_TRIGGERS, index) : (tf_reason){0});
    if (has_text) {
        world->mission.last_line = index;
        world->mission.last_line_tick = world->clock.tick;
    }
    tf_subject it = tf_agent_subject(world, agent);
    TF_PUSH(*firings, (tf_firing){it, tf_subject_position(world, it, TF_ZERO)});
}

/* Leaves one state for each member. Newcomers are the youngest, so theirs go last. */
static void match_members(const tf_world *world, tf_trigger_states *states, tf_members members)
{
    int known = states->count;
    TF_RESIZE(*states, tf_max_int(known, members.count));
    for (int i = 0, next = 0; i < members.count; i++) {
        int number = tf_agent_subject(world, members.agents[i]).id.number;
        while (next < known && states->items[next].number < number)
            next++;
        states->items[i] = next < known ? states->items[next++]
                                        : (tf_trigger_state){number, TF_NONE, world->clock.tick};
    }
    states->count = members.count;
}

static void fire_for_each(tf_world *world, int index, tf_firings *firings)
{
    const tf_trigger *trigger = &world->level->triggers[TF_TRIGGERS].items[index];
    tf_members members = members_tested(world, trigger);
    match_members(world, &world->trigger_states.items[index], members);
    for (int i = 0; i < members.count; i++) {
        int agent = members.agents[i];
        tf_trigger_state *state = &world->trigger_states.items[index].items[i];
        if (!has_held(world, trigger, test_member(world, trigger, agent, state->started).holds,
                      &state->since))
            continue;
        fire(world, index, agent, firings);
        /* An `after` of one tick would else never be seen to lapse. */
        state->started = world->clock.tick;
        if (!test_member(world, trigger, agent, state->started).holds)
            state->since = TF_NONE;
    }
}

void tf_fire_trigger(tf_world *world, int index, tf_firings *firings)
{
    int agent = TF_NONE;
    firings->count = 0;
    if (world->level->triggers[TF_TRIGGERS].items[index].repeat)
        fire_for_each(world, index, firings);
    else if (comes_due(world, TF_TRIGGERS, index, 0, &agent))
        fire(world, index, agent, firings);
}

static void decide(tf_world *world, tf_outcome outcome, tf_reason reason)
{
    world->mission.outcome = outcome;
    world->mission.outcome_tick = world->clock.tick;
    tf_emit_event(world, outcome == TF_WON ? TF_LEVEL_WON : TF_LEVEL_LOST, TF_NONE, reason);
}

static bool has_lost_player(const tf_world *world)
{
    for (int i = 0; tf_is_mission(world->level) && i < world->groups.count; i++)
        if (world->groups.items[i].traits->player && world->groups.items[i].traits->entry.count > 0)
            return world->groups.items[i].members.count == 0;
    return false;
}

/* A win and a defeat in one tick are a defeat. */
static void judge(tf_world *world)
{
    tf_mission *mission = &world->mission;
    if (has_lost_player(world)) {
        decide(world, TF_LOST, tf_because(TF_REASON_PLAYER_LOST, TF_NOBODY));
        return;
    }
    for (int index = 0; index < world->level->triggers[TF_DEFEATS].count; index++) {
        if (comes_due(world, TF_DEFEATS, index, 0, &(int){0})) {
            mission->defeat = index;
            decide(world, TF_LOST, words_of(TF_DEFEATS, index));
            return;
        }
    }
    while (tf_objective_of(world) && comes_due(world, TF_OBJECTIVES, mission->objective,
                                               mission->objective_tick, &(int){0})) {
        tf_emit_event(world, TF_OBJECTIVE_MET, TF_NONE,
                      words_of(TF_OBJECTIVES, mission->objective++));
        mission->objective_tick = world->clock.tick;
        if (!tf_objective_of(world))
            decide(world, TF_WON, (tf_reason){0});
    }
}

void tf_advance_mission(tf_world *world)
{
    gather_strays(world);
    if (world->mission.outcome == TF_UNDECIDED)
        judge(world);
}

const char *tf_outcome_name(tf_outcome outcome)
{
    static const char *const names[] = {
        [TF_UNDECIDED] = "none", [TF_WON] = "won", [TF_LOST] = "lost"};
    return names[outcome];
}

double tf_mission_seconds(const tf_world *world)
{
    return tf_seconds_between(world, 0,
                              world->mission.outcome == TF_UNDECIDED ? world->clock.tick
                                                                     : world->mission.outcome_tick);
}

unsigned tf_stars_of(const tf_world *world)
{
    if (world->mission.outcome != TF_WON)
        return 0;
    return (unsigned)(TF_STAR_FOR_WINNING +
                      (tf_mission_seconds(world) <= world->level->par ? TF_STAR_FOR_TIME : 0) +
                      (world->mission.losses == 0 ? TF_STAR_FOR_NO_LOSS : 0));
}

const tf_trigger *tf_objective_of(const tf_world *world)
{
    const tf_triggers *objectives = &world->level->triggers[TF_OBJECTIVES];
    return world->mission.objective < objectives->count
               ? &objectives->items[world->mission.objective]
               : NULL;
}

tf_reason tf_objective_status(tf_world *world)
{
    return test_trigger(world, tf_objective_of(world), world->mission.objective_tick, &(int){0})
        .reason;
}
