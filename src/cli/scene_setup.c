#include "cli/scene_setup.h"

#include "base/suggest.h"

#include "cli/output/printing.h"
#include <string.h>

#include "app/shell/features.h"

static bool turn_on(const char *name, bool layers[TF_TOGGLE_COUNT])
{
    bool known = tf_same_word(name, "none");
    tf_suggestion suggestion = {.typed = name};
    for (int layer = 0; layer < TF_TOGGLE_COUNT; layer++) {
        tf_suggestion_offer(&suggestion, tf_toggle_at(TF_PANELS, layer)->name);
        if (tf_same_word(name, "all") || tf_same_word(name, tf_toggle_at(TF_PANELS, layer)->name) ||
            tf_same_word(name, tf_toggle_at(TF_PANELS, layer)->title))
            known = layers[layer] = true;
    }
    if (!known)
        tf_print_error(0, "--overlay has no layer \"%s\"%s", name,
                       tf_suggestion_hint(&suggestion, "; see --help"));
    return known;
}

static bool read_layers(const char *list, bool layers[TF_TOGGLE_COUNT])
{
    for (int layer = 0; layer < TF_TOGGLE_COUNT; layer++)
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
    bool layers[TF_TOGGLE_COUNT];
    return !arguments->overlay || read_layers(arguments->overlay, layers);
}

static bool show_stepper(tf_app *app, tf_stepper_mode mode, int step)
{
    if (step == TF_NONE)
        return true;
    if (!tf_session_open_stepper(app, mode)) {
        tf_print_error(
            0,
            "there is nothing to step through: select an agent that has planned a route by then");
        return false;
    }
    tf_do_stepper_at(app, step);
    return true;
}

bool tf_set_up_scene(tf_app *app, tf_loaded_level *loaded, const tf_arguments *arguments, int ticks)
{
    if (!tf_loaded_level_keep_history(loaded))
        return false;
    tf_session_attach(app, (tf_run){loaded->level, loaded->sim, loaded->history},
                      &loaded->breakpoints);
    if (arguments->overlay)
        read_layers(arguments->overlay, app->layers.on);

    while (tf_loaded_level_goes_on(loaded, ticks))
        tf_session_step_quietly(app);
    if (arguments->select) {
        int agent = tf_loaded_level_find_agent(loaded, "--select", arguments->select, "");
        if (agent == TF_NONE)
            return false;
        tf_select_agent(app, agent);
        app->layers.on[TF_PANEL_TREE] = true;
        /* A mission shows only the player's surroundings, which the agent may be far from. */
        app->tracking.follows_focus = app->tracking.tracks_player && agent != app->session.player;
    }
    tf_event hit;
    bool is_hit = tf_breakpoint_hit(&loaded->breakpoints, app->session.world, &hit);
    tf_session_set_paused(app, is_hit);
    if (is_hit && hit.agent != TF_NONE && !arguments->select)
        tf_inspect_agent(app, tf_actor_of(&hit));
    return show_stepper(app, TF_STEPPER_SEARCH, arguments->search) &&
           show_stepper(app, TF_STEPPER_FLOOD, arguments->flood);
}

bool tf_open_window(tf_window *window, tf_vec2 size)
{

    size = isnan(size.x) ? TF_ZERO : size;
    tf_window_result result = tf_window_open(window, (int)size.x, (int)size.y);
    if (result == TF_WINDOW_NO_DISPLAY)
        tf_print_error(0,
                       "there is no display to play on; \"trifleet run\" and \"trifleet render\" "
                       "need none");
    else if (result == TF_WINDOW_FAILED)
        tf_print_error(0, "cannot open a window: %s", SDL_GetError());
    return result == TF_WINDOW_OPEN;
}
