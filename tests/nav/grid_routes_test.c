/* The grid planner's routes may be longer, but it is as right about whether there is one. */
#include "support/route_checks.h"
#include "trifleet/ways.h"

static const double RADII[] = {8, 0, 0.01, 40};

TEST(the_grid_planner_finds_a_route_just_when_there_is_one)
{
    tally sum = {.allows_any_length = true};
    for (int seed = 0; seed < seeds_to_try(12); seed++) {
        tf_random random = tf_random_stream(seed, 0);
        layout_form form = seed % LAYOUT_FORMS;
        bool is_mixed = seed % 3 == 2;
        layout l = scattered_layout(&random, form, is_mixed ? ALL_SHAPES : CIRCLES,
                                    is_mixed ? 12 : 30, 0.6);
        l.planner = "grid";
        check_random_trips(&l, &random, RADII, TF_COUNT_OF(RADII), 12, &sum);
        release_layout(&l);
    }
    conclude(&sum, "grid", 100);
    assert_at_least(sum.unreachable, 10);
}

TEST(both_planners_agree_on_whether_there_is_a_route)
{
    int answers[2] = {0};
    for (int seed = 0; seed < seeds_to_try(8); seed++) {
        tf_random random = tf_random_stream(seed, 1);
        layout l = scattered_layout(&random, seed % LAYOUT_FORMS,
                                    seed / 4 % 2 ? ALL_SHAPES : CIRCLES, 200, 0.7);
        trial *exact = start_layout(&l);
        l.planner = "grid";
        trial *grid = start_layout(&l);
        for (int i = 0; i < 60; i++) {
            tf_vec2 from = tf_random_point(&random, l.low, l.high);
            tf_vec2 to = tf_random_point(&random, l.low, l.high);
            int count = 0;
            bool is_found = tf_sim_route(exact->sim, from, to, 8, &count);
            require(is_found == (tf_sim_route(grid->sim, from, to, 8, &count) != NULL),
                    "seed %d, trip %d: only the %s planner finds it", seed, i,
                    is_found ? "exact" : "grid");
            answers[is_found]++;
        }
        trial_end(exact);
        trial_end(grid);
        release_layout(&l);
    }
    print_message("%d with a route, %d with none\n", answers[true], answers[false]);
    assert_at_least(tf_min_int(answers[true], answers[false]), 40);
}

RUN_TESTS(T(the_grid_planner_finds_a_route_just_when_there_is_one),
          T(both_planners_agree_on_whether_there_is_a_route))
