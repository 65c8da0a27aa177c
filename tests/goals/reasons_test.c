/* What a reason states is checked against the world at that tick, by brute force. */
#include "engine/goals/describe.h"
#include "formats/level/planets.h"
#include "support/random_levels.h"
#include "support/terrains.h"

/* An ending, and what it states. */
typedef struct claim {
    const tf_world *world;
    const tf_event *event;
    int agent;
    tf_reason reason;
} claim;

static double distance_between(const claim *c, tf_vec2 point, tf_subject subject)
{
    if (subject.planet != TF_NONE)
        return fmax(0, brute_planet_distance(&c->world->terrain, subject.planet, point, 1e9));
    return tf_separation(tf_world_bounds(c->world), point,
                         c->world->agents.position[subject.agent]);
}

static double distance_to_subject(const claim *c)
{
    return distance_between(c, c->world->agents.position[c->agent], c->reason.subject);
}

/* Where an agent was, this share of the way through the last tick. */
static tf_vec2 place_at(const claim *c, int agent, double share)
{
    return tf_advance(c->world->agents.position[agent], c->world->agents.step[agent], share - 1);
}

static double least_distance_to_agent(const claim *c)
{
    double least = INFINITY;
    for (int i = 0; i <= 400; i++)
        least =
            fmin(least, tf_separation(tf_world_bounds(c->world), place_at(c, c->agent, i / 400.0),
                                      place_at(c, c->reason.subject.agent, i / 400.0)));
    return least;
}

static double gap_to_subject(const claim *c)
{
    double own = tf_traits(c->world, c->agent)->radius;
    if (c->reason.subject.agent == TF_NONE)
        return distance_to_subject(c) - own;
    return least_distance_to_agent(c) - own - tf_traits(c->world, c->reason.subject.agent)->radius;
}

static tf_vec2 subject_centre(const claim *c)
{
    tf_subject subject = c->reason.subject;
    return subject.agent != TF_NONE ? c->world->agents.position[subject.agent]
                                    : c->world->terrain.shapes.items[subject.planet].centre;
}

static bool is_hidden_by(const claim *c, int observer, int planet)
{
    tf_vec2 eye = c->world->agents.position[observer];
    tf_vec2 end = tf_nearest_copy(tf_world_bounds(c->world), eye, subject_centre(c));
    for (int i = 0; i <= 500; i++)
        if (brute_planet_distance(&c->world->terrain, planet, tf_lerp(eye, end, i / 500.0), 1) <
            (planet == c->reason.obstacles[0] && c->reason.code == TF_REASON_HIDDEN ? 0.5 : -0.01))
            return true;
    return false;
}

static bool sees_subject(const claim *c, int observer)
{
    /* A planet is seen by its near side, which others may stand behind. */
    for (int planet = 0; c->reason.subject.agent != TF_NONE && planet < c->world->planets.count;
         planet++)
        if (is_hidden_by(c, observer, planet))
            return false;
    return distance_between(c, c->world->agents.position[observer], c->reason.subject) <=
           tf_traits(c->world, observer)->sight;
}

static bool fleet_sees_subject(const claim *c)
{
    TF_EACH_AGENT(c->world, other)
        if (tf_flagship_of(c->world, other) == tf_flagship_of(c->world, c->agent) &&
            sees_subject(c, other))
            return true;
    return false;
}

static bool exists(const tf_world *world, tf_agent_id id)
{
    TF_EACH_AGENT(world, agent)
        if (world->agents.id[agent].group == id.group &&
            (id.number == 0 || world->agents.id[agent].number == id.number))
            return true;
    return false;
}

static bool names_standing_planets(const claim *c)
{
    for (int i = 0; i < tf_min_int(c->reason.count, TF_NAMED_OBSTACLES); i++)
        if (!c->world->terrain.solid.items[c->reason.obstacles[i]])
            return false;
    return c->reason.count > 0;
}

