/* The goal tree of the agent in focus, with each node's status, time and reason. */
#include "app/debugger/panels.h"
#include "debug/explanation.h"
#include "engine/goals/describe.h"
#include "engine/goals/watchdog.h"
#include "engine/sim/orders.h"
#include "engine/steering/waiting.h"
#include "ui/widgets.h"

static const double ROW_HEIGHT = 21;
static const double INDENT = 13;
static const double GUTTER = 14;
static const double SIGN_ROOM = 17;
static const double TIME_ROOM = 52;
static const double FOLD_ROOM = 34;

enum {
    SMALL_TREE = 9 /* nodes */
};

static tf_goal_state state_of(const tf_app *app, int node)
{
    return tf_goal_state_of(app->session.world, app->selection.focus, node);
}

bool tf_is_folded(const tf_app *app, int node)
{
    const tf_goal_tree *tree = tf_tree_of(app->session.world, app->selection.focus);
    tf_fold fold = app->debugger->tree.folds.items[node];
    if (fold != TF_FOLD_AS_FITS || tree->nodes[node].end == node + 1)
        return fold == TF_FOLD_SHUT;
    tf_status status = state_of(app, node).status;
    return tree->node_count > SMALL_TREE && node > 0 && status != TF_RUNNING && status != TF_FAILED;
}

/* Each click moves on: when it starts, completes, fails, and then not at all. */
static void cycle_breakpoint(tf_app *app, const tf_term *term)
{
    tf_agent_id id = app->session.world->agents.id[app->selection.focus];
    tf_breakpoint next = {{.kind = TF_TARGET_AGENTS, .members = id}, term->name, TF_GOAL_STARTED};
    for (int i = 0; i < app->session.breakpoints->count; i++) {
        const tf_breakpoint *old = &app->session.breakpoints->items[i];
        if (old->goal && tf_breakpoint_covers(old, id, term)) {
            next.agents = old->agents;
            next.type = old->type + 1;
            tf_remove_breakpoint(app, i);
            break;
        }
    }
    if (SDL_GetModState() & KMOD_SHIFT)
        next.agents = (tf_target){0};
    if (next.type > TF_GOAL_FAILED) {
        tf_notify(app, "Breakpoint removed");
        return;
    }
    TF_PUSH(*app->session.breakpoints, next);
    app->debugger->inspector.breakpoint_scroll = INFINITY; /* to the new one */
    tf_notify(app, "Pauses when %s %s has %s. Click again for %s",
              next.agents.kind == TF_TARGET_NONE ? "any ship's" : "this ship's", term->name,
              tf_event_verb(next.type),
              next.type == TF_GOAL_FAILED ? "none" : tf_event_verb(next.type + 1));
}

/* The world is drawn before the tree, so it goes by where the rows were in the last frame. */
int tf_node_under_pointer(const tf_app *app)
{
    const tf_hit_area *hit_area = tf_hit_area_at(app->ui, app->ui->pointer);
    bool is_row = tf_is_widget(hit_area, "goal") || tf_is_widget(hit_area, "fold");
    return is_row && app->debugger->tree.agent == app->selection.focus ? hit_area->id.index
                                                                       : TF_NONE;
}

static tf_color status_color(const tf_goal_tree *tree, int node, tf_status status)
{
    if (status == TF_RUNNING)
        return tf_goal_color(tree, node);
    if (status == TF_FAILED)
        return TF_RED;
    return status == TF_COMPLETED ? tf_mix(TF_GREEN, TF_MUTED, 0.45) : TF_MUTED;
}

/* A red dot with the sign of the event that it stops at; a faint ring where a click would set one.
 */
