#include "app/play/input.h"

#include "base/angle.h"
#include "engine/rules/mission.h"
#include "app/play/orders.h"
#include "app/lab/commands.h"
#include "render/fleet.h"
#include "app/lab/parameters.h"
#include "render/on_screen.h"

static const double CLICK_SLACK = 5; /* points that the pointer may move within a click */
static const double PAN_SPEED = 700; /* points a second */
static const double AIM_SPEED = 520;
static const double KEY_AIM_SHARE = 0.6; /* a key cannot be pushed gently, as a stick can */
static const double WHEEL_ZOOM = 1.15;

enum {
    STEERING_KEYS = 8
};

bool tf_shift_is_down(void)
{
    return (SDL_GetModState() & KMOD_SHIFT) != 0;
}

/* Ctrl with a letter that is not Latin stands for the US letter at that position. */
SDL_Keycode tf_keycode_of(SDL_Keysym key)
{
    /* Windows reports AltGr as Ctrl and Alt together. */
    if (!(key.mod & KMOD_CTRL) || (key.mod & KMOD_ALT) || key.sym >= TF_CTRL)
        return key.sym;
    bool is_foreign_letter =
        key.sym > SDLK_DELETE && key.scancode >= SDL_SCANCODE_A && key.scancode <= SDL_SCANCODE_Z;
    return TF_CTRL + (is_foreign_letter ? SDLK_a + (int)key.scancode - SDL_SCANCODE_A : key.sym);
}

/* With Alt or Super a key is the desktop's, and with AltGr it is another character. */
tf_action tf_action_of_key(const tf_keymap *keys, tf_mode mode, const SDL_KeyboardEvent *key)
{
    const tf_binding *binding =
        tf_binding_of_chord(keys, mode, tf_chord_of(&keys->layout, key->keysym));
    if (!binding || key->state != SDL_PRESSED ||
        (key->keysym.mod & (KMOD_ALT | KMOD_GUI | KMOD_MODE)) ||
        (key->repeat && !(binding->flags & TF_REPEATS)))
        return (tf_action){0};
    bool redoes = binding->action.verb == TF_DO_UNDO && (key->keysym.mod & KMOD_SHIFT);
    return redoes ? (tf_action){TF_DO_UNDO, 1} : binding->action;
}

/* Whatever modifiers are held by then. */
static void release_key(tf_game *game, SDL_Keysym key)
{
    const tf_keymap *keys = &game->view->preferences.keys;
    SDL_Scancode position = tf_chord_of(&keys->layout, key).position;
    for (int i = 0; i < TF_BINDING_COUNT; i++)
        if (TF_BINDINGS[i].action.verb == TF_DO_STEER && keys->chords[i].position == position)
            game->held_directions &= ~(1U << (unsigned)TF_BINDINGS[i].action.argument);
}

static void press_key(tf_game *game, const SDL_KeyboardEvent *key)
{
    tf_action action = tf_action_of_key(&game->view->preferences.keys, TF_PLAYING, key);
    if (action.verb == TF_DO_STEER) {
        game->held_directions |= 1U << (unsigned)action.argument;
        game->tapped_directions |= 1U << (unsigned)action.argument;
    } else {
        tf_game_act(game, action);
    }
}

void tf_release_input(tf_game *game)
{
    game->held_directions = game->tapped_directions = 0;
    game->drag = (tf_drag){0};
    game->slider.slides = false;
    game->view->selection_box = (tf_rect){0};
    game->view->lab.gesture.radius = 0;
}

static void pan(tf_view *view, tf_vec2 shift)
{
    view->follows_focus = view->tracks_player = false;
    tf_camera_pan(&view->camera, shift);
}

static void slide(tf_game *game)
{
    const tf_hotspot *slider = &game->slider;
    double share = tf_clamp((game->view->pointer.x - slider->rect.x) / slider->rect.width, 0, 1);
    tf_action action = slider->action;
    action.argument += (int)lround(share * (slider->last_argument - action.argument));
    tf_game_act(game, action);
}

/* A stick is rounded to a few bearings, or it would give an order in every frame. */
static tf_vec2 bearing_of(tf_vec2 stick)
{
    return tf_length(stick) < 0.5
               ? TF_ZERO
               : tf_direction(15 * round(atan2(stick.y, stick.x) * 180 / TF_PI / 15));
}

void tf_show_reticle(tf_view *view)
{
    if (!view->shows_reticle && view->player != TF_NONE)
        view->pointer = tf_agent_on_screen(view, view->player).centre;
    view->shows_reticle = true;
}

/* At the edge it pushes the camera along. */
static void move_reticle(tf_game *game, tf_vec2 direction, double seconds)
{
    tf_view *view = game->view;
    if (tf_same(direction, TF_ZERO))
        return;
    tf_show_reticle(view);
    tf_rect room = tf_rect_grown(view->camera.viewport, -4);
    tf_vec2 wanted = tf_advance(view->pointer, direction, AIM_SPEED * seconds);
    view->pointer = tf_box_clamp(
        (tf_box){{room.x, room.y}, {room.x + room.width, room.y + room.height}}, wanted);
    if (!tf_same(view->pointer, wanted))
        pan(view, tf_sub(view->pointer, wanted));
}

