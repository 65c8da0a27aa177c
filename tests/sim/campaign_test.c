/* Every level can be won by a player's orders, and none by doing nothing or the obvious. */
#include <glob.h>

#include "base/angle.h"
#include "debug/test_bot.h"
#include "engine/rules/mission.h"
#include "engine/sim/orders.h"
#include "engine/world/agent_pool.h"
#include "engine/world/perception.h"
#include "formats/level/level_file.h"
#include "support/programs.h"

enum {
    LEVELS = 10,
    TICKS = 20000,
    FIRST_PUZZLE = 2
};

static char level_path[1024];
static char solution_path[1024];

static void choose_level(int index)
{
    glob_t found;
    assert_int_equal(glob(SOURCE_ROOT "/levels/campaign/*.yaml", 0, NULL, &found), 0);
    assert_int_equal(found.gl_pathc, LEVELS);
    snprintf(level_path, sizeof level_path, "%s", found.gl_pathv[index]);
    snprintf(solution_path, sizeof solution_path, "%s/tests/solutions%s", SOURCE_ROOT,
             strrchr(level_path, '/'));
    globfree(&found);
}

typedef struct attempt {
    tf_level *level;
    tf_sim *sim;
} attempt;

static attempt begin(const char *path, const char *orders)
{
    tf_diagnostics *diagnostics = tf_diagnostics_create();
    attempt a = {tf_level_load(path, &(tf_level_options){.orders_path = orders}, diagnostics),
                 NULL};
    a.sim = a.level ? tf_sim_create(a.level, diagnostics) : NULL;
    require(a.sim, "%s", tf_diagnostics_text(diagnostics));
    tf_diagnostics_destroy(diagnostics);
    return a;
}

static tf_outcome finish(attempt a)
{
    tf_outcome ending = a.sim->world.mission.outcome;
    tf_sim_destroy(a.sim);
    tf_level_destroy(a.level);
    return ending;
}

/* What the mouse and the keys can order, and of whom. */
static void check_order(const tf_world *world, const tf_order *order)
{
    static const char *const of_leader = " go_to steer chase ";
    static const char *const of_followers =
        " seek wander_till_los destroy_terrain post chase return ";
    tf_members members = tf_members_of(world, order->target);
    int player = tf_player_of(world);
    require(members.count == 1 && tf_flagship_of(world, members.agents[0]) == player,
            "%s, tick %d: the order is for no ship of the fleet", level_path, order->tick);
    if (order->kind == TF_ORDER_FORMATION && members.agents[0] == player)
        return;
    assert_int_equal(order->kind, TF_ORDER_GOAL);
    char word[64];
    snprintf(word, sizeof word, " %s ", order->tree.nodes[0].name);
    assert_contains(members.agents[0] == player ? of_leader : of_followers, word);
}

static void check_solution(const char *level, const char *solution)
{
    attempt a = begin(level, solution);
    int checked = 0;
    while (tf_bot_goes_on((tf_bot){a.sim, TICKS})) {
        tf_coming_orders coming = tf_orders_coming(a.sim);
        for (int i = coming.first; i < coming.end; i++) {
            if (!a.sim->orders.items[i].order.scripted) {
                check_order(&a.sim->world, &a.sim->orders.items[i].order);
                checked++;
            }
        }
        tf_sim_step(a.sim);
    }
    assert_int_equal(finish(a), TF_WON);
    int written = 0;
    for (const char *at = read_file(solution); (at = strstr(at, "{tick:")); at++)
        written++;
    assert_int_equal(checked, written);
}

static json_t *summary_of(outcome run)
{
    assert_int_equal(run.status, 0);
    assert_string_equal(run.err, "");
    return last_of(parse_lines(run.out));
}

TEST(each_solution_earns_every_star_with_only_what_a_player_may_order)
{
    for (int i = 0; i < LEVELS; i++) {
        choose_level(i);
        json_t *summary = summary_of(trifleet("run", level_path, "--orders", solution_path,
                                              "--ticks", "20000", "--no-events", "--json"));
        assert_string_equal(string_at(summary, "outcome"), "won");
        assert_near(number_at(summary, "stars"), 3, 0);
        check_solution(level_path, solution_path);
    }
}

TEST(with_no_orders_no_level_is_won)
{
    for (int i = 0; i < LEVELS; i++) {
        choose_level(i);
        attempt a = begin(level_path, NULL);
        tf_bot_wait((tf_bot){a.sim, TICKS}, TICKS);
        require(finish(a) != TF_WON, "%s wins itself", level_path);
    }
}

