#include "app/debugger/input.h"

#include "app/play/input.h"
#include "ui/text_field.h"
#include "render/on_screen.h"
#include "app/panels.h"

void tf_begin_typing_filter(tf_view *view)
{
    view->layers[TF_LAYER_TREE] = view->log.is_typing = true;
    view->overlay_hidden = view->help_open = false;
    tf_field_select_all(&view->log.query);
    SDL_StartTextInput();
}

static void end_typing(tf_view *view)
{
    if (view->log.is_typing)
        SDL_StopTextInput();
    view->log.is_typing = false;
}

void tf_clear_filter(tf_view *view)
{
    tf_field_select_all(&view->log.query);
    tf_field_insert(&view->log.query, "");
    end_typing(view);
}

/* A few commands give no order, and work while typing unless their key types. */
static bool is_window_command(const tf_keymap *keys, const SDL_KeyboardEvent *key)
{
    tf_verb verb = tf_action_of_key(keys, TF_PLAYING, key).verb;
    tf_chord chord = tf_chord_of(&keys->layout, key->keysym);
    return (verb == TF_DO_SCREENSHOT || verb == TF_DO_FULLSCREEN || verb == TF_DO_QUIT) &&
           !tf_types_text(chord);
}

static void press_key(tf_view *view, SDL_Keycode key)
{
    if (key == SDLK_ESCAPE)
        tf_clear_filter(view);
    else if (key == SDLK_RETURN || key == SDLK_KP_ENTER)
        end_typing(view);
    else if (key == SDLK_UP || key == SDLK_DOWN)
        tf_scroll_log(view, key == SDLK_UP ? -1 : 1);
    else
        tf_field_press(&view->log.query, key);
}

/* Characters come as text events, so every layout and input method works. A key's release goes on
 * to the game, which may have seen it go down. */
static bool type_in_filter(tf_view *view, const SDL_Event *event)
{
    bool takes_key =
        event->type == SDL_KEYDOWN && !is_window_command(&view->preferences.keys, &event->key);
    if (takes_key)
        press_key(view, tf_keycode_of(event->key.keysym));
    else if (event->type == SDL_TEXTINPUT)
        tf_field_insert(&view->log.query, event->text.text);
    else if (event->type == SDL_MOUSEBUTTONDOWN)
        end_typing(view);
    return takes_key || event->type == SDL_TEXTINPUT;
}

static void hover(tf_view *view, tf_divider divider)
{
    if (view->inspector.hovered == divider)
        return;
    view->inspector.hovered = divider;
    if (!SDL_WasInit(SDL_INIT_VIDEO))
        return;
    SDL_Cursor *old = SDL_GetCursor();
    SDL_SetCursor(divider == TF_NO_DIVIDER
                      ? SDL_GetDefaultCursor()
                      : SDL_CreateSystemCursor(divider == TF_PANEL_EDGE
                                                   ? SDL_SYSTEM_CURSOR_SIZEWE
                                                   : SDL_SYSTEM_CURSOR_SIZENS));
    SDL_FreeCursor(old); /* which spares the default one */
}

static tf_divider divider_at(const tf_view *view, tf_vec2 point)
{
    const tf_hotspot *hotspot = tf_hotspot_at(view, point);
    return hotspot && hotspot->action.verb == TF_DO_RESIZE ? (tf_divider)hotspot->action.argument
                                                           : TF_NO_DIVIDER;
}

/* The layout keeps each within its limits. Here they only stay above 0, which means automatic. */
static void drag_divider(tf_view *view, tf_vec2 to)
{
    tf_inspector_state *panel = &view->inspector;
    if (panel->dragged == TF_PANEL_EDGE)
        panel->chosen_width = tf_max(1, view->canvas.size.x - to.x);
    else
        panel->chosen_share =
            tf_max(1, panel->split.y + panel->split.height - to.y) / tf_max(1, panel->split.height);
}

static bool move_pointer(tf_app *app, tf_vec2 to)
{
    tf_view *view = app->view;
    if (view->inspector.dragged != TF_NO_DIVIDER) {
        drag_divider(view, to);
        return true;
    }
    bool is_dragging_else = app->game.drag.button != 0 || app->game.slider.slides;
    hover(view, is_dragging_else ? TF_NO_DIVIDER : divider_at(view, to));
    return false;
}

/* A double click puts a divider back. */
static bool press_divider(tf_view *view, tf_divider divider, int clicks)
{
    tf_inspector_state *panel = &view->inspector;
    hover(view, divider);
    if (divider != TF_NO_DIVIDER && clicks == 2)
        *(divider == TF_PANEL_EDGE ? &panel->chosen_width : &panel->chosen_share) = 0;
    else
        panel->dragged = divider;
    return divider != TF_NO_DIVIDER;
}

static bool resize(tf_app *app, const SDL_Event *event, double points_per_unit)
{
    tf_view *view = app->view;
    if (event->type == SDL_MOUSEMOTION)
        return move_pointer(app,
                            tf_scale(tf_vec(event->motion.x, event->motion.y), points_per_unit));
    bool is_click = event->type == SDL_MOUSEBUTTONDOWN || event->type == SDL_MOUSEBUTTONUP;
    if (!is_click || event->button.button != SDL_BUTTON_LEFT)
        return false;
    tf_vec2 at = tf_scale(tf_vec(event->button.x, event->button.y), points_per_unit);
    if (event->type == SDL_MOUSEBUTTONDOWN)
        return press_divider(view, divider_at(view, at), event->button.clicks);
    view->inspector.dragged = TF_NO_DIVIDER;
    return false;
}

bool tf_handle_panel_event(tf_app *app, const SDL_Event *event, double points_per_unit)
{
    tf_view *view = app->view;
    bool is_in_reach = tf_view_shows(view, TF_LAYER_TREE) && !view->question && !view->help_open &&
                       view->menu.screen == TF_NO_SCREEN;
    if (!is_in_reach) {
        end_typing(view);
        hover(view, view->inspector.dragged = TF_NO_DIVIDER);
        return false;
    }
    return (view->log.is_typing && type_in_filter(view, event)) ||
           resize(app, event, points_per_unit);
}
