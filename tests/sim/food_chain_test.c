#include "debug/history.h"
#include "engine/world/perception.h"
#include "support/trial.h"

#define PLANT_GRID                                                                                 \
    "world: {size: [400, 400]}\nplants: {patch: 100, energy: 20, regrow: 10, start: %g}\n"
#define IDLE "upkeep: 0, move_cost: 0"

static const char *const SHAPES[] = {"edges: wrap", "shape: rectangle", "shape: ellipse",
                                     "shape: triangle"};

/* Four levels that live fast, so that every way to be born and to die turns up. */
static trial *four_levels(int seed)
{
    return trial_start(
        "seed: %d\nworld: {size: [600, 500], %s}\nplants: {regrow: 4, start: [0, 1]}\n"
        "planets: [{at: [300, 300], radius: 40, motion: {brownian: 20}}]\nagents:\n"
        "- {name: mice, count: 40, radius: 5, sight: 40, eats: plants, goal: {repeat: graze},\n"
        "   life: {energy: [20, 70], bite: 60, breed_at: 70, lifespan: [2, 9]}}\n"
        "- {name: stoats, count: 10, sight: 60, eats: [mice, plants], goal: flock, flock: {model: "
        "forces},\n"
        "   life: {upkeep: 9, bite: 3, breed_at: 75, digest: 0.5}}\n"
        "- {name: owls, count: 3, sight: 90, max_speed: 170, eats: [stoats, mice], goal: {repeat: "
        "hunt},\n"
        "   life: {upkeep: 25, breed_at: 90, efficiency: 0.3}}\n"
        "- {name: trap, at: [300, 400], eats: mice}\n"
        "orders:\n- {tick: 100, add: owls, count: 2}\n- {tick: 200, remove: stoats-1}\n"
        "- {tick: 250, set: plants.regrow=9}\n- {tick: 300, add: {at: [300, 150], radius: 30}}\n",
        seed, SHAPES[seed % 4]);
}

static double energy_in_animals(const tf_world *world)
{
    double sum = 0;
    TF_EACH_AGENT(world, agent)
        sum += tf_energy_of(world, agent);
    return sum;
}

static double total_of(const tf_world *world, tf_account account)
{
    double sum = 0;
    for (int group = 0; group < world->groups.count; group++)
        sum += world->ecology.ledgers.items[group].of[account];
    return sum;
}

static void check_accounts(const tf_world *world)
{
    const tf_plant_ledger *plants = &world->ecology.plants;
    double standing = tf_plant_grid_energy(&world->ecology.plant_grid);
    assert_near(plants->sown + plants->grown - plants->grazed, standing, 1e-6);
    assert_near(total_of(world, TF_EATEN), plants->grazed + total_of(world, TF_TAKEN), 1e-6);
    assert_near(plants->sown + plants->grown + total_of(world, TF_BROUGHT),
                standing + energy_in_animals(world) + total_of(world, TF_UNDIGESTED) +
                    total_of(world, TF_SPENT) + total_of(world, TF_FORFEITED),
                1e-6);
    for (int group = 0; group < world->groups.count; group++) {
        const double *of = world->ecology.ledgers.items[group].of;
        assert_near(of[TF_BROUGHT] + of[TF_EATEN] - of[TF_UNDIGESTED] - of[TF_SPENT] -
                        of[TF_TAKEN] - of[TF_FORFEITED],
                    tf_group_energy(world, group), 1e-6);
    }
}

static void check_each_dies_once(const trial *t)
{
    for (int i = 0; i < t->events.count; i++) {
        const tf_event *death = &t->events.items[i];
        for (int k = i + 1; death->type == TF_AGENT_DIED && k < t->events.count; k++)
            require(t->events.items[k].type != TF_AGENT_DIED ||
                        !tf_same_agent_id(t->events.items[k].id, death->id),
                    "one that died at tick %d dies again", death->tick);
    }
}

TEST(energy_balances_at_every_tick_and_nobody_dies_twice)
{
    double seen[TF_ACCOUNTS] = {0};
    for (int seed = 0; seed < seeds_to_try(4); seed++) {
        trial *t = four_levels(seed);
        for (int tick = 0; tick < 700; tick++) {
            trial_step(t);
            check_accounts(t->world);
        }
        check_each_dies_once(t);
        assert_near(total_of(t->world, TF_BIRTHS), count_events(t, TF_AGENT_BORN, NULL, NULL), 0);
        assert_near(total_of(t->world, TF_KILLED) + total_of(t->world, TF_STARVED) +
                        total_of(t->world, TF_DIED_OLD),
                    count_events(t, TF_AGENT_DIED, NULL, NULL), 0);
        for (tf_account account = 0; account < TF_ACCOUNTS; account++)
            seen[account] += total_of(t->world, account);
        trial_end(t);
    }
    for (int account = 0; account < TF_ACCOUNTS; account++)
        require(seen[account] > 0, "nothing was %s", TF_ACCOUNT_NAMES[account]);
}