static void draw_gutter(tf_app *app, const tf_term *term, tf_vec2 centre, bool hovered)
{
    for (int i = 0; i < app->session.breakpoints->count; i++) {
        const tf_breakpoint *breakpoint = &app->session.breakpoints->items[i];
        if (breakpoint->goal &&
            tf_breakpoint_covers(breakpoint, app->session.world->agents.id[app->selection.focus],
                                 term)) {
            tf_paint_disc(&app->ui->canvas, (tf_disc){centre, 7.5}, tf_mix(TF_RED, TF_HULL, 0.25));
            tf_status_sign(app->ui, centre, tf_status_after(breakpoint->type), TF_INK);
            return;
        }
    }
    if (hovered)
        tf_paint_ring(&app->ui->canvas, (tf_disc){centre, 5}, tf_solid(tf_fade(TF_RED, 0.8), 1.3));
}

static void draw_fold_button(tf_app *app, int node, int hidden, tf_vec2 at)
{
    tf_text *text = tf_scratch_text(app->ui);
    if (tf_is_folded(app, node))
        tf_text_format(text, "+%d", hidden);
    else
        tf_text_add(text, "−");
    tf_style style = {TF_MONO, 11, TF_MUTED};
    tf_rect plate = {at.x, at.y - 7, tf_text_width(&app->ui->canvas, style, text->items) + 9, 14};
    tf_response button = tf_clickable(app->ui, TF_ID("fold", node), tf_rect_grown(plate, 3));
    if (button.clicked && app->debugger->tree.is_seen)
        app->debugger->tree.folds.items[node] =
            tf_is_folded(app, node) ? TF_FOLD_OPEN : TF_FOLD_SHUT;
    tf_paint_rounded_rect(&app->ui->canvas, plate, 4,
                          tf_fade(TF_MUTED, button.hovered ? 0.35 : 0.14), TF_CLEAR);
    tf_write_centred(&app->ui->canvas, tf_rect_centre(plate), style, text->items);
}

/* A goal that ended because its child did has the child's reason, which need not stand twice. */
static bool repeats_a_child(const tf_app *app, const tf_goal_tree *tree, int node)
{
    const tf_reason reason = state_of(app, node).reason;
    for (int child = node + 1; child < tree->nodes[node].end; child = tree->nodes[child].end)
        if (reason.code != TF_REASON_NONE && tf_same_reason(reason, state_of(app, child).reason))
            return !tf_is_folded(app, node);
    return false;
}

/* Returns the room that it needs, which is kept even while there is no time to show. */
static double draw_time(tf_app *app, const tf_goal_state *state, tf_vec2 right_end)
{
    if (state->status == TF_PENDING)
        return TIME_ROOM;
    const char *text =
        tf_scratch_format(app->ui, "%.1f s", tf_seconds_spent(app->session.world, state));
    return tf_max(TIME_ROOM, 8 + tf_write_right(&app->ui->canvas, right_end,
                                                TF_SMALL_CODE_TEXT(TF_MUTED), text));
}

/* The fold button follows the last line. Only the first line has the time beside it. */
static tf_paragraph measure_label(tf_app *app, const char *label, double room, bool can_fold)
{
    const tf_style style = TF_CODE_TEXT(TF_INK);
    tf_paragraph size = tf_measure_wrapped(&app->ui->canvas, style, room, label);
    if (can_fold && size.pen.y == 0 && size.pen.x + FOLD_ROOM > room)
        return tf_measure_wrapped(&app->ui->canvas, style, room - FOLD_ROOM, label);
    return size;
}

/* The goal of a `priority` row stands one step in from the row's condition. */
static double indent_of(const tf_app *app, const tf_goal_tree *tree, int node, double width)
{
    int steps = tf_depth_of(tree, node);
    for (; node != TF_NONE; node = tree->nodes[node].parent)
        steps += tf_has_guard(app, node);
    return tf_min(INDENT * steps, 0.4 * width);
}

/* The reason and remarks under a node's label. Returns the height that they took. */
static double draw_notes(tf_app *app, int node, tf_vec2 at, double width)
{
    const tf_world *world = app->session.world;
    const tf_goal goal = tf_goal_of(world, app->selection.focus, node);
    const tf_goal_state state = state_of(app, node);
    tf_text *text = tf_scratch_text(app->ui);
    if (!repeats_a_child(app, goal.tree, node) && !tf_repeats_verdict(&goal))
        tf_text_add_note(text, world->level, &state);
    double height =
        tf_write_wrapped(&app->ui->canvas, at, TF_NOTE_TEXT, width, tf_text_string(text));
    return height + tf_draw_remarks(app, node, tf_vec(at.x, at.y + height), width);
}

