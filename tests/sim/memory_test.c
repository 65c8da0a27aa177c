/* The memory estimate against what is really allocated, and the budget. The linker sends the
 * library's calls for memory through here. */
#include <malloc.h>

#include "debug/history.h"
#include "engine/sim/memory_estimate.h"
#include "engine/sim/orders.h"
#include "formats/level/text_orders.h"
#include "support/programs.h"
#include "support/trial.h"

static double held, peak;

static void *count_in(void *memory)
{
    held += (double)malloc_usable_size(memory);
    peak = tf_max(peak, held);
    return memory;
}

/* NOLINTBEGIN(clang-diagnostic-reserved-identifier): the linker's names */
void *__real_calloc(size_t count, size_t size);
void *__real_realloc(void *memory, size_t size);
void __real_free(void *memory);

void *__wrap_calloc(size_t count, size_t size)
{
    return count_in(__real_calloc(count, size));
}

void *__wrap_realloc(void *memory, size_t size)
{
    held -= (double)malloc_usable_size(memory);
    return count_in(__real_realloc(memory, size));
}

void __wrap_free(void *memory)
{
    held -= (double)malloc_usable_size(memory);
    __real_free(memory);
}
/* NOLINTEND(clang-diagnostic-reserved-identifier) */

#define FIELD "world: {size: [8000, 8000], grid: 40}\n"
/* Goals of 11, 111 and 1,111 nodes. */
#define TREES_OF(leaf)                                                                             \
    "goals:\n  x: " leaf "\n  a: {sequence: [x, x, x, x, x, x, x, x, x, x]}\n"                     \
    "  b: {sequence: [a, a, a, a, a, a, a, a, a, a]}\n"                                            \
    "  c: {sequence: [b, b, b, b, b, b, b, b, b, b]}\n"
#define TREES FIELD TREES_OF("rest")

static const char BUDGET[] = "TRIFLEET_MEMORY_BUDGET";

/* The estimate over the peak of loading the level and running it for a few ticks. */
static double overestimate(const char *text, bool keeps_history)
{
    held = peak = 0;
    tf_diagnostics *diagnostics = tf_diagnostics_create();
    tf_level *level = tf_level_parse("level", text, NULL, diagnostics);
    tf_sim *sim = level ? tf_sim_create(level, diagnostics) : NULL;
    require(sim, "%s", tf_diagnostics_text(diagnostics));
    tf_history *history = keeps_history ? tf_history_create(sim) : NULL;
    for (int tick = 0; tick < 8; tick++) {
        tf_sim_step(sim);
        if (history)
            tf_history_note(history);
    }
    double measured = peak;
    tf_memory_estimate estimate = tf_estimate_level(level);
    double bytes = tf_estimate_bytes(&estimate, keeps_history ? &TF_HISTORY_MEMORY : NULL);
    tf_estimate_release(&estimate);
    tf_history_destroy(history);
    tf_sim_destroy(sim);
    tf_level_destroy(level);
    tf_diagnostics_destroy(diagnostics);
    print_message("%6.1f MB measured, %6.1f MB estimated\n", measured / 1e6, bytes / 1e6);
    return bytes / measured;
}

