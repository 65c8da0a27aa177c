/* The truth here is the same level with a mind for every bird, which makes each be moved and
 * steered by itself, in double precision, as in a small flock. */
#include <string.h>

#include "debug/breakpoints.h"
#include "debug/history.h"
#include "engine/goals/describe.h"
#include "engine/goals/watchdog.h"
#include "engine/steering/flocking.h"
#include "engine/steering/steering.h"
#include "engine/world/neighbours.h"
#include "engine/world/snapshot.h"
#include "support/trial.h"
#include "trifleet/agents.h"
#include "trifleet/events.h"

#define BIRDS                                                                                      \
    "agents:\n- {name: birds, count: 2000, radius: 3, turn_rate: %d, goal: flock, "                \
    "flock: {radius: %d, avoid: %s}}\n"
#define HAWKS "- {name: hawks, count: 3, hunts: birds, goal: flock}\n"
#define GEESE                                                                                      \
    "- {name: geese, count: 2000, radius: 2, max_speed: 90, max_force: 150, goal: flock, "         \
    "flock: {radius: 58, cohesion: 2}}\n"

#define TORUS "world: {size: [1013, 611], edges: wrap}\n"
#define DRIFTING "planets: [{count: 3, radius: 40, motion: {velocity: [20, 9]}}]\n"
#define OVAL                                                                                       \
    "world: {size: [1300, 900], shape: ellipse}\nplanets: [{count: 2, rectangle: [90, 30]}]\n"

/* A sparse flock, which is quick to run. It takes the count, and more of its keys. */
#define OPEN_SKY "world: {size: [3000, 3000], edges: wrap}\n"
#define FLOCK "agents:\n- {name: birds, count: %d, radius: 3, goal: flock%s}\n"

static trial *any_swarm(int seed)
{
    static const char *const worlds[] = {
        "world: {size: [900, 700], edges: wrap}\n", (TORUS DRIFTING), (OVAL),
        "world: {size: [9000, 70], edges: wrap}\n", "world: {size: [1200, 1000]}\n"};
    static const char *const ways[] = {"line", "feelers", "repel", "tangent", "field", "feelers"};
    trial *t = trial_start("seed: %d\n%s" BIRDS "%s%s", seed, worlds[seed % 5], seed % 3 ? 30 : 540,
                           25 + seed * 7 % 20, ways[seed % 6], seed % 2 ? HAWKS : "",
                           seed % 4 == 1 || seed % 8 == 0 ? GEESE : "");
    assert_true(tf_is_swarming(t->world, 0));
    return t;
}

static trial *give_each_a_mind(trial *t)
{
    for (int group = 0; group < t->world->groups.count; group++)
        t->world->groups.items[group].can_swarm = false;
    TF_EACH_AGENT(t->world, agent)
        if (tf_is_swarming(t->world, agent))
            tf_world_ensure_mind(t->world, agent);
    return t;
}

#define SAME_BITS(a, b, array, agent)                                                              \
    (memcmp((const char *)&(a)->array[agent], (const char *)&(b)->array[agent],                    \
            sizeof *(a)->array) == 0)

/* Rounding may take in a neighbour that is just at the radius, and so change a force. */
static int count_other_forces(const tf_world *world, const tf_world *truth)
{
    int count = 0;
    TF_EACH_AGENT(world, agent)
        count += !(tf_distance(world->agents.force[agent], truth->agents.force[agent]) <=
                   1e-3 * tf_traits(world, agent)->max_force);
    return count;
}

/* Steps both from the same forces, so that rounding does not build up. Only forces may differ. */
static void step_alike(trial *swarm, trial *truth, int ticks)
{
    const tf_agents *a = &swarm->world->agents;
    const tf_agents *b = &truth->world->agents;
    for (int tick = 0; tick < ticks; tick++) {
        memcpy(b->force, a->force, (size_t)a->count * sizeof *a->force);
        trial_step(swarm);
        trial_step(truth);
        assert_int_equal(a->count, b->count);
        TF_EACH_AGENT(swarm->world, agent)
            require(SAME_BITS(a, b, position, agent) && SAME_BITS(a, b, velocity, agent) &&
                        SAME_BITS(a, b, heading, agent) && SAME_BITS(a, b, step, agent) &&
                        SAME_BITS(a, b, reflexes, agent) && SAME_BITS(a, b, random, agent) &&
                        SAME_BITS(a, b, leader, agent),
                    "agent %d differs at tick %d", agent, swarm->world->clock.tick);
        int others = count_other_forces(swarm->world, truth->world);
        require(others <= 4, "%d agents feel another force at tick %d", others,
                swarm->world->clock.tick);
    }
    assert_int_equal(swarm->events.count, truth->events.count);
    for (int i = 0; i < swarm->events.count; i++) {
        const tf_event *x = &swarm->events.items[i];
        const tf_event *y = &truth->events.items[i];
        require(x->type == y->type && x->tick == y->tick && x->agent == y->agent &&
                    tf_same_agent_id(x->id, y->id) && x->tree == y->tree && x->node == y->node &&
                    tf_same_reason(x->reason, y->reason),
                "event %d differs", i);
    }
}

