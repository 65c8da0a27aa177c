/* A program written against version 1 of the library, which calls every function of it. It is given
 * the folder that it lies in. */
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <trifleet/trifleet.h>

#define CHECK(condition) check(condition, #condition, __LINE__)

static void check(bool holds, const char *condition, int line)
{
    if (!holds) {
        fprintf(stderr, "program.c:%d: %s does not hold\n", line, condition);
        exit(1);
    }
}

static bool is_near(tf_vec2 a, tf_vec2 b, double slack)
{
    return (a.x - b.x) * (a.x - b.x) + (a.y - b.y) * (a.y - b.y) <= slack * slack;
}

/* Steps until that befalls the leader's goal, and returns the reason. */
static const char *await(tf_sim *sim, const char *event, const char *goal)
{
    for (int ticks = 0; ticks < 1200; ticks++) {
        tf_sim_step(sim);
        for (int i = 0; i < tf_sim_event_count(sim); i++)
            if (strcmp(tf_sim_event(sim, i, TF_EVENT_NAME), event) == 0 &&
                strcmp(tf_sim_event(sim, i, TF_EVENT_AGENT), "leader") == 0 &&
                strcmp(tf_sim_event(sim, i, TF_EVENT_GOAL), goal) == 0)
                return tf_sim_event(sim, i, TF_EVENT_REASON);
    }
    return "never";
}

static void come_within(const tf_goal *goal, void *calls)
{
    ++*(int *)calls;
    tf_vec2 here = tf_agent_position(tf_goal_sim(goal), tf_goal_agent(goal));
    if (is_near(here, tf_goal_target(goal), tf_goal_amount(goal)))
        tf_goal_complete(goal, 0);
    else if (!tf_goal_travel(goal, tf_goal_target(goal)))
        tf_goal_fail(goal, 1);
}

static void sink(const tf_goal *goal, void *unused)
{
    (void)unused;
    tf_goal_move(goal, (tf_vec2){0, 30});
    if (tf_goal_seconds(goal) >= 1)
        tf_goal_fail(goal, 1);
}

static void read_agents(const tf_sim *sim)
{
    int leader = tf_sim_find_agent(sim, "leader");
    int second = tf_sim_find_agent(sim, "wing-2");
    int count = 0;
    for (int agent = TF_NONE; (agent = tf_sim_next_agent(sim, agent)) != TF_NONE;)
        count++;
    CHECK(count == 5);
    CHECK(strcmp(tf_agent_name(sim, second), "wing-2") == 0);
    CHECK(strcmp(tf_agent_group_name(sim, second), "wing") == 0);
    CHECK(tf_agent_leader(sim, second) == leader && tf_agent_leader(sim, leader) == TF_NONE);
    CHECK(is_near(tf_agent_position(sim, leader), (tf_vec2){200, 300}, 0));
    CHECK(tf_agent_radius(sim, leader) == 10);
    CHECK(tf_agent_sees(sim, leader, second));
    CHECK(!tf_agent_sees(sim, leader, tf_sim_find_agent(sim, "far")));
}

static void read_the_world(const tf_sim *sim)
{
    int moon = tf_sim_next_planet(sim, TF_NONE);
    int count = 0;
    CHECK(tf_sim_tick_seconds(sim) == 1.0 / 60);
    CHECK(is_near(tf_sim_world_size(sim), (tf_vec2){800, 600}, 0));
    CHECK(strcmp(tf_planet_name(sim, moon), "moon") == 0 &&
          tf_sim_next_planet(sim, moon) == TF_NONE);
    CHECK(is_near(tf_planet_position(sim, moon), (tf_vec2){400, 300}, 0));
    const tf_vec2 *corners = tf_planet_outline(sim, moon, &count);
    CHECK(count > 8 && is_near(corners[1], (tf_vec2){400, 300}, 100.5));
}

static void ask_the_way(tf_sim *sim)
{
    const tf_vec2 west = {250, 300};
    const tf_vec2 east = {550, 300};
    int count = 0;
    const tf_vec2 *route = tf_sim_route(sim, west, east, 8, &count);
    CHECK(count > 2 && is_near(route[0], west, 0) && is_near(route[count - 1], east, 0));
    CHECK(!tf_sim_line_of_sight(sim, west, east));
    for (int i = 1; i < count; i++)
        CHECK(tf_sim_line_of_sight(sim, route[i - 1], route[i]));
}

