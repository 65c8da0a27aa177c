#include "engine/goals/describe.h"
#include "engine/goals/kinds.h"
#include "engine/goals/watchdog.h"
#include "support/scenarios.h"

/* The goals of one agent that have started and not yet ended, in the order of starting. */
typedef TF_ARRAY(tf_event) open_goals;

static bool is_open(const open_goals *open, int node)
{
    for (int i = 0; i < open->count; i++)
        if (open->items[i].node == node)
            return true;
    return false;
}

static bool has_open_child(const trial *t, const open_goals *open, int node)
{
    for (int i = 0; i < open->count; i++)
        if (tf_goal_of_event(t->world, &open->items[i])->parent == node)
            return true;
    return false;
}

/* A goal starts under a running parent, alone unless that runs its children at once. It ends once,
 * after its children. */
static void follow_event(const trial *t, open_goals *open, const tf_event *event)
{
    require(open->count == 0 || open->items[0].tree == event->tree, "two trees run at once");
    if (event->type == TF_GOAL_STARTED) {
        int parent = tf_goal_of_event(t->world, event)->parent;
        assert_false(is_open(open, event->node));
        assert_true(parent == TF_NONE ? open->count == 0 : is_open(open, parent));
        assert_true(!has_open_child(t, open, parent) ||
                    t->world->trees.items[event->tree].nodes[parent].syntax->is_concurrent);
        TF_PUSH(*open, *event);
        return;
    }
    require(is_open(open, event->node), "an end without its start");
    assert_false(has_open_child(t, open, event->node));
    assert_int_not_equal(event->reason.code, TF_REASON_NONE);
    int kept = 0;
    for (int i = 0; i < open->count; i++)
        if (open->items[i].node != event->node)
            open->items[kept++] = open->items[i];
    open->count = kept;
}

static void assert_nothing_left_behind(const trial *t, int agent, const open_goals *open)
{
    const tf_mind *mind = tf_mind_of(t->world, agent);
    for (int i = 0; i < open->count; i++)
        assert_in_range(open->items[i].node, 0, mind ? mind->goals.count - 1 : 0);
    if (!mind)
        return;
    for (int node = 0; node < mind->goals.count; node++)
        assert_int_equal(mind->goals.items[node].status == TF_RUNNING, is_open(open, node));
    int node = mind->moving_node;
    assert_true(node == TF_NONE || is_open(open, node));
    const tf_term *mover = node == TF_NONE ? NULL : &tf_tree_of(t->world, agent)->nodes[node];
    bool follows = open->count == 0 && t->world->agents.leader[agent] != TF_NONE;
    assert_true(!mind->intent.burrow.digging || (mover && tf_is_kind(mover, &tf_goal_dig)));
    if (mover)
        assert_true(mover->end == node + 1 && !tf_is_kind(mover, &tf_goal_wait));
    else if (!follows)
        assert_true(mind->route.count == 0 && tf_same(mind->intent.request.velocity, TF_ZERO));
    if (mover && mind->route.count > 0)
        assert_at_least(mind->intent.journey.planned_tick, mind->goals.items[node].started);
}

/* Returns how many claims there are. */
static int assert_each_claim_has_its_goal(const trial *t, const open_goals *open)
{
    const tf_claim_list *held = &t->world->claims.held;
    for (int i = 0; i < held->count; i++) {
        const open_goals *goals = &open[held->items[i].holder.agent];
        bool has_goal = false;
        for (int k = 0; k < goals->count; k++)
            has_goal = has_goal ||
                       (goals->items[k].node == held->items[i].node &&
                        goals->items[k].tick == held->items[i].tick &&
                        tf_is_kind(tf_goal_of_event(t->world, &goals->items[k]), &tf_goal_claim));
        assert_true(has_goal);
    }
    return held->count;
}

TEST(every_goal_ends_once_after_its_children_and_leaves_nothing_behind)
{
    int aborted = 0;
    int claims = 0;
    for (int seed = 0; seed < seeds_to_try(100); seed++) {
        tf_random random = tf_random_stream(seed, 0);
        trial *t = random_scenario(seed);
        open_goals *open = TF_NEW(open_goals, t->world->agents.count);
        for (int tick = 0; tick < 1500; tick++, trial_step(t)) {
            for (int i = 0; i < t->events.count; i++)
                if (t->events.items[i].type <= TF_GOAL_ABORTED)
                    follow_event(t, &open[t->events.items[i].agent], &t->events.items[i]);
            aborted += count_events(t, TF_GOAL_ABORTED, NULL, NULL);
            t->events.count = 0;
            TF_EACH_AGENT(t->world, agent)
                assert_nothing_left_behind(t, agent, &open[agent]);
            claims += assert_each_claim_has_its_goal(t, open);
            if (tf_random_below(&random, 60) == 0)
                give_random_tree(t, &random);
        }
        for (int agent = 0; agent < t->world->agents.count; agent++)
            TF_RELEASE(open[agent]);
        free(open);
        trial_end(t);
    }
    assert_at_least(aborted, seeds_to_try(5000));
    assert_at_least(claims, seeds_to_try(5000));
}

#define THE_WALL "planet-6, planet-5, planet-7, 8 more planets and the edge of the world"

TEST(the_watchdog_marks_an_agent_that_gets_nowhere_and_no_other)
{
    static const char *const cases[][2] = {
        {"max_speed: 0, goal: {go_to: [200, 200]}", "no nearer to the target for 4 s"},
        {"goal: {repeat: {go_to: far}}",
         "fails again each tick: no route: far is walled off by " THE_WALL},
        {"goal: {dig: big}", "big needs 2 diggers at once, and has 1"},
        {"leader: far", "no route: far is walled off by " THE_WALL},
        {"goal: {steer: 180}", "has not been able to move for 4 s"},
        {"goal: {wait: 9}", ""},
        {"goal: follow", ""},
        {"goal: {flee: far}", ""},
        {"goal: wander", ""},
        {"goal: {dig: slow}", ""},
        {"goal: {repeat: return}", ""},
        {"max_speed: 9, goal: {go_to: [9, 9]}", ""},
    };
    for (int i = 0; i < TF_COUNT_OF(cases); i++) {
        trial *t = trial_start(
            SQUARE "planets:\n" WALL "  - {name: big, at: [10, 470], radius: 20, diggers: 2}\n"
                   "  - {name: slow, at: [10, 530], radius: 20, dig_time: 9}\n"
                   "agents: [{name: a, at: [10, 500], %s}, {name: far, at: [900, 500]}]",
            cases[i][0]);
        trial_run(t, 255);
        tf_text_clear(&t->words);
        tf_text_add_reason(&t->words, t->level, tf_stall_of(t->world, 0));
        assert_string_equal(tf_text_string(&t->words), cases[i][1]);
        assert_int_equal(count_events(t, TF_AGENT_STALLED, "a", NULL), *cases[i][1] != '\0');
        trial_order(t, "a", "{go_to: [200, 500]}");
        trial_run(t, 2);
        assert_false(tf_mind_of(t->world, 0)->intent.stalled);
        trial_end(t);
    }
}

RUN_TESTS(T(every_goal_ends_once_after_its_children_and_leaves_nothing_behind),
          T(the_watchdog_marks_an_agent_that_gets_nowhere_and_no_other))
