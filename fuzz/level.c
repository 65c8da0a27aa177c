#include "trifleet/level.h"
#include "harness.h"

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size)
{
    trial t = begin_trial("level.yaml", data, size);
    return end_trial(
        &t, t.source && play(tf_level_parse(t.source->name, t.source->text, NULL, t.diagnostics),
                             t.diagnostics));
}