TEST(of_many_that_touch_one_prey_only_the_nearest_eats)
{
    trial *t = trial_start(
        SQUARE "agents:\n- {name: hare, at: [500, 500], max_speed: 0, life: {energy: 40, " IDLE
               "}}\n"
               "- {name: far, at: [514, 500], max_speed: 0, eats: hare, life: {" IDLE "}}\n"
               "- {name: near, at: [490, 500], max_speed: 0, eats: hare, life: {" IDLE "}}\n"
               "- {name: farther, at: [500, 515], max_speed: 0, eats: hare, life: {" IDLE "}}\n");
    trial_run(t, 5);
    assert_near(tf_energy_of(t->world, agent_named(t, "near")), 70, 0);
    assert_near(energy_in_animals(t->world), 170, 0);
    assert_int_equal(count_events(t, TF_AGENT_DIED, NULL, NULL), 1);
    assert_int_equal(count_events(t, TF_SPECIES_EXTINCT, NULL, NULL), 1);
    trial_end(t);
}

TEST(two_that_eat_each_other_leave_one)
{
    trial *t = trial_start(SQUARE "agents:\n- {name: a, at: [500, 500], eats: b, life: {}}\n"
                                  "- {name: b, at: [505, 500], eats: a, life: {}}\n");
    trial_run(t, 5);
    assert_int_equal(t->world->population, 1);
    check_accounts(t->world);
    trial_end(t);
}

TEST(plants_grow_in_a_straight_line_until_full)
{
    trial *t = trial_start(PLANT_GRID "planets: [{at: [50, 50], radius: 20}]", 0.25);
    trial_run(t, 300);
    assert_near(tf_plant_grid_energy(&t->world->ecology.plant_grid), 15 * 20 * 0.75, 1e-9);
    trial_run(t, 300);
    assert_near(tf_plant_grid_energy(&t->world->ecology.plant_grid), 15 * 20, 1e-9);
    trial_end(t);
}

TEST(a_grazed_patch_settles_where_growth_meets_the_bite)
{
    trial *t = trial_start(
        PLANT_GRID "agents: [{at: [50, 50], eats: plants, life: {bite: 10, full: 1e6, " IDLE "}}]",
        1.0);
    trial_run(t, 1500);
    /* It grows by 2 a second, and is bitten by 10 a second times how full it is. */
    assert_near(tf_plant_density_under(t->world, 0), 0.2, 0.002);
    trial_end(t);
}

TEST(upkeep_and_moving_cost_what_the_level_says)
{
    trial *t = trial_start("world: {size: [1000, 1000], edges: wrap}\nagents:\n"
                           "- {name: still, at: [9, 9], life: {energy: 10, upkeep: 2}}\n"
                           "- {name: old, at: [9, 200], life: {lifespan: 3}}\n"
                           "- {name: flier, at: [9, 500], velocity: [120, 0], goal: {steer: 0}, "
                           "life: {upkeep: 1, move_cost: 5}}\n");
    trial_run(t, 179);
    assert_int_equal(t->world->population, 3);
    trial_step(t);
    assert_near(total_of(t->world, TF_DIED_OLD), 1, 0);
    trial_run(t, 119);
    assert_int_equal(t->world->population, 2);
    trial_run(t, 2);
    assert_near(total_of(t->world, TF_STARVED), 1, 0);
    assert_near(tf_energy_of(t->world, agent_named(t, "flier")), 50 - 7 * 301 / 60.0, 1e-9);
    trial_end(t);
}

TEST(breeding_doubles_a_population_until_its_limit)
{
    trial *t = trial_start(SQUARE "agents: [{name: yeast, count: 1, life: {energy: 6400, full: "
                                  "6400, breed_at: 1, limit: 20, " IDLE "}}]");
    trial_run(t, 240);
    assert_int_equal(t->world->population, 16);
    assert_near(tf_energy_of(t->world, agent_named(t, "yeast-16")), 400, 0);
    trial_run(t, 240);
    assert_int_equal(t->world->population, 20);
    assert_int_equal(count_events(t, TF_SPECIES_LIMITED, NULL, NULL), 1);
    assert_near(energy_in_animals(t->world), 6400, 0);
    trial_end(t);
}

TEST(a_hunter_runs_down_its_prey_and_a_grazer_fills_up)
{
    trial *t = trial_start(
        PLANT_GRID
        "agents:\n- {name: cow, at: [60, 300], eats: plants, life: {}, goal: graze}\n"
        "- {name: hare, at: [350, 50], life: {}, goal: rest}\n- {name: fox, at: [50, 50], "
        "eats: hare, life: {}, goal: hunt}\n"
        "- {name: stone, at: [300, 300], goal: {first: [graze, hunt]}}\n",
        1.0);
    assert_int_equal(trial_finish(t, "fox", 300), TF_COMPLETED);
    assert_string_equal(reason_of(t, "fox"), "ate hare");
    assert_int_equal(trial_finish(t, "cow", 1200), TF_COMPLETED);
    assert_contains(reason_of(t, "cow"), "full");
    assert_string_equal(story_of(t, "stone"), "+first +graze !graze +hunt !hunt !first");
    trial_end(t);
}

