#include "engine/goals/describe.h"
#include "engine/goals/kinds.h"
#include "engine/goals/watchdog.h"
#include "formats/yaml/document.h"
#include "support/scenarios.h"

typedef struct open_goals {
    tf_event items[TF_DEEPEST_NESTING];
    int count;
} open_goals;

/* If starts and ends nest like brackets, each start has one end, and children end before parents.
 */
static void follow_event(const trial *t, open_goals *open, const tf_event *event)
{
    const tf_event *top = open->count ? &open->items[open->count - 1] : NULL;
    if (event->type == TF_GOAL_STARTED) {
        assert_int_equal(tf_goal_of_event(t->world, event)->parent, top ? top->node : TF_NONE);
        open->items[open->count++] = *event;
        return;
    }
    require(top && top->node == event->node && top->tree == event->tree,
            "an end without its start");
    assert_int_not_equal(event->reason.code, TF_REASON_NONE);
    open->count--;
}

static void assert_nothing_left_behind(const trial *t, int agent, const open_goals *open)
{
    int node = TF_NONE;
    for (int i = 0; i < open->count; i++)
        assert_int_equal(node = tf_next_active(t->world, agent, node), open->items[i].node);
    assert_int_equal(tf_next_active(t->world, agent, node), TF_NONE);
    const tf_mind *mind = tf_mind_of(t->world, agent);
    if (!mind)
        return;
    const tf_term *leaf = node == TF_NONE ? NULL : &tf_tree_of(t->world, agent)->nodes[node];
    bool follows = !leaf && t->world->agents.leader[agent] != TF_NONE;
    bool is_idle = leaf ? leaf->end > node + 1 || tf_is_kind(leaf, &tf_goal_wait) : !follows;
    assert_true(!mind->intent.burrow.digging || (leaf && tf_is_kind(leaf, &tf_goal_dig)));
    if (is_idle)
        assert_true(mind->route.count == 0 && tf_same(mind->intent.request.velocity, TF_ZERO));
    if (leaf && mind->route.count > 0)
        assert_at_least(mind->intent.journey.planned_tick, mind->goals.items[node].started);
}

TEST(every_goal_ends_once_after_its_children_and_leaves_nothing_behind)
{
    int aborted = 0;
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
            if (tf_random_below(&random, 60) == 0)
                give_random_tree(t, &random);
        }
        free(open);
        trial_end(t);
    }
    assert_at_least(aborted, seeds_to_try(5000));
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
