/* Every step of a trial also checks that no body is in a planet, outside the world or not a number.
 */
#include "base/angle.h"
#include "support/trial.h"

static trial *random_world(int seed, tf_random *random, const char *others)
{
    tf_vec2 size = tf_random_point(random, tf_vec(700, 600), tf_vec(1600, 1000));
    tf_text planets = {0};
    add_random_planets(&planets, random, size, 5 + seed % 36);
    double radius = tf_random_range(random, 3, 18);
    double speed = tf_random_range(random, 60, 260);
    double force = speed * tf_random_range(random, 2, 8);
    trial *t = trial_start("seed: %d\nworld: {size: [%f, %f], grid: %d}\n%sagents:\n"
                           "- {name: lead, radius: %f, max_speed: %f, max_force: %f}\n%s",
                           seed, size.x, size.y, seed % 3 ? 30 : 15, planets.items, radius, speed,
                           force, others);
    TF_RELEASE(planets);
    return t;
}

/* Returns the share of the allowed time that it took, or 0 if there is no route. */
static double fly_and_settle(trial *t, tf_vec2 target)
{
    trial_order(t, "lead", "{go_to: [%f, %f]}", target.x, target.y);
    trial_step(t);
    const tf_mind *mind = tf_mind_of(t->world, 0);
    if (mind->route.count == 0) {
        require(mind->goals.items[0].status == TF_COMPLETED ||
                    strstr(reason_of(t, "lead"), "no route"),
                "no reason");
        return 0;
    }
    tf_vec2 end = TF_LAST(mind->route).position;
    double allowed = 1.5 * mind->intent.journey.length / tf_traits(t->world, 0)->max_speed + 2;
    int began = tf_sim_tick(t->sim);
    require(trial_finish(t, "lead", (int)(allowed * 60)) == TF_COMPLETED, "seed %d: %s",
            (int)t->level->seed, reason_of(t, "lead"));
    double share = tf_seconds_since(t->world, began) / allowed;
    trial_step(t);
    tf_vec2 heading = t->world->agents.heading[0];
    trial_run(t, 30);
    assert_near(speed_of(t, "lead"), 0, 0);
    assert_at_most(tf_distance(position_of(t, "lead"), end), 2);
    assert_at_least(tf_dot(heading, t->world->agents.heading[0]), tf_direction(1).x);
    return share;
}

TEST(every_go_to_with_a_route_arrives_in_time_and_comes_to_rest)
{
    int trips = 0;
    double worst = 0;
    for (int seed = 0; seed < seeds_to_try(200); seed++) {
        tf_random random = tf_random_stream(seed, 0);
        trial *t = random_world(
            seed, &random, "- {count: 4, leader: lead, radius: 3}\n- {count: 2, goal: wander}");
        for (int trip = 0; trip < 4; trip++) {
            double share =
                fly_and_settle(t, tf_random_point(&random, TF_ZERO, t->world->terrain.bounds.size));
            trips += share > 0;
            worst = fmax(worst, share);
        }
        trial_end(t);
    }
    print_message("%d trips; the slowest took %.0f%% of its allowance\n", trips, 100 * worst);
    assert_at_least(trips, seeds_to_try(700));
}

static void give_random_order(trial *t, tf_random *random)
{
    static const char *const agents[] = {"lead", "wing", "wing-1", "wing-2", "blue", "dart"};
    static const char *const goals[] = {"seek",
                                        "destroy_terrain",
                                        "dig",
                                        "{dig: random}",
                                        "wander",
                                        "return",
                                        "{go_to: random}",
                                        "{go_to: nearest}",
                                        "{chase: blue}",
                                        "{flee: lead}",
                                        "{go_to: wing}",
                                        "{steer: 33}",
                                        "{steer: 200}",
                                        "{wander_till_los: blue}",
                                        "{repeat: {until: {when: {after: 2.5}, do: dig}}}"};
    const char *agent = agents[tf_random_below(random, TF_COUNT_OF(agents))];
    trial_order(t, agent, "%s", goals[tf_random_below(random, TF_COUNT_OF(goals))]);
}

TEST(no_body_ends_up_in_a_planet_whatever_it_is_ordered)
{
    int destroyed = 0;
    int interrupted = 0;
    /* In these, a digger is pushed off course on its way, or starts inside another planet. */
    static const int hard_seeds[] = {1109, 359};
    for (int round = -TF_COUNT_OF(hard_seeds); round < seeds_to_try(200); round++) {
        int seed = round < 0 ? hard_seeds[-1 - round] : round;
        tf_random random = tf_random_stream(seed, 1);
        trial *t =
            random_world(seed, &random,
                         "- {name: wing, count: 4, leader: lead, goal: {repeat: {random: [seek, "
                         "destroy_terrain]}}}\n"
                         "- {name: blue, radius: 3, max_speed: 30, max_force: 20, goal: wander}\n"
                         "- {name: dart, max_speed: 2000, max_force: 20000, goal: wander}");
        for (int order = 0; order < 20; order++) {
            trial_run(t, 1 + tf_random_below(&random, 150));
            give_random_order(t, &random);
        }
        destroyed += count_events(t, TF_PLANET_DESTROYED, NULL, NULL);
        interrupted += count_events(t, TF_GOAL_ABORTED, NULL, "dig");
        for (int i = 0; i < t->events.count; i++)
            require(t->events.items[i].reason.code != TF_REASON_STUCK,
                    "seed %d: an agent got stuck", seed);
        trial_end(t);
    }
    assert_at_least(destroyed, seeds_to_try(200));
    assert_at_least(interrupted, seeds_to_try(200));
}

TEST(the_farthest_corner_of_the_largest_world_is_as_exact_as_any)
{
    trial *t = trial_start("world: {size: [1000000, 1000000], grid: 2000}\n"
                           "planets: [{at: [999000, 999000], radius: 50}]\n"
                           "agents: [{name: a, at: [998900, 999001], goal: {until: {when: {after: "
                           "3}, do: {steer: 0}}}}]");
    trial_run(t, 200);
    trial_order(t, "a", "{go_to: [1000000, 1000000]}");
    assert_int_equal(trial_finish(t, "a", 1200), TF_COMPLETED);
    assert_at_most(tf_distance(position_of(t, "a"), tf_vec(999992, 999992)), 0.5);
    trial_end(t);
}

RUN_TESTS(T(every_go_to_with_a_route_arrives_in_time_and_comes_to_rest),
          T(no_body_ends_up_in_a_planet_whatever_it_is_ordered),
          T(the_farthest_corner_of_the_largest_world_is_as_exact_as_any))
