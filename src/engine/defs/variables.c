#include "engine/defs/variables.h"

#include "engine/defs/names.h"

bool tf_same_value(tf_value a, tf_value b)
{
    return tf_hash(0, &a, sizeof a) == tf_hash(0, &b, sizeof b);
}

tf_variable_range tf_variables_of(const tf_level *level, int group)
{
    return group == TF_NONE ? level->shared_variables : level->agents.items[group].variables;
}

int tf_find_variable(const tf_level *level, int group, const char *name)
{
    tf_variable_range span = tf_variables_of(level, group);
    for (int i = span.first; i < span.first + span.count; i++)
        if (tf_same_word(level->variables[i].name, name))
            return i;
    return group == TF_NONE ? TF_NONE : tf_find_variable(level, TF_NONE, name);
}

void tf_text_add_value(tf_text *text, const tf_level *level, tf_value value)
{
    tf_target target = tf_target_in(value);
    if (value.is_number)
        tf_text_format(text, "%.15g", round(value.number * 1000) / 1000 + 0.0);
    else if (value.kind == TF_TARGET_NONE)
        tf_text_add(text, "none");
    else if (value.kind == TF_TARGET_POINT && !tf_is_zone(target))
        tf_text_format(text, "[%.0f, %.0f]", value.point.x, value.point.y);
    else
        tf_text_add_target(text, level, target);
}

bool tf_is_word_letter(char letter)
{
    return letter == '_' || (letter >= '0' && letter <= '9') ||
           (tf_lower(letter) >= 'a' && tf_lower(letter) <= 'z');
}

int tf_shared_variable_at(const tf_level *level, const char *words, size_t *length)
{
    int found = TF_NONE;
    tf_variable_range shared = tf_variables_of(level, TF_NONE);
    for (int variable = shared.first; variable < shared.first + shared.count; variable++) {
        const char *name = level->variables[variable].name;
        size_t same = 0;
        while (name[same] && tf_lower(name[same]) == tf_lower(words[same]))
            same++;
        if (!name[same] && !tf_is_word_letter(words[same]) && same > *length) {
            found = variable;
            *length = same;
        }
    }
    return found;
}