/* The one condition, among all of the ending goal's, that is written with this name. */
static const tf_term *sole_condition(const claim *c, const char *name)
{
    const tf_goal_tree *tree = &c->world->trees.items[c->event->tree];
    const tf_term *goal = tf_goal_of_event(c->world, c->event);
    int root = goal->conditions[c->reason.framing == TF_GAVE_UP ? 2 : 0];
    bool is_sole = root != TF_NONE && strcmp(tree->conditions[root].name, name) == 0;
    return is_sole ? &tree->conditions[root] : NULL;
}

static bool tally_is_true(const claim *c)
{
    const tf_term *count = sole_condition(c, "count");
    const tf_term *inside = sole_condition(c, "inside");
    int tally = 0;
    for (int planet = 0;
         count && count->target.kind == TF_TARGET_PLANETS && planet < count->target.count; planet++)
        tally += c->world->terrain.solid.items[count->target.first + planet];
    TF_EACH_AGENT(c->world, other) {
        tf_agent_id id = c->world->agents.id[other];
        if (count && other != c->agent && tf_target_includes(count->target, id))
            tally += distance_between(c, c->world->agents.position[c->agent],
                                      tf_agent_subject(c->world, other)) <= count->numbers[1];
        if (inside &&
            (inside->target.kind ? tf_target_includes(inside->target, id) : other == c->agent)) {
            tf_shape zone = tf_zone_shape(c->world->level, c->reason.obstacles[0]);
            tally +=
                tf_shape_distance(&zone, tf_nearest_copy(tf_world_bounds(c->world), zone.centre,
                                                         c->world->agents.position[other])) <= 0;
        }
        if (sole_condition(c, "fleet"))
            tally += other != c->agent && tf_is_under(c->world, other, c->agent);
    }
    return !(count || inside || sole_condition(c, "fleet")) || tally == c->reason.count;
}

static bool point_is_reached(const claim *c)
{
    const tf_term *goal = tf_goal_of_event(c->world, c->event);
    double short_by = c->reason.code == TF_REASON_ARRIVED_NEAR ? c->reason.amount : 0;
    return goal->target.kind != TF_TARGET_POINT ||
           fabs(tf_separation(tf_world_bounds(c->world), c->world->agents.position[c->agent],
                              goal->target.point) -
                short_by) <= 1.25;
}

static bool is_true(const claim *c)
{
    const tf_world *world = c->world;
    tf_subject subject = c->reason.subject;
    bool is_place = tf_is_nobody(subject);
    switch (c->reason.code) {
    case TF_REASON_ARRIVED:
    case TF_REASON_ARRIVED_NEAR:
        return is_place ? point_is_reached(c) : gap_to_subject(c) <= 1.75;
    case TF_REASON_CAUGHT:
        return gap_to_subject(c) <= 0.25;
    case TF_REASON_PASSED:
        return subject.agent == TF_NONE ||
               fabs(least_distance_to_agent(c) - c->reason.amount) < 0.5;
    case TF_REASON_DISTANCE:
        return is_place || fabs(distance_to_subject(c) - c->reason.amount) < 1e-6;
    case TF_REASON_OUT_OF_RANGE:
        return is_place || (fabs(distance_to_subject(c) - c->reason.amount) < 1e-6 &&
                            c->reason.amount > tf_traits(world, c->agent)->sight);
    case TF_REASON_IN_SIGHT:
        return is_place || sees_subject(c, c->agent);
    case TF_REASON_SEEN_BY_FLEET:
        return fleet_sees_subject(c);
    case TF_REASON_HIDDEN:
        return is_place || is_hidden_by(c, c->agent, c->reason.obstacles[0]);
    case TF_REASON_DUG:
    case TF_REASON_PLANET_GONE:
        return !world->terrain.solid.items[subject.planet];
    case TF_REASON_STANDING:
        return world->terrain.solid.items[subject.planet];
    case TF_REASON_TOO_HARD:
        return !tf_planet_traits(world, subject.planet)->destructible;
    case TF_REASON_TOO_FEW_DIGGERS:
        return c->reason.count < c->reason.amount &&
               c->reason.amount == tf_planet_traits(world, subject.planet)->diggers;
    case TF_REASON_AGENT_GONE:
    case TF_REASON_ATE:
        return !exists(world, subject.id);
    case TF_REASON_ORDER_WAITING:
        return tf_mind_of(world, c->agent)->queue.count > 0;
    case TF_REASON_NO_LEADER:
        return world->agents.leader[c->agent] == TF_NONE;
    case TF_REASON_IN_FORMATION:
        return world->agents.leader[c->agent] == subject.agent &&
               tf_separation(tf_world_bounds(world), world->agents.position[c->agent],
                             tf_mind_of(world, c->agent)->intent.slot) <=
                   tf_fleet_led_by(&world->fleets, subject.agent)->reach;
    case TF_REASON_WALLED_OFF:
    case TF_REASON_LANDING_WALLED_OFF:
        return names_standing_planets(c);
    case TF_REASON_TALLY:
    case TF_REASON_INSIDE:
        return tally_is_true(c);
    case TF_REASON_ENERGY:
    case TF_REASON_HUNGRY:
    case TF_REASON_FULL:
        return c->reason.amount == tf_energy_of(world, c->agent);
    case TF_REASON_NO_GRAZER:
        return !tf_traits(world, c->agent)->grazes;
    case TF_REASON_NO_HUNTER:
        return tf_traits(world, c->agent)->prey_count == 0;
    case TF_REASON_OTHER_REGION: /* an ending says why there is no route */
    case TF_REASON_NONE:
        return false;
    default:
        return true;
    }
}