TEST(the_estimate_is_at_least_the_peak_and_at_most_twice_it)
{
    static const char *const levels[] = {
        TREES "agents: [{count: 300, goal: c}]",
        FIELD TREES_OF("{wait: 0}") "agents: [{count: 1000, goal: {repeat: b}}]",
        TREES "agents: [{name: g, count: 2000}]\norders: [{tick: 2, agent: g, goal: b}]",
        TREES "agents: [{name: g, count: 1, goal: b}]\norders: [{tick: 2, add: g, count: 2000}]",
        TREES "agents: [{name: g, count: 2000}]\n"
              "triggers: [{of: g, when: {after: 0}, orders: [{agent: g, goal: b}]}]",
        TREES "agents: [{name: g, count: 100, goal: b,\n"
              "  life: {energy: 1000, full: 1000, breed_at: 1, breed_every: 0, limit: 2000}}]",
        FIELD "agents: [{count: 60000, radius: 2, goal: flock}]",
        FIELD "agents: [{count: 20000, goal: wander}]",
        FIELD "planets: [{count: 40, radius: 60}]\nagents: [{count: 10000, goal: {repeat: seek}}]",
        FIELD "agents: [{name: chiefs, count: 2000, goal: wander}, {count: 8000, leader: chiefs}]",
        "world: {size: [50000, 50000], grid: 100}\nplanets: [{count: 50000, radius: 20}]",
        "world: {size: [1000, 1000], grid: 1, planner: grid}\nplanets: [{at: [500, 500], radius: "
        "90}]\nagents:\n"
        "  - {at: [100, 500], radius: 3, goal: {go_to: [900, 500]}}\n"
        "  - {at: [100, 520], radius: 4, goal: {go_to: [900, 500]}}\n"
        "  - {at: [100, 540], radius: 5, goal: {go_to: [900, 500]}}\n",
        "world: {size: [1000, 1000], field_grid: 2}\nplanets: [{at: [500, 500], radius: 90}]\n"
        "agents: [{count: 5, goal: flock, flock: {avoid: field}}]",
        "world: {size: [1000, 1000]}\nplants: {patch: 1}\nagents: [{count: 5, eats: plants, life: "
        "{}}]",
    };
    for (int i = 0; i < TF_COUNT_OF(levels); i++) {
        double ratio = overestimate(levels[i], false);
        require(ratio >= 1 && ratio <= 2, "%.2f times the peak for\n%s", ratio, levels[i]);
    }
}

TEST(the_estimate_covers_the_history)
{
    assert_between(overestimate(TREES "agents: [{count: 400, goal: c}]", true), 1, 2);
}

#define SWARM_OF(count) FIELD "agents: [{name: g, count: " #count ", radius: 2, goal: flock}]\n"

/* A swarm takes so little that the allowances for events and for the history loom larger. */
TEST(the_estimate_covers_swarms_that_grow_or_get_minds)
{
    static const char *const levels[] = {
        FIELD "agents: [{count: 9000, radius: 2, goal: flock}, {count: 9000, goal: flock}]",
        SWARM_OF(10) "orders: [{tick: 2, add: g, count: 17000}]",
        SWARM_OF(8000) "orders: [{tick: 2, agent: g, goal: wander}]",
        SWARM_OF(8000) "orders: [{tick: 2, remove: g}]",
    };
    for (int i = 0; i < TF_COUNT_OF(levels); i++)
        assert_between(overestimate(levels[i], false), 1, 2.5);
    assert_between(overestimate(SWARM_OF(60000), true), 1, 2.5);
}

/* Returns the errors, which last until the next call. */
static const char *errors_of(const char *text)
{
    static char errors[2000];
    tf_diagnostics *diagnostics = tf_diagnostics_create();
    held = peak = 0;
    tf_level_destroy(tf_level_parse("level", text, NULL, diagnostics));
    assert_at_most(peak, 50e6);
    snprintf(errors, sizeof errors, "%s", tf_diagnostics_text(diagnostics));
    tf_diagnostics_destroy(diagnostics);
    return errors;
}

static void expect_refusal(const char *text, const char *line, const char *cause)
{
    const char *errors = errors_of(text);
    assert_contains(errors, line);
    assert_contains(errors, "past the budget");
    assert_contains(errors, cause);
}

