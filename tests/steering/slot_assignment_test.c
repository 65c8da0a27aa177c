#include <string.h>

#include "base/assignment.h"
#include "debug/history.h"
#include "support/trial.h"

/* The least total, by trying every set of columns for the first rows. */
static double brute_least(const double *costs, int count)
{
    static double least[1 << 12];
    least[0] = 0;
    for (unsigned set = 1; set < 1U << count; set++) {
        int row = -1;
        for (int column = 0; column < count; column++)
            row += (int)(set >> column & 1U);
        least[set] = INFINITY;
        for (int column = 0; column < count; column++)
            if (set >> column & 1U)
                least[set] =
                    tf_min(least[set], least[set ^ 1U << column] + costs[row * count + column]);
    }
    return least[(1U << count) - 1];
}

static double total_of_assignment(const double *costs, int count)
{
    int columns[TF_MAX_ASSIGNMENT];
    bool is_taken[TF_MAX_ASSIGNMENT] = {0};
    tf_assign(costs, count, columns);
    double total = 0;
    for (int row = 0; row < count; row++) {
        assert_between(columns[row], 0, count - 1);
        assert_false(is_taken[columns[row]]);
        is_taken[columns[row]] = true;
        total += costs[row * count + columns[row]];
    }
    return total;
}

TEST(an_assignment_costs_the_least_that_any_can)
{
    static double costs[TF_MAX_ASSIGNMENT * TF_MAX_ASSIGNMENT];
    for (int seed = 0; seed < seeds_to_try(1200); seed++) {
        tf_random random = tf_random_stream(seed, 0);
        int count = seed % 13;
        for (int i = 0; i < count * count; i++) /* half of them are full of ties */
            costs[i] = seed % 2 ? tf_random_below(&random, 4) : tf_random_range(&random, -50, 100);
        assert_near(total_of_assignment(costs, count), brute_least(costs, count), 1e-9);
    }
    /* By the rearrangement inequality, products are least when paired in opposite orders. */
    double least = 0;
    for (int row = 0; row < TF_MAX_ASSIGNMENT; row++) {
        least += row * (TF_MAX_ASSIGNMENT - 1 - row);
        for (int column = 0; column < TF_MAX_ASSIGNMENT; column++)
            costs[row * TF_MAX_ASSIGNMENT + column] = row * (column * 37 % TF_MAX_ASSIGNMENT);
    }
    assert_near(total_of_assignment(costs, TF_MAX_ASSIGNMENT), least, 0);
}

static trial *fleet_on_trip(const char *formation, int count, const char *last_stop,
                            const char *rest)
{
    return trial_start("world: {size: [2400, 1600]}\nagents:\n"
                       "- {name: boss, at: [800, 800], radius: 16, formation: %s, "
                       "goal: {sequence: [{go_to: [1200, 800]}, {go_to: %s}]}}\n"
                       "- {name: wing, count: %d, leader: boss, max_speed: 160}\n%s",
                       formation, last_stop, count, rest);
}

static tf_vec2 slot_of(const trial *t, int agent)
{
    return tf_mind_of(t->world, agent)->intent.slot;
}

static int number_of(const trial *t, int agent)
{
    const tf_fleets *fleets = &t->world->fleets;
    for (int i = 0; i < fleets->slots.count; i++)
        if (fleets->slots.items[i].holder == agent)
            return i;
    return TF_NONE;
}

/* The least distance between two of the first followers, as all fly this share of the straight way
 * to their slots. */
static double closest_on_paths(const trial *t, int count, double share)
{
    const tf_vec2 *at = t->world->agents.position;
    double least = INFINITY;
    for (int a = 1; a <= count; a++) {
        for (int b = 1; b < a; b++) {
            tf_vec2 now = tf_sub(at[a], at[b]);
            tf_vec2 then = tf_lerp(now, tf_sub(slot_of(t, a), slot_of(t, b)), share);
            least = tf_min(least, tf_segment_distance(now, then, TF_ZERO));
        }
    }
    return least;
}

static void assert_in_slots(const trial *t)
{
    TF_EACH_AGENT(t->world, agent)
        if (t->world->agents.leader[agent] != TF_NONE)
            assert_at_most(tf_distance(t->world->agents.position[agent], slot_of(t, agent)), 1);
    assert_at_least(least_gap(t), 0);
}

/* Ships whose paths cross come centre to centre; these must stay a radius apart. A column's slots
 * are laid along the ships themselves, so there it is the ships that are measured. */
static void assert_no_paths_cross(trial *t, int count, const char *what)
{
    for (int tick = 0; tick < 1200; tick++) {
        trial_step(t);
        double closest = closest_on_paths(t, count, strcmp(what, "column") == 0 ? 0 : 1);
        require(closest >= 8, "%s, %d ships, tick %d: two pass at %g", what, count, tick, closest);
    }
    assert_in_slots(t);
    trial_end(t);
}

static const char *const FORMATIONS[] = {"half_ring", "wedge", "ring", "column"};

TEST(no_paths_to_slots_cross_in_a_u_turn)
{
    for (int i = 0; i < TF_COUNT_OF(FORMATIONS); i++)
        for (int count = 2; count <= 14; count += 3)
            assert_no_paths_cross(fleet_on_trip(FORMATIONS[i], count, "[700, 800]", ""), count,
                                  FORMATIONS[i]);
}

