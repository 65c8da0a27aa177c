#include "cli/staging.h"

#include "base/suggest.h"

static bool turn_on(const char *name, bool layers[TF_LAYER_COUNT])
{
    bool known = tf_same_word(name, "none");
    tf_suggestion suggestion = {.typed = name};
    for (int layer = 0; layer < TF_LAYER_COUNT; layer++) {
        tf_suggestion_offer(&suggestion, TF_LAYERS[layer].name);
        if (tf_same_word(name, "all") || tf_same_word(name, TF_LAYERS[layer].name) ||
            tf_same_word(name, TF_LAYERS[layer].title))
            known = layers[layer] = true;
    }
    if (!known)
        tf_complain(0, "--overlay has no layer \"%s\"%s", name,
                    tf_suggestion_hint(&suggestion, "; see --help"));
    return known;
}

static bool read_layers(const char *list, bool layers[TF_LAYER_COUNT])
{
    for (int layer = 0; layer < TF_LAYER_COUNT; layer++)
        layers[layer] = false;
    bool ok = true;
    tf_text name = {0};
    while (ok && *(list += strspn(list, ", "))) {
        tf_text_clear(&name);
        tf_text_add_bytes(&name, list, (int)strcspn(list, ", "));
        list += name.count;
        ok = turn_on(name.items, layers);
    }
    TF_RELEASE(name);
    return ok;
}

bool tf_check_overlay(const tf_arguments *arguments)
{
    bool layers[TF_LAYER_COUNT];
    return !arguments->overlay || read_layers(arguments->overlay, layers);
}

bool tf_stage(tf_view *view, tf_session *session, const tf_arguments *arguments)
{
    tf_view_attach(view, session->sim);
    if (arguments->overlay)
        read_layers(arguments->overlay, view->layers);
    if (arguments->select) {
        int agent = tf_session_find_agent(session, "--select", arguments->select);
        if (agent == TF_NONE)
            return false;
        tf_view_select(view, agent);
        view->layers[TF_LAYER_TREE] = true;
    }
    while (tf_sim_tick(session->sim) < arguments->ticks) {
        tf_sim_step(session->sim);
        tf_view_observe(view);
    }
    return true;
}
