#include "debug/skirmish.h"

#include <inttypes.h>

#include "base/angle.h"
#include "debug/run.h"
#include "debug/test_bot.h"
#include "engine/rules/mission.h"
#include "engine/sim/replay.h"
#include "formats/replay/replay_writer.h"

static const tf_vec2 SIZE = {3000, 1800};
static const double VAULT_RADIUS = 230;
static const double SENTRY_SIGHT = 330;
static const double PAR_ALLOWANCE = 1.25;
enum {
    CAMPS = 3,
    SENTRIES = 3,
    VAULT_PLANETS = 9,
    LAST_TICK = 14000
};

typedef struct layout {
    uint64_t seed, scatter;
    tf_vec2 start, vault, camps[CAMPS], rounds[SENTRIES][2];
    int strays[CAMPS], diggers, gate, sentries;
    double par;
} layout;

static const char SENTRY_GOALS[] =
    "goals:\n"
    "  run_down:\n"
    "    params: [quarry]\n"
    "    do:\n"
    "      sequence:\n"
    "        - until: {when: {not: {sees_any: $quarry}}, do: {chase: $quarry}}\n"
    "        - timeout: {after: 4, do: {search: $quarry}}\n"
    "  guard:\n"
    "    params: [round]\n"
    "    do:\n"
    "      repeat:\n"
    "        sequence:\n"
    "          - until: {when: {sees: leader}, do: {patrol: $round}}\n"
    "          - run_down: leader\n";

static tf_vec2 point_apart(tf_random *random, const tf_vec2 *others, int count, double distance)
{
    tf_vec2 point = TF_ZERO;
    for (bool is_apart = false; !is_apart; distance *= 0.99) {
        point = tf_random_point(random, tf_vec(350, 350), tf_sub(SIZE, tf_vec(350, 350)));
        is_apart = true;
        for (int i = 0; i < count; i++)
            is_apart = is_apart && tf_distance(point, others[i]) > distance;
    }
    return tf_vec(round(point.x), round(point.y));
}

/* Later attempts have fewer sentries, so that one is sure to be won. */
static layout draw_layout(uint64_t seed, int attempt)
{
    tf_random random = tf_random_stream(seed, (uint64_t)attempt);
    layout l = {.seed = seed,
                .scatter = (uint64_t)tf_random_below(&random, 1000000),
                .sentries = tf_max_int(0, SENTRIES - attempt / 20)};
    tf_vec2 places[2 + CAMPS];
    for (int i = 0; i < TF_COUNT_OF(places); i++)
        places[i] = point_apart(&random, places, i, i == 1 ? 2000 : 950);
    l.start = places[0];
    l.vault = places[1];
    for (int i = 0; i < CAMPS; i++) {
        l.camps[i] = places[2 + i];
        l.strays[i] = 2 + tf_random_below(&random, 4);
        l.diggers += l.strays[i];
    }
    l.diggers -= 1;
    l.gate = tf_random_below(&random, VAULT_PLANETS);
    for (int i = 0; i < 2 * SENTRIES; i++)
        l.rounds[i / 2][i % 2] = point_apart(&random, places, 2, 2 * SENTRY_SIGHT);
    return l;
}

static void write_agents(tf_text *text, const layout *l)
{
    tf_text_format(text,
                   "agents:\n  - {name: leader, at: [%.0f, %.0f], radius: 18, max_speed: 150, "
                   "sight: 700, player: true}\n"
                   "  - {name: wing, count: 0, stray: true, radius: 7, max_speed: 200, max_force: "
                   "800, sight: 450}\n",
                   l->start.x, l->start.y);
    for (int i = 0; i < l->sentries; i++) {
        const tf_vec2 *round = l->rounds[i];
        tf_text_format(text,
                       "  - {name: sentry%d, at: [%.0f, %.0f], radius: 13, max_speed: 125, sight: "
                       "%.0f, color: \"#ff6b78\",\n"
                       "     eats: [leader, wing], recovery: 3, goal: {guard: [[%.0f, %.0f], "
                       "[%.0f, %.0f]]}}\n",
                       i + 1, round[0].x, round[0].y, SENTRY_SIGHT, round[0].x, round[0].y,
                       round[1].x, round[1].y);
    }
    tf_text_add(text, "orders:\n");
    for (int i = 0; i < CAMPS; i++)
        tf_text_format(text, "  - {add: wing, count: %d, at: [%.0f, %.0f], spread: 40}\n",
                       l->strays[i], l->camps[i].x, l->camps[i].y);
}