/* Its own: not that of a child which ended in the same tick, nor of the parent that aborted it. */
static bool has_own_reason(const tf_world *world, int index)
{
    const tf_event *event = &world->events.items[index];
    const tf_event *before = index > 0 ? event - 1 : NULL;
    return (event->type == TF_GOAL_COMPLETED || event->type == TF_GOAL_FAILED) &&
           !(before && before->agent == event->agent && before->type == event->type &&
             before->node > event->node && before->reason.code == event->reason.code);
}

static double seconds_running(const trial *t, const tf_event *ending)
{
    for (int i = t->events.count - 1;; i--) {
        const tf_event *event = &t->events.items[i];
        if (event->type == TF_GOAL_STARTED && event->agent == ending->agent &&
            event->tree == ending->tree && event->node == ending->node)
            return tf_seconds_since(t->world, event->tick);
    }
}

static bool timing_is_true(const trial *t, const tf_event *event)
{
    tf_reason_code why = event->reason.code;
    if (why == TF_REASON_WAITED || why == TF_REASON_TIMED_OUT || why == TF_REASON_TIME_IS_UP ||
        why == TF_REASON_STUCK || why == TF_REASON_CANNOT_CATCH_UP)
        return seconds_running(t, event) >= event->reason.amount;
    return why != TF_REASON_TIME_LEFT ||
           fabs(seconds_running(t, event) + event->reason.amount - 1) < 1e-9;
}

/* The step that the state keeps is what the checks above rest on. */
static void check_steps(const tf_world *world, const tf_points *earlier)
{
    for (int i = 0; i < world->events.count; i++)
        if (world->events.items[i].type > TF_AGENT_STALLED)
            return;
    TF_EACH_AGENT(world, agent)
        require(world->moving_planets.count > 0 ||
                    tf_separation(tf_world_bounds(world), world->agents.position[agent],
                                  tf_add(earlier->items[agent], world->agents.step[agent])) < 1e-6,
                "agent %d did not move by its step", agent);
}