static void give_orders(tf_sim *sim, tf_diagnostics *diagnostics)
{
    int leader = tf_sim_find_agent(sim, "leader");
    uint64_t first_hash = tf_sim_hash(sim);
    CHECK(tf_sim_order(sim, "leader",
                       "{sequence: [{come_within: {target: far, amount: 60}}, sink]}",
                       diagnostics));
    CHECK(strcmp(await(sim, "goal_completed", "come_within"), "there") == 0);
    CHECK(is_near(tf_agent_position(sim, leader), (tf_vec2){540, 300}, 70));
    tf_sim_step(sim);
    CHECK(strcmp(tf_agent_goal(sim, leader, 1), "sink") == 0 && !tf_agent_goal(sim, leader, 2));
    CHECK(strcmp(await(sim, "goal_failed", "sink"), "given up") == 0);
    CHECK(tf_agent_velocity(sim, leader).y > 10 && tf_agent_heading(sim, leader).y > 0.5);
    CHECK(tf_sim_tick(sim) > 60 && tf_sim_hash(sim) != first_hash);

    CHECK(!tf_sim_order(sim, "leader", "snik", diagnostics));
    CHECK(tf_diagnostics_error_count(diagnostics) == 1);
    CHECK(tf_diagnostics_warning_count(diagnostics) == 0);
    CHECK(strstr(tf_diagnostics_text(diagnostics), "snik") != NULL);
}

static void run_own_goals(const char *folder, tf_diagnostics *diagnostics)
{
    static const char *const reasons[] = {"there", "given up", NULL};
    char path[4096];
    int calls = 0;
    tf_level_options *options = tf_level_options_create();
    tf_level_options_set(options, "agents.wing.count=3");
    CHECK(tf_level_options_add_goal(options, "come_within", TF_GOAL_WITH_BOTH, reasons, come_within,
                                    &calls));
    CHECK(tf_level_options_add_goal(options, "sink", TF_BARE_GOAL, reasons, sink, NULL));
    snprintf(path, sizeof path, "%s/level.json", folder);
    tf_level *level = tf_level_load(path, options, diagnostics);
    tf_level_options_destroy(options);
    CHECK(level != NULL);
    tf_sim *sim = tf_sim_create(level, diagnostics);
    tf_sim_set_threads(sim, 2);
    read_agents(sim);
    read_the_world(sim);
    ask_the_way(sim);
    give_orders(sim, diagnostics);
    CHECK(calls > 60);
    tf_sim_destroy(sim);
    tf_level_destroy(level);
}

static void play_orders(const char *folder, tf_diagnostics *diagnostics)
{
    char path[4096];
    tf_level_options *options = tf_level_options_create();
    snprintf(path, sizeof path, "%s/orders.yaml", folder);
    tf_level_options_play(options, path);
    tf_level *level = tf_level_parse("text",
                                     "world: {size: [400, 400]}\n"
                                     "planets: [{name: gate, at: [200, 200], radius: 40}]\n"
                                     "agents: [{name: leader, at: [50, 50]}]",
                                     options, diagnostics);
    CHECK(level != NULL);
    tf_sim *sim = tf_sim_create(level, diagnostics);
    bool is_destroyed = false;
    for (; !is_destroyed && tf_sim_tick(sim) < 1200; tf_sim_step(sim))
        for (int i = 0; i < tf_sim_event_count(sim); i++)
            is_destroyed =
                is_destroyed || strcmp(tf_sim_event(sim, i, TF_EVENT_PLANET), "gate") == 0;
    CHECK(is_destroyed);
    tf_sim_destroy(sim);
    tf_level_destroy(level);
    tf_level_options_destroy(options);
}

int main(int argc, char **argv)
{
    CHECK(argc == 2);
    /* These are compiled into programs. */
    const int numbers[] = {TF_NONE,          TF_EVENT_NAME,       TF_EVENT_AGENT,
                           TF_EVENT_GOAL,    TF_EVENT_PLANET,     TF_EVENT_REASON,
                           TF_BARE_GOAL,     TF_GOAL_WITH_TARGET, TF_GOAL_WITH_AMOUNT,
                           TF_GOAL_WITH_BOTH};
    CHECK(memcmp(numbers, (const int[]){-1, 0, 1, 2, 3, 4, 0, 1, 2, 3}, sizeof numbers) == 0);
    tf_diagnostics *diagnostics = tf_diagnostics_create();
    play_orders(argv[1], diagnostics);
    run_own_goals(argv[1], diagnostics);
    tf_diagnostics_destroy(diagnostics);
    return 0;
}