void tf_handle_held_keys(tf_game *game, double seconds)
{
    /* Once a frame, not once for each motion of the mouse: every one may mean a rewind. */
    if (game->slider.slides)
        slide(game);
    /* A key that went down and up within one frame counts too, or a quick tap would do nothing. */
    unsigned keys = game->held_directions | game->tapped_directions;
    tf_vec2 direction = TF_ZERO;
    static const tf_vec2 ways[] = {{1, 0}, {0, 1}, {-1, 0}, {0, -1}};
    for (int i = 0; i < STEERING_KEYS; i++)
        if (keys & 1U << (unsigned)i)
            direction = tf_add(direction, ways[i % TF_COUNT_OF(ways)]);
    direction = tf_box_clamp(tf_box_around(TF_ZERO, 1), direction);
    move_reticle(game, game->is_aiming ? tf_scale(direction, KEY_AIM_SHARE) : game->aiming_stick,
                 seconds);
    if (game->is_aiming || !keys)
        direction = bearing_of(game->steering_stick);
    if (keys && !game->is_aiming && tf_shift_is_down()) {
        pan(game->view, tf_scale(direction, -PAN_SPEED * seconds));
        direction = TF_ZERO;
    }
    /* Two orders in one tick would leave only the second. */
    if (!tf_same(direction, game->steering)) {
        if (game->steered_tick == tf_sim_tick(game->sim) && !game->view->paused)
            return;
        tf_order_steering(game, direction);
    }
    game->tapped_directions = 0;
}

static void select_in_box(tf_view *view)
{
    if (!tf_shift_is_down())
        tf_view_select(view, TF_NONE);
    for (int agent = view->selected.count - 1; agent >= 0; agent--) {
        if (tf_is_alive(view->world, agent) && !tf_is_hidden(view, agent) &&
            tf_rect_contains(view->selection_box, tf_agent_on_screen(view, agent).centre)) {
            view->selected.items[agent] = true;
            view->focus = agent;
        }
    }
}

/* A stray, or one that the objective says to touch, to see or to get near. */
static bool is_there_to_be_reached(const tf_view *view, int agent)
{
    const tf_trigger *objective = tf_objective_of(view->world);
    for (int i = 0; objective && i < objective->when.condition_count; i++) {
        const tf_term *condition = &objective->when.conditions[i];
        bool is_negated =
            condition->parent != TF_NONE &&
            SDL_strcmp(objective->when.conditions[condition->parent].syntax->name, "not") == 0;
        if (!is_negated && condition->syntax->parameters[0].type != TF_TAKES_ZONE &&
            tf_target_includes(condition->target, view->world->agents.id[agent]))
            return true;
    }
    return tf_traits(view->world, agent)->stray;
}

typedef enum click_meaning {
    SELECTS,
    FLIES_THERE,
    FLIES_AFTER
} click_meaning;

/* In a mission the leader flies where the player clicks, and a stranger that happens to be there
 * does not stop it. Nobody means to fly into a threat, or to lose the future by looking round. */
static click_meaning meaning_of_click(const tf_view *view, int agent)
{
    if (agent == TF_NONE)
        return FLIES_THERE;
    bool is_mission = tf_is_mission(view->world->level);
    bool shows_tree = tf_view_shows(view, TF_LAYER_TREE);
    bool is_debugging =
        view->stepper.mode != TF_STEPPER_CLOSED ||
        (shows_tree && (!is_mission || view->world->clock.tick < view->history->frontier));
    if (view->player == TF_NONE || tf_is_ours(view, agent) || tf_is_threat(view, agent) ||
        is_debugging)
        return SELECTS;
    if (is_there_to_be_reached(view, agent))
        return FLIES_AFTER;
    tf_disc body = tf_agent_on_screen(view, agent);
    bool is_on_it = tf_distance(body.centre, view->pointer) <= body.radius;
    return !is_mission || (shows_tree && is_on_it) ? SELECTS : FLIES_THERE;
}

static void click_world(tf_game *game)
{
    tf_view *view = game->view;
    int agent = tf_agent_at(view, view->pointer);
    click_meaning meaning = meaning_of_click(view, agent);
    if (view->armed_errand != TF_NONE) {
        tf_order_errand(game, (tf_errand)view->armed_errand, view->pointer);
    } else if (meaning == FLIES_THERE && view->stepper.mode != TF_STEPPER_CLOSED) {
        /* A stray click among the nodes must not cost the future. */
        tf_game_prompt(game, "Close the stepper with {key:cancel} to give orders");
    } else if (meaning == FLIES_THERE) {
        tf_order_leader_to(game, view->pointer);
    } else if (meaning == FLIES_AFTER) {
        tf_order_leader_after(game, agent);
        view->focus = tf_view_shows(view, TF_LAYER_TREE) ? agent : view->focus;
    } else if (tf_shift_is_down()) {
        view->selected.items[agent] = !view->selected.items[agent];
        view->focus = agent;
    } else {
        tf_view_select(view, agent);
    }
}