/* Two runs of one level: with its swarms, and with a mind for each bird. */
typedef struct twins {
    trial *swarm, *truth;
} twins;

#define TWINS_OF(start) ((twins){start, give_each_a_mind(start)})

static void give_both(twins t, const char *order)
{
    trial_give(t.swarm, "%s", order);
    trial_give(t.truth, "%s", order);
}

static void end_both(twins t)
{
    trial_end(t.swarm);
    trial_end(t.truth);
}

/* A force from a batch is a float. */
static int count_batched(const tf_world *world, int group)
{
    int count = 0;
    TF_EACH_AGENT(world, agent) {
        double x = world->agents.force[agent].x;
        count += world->agents.id[agent].group == group && x != 0 && (double)(float)x == x;
    }
    return count;
}

TEST(a_bird_of_a_swarm_moves_and_steers_as_one_with_its_own_mind_does)
{
    for (int seed = 0; seed < seeds_to_try(8); seed++) {
        twins t = TWINS_OF(any_swarm(seed));
        step_alike(t.swarm, t.truth, 8);
        end_both(t);
    }
}

TEST(it_turns_no_faster_than_its_turn_rate)
{
    trial *t = trial_start(OPEN_SKY FLOCK, 2000, ", turn_rate: 6, heading: 0");
    trial_run(t, 30);
    double least_cosine = 1;
    TF_EACH_AGENT(t->world, bird)
        least_cosine = tf_min(least_cosine, t->world->agents.heading[bird].x);
    assert_near(least_cosine, cos(3 * TF_PI / 180), 1e-9);
    trial_end(t);
}

TEST(its_panic_and_its_swerve_outlast_their_causes)
{
    twins t =
        TWINS_OF(trial_start(OPEN_SKY "planets: [{name: rock, at: [900, 900], radius: 600}]\n" FLOCK
                                      "- {name: hawks, count: 30, hunts: birds}\n",
                             2000, ", flock: {avoid: feelers}"));
    step_alike(t.swarm, t.truth, 20);
    give_both(t, "{remove: hawks}");
    give_both(t, "{remove: rock}");
    step_alike(t.swarm, t.truth, 3);
    int scared = 0;
    int swerving = 0;
    TF_EACH_AGENT(t.swarm->world, bird) {
        assert_true(tf_is_swarming(t.swarm->world, bird));
        scared += tf_panic_of(t.swarm->world, bird) > 0.5;
        swerving += t.swarm->world->agents.reflexes[bird].swerving != 0;
    }
    assert_at_least(scared, 10);
    assert_at_least(swerving, 3);
    end_both(t);
}

TEST(orders_queues_arrivals_and_removals_have_the_same_effects_and_events)
{
    twins t = TWINS_OF(trial_start(OPEN_SKY FLOCK, 2000, ""));
    give_both(t, "{agent: birds-5, goal: {wait: 0.05}}");
    give_both(t, "{agent: birds-6, goal: rest, queue: true}");
    give_both(t, "{agent: birds-7, goal: wander}");
    give_both(t, "{remove: birds-8}");
    give_both(t, "{add: birds, count: 4}");
    step_alike(t.swarm, t.truth, 1);
    give_both(t, "{set: agents.birds.flock.radius=90}");
    step_alike(t.swarm, t.truth, 9);
    assert_string_equal(story_of(t.swarm, "birds-5"), "+flock ~flock +wait =wait");
    assert_string_equal(story_of(t.swarm, "birds-6"), "+flock");
    assert_string_equal(story_of(t.swarm, "birds-2004"), "+flock");
    assert_true(tf_is_swarming(t.swarm->world, agent_named(t.swarm, "birds-2004")));
    end_both(t);
}

TEST(an_order_in_a_birds_first_tick_replaces_a_goal_that_never_started)
{
    for (int count = 1999; count <= 2000; count++) {
        trial *t =
            trial_start(OPEN_SKY FLOCK "orders:\n- {tick: 0, agent: birds-2, goal: rest}\n"
                                       "- {tick: 0, agent: birds-3, goal: rest, queue: true}\n"
                                       "- {tick: 0, remove: birds-4}\n",
                        count, "");
        assert_string_equal(story_of(t, "birds-2"), "+rest");
        assert_string_equal(story_of(t, "birds-3"), "+flock");
        assert_int_equal(t->events.count, count);
        for (int i = 2; i < t->events.count; i++)
            assert_true(t->events.items[i].agent > t->events.items[i - 1].agent);
        trial_end(t);
    }
}

