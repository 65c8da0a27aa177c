/* Passing each event to whichever has the player's attention: a dialog, the editor, a menu or the
 * game. */
#include "app/debugger/panels.h"
#include "app/editor/commands.h"
#include "app/editor/gestures.h"
#include "app/editor/object_list.h"
#include "app/editor/typing.h"
#include "app/menus/input.h"
#include "app/menus/menus.h"
#include "app/shell/input.h"
#include "app/shell/shell.h"
#include "app/tree_editor/panels.h"

/* A key that types belongs to an open field, whatever command it has. Any other command but a
 * screenshot accepts the field first. */
static void press_key(tf_app *app, const SDL_KeyboardEvent *key)
{
    const tf_keymap *keys = &app->preferences.keys;
    tf_action action = tf_action_of_key(keys, app->mode.dialog ? TF_ASKING : TF_EDITING, key);
    tf_chord chord = tf_chord_of(&keys->layout, key->keysym);
    if (app->editor->typing.is_open && !app->mode.dialog) {
        if (tf_type_key(app->editor, tf_keycode_of(key->keysym)) || tf_types_text(chord) ||
            action.run == NULL)
            return;
        if (action.run != tf_do_screenshot && !tf_accept_typing(app->editor))
            return;
    }
    tf_run_action(app, action);
}

/* A click elsewhere accepts what is being typed, and then goes on to do its own thing. */
static void press_button(tf_app *app, int button)
{
    const tf_hit_area *hit_area = tf_hit_area_at(app->ui, app->ui->pointer);
    tf_widget_id widget = hit_area ? hit_area->id : (tf_widget_id){0};
    bool is_left = button == SDL_BUTTON_LEFT;
    if (app->editor->typing.is_open && is_left && !app->mode.dialog &&
        !tf_is_widget(hit_area, "completion")) {
        if (hit_area ? !widget.name : tf_type_by_pointing(app->editor, app->ui->pointer))
            return;
        if (!tf_accept_typing(app->editor))
            return;
    }
    if (hit_area && is_left)
        tf_deliver(app, (tf_widget_event){.to = widget});
    else if (!hit_area && !app->mode.dialog)
        tf_begin_gesture(app->editor, button);
}

static void handle_outside_game(tf_app *app, const SDL_Event *event, double points_per_unit)
{
    tf_note_editor_event(app->editor, event);
    if (!app->mode.dialog && tf_type_in_search(app, event))
        return;
    if (event->type == SDL_MOUSEMOTION)
        tf_move_gesture(app->editor,
                        tf_scale(tf_vec(event->motion.x, event->motion.y), points_per_unit));
    if (event->type == SDL_MOUSEBUTTONDOWN || event->type == SDL_MOUSEBUTTONUP)
        tf_move_gesture(app->editor,
                        tf_scale(tf_vec(event->button.x, event->button.y), points_per_unit));

    if (event->type == SDL_KEYDOWN)
        press_key(app, &event->key);
    else if (event->type == SDL_TEXTINPUT && app->editor->typing.is_open && !app->mode.dialog)
        tf_type_text(app->editor, event->text.text);
    else if (event->type == SDL_MOUSEBUTTONDOWN)
        press_button(app, event->button.button);
    else if (event->type == SDL_MOUSEBUTTONUP)
        tf_end_gesture(app->editor, event->button.button);
    else if (event->type == SDL_MOUSEWHEEL && !app->mode.dialog)
        tf_turn_wheel(app, &event->wheel);
}

static void handle_in_menu(tf_app *app, const SDL_Event *event, double points_per_unit)
{
    bool clicks = event->type == SDL_MOUSEBUTTONDOWN && event->button.button == SDL_BUTTON_LEFT;
    if (event->type == SDL_KEYDOWN)
        tf_menu_key(app, &event->key);
    if (!clicks && event->type != SDL_MOUSEMOTION)
        return;
    app->ui->pointer = tf_scale(clicks ? tf_vec(event->button.x, event->button.y)
                                       : tf_vec(event->motion.x, event->motion.y),
                                points_per_unit);
    tf_menu_point(app, clicks);
}

void tf_app_handle_event(tf_app *app, const SDL_Event *event, double points_per_unit)
{
    tf_share_level_editing(app);
    tf_refresh_menu(app);
    if (tf_handle_desktop_event(app, event))
        return;
    if (!tf_handle_tree_event(app, event, points_per_unit) &&
        !tf_handle_panel_event(app, event, points_per_unit) && !tf_handle_gamepad(app, event)) {
        if (app->mode.dialog || app->mode.is_editing)
            handle_outside_game(app, event, points_per_unit);
        else if (app->mode.has_menu)
            handle_in_menu(app, event, points_per_unit);
        else
            tf_handle_game_event(app, event, points_per_unit);
    }
    if (event->type == SDL_KEYDOWN || event->type == SDL_MOUSEBUTTONDOWN)
        app->input.uses_gamepad = false;
}
