#include "app/menus/input.h"

#include "app/menus/commands.h"
#include "app/menus/menus.h"

static void choose(tf_app *app, int item)
{
    if (item != app->menus->menu.chosen)
        tf_play_sound(app, TF_SOUND_MENU);
    app->menus->menu.chosen = item;
}

/* To the nearest that lies that way, with a sideways step counting for more than one ahead. */
static void move(tf_app *app, tf_vec2 way)
{
    const tf_menu *menu = &app->menus->menu;
    tf_vec2 from = tf_rect_centre(menu->items.items[menu->chosen].rect);
    int nearest = menu->chosen;
    double least = INFINITY;
    for (int i = 0; i < menu->items.count; i++) {
        tf_vec2 offset = tf_sub(tf_rect_centre(menu->items.items[i].rect), from);
        double cost = tf_dot(offset, way) + 3 * fabs(tf_cross(offset, way));
        if (tf_dot(offset, way) > 1 && cost < least) {
            least = cost;
            nearest = i;
        }
    }
    choose(app, nearest);
}

static void take(tf_app *app)
{
    tf_take_menu_item(app, 0);
    tf_play_sound(app, TF_SOUND_ORDER);
}

void tf_menu_navigate(tf_app *app, SDL_Keycode key)
{
    const tf_menu *menu = &app->menus->menu;

    tf_vec2 way =
        tf_vec((key == SDLK_RIGHT) - (key == SDLK_LEFT), (key == SDLK_DOWN) - (key == SDLK_UP));
    if (menu->items.items[menu->chosen].is_setting && way.x != 0)
        tf_take_menu_item(app, (int)way.x);
    else if (!tf_same(way, TF_ZERO))
        move(app, way);
    /* A result comes unasked, and may meet a Space that was meant to pause. */
    else if (key == SDLK_RETURN || key == SDLK_KP_ENTER ||
             (key == SDLK_SPACE && menu->screen != TF_RESULT_SCREEN))
        take(app);
    else if (key == SDLK_ESCAPE)
        tf_go_back(app);
}

static bool is_arrow(SDL_Keycode key)
{
    return key >= SDLK_RIGHT && key <= SDLK_UP;
}

static bool navigates(SDL_Keycode key)
{
    return is_arrow(key) || key == SDLK_RETURN || key == SDLK_KP_ENTER || key == SDLK_SPACE ||
           key == SDLK_ESCAPE;
}

/* Esc keeps the old key, unless it is the default of the command that waits. */
static void rebind_to(tf_app *app, SDL_Keysym key)
{
    tf_chord chord = tf_chord_of(&app->preferences.keys.layout, key);
    bool is_modifier =
        (chord.position >= SDL_SCANCODE_LCTRL && chord.position <= SDL_SCANCODE_RGUI) ||
        chord.position == SDL_SCANCODE_MODE;
    if (key.sym == SDLK_ESCAPE && app->menus->rebinding->key != SDLK_ESCAPE)
        tf_finish_rebinding(app, NULL);
    else if ((app->menus->rebinding->modes & TF_IN_MENU) && navigates(key.sym))
        tf_notify(app, "The menus need that key. Press another");
    else if (chord.position && !is_modifier)
        tf_finish_rebinding(app, &chord);
}

void tf_menu_key(tf_app *app, const SDL_KeyboardEvent *key)
{
    const tf_keymap *keys = &app->preferences.keys;
    tf_action action = tf_action_of_key(keys, TF_IN_MENU, key);
    if (key->repeat && (app->menus->rebinding || !is_arrow(key->keysym.sym)))
        return;
    if (app->menus->rebinding)
        rebind_to(app, key->keysym);
    else if (navigates(key->keysym.sym))
        tf_menu_navigate(app, key->keysym.sym);
    else if (action.run == NULL && tf_same_action(tf_action_of_key(keys, TF_PLAYING, key),
                                                  tf_action_named(keys, "cancel")))
        tf_menu_navigate(app, SDLK_ESCAPE);
    else if (action.run != tf_do_demo || app->menus->menu.screen == TF_TITLE_SCREEN)
        tf_run_action(app, action);
}

void tf_menu_point(tf_app *app, bool clicks)
{
    const tf_menu *menu = &app->menus->menu;
    if (app->menus->rebinding && clicks)
        tf_finish_rebinding(app, NULL);
    for (int i = 0; !app->menus->rebinding && i < menu->items.count; i++) {
        if (!tf_rect_owns(menu->items.items[i].rect, app->ui->pointer))
            continue;
        tf_menu_item item = menu->items.items[i];
        double from_end = item.rect.x + item.rect.width - app->ui->pointer.x;
        choose(app, i);
        if (clicks && item.is_setting && from_end > 45 && from_end < 110) /* on its "‹" */
            tf_take_menu_item(app, -1);
        else if (clicks)
            take(app);
        return;
    }
}
