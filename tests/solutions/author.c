/* Plays a campaign level with the test bot, and prints the orders that won it. What a player would
 * judge by eye, such as how long to wait, is left to chance, and the first attempt that earns every
 * star is kept. */
#include <stdio.h>
#include <string.h>

#include "base/angle.h"
#include "debug/run.h"
#include "debug/test_bot.h"
#include "engine/rules/mission.h"
#include "engine/sim/orders.h"
#include "engine/sim/replay.h"
#include "engine/world/agent_pool.h"
#include "formats/level/names.h"
#include "formats/replay/replay_writer.h"

enum {
    LAST_TICK = 15000,
    MAX_ATTEMPTS = 400
};

static tf_bot bot;
static const tf_world *world;
static tf_random chance;

static void fly(double x, double y)
{
    tf_bot_fly(bot, tf_vec(x, y));
}

static tf_target named(const char *name)
{
    tf_reader reader = tf_reader_for(world, NULL, NULL);
    return tf_find_name(&reader, name);
}

static tf_spec point(double x, double y)
{
    return tf_point_spec(tf_vec(x, y), 0);
}

static void fly_to(const char *zone)
{
    tf_bot_fly(bot, named(zone).point);
}

static void dig(const char *planet)
{
    tf_bot_dig(bot, named(planet).first);
}

static void linger(double most)
{
    tf_bot_wait(bot, tf_random_range(&chance, 0, most));
}

static void post(double x, double y)
{
    tf_bot_order(bot, tf_idle_follower(bot.sim, tf_vec(x, y)), TF_TERM("post", point(x, y)));
}

static void order_all(tf_spec goal)
{
    tf_members wing = tf_members_of(world, named("wing"));
    for (int i = 0; i < wing.count; i++)
        tf_bot_order(bot, wing.agents[i], goal);
}

static void first_flight(void)
{
    for (int zone = 0; zone < world->level->zones.count; zone++)
        fly_to(world->level->zones.items[zone].entry.name);
}

static void strays(void)
{
    fly(700, 960);
    fly(1600, 250);
    fly(2790, 440);
    fly(2680, 1520);
    fly(1330, 1630);
    fly_to("home");
}

static void the_blue_one(void)
{
    fly_to("lookout");
    order_all(TF_TERM("post", point(2900, 850)));
    tf_bot_wait(bot, 7);
    linger(2);
    order_all(TF_TERM("wander_till_los", tf_target_spec(named("blue"))));
    while (tf_bot_goes_on(bot) && world->mission.objective < 2)
        tf_bot_wait(bot, 1);
    order_all(tf_word_spec("return"));
    tf_bot_wait(bot, 5);
    fly_to("home");
}

static void dig_through(void)
{
    fly(950, 800);
    dig("small gate");
    fly(1960, 560);
    tf_bot_wait(bot, 2);
    dig("lid");
    fly(1960, 130);
    fly(2480, 800);
    tf_bot_wait(bot, 1);
    dig("great gate");
    fly_to("way out");
}

static void shadows(void)
{
    for (int ridge = 0; ridge < 3; ridge++) {
        fly(700 + 860 * ridge, 1330);
        linger(14);
    }
    fly(3080, 1375);
    tf_bot_form(bot, TF_COLUMN);
    tf_bot_wait(bot, 1);
    fly(3920, 1375);
}

static void the_herd(void)
{
    double distance = tf_random_range(&chance, 90, 170);
    for (tf_members sheep = tf_members_of(world, named("sheep")); tf_bot_goes_on(bot);
         tf_bot_wait(bot, 1)) {
        tf_vec2 middle = TF_ZERO;
        for (int i = 0; i < sheep.count; i++)
            middle = tf_advance(middle, world->agents.position[sheep.agents[i]], 1.0 / sheep.count);
        tf_vec2 aim = middle.x < 1850 ? tf_vec(2050, 700) : named("pen").point;
        tf_vec2 behind = tf_advance(middle, tf_toward(aim, middle), distance);
        tf_bot_order(bot, 0, TF_TERM("go_to", tf_point_spec(behind, 0)));
    }
}

