#include "app/menus/input.h"

#include "app/play/input.h"
#include "app/menus/commands.h"

static void choose(tf_app *app, int item)
{
    if (item != app->view->menu.chosen)
        tf_game_sound(&app->game, TF_SOUND_MENU);
    app->view->menu.chosen = item;
}

/* To the nearest that lies that way, with a sideways step counting for more than one ahead. */
static void move(tf_app *app, tf_vec2 way)
{
    const tf_menu *menu = &app->view->menu;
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
    tf_action action = app->view->menu.items.items[app->view->menu.chosen].action;
    if (action.verb == TF_DO_HELP || action.verb == TF_DO_EDIT)
        tf_app_act(app, (tf_action){.verb = TF_DO_BACK});
    app->view->paused = app->view->paused || action.verb == TF_DO_HELP;
    tf_app_act(app, action);
    tf_game_sound(&app->game, TF_SOUND_ORDER);
}

void tf_menu_navigate(tf_app *app, SDL_Keycode key)
{
    const tf_menu *menu = &app->view->menu;
    tf_action chosen = menu->items.items[menu->chosen].action;
    tf_vec2 way =
        tf_vec((key == SDLK_RIGHT) - (key == SDLK_LEFT), (key == SDLK_DOWN) - (key == SDLK_UP));
    if (chosen.verb == TF_DO_ADJUST && way.x != 0)
        tf_adjust_setting(app, chosen.argument, (int)way.x, false);
    else if (!tf_same(way, TF_ZERO))
        move(app, way);
    /* A result comes unasked, and may meet a Space that was meant to pause. */
    else if (key == SDLK_RETURN || key == SDLK_KP_ENTER ||
             (key == SDLK_SPACE && menu->screen != TF_RESULT_SCREEN))
        take(app);
    else if (key == SDLK_ESCAPE)
        tf_app_act(app, (tf_action){.verb = TF_DO_BACK});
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
static void offer_key(tf_app *app, SDL_Keysym key)
{
    tf_chord chord = tf_chord_of(&app->view->preferences.keys.layout, key);
    bool is_modifier =
        (chord.position >= SDL_SCANCODE_LCTRL && chord.position <= SDL_SCANCODE_RGUI) ||
        chord.position == SDL_SCANCODE_MODE;
    if (key.sym == SDLK_ESCAPE && app->rebinding->key != SDLK_ESCAPE)
        tf_finish_rebinding(app, NULL);
    else if ((app->rebinding->modes & TF_IN_MENU) && navigates(key.sym))
        tf_game_notify(&app->game, "The menus need that key. Press another");
    else if (chord.position && !is_modifier)
        tf_finish_rebinding(app, &chord);
}

void tf_menu_key(tf_app *app, const SDL_KeyboardEvent *key)
{
    const tf_keymap *keys = &app->view->preferences.keys;
    tf_action action = tf_action_of_key(keys, TF_IN_MENU, key);
    if (key->repeat && (app->rebinding || !is_arrow(key->keysym.sym)))
        return;
    if (app->rebinding)
        offer_key(app, key->keysym);
    else if (navigates(key->keysym.sym))
        tf_menu_navigate(app, key->keysym.sym);
    else if (action.verb == TF_DO_NOTHING &&
             tf_action_of_key(keys, TF_PLAYING, key).verb == TF_DO_CANCEL)
        tf_menu_navigate(app, SDLK_ESCAPE);
    else if (action.verb != TF_DO_DEMO || app->view->menu.screen == TF_TITLE_SCREEN)
        tf_app_act(app, action);
}

void tf_menu_point(tf_app *app, bool clicks)
{
    const tf_menu *menu = &app->view->menu;
    if (app->rebinding && clicks)
        tf_finish_rebinding(app, NULL);
    for (int i = 0; !app->rebinding && i < menu->items.count; i++) {
        if (!tf_rect_owns(menu->items.items[i].rect, app->view->pointer))
            continue;
        tf_menu_item item = menu->items.items[i];
        double from_end = item.rect.x + item.rect.width - app->view->pointer.x;
        choose(app, i);
        if (clicks && item.action.verb == TF_DO_ADJUST && from_end > 45 &&
            from_end < 110) /* on its "‹" */
            tf_adjust_setting(app, item.action.argument, -1, false);
        else if (clicks)
            take(app);
        return;
    }
}
