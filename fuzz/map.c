#include "formats/import/grid_map.h"
#include "harness.h"

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size)
{
    trial t = begin_trial("grid.map", data, size);
    return end_trial(
        &t, t.source && play_imported(&t, tf_import_grid_map(&t.arena, t.source, t.diagnostics)));
}
