/* Loading a level with the game's own vocabulary of goals. */
#include "base/source.h"
#include "engine/goals/kinds.h"
#include "engine/sim/memory_budget.h"

static tf_level *finish(tf_level *level, const tf_level_options *options,
                        tf_diagnostics *diagnostics)
{
    const tf_level_options none = {0};
    level->vocabulary = &TF_VOCABULARY;
    if (options && options->extend_vocabulary)
        options->extend_vocabulary(options, level);
    if (tf_level_read(level, options ? options : &none, diagnostics) &&
        tf_level_fits_budget(level, false, diagnostics))
        return level;
    tf_level_destroy(level);
    return NULL;
}

tf_level *tf_level_load(const char *path, const tf_level_options *options,
                        tf_diagnostics *diagnostics)
{
    tf_level *level = TF_NEW(tf_level, 1);
    level->source = tf_source_read(&level->arena, path, diagnostics);
    return finish(level, options, diagnostics);
}

tf_level *tf_level_parse(const char *name, const char *text, const tf_level_options *options,
                         tf_diagnostics *diagnostics)
{
    tf_level *level = TF_NEW(tf_level, 1);
    level->source = tf_source_copy(&level->arena, name, text);
    return finish(level, options, diagnostics);
}