static void the_belt(void)
{
    static const int nearest_first[] = {0, 1, 2, 3, 10, 4, 5, 6, 7, 8, 9, 11};
    for (int i = 0; i < TF_COUNT_OF(nearest_first); i++) {
        double x = world->terrain.shapes.items[nearest_first[i]].centre.x - 150;
        tf_bot_order(bot, 0, TF_TERM("go_to", point(x, 900)));
        linger(1);
        tf_bot_dig(bot, nearest_first[i]);
    }
}

static void the_watch(void)
{
    double turn = tf_random_range(&chance, 0, 120);
    for (int i = 0; i < 6; i++) {
        tf_vec2 at = tf_advance(named(i % 2 ? "west pasture" : "east pasture").point,
                                tf_direction(turn + 60 * i), 110);
        post(at.x, at.y);
    }
}

static void the_rival(void)
{
    fly(2700, 1470);
    int decoy = tf_idle_follower(bot.sim, TF_ZERO);
    tf_bot_order(bot, decoy, TF_TERM("post", point(tf_random_range(&chance, 2480, 2620), 600)));
    tf_bot_wait(bot, 1);
    tf_bot_queue(bot, decoy, TF_TERM("post", point(600, 400)));
    tf_bot_wait(bot, 5);
    linger(4);
    tf_bot_order(bot, 0, TF_TERM("chase", tf_target_spec(named("blue"))));
    while (tf_bot_goes_on(bot) && world->mission.objective == 0)
        tf_bot_wait(bot, 0.2);
    fly(2900, 1500);
    fly_to("home");
}

static void the_swarm(void)
{
    static const tf_vec2 camps[] = {
        {650, 1200}, {700, 350}, {1700, 400}, {2050, 1200}, {1750, 2000}};
    for (int i = 0; i < TF_COUNT_OF(camps); i++)
        tf_bot_fly(bot, camps[i]);
    fly(2380, 1200);
    linger(4);
    dig("gate");
    fly(3400, 1200);
    linger(4);
    dig("core");
    fly(4050, 1200);
}

static void (*const PLANS[])(void) = {first_flight, strays,   the_blue_one, dig_through, shadows,
                                      the_herd,     the_belt, the_watch,    the_rival,   the_swarm};

static void print_orders(const tf_sim *sim)
{
    tf_text text = {0};
    tf_text_add_replay(&text, sim);
    const char *orders = strstr(text.items, "orders:\n");
    printf("# Wins in %.0f s. tools/make-solutions writes this.\n%.*s", tf_mission_seconds(world),
           (int)(strstr(orders, "\n#") + 1 - orders), orders);
    TF_RELEASE(text);
}

int main(int argc, char **argv)
{
    const char *name = argc == 2 ? strrchr(argv[1], '/') : NULL;
    long number = name ? strtol(name + 1, NULL, 10) : 0;
    tf_diagnostics *diagnostics = tf_diagnostics_create();
    bool is_won = false;
    for (int attempt = 0;
         number >= 1 && number <= TF_COUNT_OF(PLANS) && attempt < MAX_ATTEMPTS && !is_won;
         attempt++) {
        tf_run run = {.level = tf_level_load(argv[1], NULL, diagnostics)};
        run.sim = run.level ? tf_sim_create(run.level, diagnostics) : NULL;
        if (!run.sim)
            break;
        bot = (tf_bot){run.sim, LAST_TICK};
        world = &run.sim->world;
        chance = tf_random_stream((uint64_t)attempt, 0);
        PLANS[number - 1]();
        tf_bot_wait(bot, INFINITY);
        is_won = tf_stars_of(world) == TF_STAR_FOR_WINNING + TF_STAR_FOR_TIME + TF_STAR_FOR_NO_LOSS;
        fprintf(stderr, "attempt %d: %s after %.0f s, with %d objectives met and %d lost\n",
                attempt, tf_outcome_name(world->mission.outcome), tf_mission_seconds(world),
                world->mission.objective, world->mission.losses);
        if (is_won)
            print_orders(run.sim);
        tf_run_end(&run);
    }
    fputs(tf_diagnostics_text(diagnostics), stderr);
    tf_diagnostics_destroy(diagnostics);
    return is_won ? EXIT_SUCCESS : EXIT_FAILURE;
}
