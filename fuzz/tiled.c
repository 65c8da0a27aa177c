/* Tiled maps, in XML and JSON. An input may name itself as a tileset or a template. */
#include "formats/import/tiled.h"

#include <string.h>

#include "harness.h"

/* A link with a slash could lead out of the fuzzer's folder. Escapes could hide one. */
static bool may_leave_folder(const char *text)
{
    for (const char *slash = text; (slash = strchr(slash, '/')); slash++)
        if (slash > text && strchr("\"'. :", slash[-1]) && slash[1] != '>')
            return true;
    return strstr(text, "&#") || strstr(text, "\\/") || strstr(text, "\\u002") ||
           strstr(text, "\\x2");
}

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size)
{
    write_input("self", data, size);
    trial t = begin_trial("map.tmx", data, size);
    if (!t.source || may_leave_folder(t.source->text))
        return end_trial(&t, t.source != NULL);
    const char *layer = "chosen";
    const tf_strings solid = {&layer, .count = strstr(t.source->text, layer) != NULL};
    tf_text summary = {0};
    const tf_yaml *level = tf_import_tiled(&t.arena, t.source, &solid, &summary, t.diagnostics);
    /* Playing takes far longer than importing, so only some inputs are played. */
    bool was_accepted = size % 8 == 0 ? play_imported(&t, level) : level != NULL;
    must(!was_accepted || summary.count > 0, "an import is summed up");
    TF_RELEASE(summary);
    return end_trial(&t, was_accepted);
}