TEST(a_bird_that_recruits_flocks_on_and_a_stray_one_joins)
{
    twins t = TWINS_OF(trial_start(OPEN_SKY FLOCK "- {name: lost, count: 20, stray: true}\n", 2000,
                                   ", recruits: true"));
    step_alike(t.swarm, t.truth, 10);
    int recruiter = t.swarm->world->agents.leader[agent_named(t.swarm, "lost-1")];
    assert_string_equal(tf_agent_goal(t.swarm->sim, recruiter, 0), "flock");
    assert_at_least(tf_length(t.swarm->world->agents.velocity[recruiter]), 20);
    end_both(t);

    t = TWINS_OF(trial_start(OPEN_SKY FLOCK, 2000,
                             ", stray: true}\n- {name: boss, count: 0, recruits: true"));
    give_both(t, "{add: boss, count: 3}");
    step_alike(t.swarm, t.truth, 2);
    assert_at_least(count_events(t.swarm, TF_GOAL_ABORTED, NULL, "flock"), 3);
    end_both(t);
}

TEST(birds_that_start_at_one_point_part)
{
    twins t = TWINS_OF(trial_start(OPEN_SKY FLOCK, 2000, ""));
    for (int bird = 1; bird < 5; bird++) {
        t.swarm->world->agents.position[bird] = t.truth->world->agents.position[bird] =
            t.swarm->world->agents.position[0];
        t.swarm->world->agents.velocity[bird] = t.truth->world->agents.velocity[bird] =
            t.swarm->world->agents.velocity[0];
        t.swarm->world->agents.force[bird] = t.swarm->world->agents.force[0];
    }
    step_alike(t.swarm, t.truth, 10);
    assert_at_least(tf_distance(position_of(t.swarm, "birds-1"), position_of(t.swarm, "birds-2")),
                    1);
    end_both(t);
}

TEST(a_flock_far_from_the_origin_of_a_vast_world_is_steered_as_exactly)
{
    twins t = TWINS_OF(trial_start("world: {size: [900000, 900000], grid: 300}\n" FLOCK, 2000,
                                   ", at: [800000, 800000], spread: 700"));
    step_alike(t.swarm, t.truth, 4);
    assert_at_least(count_batched(t.swarm->world, 0), 1900);
    end_both(t);
}

TEST(a_flock_flies_the_same_course_with_1999_birds_and_with_one_more_far_off)
{
#define CLUSTER "world: {size: [9000, 2000]}\n" FLOCK
    trial *small = trial_start(CLUSTER, 1999, ", at: [1000, 1000], spread: 900");
    trial *large = trial_start(CLUSTER "orders: [{tick: 0, add: birds, at: [8000, 1000]}]\n", 1999,
                               ", at: [1000, 1000], spread: 900");
    /* The first 1,999 were made before it was a swarm. */
    assert_int_equal(large->world->minds.count, 1999);
    assert_true(tf_is_swarming(large->world, 1999));
    trial_run(small, 20);
    trial_run(large, 20);
    TF_EACH_AGENT(small->world, bird)
        assert_near(
            tf_distance(small->world->agents.position[bird], large->world->agents.position[bird]),
            0, 1e-6);
    trial_end(small);
    trial_end(large);
}

TEST(every_large_group_is_steered_in_batches_even_where_they_mingle)
{
    twins t = TWINS_OF(
        trial_start(OPEN_SKY FLOCK GEESE HAWKS
                    "- {name: ships, count: 100, goal: rest}\n"
                    "- {name: owls, count: 2000, radius: 2, goal: flock, flock: {radius: 130}}\n",
                    2500, ""));
    step_alike(t.swarm, t.truth, 3);
    assert_int_equal(t.swarm->world->minds.count, 103);
    assert_at_least(count_batched(t.swarm->world, 0), 2400);
    assert_at_least(count_batched(t.swarm->world, 1), 1950);
    assert_at_least(count_batched(t.swarm->world, 4), 1950);
    assert_int_equal(count_batched(t.truth->world, 0), 0);
    end_both(t);
}

