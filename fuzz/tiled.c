#include "formats/import/tiled.h"
#include "harness.h"

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size)
{
    trial t = begin_trial("map.tmj", data, size);
    return end_trial(&t, t.source &&
                             play_imported(&t, tf_import_tiled(&t.arena, t.source, t.diagnostics)));
}