/* Returns the height that it took. */
static double draw_node(tf_app *app, int node, tf_rect row)
{
    const tf_world *world = app->session.world;
    tf_canvas *canvas = &app->ui->canvas;
    const tf_goal_tree *tree = tf_tree_of(world, app->selection.focus);
    const tf_goal_state shown = state_of(app, node);
    const tf_goal_state *state = &shown;
    tf_color color = status_color(tree, node, state->status);
    double right = row.x + row.width;
    double indent = indent_of(app, tree, node, row.width);
    tf_vec2 at = tf_vec(row.x + GUTTER + indent + SIGN_ROOM, tf_rect_centre(row).y);
    int below = tree->nodes[node].end - node - 1;
    double room = right - at.x - draw_time(app, state, tf_vec(right, at.y));
    tf_text *text = tf_scratch_text(app->ui);
    tf_text_add_goal(text, world->level, tree, node, state);
    tf_paragraph label = measure_label(app, text->items, room, below > 0);

    tf_rect plate = {row.x - 8, row.y, row.width + 14, row.height + label.pen.y};
    tf_response response = tf_clickable(app->ui, TF_ID("goal", node), plate);
    if (response.clicked && app->debugger->tree.is_seen)
        cycle_breakpoint(app, &tree->nodes[node]);
    bool hovered = response.hovered;
    if (hovered || node == tf_active_leaf(world, app->selection.focus))
        tf_paint_rounded_rect(canvas, plate, 5, tf_fade(color, hovered ? 0.2 : 0.12), TF_CLEAR);
    draw_gutter(app, &tree->nodes[node], tf_vec(row.x + 2, at.y), hovered);
    tf_status_sign(app->ui, tf_vec(at.x - SIGN_ROOM + 5, at.y), state->status, color);
    tf_write_wrapped(canvas, at, TF_CODE_TEXT(color), label.width, text->items);
    if (below > 0 && (hovered || tf_is_folded(app, node)))
        draw_fold_button(app, node, below, tf_add(at, tf_vec(label.pen.x + 7, label.pen.y)));
    at.y += plate.height - 4;
    return plate.height + draw_notes(app, node, at, right - at.x);
}

/* A running goal gives this as its own reason. */
static void add_waiting(tf_text *text, const tf_world *world, int agent)
{
    int blocker = tf_waiting_for(world, agent);
    if (blocker == TF_NONE)
        return;
    tf_text_add(text, " It is ");
    tf_text_add_reason(text, world->level,
                       tf_because(TF_REASON_WAITING_FOR_SHIP, tf_agent_subject(world, blocker)));
    tf_text_add(text, ".");
}

static void add_footnote(tf_text *text, const tf_app *app)
{
    const tf_mind *mind = tf_mind_of(app->session.world, app->selection.focus);
    int leader = app->session.world->agents.leader[app->selection.focus];
    if (app->session.paused &&
        tf_goal_order_coming(app->session.history->sim, app->selection.focus)) {
        tf_text_add(text, "A new order is waiting for the next tick.");
    } else if (!tf_has_running_goal(mind)) {
        tf_text_format(text, "With no goal running, it %s.",
                       leader == TF_NONE ? "rests" : "follows its leader");
        add_waiting(text, app->session.world, app->selection.focus);
    }
}

static double draw_stall(tf_app *app, tf_rect row)
{
    tf_reason stall = tf_stall_of(app->session.world, app->selection.focus);
    if (stall.code == TF_REASON_NONE)
        return 0;
    tf_text *text = tf_scratch_text(app->ui);
    tf_text_add(text, "Stalled: ");
    tf_text_add_reason(text, app->session.world->level, stall);
    return 6 + tf_write_wrapped(&app->ui->canvas, tf_vec(row.x, row.y + 9),
                                (tf_style){TF_SANS, 12, TF_AMBER}, row.width, text->items);
}

