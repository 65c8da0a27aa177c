#include "app/lab/commands.h"

#include "app/exports.h"
#include "app/lab/parameters.h"
#include "base/number.h"
#include "engine/sim/orders.h"
#include "formats/level/fields.h"
#include "formats/yaml/emit.h"
#include "render/scene/scene.h"

#include "formats/level/text_orders.h"
#include "render/on_screen.h"
#include <string.h>

static const tf_range PLOT_SECONDS = {5, 3600};

/* A drag adds one member for each disc of this many radii that it covers, up to a limit. */
static const double ROOM_FOR_EACH = 5;
enum {
    MAX_ADDED = 500
};

/* Gives the order, and empties its text. */
static void give(tf_game *game, tf_text *order)
{
    tf_game_branch(game);
    tf_diagnostics *diagnostics = tf_diagnostics_create();
    if (!tf_give_order(game->sim, order->items, diagnostics))
        tf_game_notify_of_error(game, diagnostics);
    tf_diagnostics_destroy(diagnostics);
    TF_RELEASE(*order);
}

/* A group goes by its index where its name would not lead back to it. */
static void set_key(tf_game *game, bool is_of_plants, const char *key, const char *value)
{
    const tf_level *level = game->view->world->level;
    const tf_entry *entry = &level->agents.items[game->view->lab.group].entry;
    tf_text setting = {0};
    tf_text order = {0};
    if (!key)
        tf_text_format(&setting, "world.tick_rate=%s", value);
    else if (is_of_plants)
        tf_text_format(&setting, "plants.%s=%s", key, value);
    else if (entry->stem == level->agent_stem)
        tf_text_format(&setting, "agents.%d.%s=%s", game->view->lab.group, key, value);
    else
        tf_text_format(&setting, "agents.%s.%s=%s", entry->name, key, value);
    tf_text_add(&order, "set: ");
    tf_text_add_quoted(&order, setting.items);
    give(game, &order);
    TF_RELEASE(setting);
}

static void turn_knob(tf_game *game, const tf_knob *knob, int step)
{
    double value = tf_knob_value_at(game->view, knob, step);
    if (fabs(value - tf_knob_value(game->view, knob)) < TF_TOUCH)
        return;
    tf_text number = {0};
    tf_text_add_number(&number, knob->key ? value : 1000 / value);
    set_key(game, knob->is_of_plants, knob->key, number.items);
    TF_RELEASE(number);
}

static void take_tool(tf_game *game, tf_tool tool, int subject)
{
    static const char *const hints[] = {
        [TF_TOOL_MEMBERS] = "Click to add one, or drag to add many",
        [TF_TOOL_OBSTACLE] = "Click to add an obstacle, or drag to size and turn it",
        [TF_TOOL_REMOVE] = "Click a ship or a planet, or drag over many ships"};
    tf_lab_state *lab = &game->view->lab;
    lab->tool = lab->tool == tool && lab->tool_subject == subject ? TF_TOOL_NONE : tool;
    lab->tool_subject = subject;
    game->view->armed_errand = TF_NONE;
    if (lab->tool != TF_TOOL_NONE)
        tf_game_notify(game, "%s. %s ends this", hints[tool],
                       tf_key_label(&game->view->preferences.keys, TF_PLAYING,
                                    (tf_action){.verb = TF_DO_CANCEL}));
}

void tf_lab_act(tf_game *game, tf_action action)
{
    tf_lab_state *lab = &game->view->lab;
    switch (action.verb) {
    case TF_DO_LAB_GROUP:
        lab->group = action.argument;
        break;
    case TF_DO_LAB_PAGE:
        lab->page = (tf_lab_page)action.argument;
        break;
    case TF_DO_EXPORT_PLOTS:
        tf_export_plots(game);
        break;
    case TF_DO_TURN_KNOB:
        turn_knob(game, tf_knob_at(action.argument / TF_KNOB_STRIDE),
                  action.argument % TF_KNOB_STRIDE);
        break;
    case TF_DO_AVOID_BY:
        set_key(game, false, "flock.avoid", TF_AVOIDANCES[action.argument]);
        game->view->layers[TF_LAYER_FIELD] = action.argument == TF_AVOID_FIELD;
        break;
    case TF_DO_ADD_MEMBERS:
        take_tool(game, TF_TOOL_MEMBERS, action.argument);
        break;
    case TF_DO_ADD_OBSTACLES:
        take_tool(game, TF_TOOL_OBSTACLE, action.argument);
        break;
    case TF_DO_REMOVE:
        take_tool(game, TF_TOOL_REMOVE, 0);
        break;
    case TF_DO_ZOOM_PLOTS:
        lab->seconds =
            tf_clamp(lab->seconds * pow(1.3, action.argument), PLOT_SECONDS.low, PLOT_SECONDS.high);
        break;
    default:
        break;
    }
}

