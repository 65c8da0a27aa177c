#include "app/tree_editor/ghost.h"

#include "ui/paint.h"

/* Seconds of the path before the edit's tick and after it. Tracing simulates them, so a crowded
 * level gets fewer. */
static const double PAST = 20;
static const double FUTURE = 10;
static const double MOST_AGENT_TICKS = 3e5;

static const double DOT_SPACING = 9; /* points */

static int ticks_for(const tf_world *world, double seconds)
{
    return (int)tf_min(seconds * world->level->world.tick_rate,
                       MOST_AGENT_TICKS / tf_max_int(1, world->agents.count));
}

void tf_forget_old_path(tf_app *app)
{
    app->tree_editor->ghost.before.count = 0;
}

void tf_remember_old_path(tf_tree_editor *editor)
{
    tf_app *app = editor->app;
    tf_ghost *ghost = &editor->ghost;
    const tf_world *world = app->session.world;
    int tick = world->clock.tick;
    if (app->selection.focus == TF_NONE)
        return;
    tf_agent_id agent = world->agents.id[app->selection.focus];
    if (ghost->before.count > 0 && ghost->tick == tick && tf_same_agent_id(agent, ghost->agent))
        return;
    ghost->agent = agent;
    ghost->tick = tick;
    ghost->first_tick = tf_max_int(0, tick - ticks_for(world, PAST));
    ghost->after.count = 0;
    tf_session_trace(app, agent, ghost->first_tick, tick + ticks_for(world, FUTURE),
                     &ghost->before);
}

void tf_trace_new_path(tf_app *app)
{
    tf_ghost *ghost = &app->tree_editor->ghost;
    if (!app->mode.edits_tree || app->session.world->clock.tick != ghost->tick)
        tf_forget_old_path(app);
    if (ghost->before.count > 0)
        tf_session_trace(app, ghost->agent, ghost->first_tick, ghost->tick, &ghost->after);
}

void tf_extend_new_path(tf_app *app)
{
    tf_ghost *ghost = &app->tree_editor->ghost;
    int index = app->session.world->clock.tick - ghost->first_tick;
    if (index >= 0 && index < ghost->before.count && index <= ghost->after.count) {
        ghost->after.count = index;
        TF_PUSH(ghost->after, tf_position_or_nan(app->session.world, ghost->agent));
    }
}

/* It is broken where the agent is absent, or crosses the edge of a torus. */
static void draw_path(tf_app *app, const tf_vec2 *points, int count, tf_pen pen)
{
    tf_vec2 size = app->session.world->level->world.size;
    double longest_step = tf_min(size.x, size.y) / 3 * app->camera.zoom;
    tf_vec2 last = tf_vec(NAN, NAN);
    for (int i = 0; i < count; i++) {
        tf_vec2 at = tf_to_screen(&app->camera, points[i]);
        double step = tf_distance(last, at);
        if (step < DOT_SPACING && i + 1 < count)
            continue;
        if (step < longest_step && pen.dash > 0)
            tf_paint_disc(&app->ui->canvas, (tf_disc){at, pen.width}, pen.color);
        else if (step < longest_step)
            tf_paint_line(&app->ui->canvas, last, at, pen);
        last = at;
    }
}

void tf_draw_ghost(tf_app *app)
{
    const tf_ghost *ghost = &app->tree_editor->ghost;
    int index = app->session.world->clock.tick - ghost->first_tick;
    if (app->mode.is_editing || index < 0 || index >= ghost->before.count)
        return;
    draw_path(app, ghost->after.items, tf_min_int(index + 1, ghost->after.count),
              tf_solid(tf_fade(TF_TEAL, 0.85), 2));
    draw_path(app, ghost->before.items, index + 1, (tf_pen){tf_fade(TF_INK, 0.6), 1.8, 1, 1});
    draw_path(app, ghost->before.items + index, ghost->before.count - index,
              (tf_pen){tf_fade(TF_INK, 0.25), 1.5, 1, 1});
    tf_vec2 at = tf_to_screen(&app->camera, ghost->before.items[index]);
    bool has_parted = index >= ghost->after.count ||
                      !(tf_distance(at, tf_to_screen(&app->camera, ghost->after.items[index])) < 4);
    if (isnan(at.x) || !has_parted)
        return;
    tf_paint_disc(&app->ui->canvas, (tf_disc){at, 10}, tf_fade(TF_INK, 0.14));
    tf_paint_ring(&app->ui->canvas, (tf_disc){at, 10}, (tf_pen){tf_fade(TF_INK, 0.8), 1.4, 3, 3});
    double width = tf_write_centred(&app->ui->canvas, tf_vec(at.x, at.y + 21),
                                    (tf_style){TF_SANS, 11, tf_fade(TF_INK, 0.8)}, "before");
    TF_PUSH(app->ui->reserved, (tf_rect){at.x - width / 2, at.y - 10, width, 40});
}