TEST(each_product_of_limits_is_refused_at_its_line)
{
    unsetenv(BUDGET);
    expect_refusal(TREES "agents: [{count: 100000, goal: c}]",
                   "level:7:", "100000 agents, each with a goal of 1111 nodes");
    expect_refusal(TREES
                   "agents: [{name: g, count: 100000}]\norders: [{tick: 900, agent: g, goal: c}]",
                   "level:8:", "goal of 1111 nodes, for each of 100000 agents");
    expect_refusal(TREES
                   "agents: [{name: g, count: 1, goal: c}]\norders: [{add: g, count: 100000}]",
                   "level:8:", "100000 agents that this order adds");
    expect_refusal(TREES "agents: [{name: g, count: 100000}]\n"
                         "triggers: [{of: g, when: {after: 9}, orders: [{agent: g, goal: c}]}]",
                   "level:8:", "goal of 1111 nodes");
    expect_refusal(TREES
                   "agents: [{name: g, count: 2, goal: c,\n  life: {breed_at: 9, limit: 100000}}]",
                   "level:8:", "100000 agents that this species may grow to");
    tf_text queues = {0};
    tf_text_add(&queues, FIELD "agents: [{name: g, count: 1000000}]\norders:\n");
    for (int i = 0; i < 1000; i++)
        tf_text_add(&queues, "  - {agent: g, goal: rest, queue: true}\n");
    expect_refusal(queues.items, "level:1003:", "a queue of 1000 orders");
    TF_RELEASE(queues);

    setenv(BUDGET, "10MB", 1);
    expect_refusal("agents: [{goal: seek}]\nworld: {size: [4000, 4000], grid: 1, planner: grid}",
                   "level:2:", "navigation graph");
    expect_refusal("agents: [{flock: {avoid: field}}]\nworld: {size: [2000, 2000], field_grid: 1}",
                   "level:2:", "Laplace field");
    expect_refusal("world: {size: [1000, 1000]}\nplants: {patch: 1}", "level:2:", "patches");
}

TEST(a_million_agents_with_an_ordinary_goal_fit)
{
    unsetenv(BUDGET);
    assert_string_equal(errors_of(FIELD "planets: [{count: 9, radius: 60}]\n"
                                        "agents: [{count: 1000000, goal: {repeat: seek}}]"),
                        "");
    assert_string_equal(
        errors_of(FIELD
                  "agents:\n"
                  "  - {name: a, count: 9, goal: wander, life: {breed_at: 9, limit: 1000000}}\n"
                  "  - {name: b, count: 9, goal: wander, life: {breed_at: 9, limit: 1000000}}\n"
                  "  - {name: c, count: 9, goal: wander, life: {breed_at: 9, limit: 1000000}}\n"),
        "");
}

TEST(waves_that_are_removed_do_not_add_up)
{
    unsetenv(BUDGET);
    tf_text waves = {0};
    tf_text_add(&waves, TREES "agents: [{name: g, count: 1, goal: c}]\norders:\n");
    for (int wave = 0; wave < 100; wave++)
        tf_text_format(&waves, "  - {tick: %d, add: g, count: 1000}\n", wave * 10);
    expect_refusal(waves.items, "level:", "1000 agents that this order adds");
    for (int wave = 0; wave < 100; wave++)
        tf_text_format(&waves, "  - {tick: %d, remove: g}\n", wave * 10 + 5);
    assert_string_equal(errors_of(waves.items), "");
    TF_RELEASE(waves);
}

TEST(the_budget_can_be_raised_to_what_the_message_says)
{
    static const char level[] = TREES "agents: [{count: 100000, goal: c}]";
    unsetenv(BUDGET);
    char size[20] = "";
    assert_int_equal(sscanf(strstr(errors_of(level), BUDGET), "%*[A-Z_]=%19s", size), 1);
    setenv(BUDGET, size, 1);
    assert_string_equal(errors_of(level), "");
    setenv(BUDGET, "100 gib", 1);
    assert_string_equal(errors_of(level), "");
    static const char *const wrong[] = {"8", "lots", "-1GB", "0MB", "1.2.3GB"};
    for (int i = 0; i < TF_COUNT_OF(wrong); i++) {
        setenv(BUDGET, wrong[i], 1);
        assert_contains(errors_of(FIELD), "expected a size, such as 8GB");
    }
}

TEST(an_order_given_while_it_runs_is_refused_and_changes_nothing)
{
    setenv(BUDGET, "60MB", 1);
    trial *t = trial_start(TREES "agents: [{name: g, count: 2000}]");
    tf_diagnostics *diagnostics = tf_diagnostics_create();
    assert_false(tf_sim_order(t->sim, "g", "c", diagnostics));
    assert_contains(tf_diagnostics_text(diagnostics), "1111 nodes, for each of 2000 agents");
    assert_false(tf_give_order(t->sim, "{add: g, count: 900000}", diagnostics));
    assert_int_equal(t->sim->orders.count, 0);
    for (int i = 0; i < 3; i++) {
        assert_true(tf_sim_order(t->sim, "g", "b", diagnostics));
        tf_sim_step(t->sim);
    }
    /* Each of these fits, but not all of them. */
    int taken = 0;
    while (taken < 100 && tf_give_order(t->sim, "{add: g, count: 100}", diagnostics))
        taken++;
    assert_in_range(taken, 1, 20);
    assert_true(tf_give_order(t->sim, "{remove: g}", diagnostics));
    tf_diagnostics_destroy(diagnostics);
    trial_end(t);
}

