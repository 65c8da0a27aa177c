#include "app/play/input.h"

#include "app/play/orders.h"
#include "base/angle.h"
#include "engine/goals/arguments.h"
#include "engine/rules/mission.h"
#include "render/fleet.h"
#include "render/on_screen.h"

static const double PAN_SPEED = 700; /* points a second */
static const double AIM_SPEED = 520;
static const double KEY_AIM_SHARE = 0.6; /* a key cannot be pushed gently, as a stick can */

enum {
    STEERING_KEYS = 8
};

void tf_do_steer(tf_app *app, int direction)
{
    app->play->held_directions |= 1U << (unsigned)direction;
    app->play->tapped_directions |= 1U << (unsigned)direction;
}

/* Whatever modifiers are held by then. */
void tf_release_steering_key(tf_app *app, SDL_Keysym key)
{
    const tf_keymap *keys = &app->preferences.keys;
    SDL_Scancode position = tf_chord_of(&keys->layout, key).position;
    for (int i = 0; i < keys->count; i++)
        if (keys->commands[i].action.run == tf_do_steer && keys->chords[i].position == position)
            app->play->held_directions &= ~(1U << (unsigned)keys->commands[i].action.argument);
}

/* A stick is rounded to a few bearings, or it would give an order in every frame. */
static tf_vec2 bearing_of(tf_vec2 stick)
{
    return tf_length(stick) < 0.5
               ? TF_ZERO
               : tf_direction(15 * round(atan2(stick.y, stick.x) * 180 / TF_PI / 15));
}

void tf_show_reticle(tf_app *app)
{
    if (!app->input.shows_reticle && app->session.player != TF_NONE)
        app->ui->pointer = tf_agent_on_screen(TF_SCENE(app), app->session.player).centre;
    app->input.shows_reticle = true;
}

/* At the edge it pushes the camera along. */
static void move_reticle(tf_app *app, tf_vec2 direction, double seconds)
{
    if (tf_same(direction, TF_ZERO))
        return;
    tf_show_reticle(app);
    tf_rect room = tf_rect_grown(app->camera.viewport, -4);
    tf_vec2 wanted = tf_advance(app->ui->pointer, direction, AIM_SPEED * seconds);
    app->ui->pointer = tf_box_clamp(
        (tf_box){{room.x, room.y}, {room.x + room.width, room.y + room.height}}, wanted);
    if (!tf_same(app->ui->pointer, wanted))
        tf_pan_camera(app, tf_sub(app->ui->pointer, wanted));
}

void tf_handle_held_keys(tf_app *app, double seconds)
{

    /* A key that went down and up within one frame counts too, or a quick tap would do nothing. */
    unsigned keys = app->play->held_directions | app->play->tapped_directions;
    tf_vec2 direction = TF_ZERO;
    static const tf_vec2 ways[] = {{1, 0}, {0, 1}, {-1, 0}, {0, -1}};
    for (int i = 0; i < STEERING_KEYS; i++)
        if (keys & 1U << (unsigned)i)
            direction = tf_add(direction, ways[i % TF_COUNT_OF(ways)]);
    direction = tf_box_clamp(tf_box_around(TF_ZERO, 1), direction);
    move_reticle(
        app, app->input.is_aiming ? tf_scale(direction, KEY_AIM_SHARE) : app->play->aiming_stick,
        seconds);
    if (app->input.is_aiming || !keys)
        direction = bearing_of(app->play->steering_stick);
    if (keys && !app->input.is_aiming && tf_shift_is_down()) {
        tf_pan_camera(app, tf_scale(direction, -PAN_SPEED * seconds));
        direction = TF_ZERO;
    }
    /* Two orders in one tick would leave only the second. */
    if (!tf_same(direction, app->play->steering)) {
        if (app->play->steered_tick == tf_sim_tick(app->session.played.sim) && !app->session.paused)
            return;
        tf_order_steering(app, direction);
    }
    app->play->tapped_directions = 0;
}

/* A stray, or one that the objective says to touch, to see or to get near. */
static bool is_there_to_be_reached(const tf_app *app, int agent)
{
    const tf_trigger *objective = tf_objective_of(app->session.world);
    const tf_goal player = {.world = app->session.world, .agent = app->session.player};
    for (int i = 0; objective && i < objective->when.condition_count; i++) {
        const tf_term *condition = &objective->when.conditions[i];
        bool is_negated =
            condition->parent != TF_NONE &&
            SDL_strcmp(objective->when.conditions[condition->parent].syntax->name, "not") == 0;
        if (!is_negated && condition->syntax->parameters[0].type != TF_TAKES_ZONE &&
            tf_target_includes(tf_resolve_target(&player, condition->target),
                               app->session.world->agents.id[agent]))
            return true;
    }
    return tf_traits(app->session.world, agent)->stray;
}

typedef enum click_meaning {
    SELECTS,
    FLIES_THERE,
    FLIES_AFTER
} click_meaning;

/* In a mission the leader flies where the player clicks, and a stranger that happens to be there
 * does not stop it. Nobody means to fly into a threat, or to lose the future by looking round. */
static click_meaning meaning_of_click(const tf_app *app, int agent)
{
    if (agent == TF_NONE)
        return FLIES_THERE;
    bool is_mission = tf_is_mission(app->session.world->level);
    bool shows_tree = tf_is_shown(app, TF_PANEL_TREE);
    bool is_debugging = app->session.stepper.mode != TF_STEPPER_CLOSED ||
                        (shows_tree && (!is_mission || app->session.world->clock.tick <
                                                           app->session.history->frontier));
    if (app->session.player == TF_NONE || tf_is_ours(TF_SCENE(app), agent) ||
        tf_is_threat(TF_SCENE(app), agent) || is_debugging)
        return SELECTS;
    if (is_there_to_be_reached(app, agent))
        return FLIES_AFTER;
    tf_disc body = tf_agent_on_screen(TF_SCENE(app), agent);
    bool is_on_it = tf_distance(body.centre, app->ui->pointer) <= body.radius;
    return !is_mission || (shows_tree && is_on_it) ? SELECTS : FLIES_THERE;
}

void tf_click_world(tf_app *app)
{
    int agent = tf_agent_at(TF_SCENE(app), app->ui->pointer);
    click_meaning meaning = meaning_of_click(app, agent);
    if (app->input.armed_task != TF_NONE) {
        tf_order_task(app, (tf_task)app->input.armed_task, app->ui->pointer);
    } else if (meaning == FLIES_THERE && app->session.stepper.mode != TF_STEPPER_CLOSED) {
        /* A stray click among the nodes must not cost the future. */
        tf_notify_prompt(app, "Close the stepper with {key:cancel} to give orders");
    } else if (meaning == FLIES_THERE) {
        tf_order_leader_to(app, app->ui->pointer);
    } else if (meaning == FLIES_AFTER) {
        tf_order_leader_after(app, agent);
        app->selection.focus = tf_is_shown(app, TF_PANEL_TREE) ? agent : app->selection.focus;
    } else if (tf_shift_is_down()) {
        app->selection.selected.items[agent] = !app->selection.selected.items[agent];
        app->selection.focus = agent;
    } else {
        tf_select_agent(app, agent);
    }
}
