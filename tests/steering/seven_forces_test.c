#include "engine/steering/steering.h"
#include "support/trial.h"

#define ANIMAL "radius: 5, max_speed: 100, max_force: 1000, sight: 100, goal: flock"
#define QUIET "model: forces, thrust: 0, randomness: 0"

static void assert_force(const trial *t, tf_force_part part, tf_vec2 wanted)
{
    tf_vec2 force = tf_steer(t->world, 0).parts[part];
    assert_near(force.x, wanted.x, 1e-6);
    assert_near(force.y, wanted.y, 1e-6);
}

TEST(predators_repel_by_the_inverse_of_their_distance)
{
    trial *t =
        trial_start(SQUARE "agents:\n- {name: a, at: [500, 500], " ANIMAL ", flock: {" QUIET "}}\n"
                           "- {at: [520, 500], hunts: a}\n- {at: [500, 440], hunts: a}\n- {at: "
                           "[300, 500], hunts: a}\n");
    assert_force(t, TF_FORCE_FLEE, tf_vec(-750, 250));
    trial_end(t);
}

TEST(prey_is_led_by_its_velocity_and_not_seen_through_a_planet)
{
    trial *t = trial_start(
        SQUARE "planets: [{at: [480, 500], radius: 5}]\nagents:\n"
               "- {at: [500, 500], hunts: [a, b], " ANIMAL ", flock: {" QUIET ", avoidance: 0}}\n"
               "- {name: a, at: [560, 500], velocity: [0, 75]}\n- {name: b, at: [460, 500]}\n");
    assert_force(t, TF_FORCE_CHASE, tf_vec(800, 600));
    trial_end(t);
}

TEST(its_own_kind_repel_when_near_and_attract_when_far)
{
    trial *t = trial_start(
        SQUARE
        "agents: [{name: a, count: 1, at: [500, 500], velocity: [10, 0], " ANIMAL ",\n"
        "  flock: {model: forces, randomness: 0, spacing: 20}}]\n"
        "orders: [{add: a, at: [515, 500]}, {add: a, at: [500, 580]}, {add: a, at: [500, 380]}]\n");
    t->world->agents.velocity[1] = tf_vec(10, 30);
    t->world->agents.velocity[2] = tf_vec(-90, 0); /* in sight, but beyond the flock's radius */
    assert_force(t, TF_FORCE_COHERE, tf_vec(-250, 20));
    assert_force(t, TF_FORCE_ALIGN, tf_vec(0, 300));
    assert_force(t, TF_FORCE_CRUISE, tf_vec(250, 0));
    trial_end(t);
}

TEST(a_wall_of_any_shape_pushes_on_top_of_the_limit)
{
    static const char *const shapes[] = {"rectangle", "ellipse", "triangle"};
    for (int i = 0; i < TF_COUNT_OF(shapes); i++) {
        trial *t = trial_start("world: {size: [1000, 1000], shape: %s}\nagents:\n"
                               "- {name: a, at: [500, 980], " ANIMAL ", flock: {" QUIET
                               ", fear: 9}}\n- {at: [500, 950], hunts: a}\n",
                               shapes[i]);
        assert_force(t, TF_FORCE_FLEE, tf_vec(0, 1000));
        assert_force(t, TF_FORCE_AVOID, tf_vec(0, -2 * 1000 * 5 / 20.0));
        assert_near(t->world->agents.force[0].y, 500, 1e-6);
        trial_end(t);
    }
}

TEST(the_random_force_has_one_size_and_no_favourite_way)
{
    enum {
        TICKS = 2000
    };
    trial *t = trial_start("world: {size: [500, 500], edges: wrap}\nagents: [{" ANIMAL
                           ", flock: {model: forces}}]");
    tf_vec2 sum = TF_ZERO;
    for (int tick = 0; tick < TICKS; tick++) {
        trial_step(t);
        tf_vec2 force = tf_steer(t->world, 0).parts[TF_FORCE_RANDOM];
        assert_near(tf_length(force), 500, 1e-6);
        sum = tf_add(sum, force);
    }
    assert_at_most(tf_length(sum), 3 * 500 * sqrt(TICKS));
    trial_end(t);
}

RUN_TESTS(T(predators_repel_by_the_inverse_of_their_distance),
          T(prey_is_led_by_its_velocity_and_not_seen_through_a_planet),
          T(its_own_kind_repel_when_near_and_attract_when_far),
          T(a_wall_of_any_shape_pushes_on_top_of_the_limit),
          T(the_random_force_has_one_size_and_no_favourite_way))
