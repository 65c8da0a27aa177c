#include "engine/defs/goal_spec.h"

#include "base/number.h"
#include "engine/defs/names.h"

double tf_round_to(double number, int decimals)
{
    double parts = 1;
    for (int i = 0; i < decimals; i++)
        parts *= 10;
    return nearbyint(number * parts) / parts + 0.0; /* adding zero turns -0 into 0 */
}

tf_vec2 tf_round_point(tf_vec2 point, int decimals)
{
    return tf_vec(tf_round_to(point.x, decimals), tf_round_to(point.y, decimals));
}

tf_spec tf_word_spec(const char *name)
{
    return (tf_spec){TF_SPEC_TERM, .name = name};
}

tf_spec tf_number_spec(double number, int decimals)
{
    return (tf_spec){TF_SPEC_NUMBER, .number = tf_round_to(number, decimals), .decimals = decimals};
}

tf_spec tf_point_spec(tf_vec2 point, int decimals)
{
    return (tf_spec){TF_SPEC_TARGET,
                     .target = {TF_TARGET_POINT, .point = tf_round_point(point, decimals)},
                     .decimals = decimals};
}

tf_spec tf_target_spec(tf_target target)
{
    return (tf_spec){TF_SPEC_TARGET, .target = target};
}

tf_spec tf_keyed_spec(const char *key, tf_spec value)
{
    value.key = key;
    return value;
}

static const tf_spec *copy_specs(tf_arena *arena, const tf_spec *specs, int count)
{
    tf_spec *copies = tf_arena_copy(arena, specs, (size_t)count, sizeof *specs);
    for (tf_spec *copy = copies; copy < copies + count; copy++) {
        copy->name = copy->name ? tf_arena_string(arena, copy->name) : NULL;
        copy->key = copy->key ? tf_arena_string(arena, copy->key) : NULL;
        copy->items = copy->count ? copy_specs(arena, copy->items, copy->count) : NULL;
    }
    return copies;
}

const tf_spec *tf_copy_spec(tf_arena *arena, const tf_spec *spec)
{
    return copy_specs(arena, spec, 1);
}

void tf_text_add_spec_value(tf_text *text, const tf_level *level, const tf_spec *spec)
{
    if (spec->kind == TF_SPEC_NUMBER) {
        tf_text_add_decimals(text, spec->number, spec->decimals);
    } else if (tf_is_point_spec(spec)) {
        tf_text_add(text, "[");
        tf_text_add_decimals(text, spec->target.point.x, spec->decimals);
        tf_text_add(text, ", ");
        tf_text_add_decimals(text, spec->target.point.y, spec->decimals);
        tf_text_add(text, "]");
    } else if (spec->kind == TF_SPEC_TARGET) {
        tf_text_add_target(text, level, spec->target);
    }
}

void tf_text_add_decimals(tf_text *text, double number, int decimals)
{
    if (tf_round_to(number, decimals) == number)
        tf_text_format(text, "%.*f", decimals, number + 0.0);
    else
        tf_text_add_number(text, number);
}