static void press_button(tf_game *game, int button)
{
    tf_view *view = game->view;
    const tf_hotspot *hotspot = tf_hotspot_at(view, view->pointer);
    if (!hotspot && game->drag.button == 0)
        game->drag = (tf_drag){.button = button, .start = view->pointer};
    if (!hotspot || button != SDL_BUTTON_LEFT)
        return;
    if (!hotspot->slides) {
        tf_game_act(game, hotspot->action);
        return;
    }
    game->slider = *hotspot;
    if (tf_is_alive(view->world, hotspot->agent))
        view->focus = hotspot->agent;
    slide(game);
}

static void release_button(tf_game *game, int button)
{
    tf_view *view = game->view;
    if (button == SDL_BUTTON_LEFT && game->slider.slides) {
        slide(game);
        game->slider.slides = false;
    }
    if (button != game->drag.button)
        return;
    if (button == SDL_BUTTON_LEFT && tf_tool_in_hand(view) != TF_TOOL_NONE)
        tf_use_tool(game, (tf_disc){game->drag.start, view->lab.gesture.radius});
    else if (button == SDL_BUTTON_LEFT && game->drag.moved)
        select_in_box(view);
    else if (button == SDL_BUTTON_LEFT)
        click_world(game);
    else if (button == SDL_BUTTON_RIGHT && !game->drag.moved)
        tf_order_errand(game, tf_errand_for(game, view->pointer), view->pointer);
    game->drag = (tf_drag){0};
    view->selection_box = (tf_rect){0};
    view->lab.gesture.radius = 0;
}

void tf_click(tf_game *game)
{
    press_button(game, SDL_BUTTON_LEFT);
    release_button(game, SDL_BUTTON_LEFT);
}

void tf_toggle_aiming(tf_game *game)
{
    if (game->is_aiming) {
        game->is_aiming = false;
        tf_click(game);
        return;
    }
    game->is_aiming = true;
    tf_show_reticle(game->view);
    tf_game_prompt(game, "Aim with {key:steer}. Then give an order, or press {key:aim} to click");
}

static void move_pointer(tf_game *game, tf_vec2 to)
{
    tf_view *view = game->view;
    tf_drag *drag = &game->drag;
    tf_vec2 shift = tf_sub(to, drag->moved ? view->pointer : drag->start);
    view->pointer = to;
    view->shows_reticle = game->is_aiming = false;
    drag->moved = drag->button && (drag->moved || tf_distance(drag->start, to) > CLICK_SLACK);
    if (drag->moved && drag->button == SDL_BUTTON_LEFT && tf_tool_in_hand(view) != TF_TOOL_NONE)
        view->lab.gesture = (tf_disc){drag->start, tf_distance(drag->start, to)};
    else if (drag->moved && drag->button == SDL_BUTTON_LEFT)
        view->selection_box = tf_rect_between(drag->start, to);
    else if (drag->moved)
        pan(view, shift);
}

/* Lists follow the desktop's "natural scrolling", which flips the wheel. Pushing it away zooms in
 * either way. */
tf_action tf_turn_wheel(tf_view *view, const SDL_MouseWheelEvent *wheel)
{
    int pushed = wheel->direction == SDL_MOUSEWHEEL_FLIPPED ? -wheel->y : wheel->y;
    if (wheel->y == 0)
        return (tf_action){0};
    for (int i = view->wheel_areas.count - 1; i >= 0; i--)
        if (tf_rect_contains(view->wheel_areas.items[i].rect, view->pointer))
            return (tf_action){view->wheel_areas.items[i].action.verb, -wheel->y};
    if (!tf_hotspot_at(view, view->pointer))
        tf_camera_zoom(&view->camera, view->pointer, pow(WHEEL_ZOOM, pushed));
    return (tf_action){0};
}

void tf_handle_event(tf_game *game, const SDL_Event *event, double points_per_unit)
{
    switch (event->type) {
    case SDL_KEYDOWN:
        press_key(game, &event->key);
        break;
    case SDL_KEYUP:
        release_key(game, event->key.keysym);
        break;
    case SDL_MOUSEMOTION:
        move_pointer(game, tf_scale(tf_vec(event->motion.x, event->motion.y), points_per_unit));
        break;
    case SDL_MOUSEBUTTONDOWN:
    case SDL_MOUSEBUTTONUP:
        move_pointer(game, tf_scale(tf_vec(event->button.x, event->button.y), points_per_unit));
        (event->type == SDL_MOUSEBUTTONUP ? release_button : press_button)(game,
                                                                           event->button.button);
        break;
    case SDL_MOUSEWHEEL:
        tf_game_act(game, tf_turn_wheel(game->view, &event->wheel));
        break;
    default:
        break;
    }
}
