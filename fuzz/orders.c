#include "engine/defs/level.h"
#include "formats/level/level_file.h"
#include "harness.h"

static const char LEVEL[] =
    "world: {size: [600, 400]}\n"
    "planets: [{name: gate, at: [300, 200], radius: 50}, {name: rocks, count: 2, radius: 20}]\n"
    "zones: [{name: home, at: [60, 60], radius: 40}]\n"
    "agents:\n"
    "- {name: leader, at: [200, 200], player: true}\n"
    "- {name: wing, count: 3, leader: leader}\n"
    "- {name: birds, count: 4, goal: flock}\n";

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size)
{
    trial t = {.diagnostics = tf_diagnostics_create()};
    const tf_level_options options = {.orders_path = "orders.yaml"};
    write_input(options.orders_path, data, size);
    return end_trial(
        &t, play(tf_level_parse("level.yaml", LEVEL, &options, t.diagnostics), t.diagnostics));
}
