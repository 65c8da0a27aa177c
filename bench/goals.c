/* What a reactive tree costs in a large fleet, and how that grows. The peer is the same world with
 * ships that only wander. */
#include <stdio.h>

#include "measuring.h"

enum {
    ROUNDS = 3,
    WARM_UP_TICKS = 60,
    TICKS = 60,
};

static const char FIVE_ROWS[] =
    "{repeat: {priority: [\n"
    "    {when: {finds: {of: wolves, within: 90, seen: true}}, do: {flee: $it}},\n"
    "    {when: {value: {of: load, at_least: 3}}, do: {sequence: [{wait: 1}, {set: {load: 0}}]}},\n"
    "    {when: {finds: {of: strays, within: 60}}, do: {go_to: $it}},\n"
    "    {when: {finds: {of: ore, within: 250, unclaimed: true}},\n"
    "     do: {claim: {target: $it, do: {sequence: [{go_to: $it}, {add: {load: 1, found: 1}}, "
    "{wait: 1}]}}}},\n"
    "    {do: wander}]}}";

/* The density is the same at every size. */
static double microseconds_a_tick(int ships, int avoid_every, const char *goal)
{
    double side = 100 * sqrt(ships);
    tf_text yaml = {0};
    tf_text_format(&yaml,
                   "world: {size: [%.0f, %.0f], grid: 40, avoid_every: %d}\nvariables: {found: 0}\n"
                   "planets: [{count: %d, radius: [20, 60]}]\nagents:\n"
                   "- {name: wolves, count: %d, goal: wander}\n- {name: ore, count: %d}\n"
                   "- {name: lost, count: %d, stray: true}\n"
                   "- {name: crew, count: %d, panic: 120, variables: {load: 0}, goal: %s}\n",
                   side, side, avoid_every, ships / 25, ships / 100, ships / 10, ships / 500, ships,
                   goal);
    tf_sim *sim = start_text(yaml.items);
    TF_RELEASE(yaml);
    for (int tick = 0; tick < WARM_UP_TICKS; tick++)
        tf_sim_step(sim);
    double began = processor_microseconds();
    for (int tick = 0; tick < TICKS; tick++)
        tf_sim_step(sim);
    double each = (processor_microseconds() - began) / TICKS;
    end_shipped(sim);
    return each;
}

static void measure(int avoid_every)
{
    double speed[ROUNDS];
    double to_peer[ROUNDS];
    double from_small[ROUNDS];
    double to_large[ROUNDS];
    for (int round = 0; round < ROUNDS; round++) {
        double usual = microseconds_a_tick(5000, avoid_every, FIVE_ROWS);
        speed[round] = 1e6 / 60 / usual;
        to_peer[round] = usual / microseconds_a_tick(5000, avoid_every, "wander");
        from_small[round] = usual / microseconds_a_tick(500, avoid_every, FIVE_ROWS);
        to_large[round] = microseconds_a_tick(50000, avoid_every, FIVE_ROWS) / usual;
    }
    printf("| %d | %.2f | %.2f | %.1f | %.1f |\n", avoid_every, median_of(speed, ROUNDS),
           median_of(to_peer, ROUNDS), median_of(from_small, ROUNDS), median_of(to_large, ROUNDS));
}

int main(void)
{
    puts("| `avoid_every` | Times real time | Over ships that only wander | 5,000 over 500 | "
         "50,000 over 5,000 |");
    puts("| --- | --- | --- | --- | --- |");
    measure(1);
    measure(8);
    return 0;
}
