#include "engine/defs/warnings.h"

const char *const TF_WARNING_NAMES[] = {"inside_planet",
                                        "unreachable",
                                        "narrow_gap",
                                        "unused_goal",
                                        "outside_world",
                                        "no_effect",
                                        "population_limit",
                                        "unsent_signal",
                                        "unreachable_row",
                                        "unused_variable",
                                        NULL};

void tf_level_warning(const tf_level *level, tf_warning_kind kind, tf_diagnostics *diagnostics,
                      tf_place place, const char *format, ...)
{
    if (level->allowed & 1U << (unsigned)kind)
        return;
    tf_text cause = {0};
    va_list arguments;
    va_start(arguments, format);
    tf_text_format_list(&cause, format, arguments);
    va_end(arguments);
    tf_warning(diagnostics, place, "%s [%s]", cause.items, TF_WARNING_NAMES[kind]);
    TF_RELEASE(cause);
}