TEST(a_bird_of_a_swarm_shows_the_same_goal_state_and_reason)
{
    twins t = TWINS_OF(trial_start(OPEN_SKY FLOCK HAWKS, 2000, ""));
    step_alike(t.swarm, t.truth, 2);
    give_both(t, "{add: birds, count: 5}");
    step_alike(t.swarm, t.truth, 3);
    int fleeing = 0;
    TF_EACH_AGENT(t.swarm->world, bird) {
        tf_goal_state shown = tf_goal_state_of(t.swarm->world, bird, 0);
        tf_goal_state real = tf_mind_of(t.truth->world, bird)->goals.items[0];
        assert_memory_equal(&shown, &real, sizeof real);
        assert_int_equal(tf_active_leaf(t.swarm->world, bird), 0);
        assert_string_equal(tf_agent_goal(t.swarm->sim, bird, 0), "flock");
        fleeing += shown.reason.code == TF_REASON_FLEEING;
    }
    assert_at_least(fleeing, 1);
    trial_run(t.swarm, 190);
    assert_int_equal(tf_stall_of(t.swarm->world, 0).code, TF_REASON_NONE);
    end_both(t);
}

TEST(the_library_and_breakpoints_see_its_goal_start)
{
    trial *t = trial_start(OPEN_SKY FLOCK HAWKS, 2000, "");
    assert_int_equal(tf_sim_event_count(t->sim), 2003);
    assert_string_equal(tf_sim_event(t->sim, 41, TF_EVENT_AGENT), "birds-42");
    assert_string_equal(tf_sim_event(t->sim, 41, TF_EVENT_GOAL), "flock");
    assert_string_equal(tf_sim_event(t->sim, 2001, TF_EVENT_AGENT), "hawks-2");
    tf_breakpoint breakpoint;
    tf_diagnostics *diagnostics = tf_diagnostics_create();
    assert_true(tf_parse_breakpoint(t->level, "birds-77:flock:started", &breakpoint, diagnostics));
    tf_diagnostics_destroy(diagnostics);
    const tf_breakpoints breakpoints = {.items = &breakpoint, .count = 1};
    tf_event hit;
    assert_true(tf_breakpoint_hit(&breakpoints, t->world, &hit));
    assert_int_equal(hit.agent, 76);
    trial_step(t);
    assert_false(tf_breakpoint_hit(&breakpoints, t->world, &hit));
    trial_end(t);
}

TEST(its_index_finds_the_neighbours_that_brute_force_does)
{
    for (int seed = 0; seed < 5; seed++) {
        trial *t = any_swarm(seed);
        trial_give(t, "{remove: birds-7}");
        trial_run(t, 3);
        for (int bird = 0; bird < 2000; bird += 37) {
            int difference = 0;
            TF_EACH_AGENT(t->world, other)
                difference +=
                    other != bird &&
                    tf_separation(tf_world_bounds(t->world), t->world->agents.position[bird],
                                  t->world->agents.position[other]) <= 50;
            for (tf_neighbour_walk walk = tf_neighbours_of(t->world, bird, 50);
                 tf_next_neighbour(&walk);)
                difference--;
            assert_int_equal(difference, 0);
        }
        trial_end(t);
    }
}

TEST(threads_vectors_and_rewinding_change_no_bit)
{
    for (int seed = 0; seed < 3; seed++) {
        trial *plain = any_swarm(seed);
        trial *quick = any_swarm(seed);
        tf_history *history = tf_history_create(quick->sim);
        plain->sim->steer_batch = tf_steer_batch_portably;
        quick->sim->threads = 3;
        for (int tick = 0; tick < 20; tick++) {
            tf_sim_step(plain->sim);
            tf_sim_step(quick->sim);
            tf_history_note(history);
            assert_int_equal(tf_world_hash(plain->world), tf_world_hash(quick->world));
        }
        tf_history_seek(history, 3, NULL);
        tf_history_seek(history, 20, NULL);
        assert_int_equal(tf_world_hash(plain->world), tf_world_hash(quick->world));
        tf_history_destroy(history);
        trial_end(plain);
        trial_end(quick);
    }
}

RUN_TESTS(T(a_bird_of_a_swarm_moves_and_steers_as_one_with_its_own_mind_does),
          T(it_turns_no_faster_than_its_turn_rate),
          T(its_panic_and_its_swerve_outlast_their_causes),
          T(orders_queues_arrivals_and_removals_have_the_same_effects_and_events),
          T(an_order_in_a_birds_first_tick_replaces_a_goal_that_never_started),
          T(a_bird_that_recruits_flocks_on_and_a_stray_one_joins),
          T(birds_that_start_at_one_point_part),
          T(a_flock_far_from_the_origin_of_a_vast_world_is_steered_as_exactly),
          T(a_flock_flies_the_same_course_with_1999_birds_and_with_one_more_far_off),
          T(every_large_group_is_steered_in_batches_even_where_they_mingle),
          T(a_bird_of_a_swarm_shows_the_same_goal_state_and_reason),
          T(the_library_and_breakpoints_see_its_goal_start),
          T(its_index_finds_the_neighbours_that_brute_force_does),
          T(threads_vectors_and_rewinding_change_no_bit))