/* The nearest of what the objective marks, fog or no fog; or else where the player is. */
static tf_vec2 mark_of(const tf_world *world, int player)
{
    tf_target mark = tf_objective_of(world)->mark;
    tf_vec2 here = world->agents.position[player];
    if (mark.kind == TF_TARGET_POINT)
        return mark.point;
    if (mark.kind == TF_TARGET_PLANETS) {
        int planet = tf_nearest_planet(world, here, mark);
        return planet == TF_NONE ? here : world->terrain.shapes.items[planet].centre;
    }
    tf_vec2 nearest = here;
    double least = INFINITY;
    tf_members members = tf_members_of(world, mark);
    for (int i = 0; i < members.count; i++) {
        tf_vec2 there = world->agents.position[members.agents[i]];
        if (tf_flagship_of(world, members.agents[i]) != player &&
            tf_distance(here, there) < least) {
            least = tf_distance(here, there);
            nearest = there;
        }
    }
    return nearest;
}

/* By clicks, which find their way round planets, or else by holding a stick. */
static tf_outcome fly_straight(bool clicks)
{
    attempt a = begin(level_path, NULL);
    const tf_world *world = &a.sim->world;
    for (tf_bot bot = {a.sim, TICKS}; tf_bot_goes_on(bot); tf_bot_wait(bot, 1)) {
        int player = tf_player_of(world);
        tf_vec2 mark = mark_of(world, player);
        tf_vec2 way = tf_sub(mark, world->agents.position[player]);
        if (clicks)
            tf_bot_order(bot, player, TF_TERM("go_to", tf_point_spec(mark, 0)));
        else
            tf_bot_order(bot, player,
                         TF_TERM("steer", tf_number_spec(atan2(way.y, way.x) * 180 / TF_PI, 0)));
    }
    return finish(a);
}

TEST(flying_straight_at_the_objective_wins_only_the_first_two)
{
    for (int i = 0; i < LEVELS; i++) {
        choose_level(i);
        if (i < FIRST_PUZZLE)
            require(fly_straight(true) == TF_WON, "%s is not won by following the arrow",
                    level_path);
        else
            require(fly_straight(true) != TF_WON && fly_straight(false) != TF_WON,
                    "%s is won by flying straight", level_path);
    }
}

TEST(no_level_has_a_warning)
{
    for (int i = 0; i < LEVELS; i++) {
        choose_level(i);
        outcome checked = trifleet("check", level_path);
        assert_int_equal(checked.status, 0);
        assert_string_equal(checked.err, "");
    }
}

TEST(a_skirmish_follows_from_its_seed_and_can_be_won_but_not_by_waiting)
{
    char *earlier = strdup("");
    for (int seed = 0; seed < seeds_to_try(4); seed++) {
        char number[16];
        snprintf(number, sizeof number, "%d", seed);
        assert_int_equal(trifleet("skirmish", "--seed", number, "-o", "skirmish.yaml", "--record",
                                  "won.yaml", "--force")
                             .status,
                         0);
        assert_string_not_equal(strstr(read_file("skirmish.yaml"), "planets:"), earlier);
        free(earlier);
        earlier = strdup(strstr(read_file("skirmish.yaml"), "planets:"));
        check_solution("skirmish.yaml", "won.yaml");
        attempt idle = begin("skirmish.yaml", NULL);
        tf_bot_wait((tf_bot){idle.sim, TICKS}, 60);
        assert_int_equal(finish(idle), TF_UNDECIDED);
    }
    char last[16];
    snprintf(last, sizeof last, "%d", seeds_to_try(4) - 1);
    assert_int_equal(trifleet("skirmish", "--seed", last, "-o", "again.yaml").status, 0);
    assert_string_equal(strstr(read_file("again.yaml"), "planets:"), earlier);
    assert_int_not_equal(trifleet("skirmish", "--seed", last, "-o", "again.yaml").status, 0);
    free(earlier);
}

RUN_TESTS(T(each_solution_earns_every_star_with_only_what_a_player_may_order),
          T(with_no_orders_no_level_is_won),
          T(flying_straight_at_the_objective_wins_only_the_first_two), T(no_level_has_a_warning),
          T(a_skirmish_follows_from_its_seed_and_can_be_won_but_not_by_waiting))
