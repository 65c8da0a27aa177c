#include "formats/level/signal_check.h"

#include "base/dictionary.h"
#include "base/suggest.h"
#include "engine/defs/warnings.h"
#include "formats/level/level_trees.h"

enum {
    MAX_SUGGESTED = 100
};

typedef struct signals {
    tf_dictionary seen; /* those that are sent, or have been warned of */
    TF_ARRAY(const char *) sent;
} signals;

static bool is_new(signals *s, const char *name)
{
    if (!name || tf_dictionary_find(&s->seen, name) != TF_NONE)
        return false;
    tf_dictionary_set(&s->seen, name, 0);
    return true;
}

static void warn(const tf_level *level, const signals *s, const tf_term *listener,
                 tf_diagnostics *diagnostics)
{
    tf_suggestion suggestion = {.typed = listener->signal};
    for (int i = 0; i < tf_min_int(s->sent.count, MAX_SUGGESTED); i++)
        tf_suggestion_offer(&suggestion, s->sent.items[i]);
    tf_level_warning(level, TF_WARN_UNSENT_SIGNAL, diagnostics, listener->place,
                     "no agent or order sends the signal \"%s\", so this never holds%s",
                     listener->signal, tf_suggestion_hint(&suggestion, ""));
}

void tf_check_signals(const tf_level *level, tf_diagnostics *diagnostics)
{
    signals s = {.seen.ignores_case = true};
    const tf_goal_tree *tree;
    for (int i = 0; (tree = tf_level_tree(level, i)) != NULL; i++)
        for (int node = 0; node < tree->node_count; node++)
            if (is_new(&s, tree->nodes[node].signal))
                TF_PUSH(s.sent, tree->nodes[node].signal);
    for (int i = 0; (tree = tf_level_tree(level, i)) != NULL; i++)
        for (int k = 0; k < tree->condition_count; k++)
            if (is_new(&s, tree->conditions[k].signal))
                warn(level, &s, &tree->conditions[k], diagnostics);
    tf_dictionary_release(&s.seen);
    TF_RELEASE(s.sent);
}
