/* Input that the debugger's panel takes for itself: typing in its filter, and dragging its edges.
 */

#include "app/debugger/panels.h"
#include "ui/text_field.h"

/* A few commands give no order, and work while typing unless their key types. */
static bool is_window_command(const tf_keymap *keys, const SDL_KeyboardEvent *key)
{
    tf_handler *run = tf_action_of_key(keys, TF_PLAYING, key).run;
    tf_chord chord = tf_chord_of(&keys->layout, key->keysym);
    return (run == tf_do_screenshot || run == tf_do_fullscreen || run == tf_do_quit) &&
           !tf_types_text(chord);
}

static void press_key(tf_app *app, SDL_Keycode key)
{
    if (key == SDLK_ESCAPE)
        tf_clear_filter(app);
    else if (key == SDLK_RETURN || key == SDLK_KP_ENTER)
        tf_end_filter_typing(app);
    else if (key == SDLK_UP || key == SDLK_DOWN)
        tf_scroll_log(app, key == SDLK_UP ? -1 : 1);
    else
        tf_field_press(&app->debugger->log.query, key);
}

/* Characters come as text events, so every layout and input method works. A key's release goes on
 * to the game, which may have seen it go down. */
static bool type_in_filter(tf_app *app, const SDL_Event *event)
{
    bool takes_key =
        event->type == SDL_KEYDOWN && !is_window_command(&app->preferences.keys, &event->key);
    if (takes_key)
        press_key(app, tf_keycode_of(event->key.keysym));
    else if (event->type == SDL_TEXTINPUT)
        tf_field_insert(&app->debugger->log.query, event->text.text);
    else if (event->type == SDL_MOUSEBUTTONDOWN)
        tf_end_filter_typing(app);
    return takes_key || event->type == SDL_TEXTINPUT;
}

static void hover(tf_app *app, tf_divider divider)
{
    if (app->debugger->inspector.hovered == divider)
        return;
    app->debugger->inspector.hovered = divider;
    if (!SDL_WasInit(SDL_INIT_VIDEO))
        return;
    SDL_Cursor *old = SDL_GetCursor();
    SDL_SetCursor(divider == TF_NO_DIVIDER
                      ? SDL_GetDefaultCursor()
                      : SDL_CreateSystemCursor(divider == TF_SIDE_EDGE ? SDL_SYSTEM_CURSOR_SIZEWE
                                                                       : SDL_SYSTEM_CURSOR_SIZENS));
    SDL_FreeCursor(old); /* which spares the default one */
}

static tf_divider divider_at(const tf_app *app, tf_vec2 point)
{
    const tf_hit_area *hit_area = tf_hit_area_at(app->ui, point);
    return tf_is_widget(hit_area, "divider") ? (tf_divider)hit_area->id.index : TF_NO_DIVIDER;
}

/* The layout keeps each within its limits. Here they only stay above 0, which means automatic. */
static void drag_divider(tf_app *app, tf_vec2 to)
{
    tf_inspector_state *panel = &app->debugger->inspector;
    if (panel->dragged == TF_SIDE_EDGE)
        panel->chosen_width = tf_max(1, app->ui->canvas.size.x - to.x);
    else
        panel->chosen_share =
            tf_max(1, panel->split.y + panel->split.height - to.y) / tf_max(1, panel->split.height);
}

static bool move_pointer(tf_app *app, tf_vec2 to)
{
    if (app->debugger->inspector.dragged != TF_NO_DIVIDER) {
        drag_divider(app, to);
        return true;
    }
    bool is_dragging_else = app->input.drag.button != 0 || app->input.slider.slides;
    hover(app, is_dragging_else ? TF_NO_DIVIDER : divider_at(app, to));
    return false;
}

/* A double click puts a divider back. */
static bool press_divider(tf_app *app, tf_divider divider, int clicks)
{
    tf_inspector_state *panel = &app->debugger->inspector;
    hover(app, divider);
    if (divider != TF_NO_DIVIDER && clicks == 2)
        *(divider == TF_SIDE_EDGE ? &panel->chosen_width : &panel->chosen_share) = 0;
    else
        panel->dragged = divider;
    return divider != TF_NO_DIVIDER;
}

static bool resize(tf_app *app, const SDL_Event *event, double points_per_unit)
{
    if (event->type == SDL_MOUSEMOTION)
        return move_pointer(app,
                            tf_scale(tf_vec(event->motion.x, event->motion.y), points_per_unit));
    bool is_click = event->type == SDL_MOUSEBUTTONDOWN || event->type == SDL_MOUSEBUTTONUP;
    if (!is_click || event->button.button != SDL_BUTTON_LEFT)
        return false;
    tf_vec2 at = tf_scale(tf_vec(event->button.x, event->button.y), points_per_unit);
    if (event->type == SDL_MOUSEBUTTONDOWN)
        return press_divider(app, divider_at(app, at), event->button.clicks);
    app->debugger->inspector.dragged = TF_NO_DIVIDER;
    return false;
}

bool tf_handle_panel_event(tf_app *app, const SDL_Event *event, double points_per_unit)
{
    bool is_in_reach = tf_is_shown(app, TF_PANEL_TREE) && !app->mode.dialog &&
                       !app->mode.help_open && !app->mode.has_menu;
    if (!is_in_reach) {
        tf_end_filter_typing(app);
        hover(app, app->debugger->inspector.dragged = TF_NO_DIVIDER);
        return false;
    }
    return (app->debugger->log.is_typing && type_in_filter(app, event)) ||
           resize(app, event, points_per_unit);
}