TEST(goals_and_fleets_carry_on_when_a_target_or_a_leader_dies)
{
    trial *t = trial_start(SQUARE "agents:\n- {name: king, at: [900, 900]}\n"
                                  "- {name: duke, at: [800, 800], leader: king, life: {lifespan: "
                                  "1}}\n- {name: page, leader: duke}\n"
                                  "- {name: herd, count: 2, at: [900, 100], spread: 20, life: {}}\n"
                                  "- {name: envoy, at: [50, 50], goal: {go_to: duke}}\n- {name: "
                                  "dog, at: [50, 100], goal: {chase: herd}}\n"
                                  "orders: [{tick: 30, remove: herd-1}]\n");
    assert_int_equal(trial_finish(t, "envoy", 62), TF_FAILED);
    assert_string_equal(reason_of(t, "envoy"), "duke is gone");
    assert_int_equal(t->world->agents.leader[agent_named(t, "page")], agent_named(t, "king"));
    assert_int_equal(trial_finish(t, "dog", 900), TF_COMPLETED);
    trial_end(t);
}

TEST(the_nearest_of_a_large_group_is_that_of_brute_force)
{
    for (int seed = 0; seed < seeds_to_try(4); seed++) {
        trial *t = trial_start(
            "seed: %d\nworld: {size: [3000, 2000], %s}\nagents:\n"
            "- {count: 200, goal: wander}\n- {count: 150, at: [1500, 1500], spread: 200}\n",
            seed, SHAPES[seed % 4]);
        trial_run(t, 3);
        const tf_vec2 *at = t->world->agents.position;
        TF_EACH_AGENT(t->world, agent) {
            int found = tf_nearest_agent(t->world, agent,
                                         (tf_target){TF_TARGET_AGENTS, .members.group = 1});
            assert_true(found >= 200 && found != agent);
            for (int other = 200; other < 350; other++)
                if (other != agent)
                    assert_at_most(tf_separation(tf_world_bounds(t->world), at[agent], at[found]),
                                   tf_separation(tf_world_bounds(t->world), at[agent], at[other]) +
                                       1e-9);
        }
        trial_end(t);
    }
}

TEST(a_rewind_over_births_and_deaths_gives_the_same_bits)
{
    enum {
        TICKS = 500
    };
    trial *t = four_levels(1);
    tf_history *history = tf_history_create(t->sim);
    uint64_t hashes[TICKS + 1] = {tf_sim_hash(t->sim)};
    for (int tick = 1; tick <= TICKS; tick++) {
        tf_sim_step(t->sim);
        tf_history_note(history);
        hashes[tick] = tf_sim_hash(t->sim);
    }
    tf_random random = tf_random_stream(1, 0);
    for (int i = 0; i < 20; i++) {
        int tick = tf_random_below(&random, TICKS + 1);
        tf_history_seek(history, tick, NULL);
        assert_int_equal(tf_sim_hash(t->sim), hashes[tick]);
    }
    tf_history_destroy(history);
    trial_end(t);
}

TEST(the_places_of_the_dead_are_used_again)
{
    trial *t = trial_start(PLANT_GRID "agents: [{name: flies, count: 5, eats: plants, goal: rest,\n"
                                      "  life: {energy: 2, breed_at: 0.02, breed_every: 0.05, "
                                      "lifespan: [0.1, 0.3], upkeep: 0, limit: 12}}]",
                           1.0);
    for (int tick = 0; tick < 6000; tick++)
        tf_sim_step(t->sim);
    assert_at_least(total_of(t->world, TF_BIRTHS), 3000);
    assert_at_most(t->world->agents.count, 12);
    assert_at_most(t->world->minds.count, 12);
    assert_at_most(t->world->ecology.vitals.count, 12);
    trial_end(t);
}

RUN_TESTS(T(energy_balances_at_every_tick_and_nobody_dies_twice),
          T(of_many_that_touch_one_prey_only_the_nearest_eats),
          T(two_that_eat_each_other_leave_one), T(plants_grow_in_a_straight_line_until_full),
          T(a_grazed_patch_settles_where_growth_meets_the_bite),
          T(upkeep_and_moving_cost_what_the_level_says),
          T(breeding_doubles_a_population_until_its_limit),
          T(a_hunter_runs_down_its_prey_and_a_grazer_fills_up),
          T(goals_and_fleets_carry_on_when_a_target_or_a_leader_dies),
          T(the_nearest_of_a_large_group_is_that_of_brute_force),
          T(a_rewind_over_births_and_deaths_gives_the_same_bits),
          T(the_places_of_the_dead_are_used_again))
