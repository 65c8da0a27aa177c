#include "app/lab/commands.h"

#include "app/lab/tunables.h"
#include "engine/sim/commands.h"
#include "render/on_screen.h"
#include "render/scene/parts.h"
#include "ui/widgets.h"

enum {
    DECIMALS = 1 /* of the lengths in an order, as a replay shows them */
};

/* A drag adds one member for each disc of this many radii that it covers, up to a limit. */
static const double ROOM_FOR_EACH = 5;
enum {
    MAX_ADDED = 500
};

void tf_take_tool(tf_app *app, tf_tool tool, int subject)
{
    static const char *const hints[] = {
        [TF_TOOL_MEMBERS] = "Click to add one, or drag to add many",
        [TF_TOOL_OBSTACLE] = "Click to add an obstacle, or drag to size and turn it",
        [TF_TOOL_REMOVE] = "Click a ship or a planet, or drag over many ships"};
    tf_lab *lab = app->lab;
    lab->tool = lab->tool == tool && lab->tool_subject == subject ? TF_TOOL_NONE : tool;
    lab->tool_subject = subject;
    app->input.armed_task = TF_NONE;
    if (lab->tool != TF_TOOL_NONE)
        tf_notify(app, "%s. %s ends this", hints[tool],
                  tf_prompt_text(app->ui, "{key:cancel}")->items);
}

void tf_tune(tf_app *app, const tf_tunable *tunable, int step)
{
    double value = tf_tunable_value_at(app, tunable, step);
    if (fabs(value - tf_tunable_value(app, tunable)) < TF_TOUCH)
        return;
    tf_adjustment change = {tunable->is_of_plants ? TF_PLANTS : app->selection.group,
                            (int)tunable->offset, .value = value};
    if (!tunable->key)
        change =
            (tf_adjustment){TF_NONE, offsetof(tf_world_settings, tick_rate), .value = 1000 / value};
    tf_session_give(app, tf_set_order(change));
}

void tf_choose_avoidance(tf_app *app, int way)
{
    tf_session_give(app, tf_set_order((tf_adjustment){app->selection.group,
                                                      offsetof(tf_agent_group, flock.avoid), true,
                                                      .value = way}));
    app->layers.on[TF_LAYER_FIELD] = way == TF_AVOID_FIELD;
}

static void add_members(tf_app *app, tf_disc area)
{
    int group = app->lab->tool_subject;
    double across =
        area.radius / (ROOM_FOR_EACH * tf_group_traits(app->session.world, group)->radius);
    int count = area.radius > 0 ? (int)tf_round_to(tf_clamp(across * across, 2, MAX_ADDED), 0) : 1;
    tf_order order = tf_add_agents_order(app->session.world->level, group, count);
    order.is_placed = true;
    order.at = tf_round_point(area.centre, DECIMALS);
    if (area.radius > 0)
        order.spread = tf_round_to(area.radius, DECIMALS);
    tf_session_give(app, order);
}

static void add_obstacle(tf_app *app, tf_shape_def shape)
{
    tf_planet_group planet = tf_default_planet(tf_round_shape(shape, DECIMALS));
    tf_session_give(app, tf_add_planet_order(&planet));
}

/* Returns whether there was anything to remove. */
static bool remove_under(tf_app *app, tf_disc gesture)
{
    int clicked = gesture.radius > 0 ? TF_NONE : tf_agent_at(TF_SCENE(app), gesture.centre);
    int planet = gesture.radius > 0 ? TF_NONE : tf_planet_at(TF_SCENE(app), gesture.centre);
    bool found = false;
    TF_EACH_AGENT(app->session.world, agent) {
        if (agent == clicked || tf_distance(tf_agent_on_screen(TF_SCENE(app), agent).centre,
                                            gesture.centre) < gesture.radius) {
            tf_session_give(app, tf_remove_order(tf_target_of_agent(app->session.world, agent)));
            found = true;
        }
    }
    if (!found && planet != TF_NONE)
        tf_session_give(app, tf_remove_order(tf_planet_target(app->session.world->level, planet)));
    return found || planet != TF_NONE;
}

void tf_use_tool(tf_app *app, tf_disc gesture)
{
    tf_disc area = {tf_to_world(&app->camera, gesture.centre), gesture.radius / app->camera.zoom};
    if (app->session.stepper.mode != TF_STEPPER_CLOSED ||
        (app->lab->tool != TF_TOOL_REMOVE &&
         !tf_rect_contains(tf_world_rect(TF_SCENE(app)), gesture.centre)))
        return;
    if (app->lab->tool == TF_TOOL_MEMBERS)
        add_members(app, area);
    else if (app->lab->tool == TF_TOOL_OBSTACLE)
        add_obstacle(app, tf_obstacle_for(app, gesture));
    else if (!remove_under(app, gesture))
        return;
    app->feedback.ping =
        (tf_ping){area.centre, app->lab->tool == TF_TOOL_REMOVE ? TF_RED : TF_INK, TF_PING_SECONDS};
    /* An order takes effect in the next tick, and the player should see that it has. */
    if (app->session.paused)
        tf_session_step(app);
}
