/* The goal tree of the agent in focus, with each node's status, time and reason. */
#include "goals/describe.h"
#include "goals/travel.h"
#include "sim/orders.h"
#include "view/panels/panels.h"

static const double ROW_HEIGHT = 23;
static const double INDENT = 14;
static const double SIGN_ROOM = 18;
static const double TIME_ROOM = 52;

static tf_color status_color(const tf_goal_tree *tree, int node, tf_status status)
{
    if (status == TF_RUNNING)
        return tf_goal_color(tree, node);
    if (status == TF_FAILED)
        return TF_RED;
    return status == TF_COMPLETED ? tf_mix(TF_GREEN, TF_MUTED, 0.45) : TF_MUTED;
}

static void add_note(tf_text *text, const tf_world *world, const tf_goal_state *state)
{
    if (state->reason.why != TF_WHY_NONE) {
        tf_text_add_reason(text, world->level, state->reason);
    } else if (state->earlier_status == TF_FAILED) {
        tf_text_add(text, "last time: ");
        tf_text_add_reason(text, world->level, state->earlier_reason);
    }
}

/* Returns the height that it took. */
static double draw_node(tf_view *view, int node, tf_rect row)
{
    const tf_world *world = view->world;
    tf_canvas *canvas = &view->canvas;
    const tf_goal_tree *tree = tf_tree_of(world, view->focus);
    const tf_goal_state *state = &tf_mind_of(world, view->focus)->goals.items[node];
    tf_color color = status_color(tree, node, state->status);
    double right = row.x + row.width;
    tf_vec2 at = tf_vec(row.x + tf_min(INDENT * tf_depth_of(tree, node), row.width / 2) + SIGN_ROOM,
                        tf_rect_centre(row).y);
    if (node == tf_active_leaf(world, view->focus))
        tf_paint_plate(canvas, (tf_rect){row.x - 6, row.y, row.width + 12, row.height}, 5,
                       tf_fade(color, 0.14), TF_CLEAR);
    tf_status_sign(view, tf_vec(at.x - SIGN_ROOM + 5, at.y), state->status, color);

    tf_text *text = tf_view_text(view);
    tf_text_add_goal(text, world->level, tree, node, state);
    tf_write_within(canvas, at, TF_CODE_TEXT(color), right - TIME_ROOM - at.x, text->items);
    if (state->status != TF_PENDING) {
        int until = state->status == TF_RUNNING ? world->clock.tick : state->ended;
        tf_text_format(tf_view_text(view), "%.1f s", (until - state->started) * world->dt);
        tf_write_right(canvas, tf_vec(right, at.y), TF_SMALL_CODE_TEXT(TF_MUTED), text->items);
    }
    add_note(tf_view_text(view), world, state);
    at.y += ROW_HEIGHT - 5;
    return ROW_HEIGHT +
           tf_write_wrapped(canvas, at, TF_NOTE_TEXT, right - at.x, tf_text_string(text));
}

static void add_footnote(tf_text *text, const tf_view *view)
{
    const tf_mind *mind = tf_mind_of(view->world, view->focus);
    int leader = view->world->agents.leader[view->focus];
    if (view->paused && tf_has_order_coming(view->sim, view->focus)) {
        tf_text_add(text, "A new order is waiting for the next tick.");
    } else if (tf_has_running_goal(mind)) {
        return;
    } else if (leader == TF_NONE) {
        tf_text_add(text, "With no goal running, it rests.");
    } else if (mind->intent.journey.result == TF_PLAN_FOUND) {
        tf_text_add(text, "With no goal running, it follows its leader.");
    } else {
        tf_text_add(text, "It would follow its leader, but has ");
        tf_text_add_reason(text, view->world->level,
                           tf_no_route(mind->intent.journey.result, tf_agent_subject(leader)));
    }
}

void tf_draw_tree(tf_view *view, tf_rect area)
{
    const tf_world *world = view->world;
    const tf_goal_tree *tree = tf_tree_of(world, view->focus);
    tf_rect outer =
        tf_canvas_clip(&view->canvas, (tf_rect){area.x - 8, area.y, area.width + 16, area.height});
    double top = area.y - view->tree_scroll;
    double y = top;
    for (int node = 0; tree && node < tree->node_count; node++)
        y += draw_node(view, node, (tf_rect){area.x, y, area.width, ROW_HEIGHT});
    tf_text *text = tf_view_text(view);
    add_footnote(text, view);
    y += tf_write_wrapped(&view->canvas, tf_vec(area.x, y + ROW_HEIGHT / 2), TF_NOTE_TEXT,
                          area.width, tf_text_string(text));
    view->tree_scroll = tf_clamp(view->tree_scroll, 0, tf_max(0, y - top - area.height));
    view->canvas.clip = outer;
}
