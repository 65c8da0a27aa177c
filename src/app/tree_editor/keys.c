#include "app/tree_editor/keys.h"

#include "app/tree_editor/actions.h"
#include "app/tree_editor/lines.h"
#include "app/tree_editor/menu.h"
#include "app/tree_editor/numbers.h"
#include "app/tree_editor/targets.h"
#include "app/tree_editor/values.h"
#include "ui/keyboard.h"

static const double CURSOR_STEP = 20; /* points */
static const double FINE_CURSOR_STEP = 4;
static const double DEAD_ZONE = 0.27;
static const double FLICK = 0.6;

enum {
    PAGE = 10
};

static tf_vec2 direction_of(SDL_Keycode key)
{
    return tf_vec((key == SDLK_RIGHT) - (key == SDLK_LEFT), (key == SDLK_DOWN) - (key == SDLK_UP));
}

/* How many lines or items a key moves by. */
static int steps_of(SDL_Keycode key)
{
    return (int)direction_of(key).y + PAGE * ((key == SDLK_PAGEDOWN) - (key == SDLK_PAGEUP));
}

void tf_move_world_cursor(tf_app *app, tf_vec2 shift)
{
    tf_rect view = tf_rect_grown(app->camera.viewport, -CURSOR_STEP);
    if (!tf_rect_contains(app->camera.viewport, app->ui->pointer))
        app->ui->pointer = tf_rect_centre(view);
    tf_vec2 wanted = tf_add(app->ui->pointer, shift);
    app->ui->pointer = tf_vec(tf_clamp(wanted.x, view.x, view.x + view.width),
                              tf_clamp(wanted.y, view.y, view.y + view.height));
    if (!tf_same(wanted, app->ui->pointer))
        tf_pan_camera(app, tf_sub(app->ui->pointer, wanted));
}

void tf_step_menu_number(tf_tree_editor *editor, int direction)
{
    const tf_tree_cell *cell = &editor->menu.cell;
    tf_commit_number(editor, tf_stepped_number(cell->type, tf_number_in_cell(cell), direction));
}

static void press_in_menu(tf_tree_editor *editor, SDL_Keycode key)
{
    if (tf_press_key_in_actions(editor, key))
        return;
    tf_tree_menu *menu = &editor->menu;
    int across = menu->search.text.count == 0 ? (int)direction_of(key).x : 0;
    int steps = steps_of(key) + (menu->has_stepper ? 0 : PAGE * across);
    if (key == SDLK_ESCAPE) {
        tf_close_tree_menu(editor);
    } else if (key == SDLK_RETURN) {
        tf_take_choice(editor, menu->chosen);
    } else if (steps != 0) {
        menu->chosen = tf_max_int(0, tf_min_int(menu->chosen + steps, menu->choices.count - 1));
    } else if (across != 0) {
        tf_step_menu_number(editor, across);
    } else {
        int length = menu->search.text.count;
        tf_field_press(&menu->search, key);
        if (menu->search.text.count != length)
            tf_refill_tree_menu(editor);
    }
}

static bool press_while_picking(tf_tree_editor *editor, SDL_Keycode key, bool is_fine)
{
    if (key == SDLK_ESCAPE)
        editor->is_picking = false;
    else if (key == SDLK_RETURN)
        tf_pick_target(editor);
    else if (!tf_same(direction_of(key), TF_ZERO))
        tf_move_world_cursor(editor->app,
                             tf_scale(direction_of(key), is_fine ? FINE_CURSOR_STEP : CURSOR_STEP));
    else
        return false;
    return true;
}

static void move_focus(tf_tree_editor *editor, SDL_Keycode key)
{
    if (editor->cells.count == 0)
        return;
    int line = editor->cells.items[editor->focus].line;
    int to = tf_max_int(0, tf_min_int(line + steps_of(key), editor->lines.count - 1));
    if (key == SDLK_f)
        tf_toggle_folding(editor, line);
    else if (steps_of(key) != 0)
        editor->focus = editor->lines.items[to].first_cell;
    else
        editor->focus = tf_max_int(
            0, tf_min_int(editor->focus + (int)direction_of(key).x, editor->cells.count - 1));
    editor->shows_focus = true;
}

/* Both editors have these keys, which act on whatever was clicked last. */
static bool is_for_world(const tf_tree_editor *editor, SDL_Keycode key)
{
    if (!editor->world_has_keys)
        return false;
    if (key == SDLK_RETURN || key == SDLK_ESCAPE)
        return editor->level_editing.is_drawing;
    return key == SDLK_DELETE || key == SDLK_BACKSPACE || key == TF_CTRL + SDLK_c ||
           key == TF_CTRL + SDLK_x || key == TF_CTRL + SDLK_v || key == TF_CTRL + SDLK_d;
}

