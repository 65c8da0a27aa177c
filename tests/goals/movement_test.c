/* One goal at a time moves the ship. No built-in composite runs two children at once, so this file
 * brings its own. */
#include "engine/goals/goal.h"
#include "engine/goals/think.h"
#include "support/trial.h"

static tf_status run_all(const tf_goal *goal)
{
    for (int node = goal->node + 1; node < goal->term->end; node = goal->tree->nodes[node].end) {
        tf_goal child = tf_goal_at(goal, node);
        if (child.state->status <= TF_RUNNING)
            tf_goal_run(&child);
    }
    return TF_RUNNING;
}

static const tf_goal_kind ALL_AT_ONCE = {.syntax = {.name = "all"}, .update = run_all};

static trial *start_at_once(const char *children, tf_term nodes[static 8])
{
    trial *t = trial_start(SQUARE "agents: [{at: [500, 500], goal: {sequence: %s}}]", children);
    tf_goal_tree *tree = &t->world->trees.items[0];
    tf_assign_tree(t->world, 0, 0);
    memcpy(nodes, tree->nodes, (size_t)tree->node_count * sizeof *nodes);
    nodes[0].syntax = &ALL_AT_ONCE.syntax;
    tree->nodes = nodes;
    return t;
}

static const tf_mind *think(trial *t, int ticks)
{
    for (int i = 0; i < ticks; i++) {
        t->world->clock.tick++;
        tf_think(t->world, 0);
    }
    return tf_mind_of(t->world, 0);
}

TEST(a_node_that_ends_leaves_the_route_of_another_alone)
{
    tf_term nodes[8];
    trial *t = start_at_once(
        "[{wait: 0.05}, {go_to: [900, 500]}, {timeout: {after: 0.1, do: {go_to: [100, 500]}}}]",
        nodes);
    for (int tick = 0; tick < 12; tick++) {
        const tf_mind *mind = think(t, 1);
        assert_int_equal(mind->intent.journey.planned_tick, 1);
        assert_at_least(mind->intent.request.velocity.x, 100);
    }
    assert_int_equal(think(t, 0)->goals.items[1].status, TF_COMPLETED);
    assert_int_equal(think(t, 0)->goals.items[4].status, TF_ABORTED);
    trial_end(t);
}

TEST(the_first_in_the_tree_that_asks_moves_the_ship_until_it_ends)
{
    tf_term nodes[8];
    trial *t =
        start_at_once("[{sequence: [{wait: 0.1}, {timeout: {after: 0.1, do: {steer: 90}}}]}, "
                      "{go_to: [900, 500]}]",
                      nodes);
    assert_at_least(think(t, 3)->intent.request.velocity.x, 100);
    assert_at_least(think(t, 6)->intent.request.velocity.y, 100);
    assert_int_equal(think(t, 0)->route.count, 0);
    assert_at_least(think(t, 6)->intent.request.velocity.x, 100);
    trial_end(t);
}

RUN_TESTS(T(a_node_that_ends_leaves_the_route_of_another_alone),
          T(the_first_in_the_tree_that_asks_moves_the_ship_until_it_ends))