static void begin_tree(tf_app *app, const tf_goal_tree *tree)
{
    tf_tree_state *panel = &app->debugger->tree;
    int index = tree ? tf_mind_of(app->session.world, app->selection.focus)->tree : TF_NONE;
    if (panel->agent == app->selection.focus && panel->tree == index)
        return;
    *panel = (tf_tree_state){
        .agent = app->selection.focus, .tree = index, .folds = panel->folds, .hovered = TF_NONE};
    TF_RESIZE(panel->folds, tree ? tree->node_count : 0);
    for (int node = 0; node < panel->folds.count; node++)
        panel->folds.items[node] = TF_FOLD_AS_FITS;
}

/* Returns how far down it got, and stores how far down the last running node is. */
static double draw_contents(tf_app *app, tf_rect area, double *active)
{
    const tf_goal_tree *tree = tf_tree_of(app->session.world, app->selection.focus);
    tf_rect row = {area.x, area.y, area.width, ROW_HEIGHT};
    double top = row.y;
    row.y += draw_stall(app, row);
    for (int node = 0; tree && node < tree->node_count;) {
        double inset = GUTTER + indent_of(app, tree, node, row.width) - INDENT;
        row.y += tf_draw_guard(app, node, (tf_rect){row.x + inset, row.y, row.width - inset, 0});
        row.y += draw_node(app, node, row);
        if (state_of(app, node).status == TF_RUNNING)
            *active = row.y - top;
        node = tf_is_folded(app, node) ? tree->nodes[node].end : node + 1;
    }
    tf_text *text = tf_scratch_text(app->ui);
    add_footnote(text, app);
    row.y += tf_write_wrapped(&app->ui->canvas, tf_vec(area.x, row.y + ROW_HEIGHT / 2),
                              TF_NOTE_TEXT, area.width, tf_text_string(text));
    row.y += tf_draw_scores(app, row);
    row.y += tf_draw_variables(app, row);
    return row.y + tf_draw_force_inspector(app, row) + 6 - top;
}

/* Under an empty clip nothing shows and nothing takes clicks, so drawing only measures. */
static double measure_contents(tf_app *app, double width, double *active)
{
    begin_tree(app, tf_tree_of(app->session.world, app->selection.focus));
    tf_rect outer = tf_canvas_clip(&app->ui->canvas, (tf_rect){0});
    double height = draw_contents(app, (tf_rect){.width = width}, active);
    app->ui->canvas.clip = outer;
    return height;
}

double tf_tree_height(tf_app *app, double width)
{
    double active = 0;
    return measure_contents(app, width, &active);
}

void tf_draw_tree(tf_app *app, tf_rect area)
{
    tf_tree_state *panel = &app->debugger->tree;
    double active = 0;
    double height = measure_contents(app, area.width, &active);
    tf_rect outer = tf_canvas_clip(&app->ui->canvas,
                                   (tf_rect){area.x - 10, area.y, area.width + 24, area.height});
    int notches = tf_wheel(app->ui, TF_ID("scroll_tree"), app->ui->canvas.clip);
    panel->scrolled = panel->scrolled || notches != 0;
    panel->is_seen = panel->is_seen || !app->ui->is_delivering;
    double wanted = panel->scrolled ? panel->scroll + TF_SCROLL_STEP * notches
                                    : active + ROW_HEIGHT - area.height;
    panel->scroll = tf_clamp(wanted, 0, tf_max(0, height - area.height));

    draw_contents(app, (tf_rect){area.x, area.y - panel->scroll, area.width, height}, &active);
    tf_scroll_bar(app->ui, (tf_rect){area.x + area.width + 9, area.y, 3, area.height},
                  panel->scroll / height, area.height / height);
    app->ui->canvas.clip = outer;
}