TEST(orders_that_have_left_their_queues_no_longer_count)
{
    setenv(BUDGET, "4MB", 1);
    trial *t = trial_start(FIELD "agents: [{name: g, count: 500}]");
    for (int i = 0; i < 1000; i++) {
        trial_give(t, "{agent: g, goal: {wait: 0}, queue: true}");
        tf_sim_step(t->sim);
    }
    assert_int_equal(t->sim->orders.count, 1000);
    trial_end(t);
}

TEST(only_commands_that_keep_a_history_count_it)
{
    setenv(BUDGET, "150MB", 1);
    write_file("big.yaml", TREES "agents: [{count: 400, goal: c}]");
    assert_int_equal(trifleet("run", "big.yaml", "--ticks", "1", "--no-events").status, 0);
    outcome result = trifleet("render", "big.yaml", "--size", "64x64", "-o", "big.png");
    assert_int_equal(result.status, 1);
    assert_contains(result.err, "big.yaml:7:18: error: with its rewind history");
}

TEST(under_a_ulimit_a_level_is_refused_or_running_out_is_reported)
{
    unsetenv(BUDGET);
    if (shell("ulimit -v 300000; \"$0\" --version 2>/dev/null").status != 0)
        skip(); /* a sanitizer needs far more address space */
    write_file("big.yaml", TREES "agents: [{count: 5000, goal: c}]");
    outcome result = shell("ulimit -v 300000; \"$0\" run big.yaml");
    assert_int_equal(result.status, 1);
    assert_contains(result.err, "big.yaml:7:18: error: this level may need");
    assert_contains(result.err, "307 MB that ulimit sets");
    result = shell("ulimit -v 300000; TRIFLEET_MEMORY_BUDGET=9GB \"$0\" run big.yaml");
    assert_int_equal(result.status, 1);
    assert_string_equal(result.err, "trifleet: out of memory\n");
}

/* One long value makes libyaml's own buffers the largest, so at some limits it runs out first. */
TEST(running_out_while_parsing_is_not_taken_for_a_broken_file)
{
    if (shell("ulimit -d 20000; \"$0\" --version 2>/dev/null").status != 0)
        skip();
    tf_text text = {0};
    tf_text_add(&text, FIELD "description: ");
    while (text.count < 9000000)
        tf_text_add(&text, "words ");
    write_file("long.yaml", text.items);
    TF_RELEASE(text);
    int failures = 0;
    for (int kilobytes = 20000; kilobytes <= 68000; kilobytes += 6000) {
        char script[100];
        snprintf(script, sizeof script, "ulimit -d %d; \"$0\" check long.yaml", kilobytes);
        outcome result = shell(script);
        assert_in_range(result.status, 0, 1);
        assert_string_equal(result.err, result.status ? "trifleet: out of memory\n" : "");
        failures += result.status;
    }
    assert_at_least(failures, 1);
}

RUN_TESTS(T(the_estimate_is_at_least_the_peak_and_at_most_twice_it),
          T(the_estimate_covers_the_history), T(the_estimate_covers_swarms_that_grow_or_get_minds),
          T(each_product_of_limits_is_refused_at_its_line),
          T(a_million_agents_with_an_ordinary_goal_fit), T(waves_that_are_removed_do_not_add_up),
          T(the_budget_can_be_raised_to_what_the_message_says),
          T(an_order_given_while_it_runs_is_refused_and_changes_nothing),
          T(orders_that_have_left_their_queues_no_longer_count),
          T(only_commands_that_keep_a_history_count_it),
          T(under_a_ulimit_a_level_is_refused_or_running_out_is_reported),
          T(running_out_while_parsing_is_not_taken_for_a_broken_file))