static void write_level(tf_text *text, const layout *l)
{
    tf_text_clear(text);
    tf_text_format(text,
                   "format: 1\nname: Skirmish %" PRIu64 "\n"
                   "description: Gather enough strays to dig through the gate of the vault. You "
                   "are faster than the sentries.\n"
                   "seed: %" PRIu64 "\npar: %.0f\nfog: true\nallow: [inside_planet, "
                   "unused_goal]\nworld: {size: [%.0f, %.0f]}\nplanets:\n",
                   l->seed, l->scatter, l->par, SIZE.x, SIZE.y);
    for (int i = 0; i < VAULT_PLANETS; i++) {
        tf_vec2 at =
            tf_advance(l->vault, tf_direction(360.0 * (i + l->gate) / VAULT_PLANETS), VAULT_RADIUS);
        if (i == 0)
            tf_text_format(text, "  - {name: gate, diggers: %d, dig_time: 4, color: \"#d9c06c\", ",
                           l->diggers);
        else
            tf_text_add(text, "  - {destructible: false, ");
        tf_text_format(text, "at: [%.0f, %.0f], radius: 84}\n", at.x, at.y);
    }
    tf_text_format(text,
                   "  - {count: 26, radius: [45, 120]}\nzones:\n  - {name: vault, at: [%.0f, "
                   "%.0f], radius: 110}\n%s",
                   l->vault.x, l->vault.y, SENTRY_GOALS);
    write_agents(text, l);
    tf_text_format(
        text,
        "objectives:\n  - {text: Gather %d strays, when: {fleet: {at_least: %d}}, mark: wing}\n"
        "  - {text: Dig through the gate, when: {destroyed: gate}}\n  - {text: Enter the vault, "
        "when: {inside: vault}}\n",
        l->diggers, l->diggers);
}

static void play(tf_bot bot, const layout *l)
{
    const tf_world *world = &bot.sim->world;
    tf_vec2 here = l->start;
    bool is_visited[CAMPS] = {0};
    for (int visits = 0; visits < CAMPS; visits++) {
        int next = TF_NONE;
        for (int i = 0; i < CAMPS; i++)
            if (!is_visited[i] && (next == TF_NONE || tf_distance(here, l->camps[i]) <
                                                          tf_distance(here, l->camps[next])))
                next = i;
        is_visited[next] = true;
        here = l->camps[next];
        tf_bot_fly(bot, here);
    }
    tf_bot_fly(bot, tf_lerp(l->vault, world->terrain.shapes.items[0].centre, 1.8));
    tf_bot_dig(bot, 0);
    tf_bot_fly(bot, l->vault);
}

/* The seconds that the test bot takes to win with no loss; infinite if it does not. */
static double try_level(const tf_text *text, const layout *l, tf_text *solution)
{
    tf_diagnostics *unseen = tf_diagnostics_create();
    tf_run run = tf_run_begin("skirmish", text->items, NULL, unseen);
    double seconds = INFINITY;
    if (run.sim) {
        if (solution)
            tf_replay_record(run.sim);
        play((tf_bot){run.sim, LAST_TICK}, l);
        if (tf_stars_of(&run.sim->world) & TF_STAR_FOR_NO_LOSS)
            seconds = tf_mission_seconds(&run.sim->world);
        if (solution)
            tf_text_add_replay(solution, run.sim);
    }
    tf_run_end(&run);
    tf_diagnostics_destroy(unseen);
    return seconds;
}

void tf_make_skirmish(uint64_t seed, tf_text *level, tf_text *solution)
{
    layout l = {.par = INFINITY};
    for (int attempt = 0; isinf(l.par); attempt++) {
        l = draw_layout(seed, attempt);
        write_level(level, &l);
        l.par = 5 * ceil(PAR_ALLOWANCE * try_level(level, &l, NULL) / 5);
    }
    write_level(level, &l);
    if (solution)
        try_level(level, &l, solution);
}