static void step_and_check(trial *t, tf_points *earlier, int *checked)
{
    const tf_world *world = t->world;
    earlier->count = 0;
    for (int agent = 0; agent < world->agents.count; agent++)
        TF_PUSH(*earlier, world->agents.position[agent]);
    tf_sim_step(t->sim);
    check_steps(world, earlier);
    for (int i = 0; i < world->events.count; i++) {
        const tf_event *event = &world->events.items[i];
        if (has_own_reason(world, i)) {
            tf_text_clear(&t->words);
            tf_text_add_event(&t->words, world, event);
            require(is_true(&(claim){world, event, event->agent, event->reason}) &&
                        timing_is_true(t, event),
                    "seed %d, tick %d, agent %d: %s", (int)world->level->seed, event->tick,
                    event->agent, t->words.items);
            checked[event->reason.code]++;
        }
        if (event->type == TF_GOAL_STARTED)
            TF_PUSH(t->events, *event);
    }
}

TEST(every_ending_states_facts_that_hold)
{
    int checked[TF_REASON_COUNT] = {0};
    tf_points earlier = {0};
    for (int seed = 0; seed < seeds_to_try(100); seed++) {
        tf_random random = tf_random_stream(seed, 15);
        trial *t = random_level(seed, &random);
        for (int tick = 0; tick < 200; tick++) {
            if (tick % 8 == 0)
                give_any_order(t, &random);
            step_and_check(t, &earlier, checked);
        }
        trial_end(t);
    }
    int kinds = 0;
    for (int why = 0; why < TF_REASON_COUNT; why++)
        kinds += checked[why] > 0;
    print_message("%d kinds of reason were met\n", kinds);
    assert_at_least(kinds, 35);
    TF_RELEASE(earlier);
}

TEST(a_reason_names_the_cause_of_the_ending)
{
    static const char *const cases[][2] = {
        {"{until: {when: {sees: far}, fail_when: {destroyed: rock}, do: rest}}",
         "gave up: rock is destroyed"},
        {"{until: {when: {after: 9}, fail_when: {not: {can_reach: inmate}}, do: rest}}",
         "gave up: no route: inmate is walled off by door, planet-5, planet-7 and 5 more planets"},
        {"{go_to: late-1}", "late-1 has not been added yet"},
        {"{go_to: planet-12}", "planet-12 has not been added yet"},
        {"{sequence: [{wait: 1}, {go_to: [900, 900]}]}",
         "no route: the target is walled off by planet-10, planet-11 and the edge of the world"},
    };
    for (int i = 0; i < TF_COUNT_OF(cases); i++) {
        trial *t = trial_start("world: {size: [1000, 1000], grid: 50}\nplanets:\n" RING
                               "  - {name: rock, at: [900, 100], radius: 30}\n"
                               "  - {at: [900, 800], rectangle: [200, 20]}\n  - {at: [800, 900], "
                               "rectangle: [20, 200]}\n"
                               "agents:\n- {name: a, at: [100, 500], sight: 100}\n"
                               "- {name: far, at: [900, 50]}\n- {name: inmate, at: [500, 500]}\n- "
                               "{name: late, count: 0}\n"
                               "orders: [{tick: 60, remove: rock}, {tick: 900, add: late},\n"
                               "  {tick: 900, add: {at: [9, 9], radius: 1}}, {agent: a, goal: %s}]",
                               cases[i][0]);
        assert_int_equal(trial_finish(t, "a", 90), TF_FAILED);
        assert_string_equal(reason_of(t, "a"), cases[i][1]);
        trial_end(t);
    }
}

TEST(a_search_that_can_get_to_none_of_its_places_says_so)
{
    trial *t = trial_start(
        SQUARE "planets: [{at: [500, 245], rectangle: [9, 490]},\n"
               "  {at: [500, 750], rectangle: [9, 500]}]\n"
               "agents:\n- {name: b, at: [800, 495]}\n"
               "- {name: a, at: [100, 495], goal: {sequence: [{wait: 1}, {search: b}]}}\n"
               "orders: [{tick: 30, remove: b}]");
    assert_int_equal(trial_finish(t, "a", 90), TF_FAILED);
    assert_contains(reason_of(t, "a"), "no route: the target is walled off by planet-");
    trial_end(t);
}

RUN_TESTS(T(every_ending_states_facts_that_hold), T(a_reason_names_the_cause_of_the_ending),
          T(a_search_that_can_get_to_none_of_its_places_says_so))