TEST(no_paths_to_slots_cross_at_a_change_of_shape)
{
    for (int from = 0; from < TF_COUNT_OF(FORMATIONS); from++) {
        for (int to = 0; strcmp(FORMATIONS[to], "column") != 0; to++) {
            trial *t = fleet_on_trip(FORMATIONS[from], 12, "[1500, 800]", "");
            trial_run(t, 100);
            trial_give(t, "{agent: boss, formation: %s}", FORMATIONS[to]);
            assert_no_paths_cross(t, 12, FORMATIONS[to]);
        }
    }
}

TEST(a_column_forms_from_front_to_back_and_without_a_knot)
{
    for (int from = 0; strcmp(FORMATIONS[from], "column") != 0; from++) {
        trial *t = fleet_on_trip(FORMATIONS[from], 12, "[2300, 800]", "");
        trial_run(t, 300);
        const tf_vec2 *at = t->world->agents.position;
        double before[13];
        for (int agent = 1; agent <= 12; agent++)
            before[agent] = at[agent].x;
        trial_give(t, "{agent: boss, formation: column}");
        trial_run(t, 420);
        for (int a = 1; a <= 12; a++) {
            assert_near(at[a].y, 800, 16);
            for (int b = 1; b <= 12; b++)
                assert_true(before[a] < before[b] + 1 || at[a].x > at[b].x);
        }
        trial_end(t);
    }
}

TEST(a_large_fleet_keeps_to_its_sides_in_a_u_turn)
{
    static const int counts[] = {8, 100, 300};
    for (int i = 0; i < TF_COUNT_OF(counts); i++) {
        trial *t = fleet_on_trip("half_ring", counts[i], "[700, 800]", "");
        double before[301];
        for (int agent = 1; agent <= counts[i]; agent++)
            before[agent] = t->world->agents.position[agent].y - 800;
        trial_run(t, 600);
        double moved = 0;
        double width = 0;
        for (int agent = 1; agent <= counts[i]; agent++) {
            moved += fabs(slot_of(t, agent).y - 800 - before[agent]);
            width += fabs(before[agent]);
        }
        /* Keeping their slots, they would move twice the width. */
        printf("%d ships move %.2f of their width\n", counts[i], moved / width);
        assert_at_most(moved / width, 1);
        trial_end(t);
    }
}

TEST(slots_do_not_flicker_and_one_on_an_errand_keeps_its_own)
{
    trial *t = fleet_on_trip("half_ring", 6, "[300, 800]",
                             "- {name: big, count: 2, leader: boss, radius: 14, max_speed: 160}\n"
                             "- {name: scout, leader: boss, goal: {post: [100, 100]}}\n"
                             "- {count: 4, leader: big, radius: 4, max_speed: 240}");
    int scouts_slot = number_of(t, agent_named(t, "scout"));
    int early_changes = 0;
    for (int tick = 1; tick <= 900; tick++) {
        int before[9];
        for (int agent = 1; agent <= 8; agent++)
            before[agent] = number_of(t, agent);
        trial_step(t);
        for (int agent = 1; agent <= 8; agent++) {
            bool has_changed = number_of(t, agent) != before[agent];
            require(!has_changed || (tick > 200 && tick < 400), "a change at tick %d", tick);
            early_changes += has_changed;
        }
        assert_int_equal(number_of(t, agent_named(t, "scout")), scouts_slot);
    }
    assert_between(early_changes, 4, 8 * 8);
    trial_order(t, "scout", "return");
    trial_run(t, 700);
    assert_in_slots(t);
    trial_end(t);
}

TEST(the_assignment_survives_a_rewind_and_ships_coming_and_going)
{
    enum {
        TICKS = 500
    };
    trial *t = fleet_on_trip(
        "wedge", 20, "[700, 800]",
        "orders: [{tick: 250, remove: wing-3}, {tick: 260, remove: wing-20}, "
        "{tick: 300, add: wing, count: 4}, {tick: 350, agent: boss, formation: ring}]");
    tf_history *history = tf_history_create(t->sim);
    uint64_t hashes[TICKS + 1] = {tf_sim_hash(t->sim)};
    for (int tick = 1; tick <= TICKS; tick++) {
        trial_step(t);
        tf_history_note(history);
        hashes[tick] = tf_sim_hash(t->sim);
        TF_EACH_AGENT(t->world, agent)
            assert_true(agent == 0 || number_of(t, agent) != TF_NONE);
    }
    for (int tick = TICKS; tick > 0; tick -= 23) {
        tf_history_seek(history, tick, NULL);
        assert_int_equal(tf_sim_hash(t->sim), hashes[tick]);
    }
    tf_history_destroy(history);
    trial_end(t);
}

TEST(ships_elsewhere_do_not_change_the_assignment)
{
    trial *alone = fleet_on_trip("half_ring", 40, "[700, 800]", "");
    trial *among = fleet_on_trip("half_ring", 40, "[700, 800]",
                                 "- {name: other, at: [2100, 300]}\n- {count: 150, leader: other}");
    for (int tick = 0; tick < 400; tick++) {
        trial_step(alone);
        trial_step(among);
        for (int agent = 1; agent <= 40; agent++)
            assert_int_equal(number_of(alone, agent), number_of(among, agent));
    }
    trial_end(alone);
    trial_end(among);
}

RUN_TESTS(T(an_assignment_costs_the_least_that_any_can), T(no_paths_to_slots_cross_in_a_u_turn),
          T(no_paths_to_slots_cross_at_a_change_of_shape),
          T(a_column_forms_from_front_to_back_and_without_a_knot),
          T(a_large_fleet_keeps_to_its_sides_in_a_u_turn),
          T(slots_do_not_flicker_and_one_on_an_errand_keeps_its_own),
          T(the_assignment_survives_a_rewind_and_ships_coming_and_going),
          T(ships_elsewhere_do_not_change_the_assignment))
