#include "formats/import/skips.h"

#include "base/vec2.h"

static const char *const NOUNS[TF_SKIPPED_KINDS][2] = {
    {"layer", "layers"},  {"object", "objects"}, {"collision shape", "collision shapes"},
    {"class", "classes"}, {"name", "names"},     {"property", "properties"},
};

static bool is_same_place(tf_place a, tf_place b)
{
    return a.source == b.source && a.line == b.line && a.column == b.column;
}

void tf_skip(tf_skips *skips, tf_skipped kind, tf_place place, const char *name, const char *id,
             const char *reason)
{
    /* Which class or property it was is the news, so those are counted name by name. */
    bool counts_by_name = kind == TF_SKIPPED_CLASS || kind == TF_SKIPPED_PROPERTY;
    tf_text text = {0};
    tf_text_format(&text, "%d %s: %s", (int)kind, counts_by_name ? name : "", reason);
    int index = tf_dictionary_find(&skips->by_reason, text.items);
    if (index == TF_NONE) {
        const char *key = tf_arena_take_text(skips->arena, &text);
        tf_text_format(&text, "skipped the %s \"%s\"", NOUNS[kind][0], name);
        if (*id)
            tf_text_format(&text, " (id %s)", id);
        tf_text_format(&text, ": %s", reason);
        const char *warning = tf_arena_take_text(skips->arena, &text);
        index = TF_PUSH(skips->groups, (tf_skip_group){warning, .first = place});
        tf_dictionary_set(&skips->by_reason, key, index);
    }
    TF_RELEASE(text);
    /* What a layer or a tile passes on to many counts once. */
    tf_skip_group *group = &skips->groups.items[index];
    if (!is_same_place(group->latest, place)) {
        group->count++;
        skips->counts[kind]++;
    }
    group->latest = place;
}

void tf_text_add_count(tf_text *list, int count, const char *singular, const char *plural)
{
    if (count > 0)
        tf_text_format(list, "%s%d %s", list->count ? ", " : "", count,
                       count == 1 ? singular : plural);
}

void tf_finish_skips(tf_skips *skips, tf_text *list, tf_diagnostics *diagnostics)
{
    for (int i = 0; i < skips->groups.count; i++) {
        const tf_skip_group *group = &skips->groups.items[i];
        if (group->count > 1)
            tf_warning(diagnostics, group->first, "%s (and %d more like it)", group->warning,
                       group->count - 1);
        else
            tf_warning(diagnostics, group->first, "%s", group->warning);
    }
    for (int kind = 0; kind < TF_SKIPPED_KINDS; kind++)
        tf_text_add_count(list, skips->counts[kind], NOUNS[kind][0], NOUNS[kind][1]);
    TF_RELEASE(skips->groups);
    tf_dictionary_release(&skips->by_reason);
}