static bool press_in_tree(tf_tree_editor *editor, SDL_Keycode key, bool has_shift)
{
    if (is_for_world(editor, key))
        return false;
    if (key == SDLK_BACKSPACE && editor->app->mode.is_editing)
        key = SDLK_DELETE;
    if (key == SDLK_ESCAPE && editor->drag.kind != TF_NO_TREE_DRAG)
        editor->drag = (tf_tree_drag){0};
    else if (key == SDLK_ESCAPE)
        tf_run_command(editor->app, "edit_tree");
    else if (key == SDLK_RETURN)
        tf_open_cell(editor);
    else if (key == SDLK_m)
        tf_open_actions(editor);
    else if (key == SDLK_t)
        tf_open_subjects(editor);
    else if (key == TF_CTRL + SDLK_z || key == TF_CTRL + SDLK_y)
        tf_undo_tree(editor, key == TF_CTRL + SDLK_y || has_shift ? 1 : -1);
    else if (key == TF_CTRL + SDLK_s)
        tf_do_save(editor->app, 0);
    else if (key == SDLK_f || steps_of(key) != 0 || direction_of(key).x != 0)
        move_focus(editor, key);
    else
        return tf_press_action_key(editor, key);
    return true;
}

static bool press(tf_tree_editor *editor, SDL_Keycode key, bool has_shift)
{
    bool is_taken = true;
    if (editor->menu.fill && (key < SDLK_F1 || key > SDLK_F12))
        press_in_menu(editor, key);
    else if (editor->is_picking)
        is_taken = press_while_picking(editor, key, has_shift);
    else
        is_taken = press_in_tree(editor, key, has_shift);
    bool is_for_file =
        key == TF_CTRL + SDLK_z || key == TF_CTRL + SDLK_y || key == TF_CTRL + SDLK_s;
    editor->world_has_keys &= !is_taken || is_for_file;
    tf_complete_new_node(editor);
    if (editor->is_picking)
        tf_move_world_cursor(editor->app, TF_ZERO);
    return is_taken;
}

bool tf_press_tree_key(tf_tree_editor *editor, SDL_Keysym keysym)
{
    SDL_Keycode key = keysym.sym == SDLK_KP_ENTER ? SDLK_RETURN : tf_keycode_of(keysym);
    if ((keysym.mod & KMOD_CTRL) && !tf_same(direction_of(key), TF_ZERO))
        key += TF_CTRL;
    return press(editor, key, keysym.mod & KMOD_SHIFT);
}

bool tf_press_tree_button(tf_tree_editor *editor, int button)
{
    static const SDL_Keycode keys[SDL_CONTROLLER_BUTTON_MAX] = {
        [SDL_CONTROLLER_BUTTON_A] = SDLK_RETURN,
        [SDL_CONTROLLER_BUTTON_B] = SDLK_ESCAPE,
        [SDL_CONTROLLER_BUTTON_X] = SDLK_m,
        [SDL_CONTROLLER_BUTTON_Y] = SDLK_f,
        [SDL_CONTROLLER_BUTTON_BACK] = SDLK_t,
        [SDL_CONTROLLER_BUTTON_LEFTSHOULDER] = TF_CTRL + SDLK_z,
        [SDL_CONTROLLER_BUTTON_RIGHTSHOULDER] = TF_CTRL + SDLK_y,
        [SDL_CONTROLLER_BUTTON_RIGHTSTICK] = TF_CTRL + SDLK_s,
        [SDL_CONTROLLER_BUTTON_DPAD_UP] = SDLK_UP,
        [SDL_CONTROLLER_BUTTON_DPAD_DOWN] = SDLK_DOWN,
        [SDL_CONTROLLER_BUTTON_DPAD_LEFT] = SDLK_LEFT,
        [SDL_CONTROLLER_BUTTON_DPAD_RIGHT] = SDLK_RIGHT};
    tf_app *app = editor->app;
    app->input.uses_gamepad = true;
    if (button == SDL_CONTROLLER_BUTTON_START)
        tf_run_command(app, app->mode.is_editing ? "edit" : "pause");
    else if (button == SDL_CONTROLLER_BUTTON_LEFTSTICK)
        tf_run_command(app, "edit_tree");
    else if (button < SDL_CONTROLLER_BUTTON_MAX && keys[button])
        press(editor, keys[button], false);
    return true;
}

/* The left stick moves the focus by flicks or, while a target is being picked, the cursor. */
bool tf_tilt_tree_stick(tf_tree_editor *editor, const SDL_ControllerAxisEvent *axis)
{
    static const SDL_Keycode arrows[2][2] = {{SDLK_UP, SDLK_DOWN}, {SDLK_LEFT, SDLK_RIGHT}};
    if (axis->axis > SDL_CONTROLLER_AXIS_LEFTY)
        return false;
    bool is_across = axis->axis == SDL_CONTROLLER_AXIS_LEFTX;
    double *part = is_across ? &editor->stick.x : &editor->stick.y;
    double value = (double)axis->value / SDL_JOYSTICK_AXIS_MAX;
    bool is_flicked = fabs(*part) < FLICK && fabs(value) >= FLICK;
    *part = fabs(value) <= DEAD_ZONE ? 0 : value;
    if (is_flicked && !editor->is_picking)
        press(editor, arrows[is_across][value > 0], false);
    return *part != 0; /* the game must see it come to rest, in case it was steering */
}