static void add_members(tf_game *game, tf_disc area)
{
    const tf_agent_group *traits = tf_group_traits(game->view->world, game->view->lab.tool_subject);
    double across = area.radius / (ROOM_FOR_EACH * traits->radius);
    tf_text order = {0};
    tf_text_add(&order, "{add: ");
    tf_yaml_write_string(&order, traits->entry.name);
    tf_text_format(&order, ", at: [%.1f, %.1f]", area.centre.x, area.centre.y);
    if (area.radius > 0)
        tf_text_format(&order, ", spread: %.1f, count: %.0f", area.radius,
                       tf_clamp(across * across, 2, MAX_ADDED));
    tf_text_add(&order, "}");
    give(game, &order);
}

static void add_obstacle(tf_game *game, tf_shape shape)
{
    tf_text order = {0};
    tf_text_add(&order, "add: {");
    for (int i = 0; shape.kind == TF_TRIANGLE && i < shape.corner_count; i++) {
        tf_vec2 corner = tf_add(shape.centre, shape.corners[i]);
        tf_text_format(&order, "%s[%.1f, %.1f]", i ? ", " : "triangle: [", corner.x, corner.y);
    }
    if (shape.kind == TF_TRIANGLE)
        tf_text_add(&order, "]");
    else
        tf_text_format(&order, "at: [%.1f, %.1f], ", shape.centre.x, shape.centre.y);
    tf_vec2 size = tf_scale(shape.half, shape.kind == TF_RECTANGLE ? 2 : 1);
    if (shape.kind == TF_CIRCLE)
        tf_text_format(&order, "radius: %.1f", shape.radius);
    else if (shape.kind != TF_TRIANGLE)
        tf_text_format(&order, "%s: [%.1f, %.1f], angle: %.0f",
                       shape.kind == TF_ELLIPSE ? "ellipse" : "rectangle", size.x, size.y,
                       atan2(shape.axis.y, shape.axis.x) * 180 / TF_PI);
    tf_text_add(&order, "}");
    give(game, &order);
}

static void remove_subject(tf_game *game, tf_subject subject)
{
    tf_text *name = tf_view_text(game->view);
    tf_text order = {0};
    tf_text_add_subject(name, game->view->world->level, subject);
    tf_text_add(&order, "remove: ");
    tf_yaml_write_string(&order, name->items);
    give(game, &order);
}

/* Returns whether there was anything to remove. */
static bool remove_under(tf_game *game, tf_disc gesture)
{
    const tf_view *view = game->view;
    int clicked = gesture.radius > 0 ? TF_NONE : tf_agent_at(view, gesture.centre);
    int planet = gesture.radius > 0 ? TF_NONE : tf_planet_at(view, gesture.centre);
    bool found = false;
    TF_EACH_AGENT(view->world, agent) {
        if (agent == clicked ||
            tf_distance(tf_agent_on_screen(view, agent).centre, gesture.centre) < gesture.radius) {
            remove_subject(game, tf_agent_subject(view->world, agent));
            found = true;
        }
    }
    if (!found && planet != TF_NONE)
        remove_subject(game, tf_planet_subject(planet));
    return found || planet != TF_NONE;
}

void tf_use_tool(tf_game *game, tf_disc gesture)
{
    tf_view *view = game->view;
    tf_disc area = {tf_to_world(&view->camera, gesture.centre), gesture.radius / view->camera.zoom};
    if (view->stepper.mode != TF_STEPPER_CLOSED ||
        (view->lab.tool != TF_TOOL_REMOVE &&
         !tf_rect_contains(tf_world_rect(view), gesture.centre)))
        return;
    if (view->lab.tool == TF_TOOL_MEMBERS)
        add_members(game, area);
    else if (view->lab.tool == TF_TOOL_OBSTACLE)
        add_obstacle(game, tf_obstacle_for(view, gesture));
    else if (!remove_under(game, gesture))
        return;
    view->ping =
        (tf_ping){area.centre, view->lab.tool == TF_TOOL_REMOVE ? TF_RED : TF_INK, TF_PING_SECONDS};
    /* An order takes effect in the next tick, and the player should see that it has. */
    if (view->paused)
        tf_game_step(game);
}
