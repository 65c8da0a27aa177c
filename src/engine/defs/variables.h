/* The variables that a level declares, and their values. engine/world/blackboard.h has them as they
 * are while it runs. */
#ifndef TF_ENGINE_DEFS_VARIABLES_H
#define TF_ENGINE_DEFS_VARIABLES_H

#include "base/hash.h"
#include "engine/defs/level.h"

enum {
    TF_MAX_VARIABLES = 256 /* of the level, and of each group */
};

/** A sum stops here, where a double still counts in ones. */
#define TF_GREATEST_VALUE 1e15

TF_BEGIN_STATE
/** A number, or else a point or another target. The fields of a `tf_target`, with no padding. */
typedef struct tf_value {
    int is_number;
    tf_target_kind kind;
    int first, count;
    tf_agent_id members;
    tf_vec2 point;
    double number;
} tf_value;
TF_END_STATE

/** A variable that starts as a number stays one, and so does one that starts as a target. */
typedef struct tf_variable {
    const char *name;
    tf_place place;
    int group; /* each member of which has its own; `TF_NONE` if it is shared */
    int slot;  /* among those of its owner */
    tf_value initial;
} tf_variable;

static inline tf_value tf_number_value(double number)
{
    /* Adding zero turns -0 into 0, which has other bits. */
    return (tf_value){true,
                      .number = tf_clamp(number, -TF_GREATEST_VALUE, TF_GREATEST_VALUE) + 0.0};
}

static inline tf_value tf_target_value(tf_target t)
{
    return (tf_value){false, t.kind, t.first, t.count, t.members, t.point, 0};
}

static inline tf_target tf_target_in(tf_value v)
{
    return (tf_target){v.kind, v.first, v.count, v.members, v.point};
}

bool tf_same_value(tf_value a, tf_value b);

/** The level's own if `group` is `TF_NONE`. */
tf_variable_range tf_variables_of(const tf_level *level, int group);

/** Its index in the level, or `TF_NONE`. A group's own variable hides a shared one. */
int tf_find_variable(const tf_level *level, int group, const char *name);

/** Whether it goes on with a `$NAME` in a text. */
bool tf_is_word_letter(char letter);
/** The shared variable with the longest name that `words` begins with, as a whole word; or
 * `TF_NONE`. `length` must start at 0. */
int tf_shared_variable_at(const tf_level *level, const char *words, size_t *length);

/** "3", "[40, 200]", "wolves-2" or "none". */
void tf_text_add_value(tf_text *text, const tf_level *level, tf_value value);

#endif
