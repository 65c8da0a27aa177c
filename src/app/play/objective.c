/* What a game shows of its objective: the words, the latest line, and the pointer to it. */
#include "app/play/objective.h"

#include <stdio.h>

#include "app/play/orders.h"
#include "engine/goals/arguments.h"
#include "engine/rules/mission.h"
#include "engine/world/agent_pool.h"
#include "engine/world/perception.h"
#include "render/fleet.h"
#include "render/overlay/overlay.h"
#include "ui/shapes.h"
#include "ui/widgets.h"

static const double LINE_SECONDS = 40;
static const double WIDEST_LINE = 640;
static const double ARROW_INSET = 34;
static const double ARROW_RADIUS = 19;
static const double LINE_MARGIN = 15;
static const double NARROWEST_OBJECTIVE = 70;
static const double NOTICE_ROOM = 50;
#define LINE_STYLE ((tf_style){TF_SANS, 14, TF_INK})

/* NULL if none is showing. A description with no room beside the title is the first line. */
static const char *latest_line(const tf_app *app)
{
    const tf_world *world = app->session.world;
    const tf_mission *mission = &world->mission;
    if (mission->outcome != TF_UNDECIDED || app->mode.has_menu)
        return NULL;
    if (mission->last_line == TF_NONE)
        return app->play->description_is_cut && tf_seconds_since(world, 0) <= LINE_SECONDS
                   ? world->level->description
                   : NULL;
    bool is_fresh = mission->last_line_tick >= mission->objective_tick &&
                    tf_seconds_since(world, mission->last_line_tick) <= LINE_SECONDS;
    return is_fresh ? world->level->triggers[TF_TRIGGERS].items[mission->last_line].entry.name
                    : NULL;
}

/* In scratch memory, with the present values of variables, and the keys of commands. */
static tf_text *shown_text(tf_app *app, const char *words)
{
    tf_text filled = {0};
    tf_text_add_with_variables(&filled, app->session.world, words);
    tf_text *text = tf_prompt_text(app->ui, tf_text_string(&filled));
    TF_RELEASE(filled);
    return text;
}

static bool is_worth_pointing_to(const tf_app *app, int agent)
{
    /* A stray calls out, so its bearing is known even in fog. */
    return !tf_is_ours(TF_SCENE(app), agent) &&
           (!tf_is_hidden(TF_SCENE(app), agent) || tf_traits(app->session.world, agent)->stray);
}

static tf_marked find_target(const tf_app *app, tf_target target)
{
    const tf_world *world = app->session.world;
    tf_marked found = {.agent = TF_NONE};
    if (app->session.player == TF_NONE || world->mission.outcome != TF_UNDECIDED)
        return found;
    target = tf_resolve_target(&(tf_goal){.world = world, .agent = app->session.player}, target);
    tf_vec2 here = world->agents.position[app->session.player];
    int planet =
        target.kind == TF_TARGET_PLANETS ? tf_nearest_planet(world, here, target) : TF_NONE;
    if (planet != TF_NONE)
        return (tf_marked){true, TF_NONE, tf_disc_to_mark(&world->terrain.shapes.items[planet])};
    if (target.kind == TF_TARGET_POINT)
        return (tf_marked){true, TF_NONE, {target.point, 0}};
    tf_members members = tf_members_of(world, target);
    for (int i = 0; i < members.count; i++) {
        int agent = members.agents[i];
        tf_disc body = {tf_pose_at(&app->session.trails, world, agent, app->session.lag).position,
                        1.6 * tf_traits(world, agent)->radius};
        if (is_worth_pointing_to(app, agent) &&
            (!found.exists ||
             tf_distance(here, body.centre) < tf_distance(here, found.place.centre)))
            found = (tf_marked){true, agent, body};
    }
    return found;
}

tf_marked tf_find_mark(const tf_app *app)
{
    const tf_trigger *objective = tf_objective_of(app->session.world);
    return objective ? find_target(app, objective->mark) : (tf_marked){.agent = TF_NONE};
}

static bool covers(const tf_app *app, tf_rect plate, tf_marked mark)
{
    tf_disc disc = tf_disc_on_screen(&app->camera, mark.place.centre, mark.place.radius);
    return mark.exists && tf_rects_overlap(plate, tf_rect_around(disc.centre, disc.radius + 6));
}

/* A line is about the objective, or about what its trigger tests. */
static bool covers_its_subject(const tf_app *app, tf_rect plate)
{
    const tf_world *world = app->session.world;
    int line = world->mission.last_line;
    return covers(app, plate, tf_find_mark(app)) ||
           (line != TF_NONE &&
            covers(app, plate,
                   find_target(app, world->level->triggers[TF_TRIGGERS].items[line].mark)));
}

/* Empty if no line is showing. Its place is the top of the stage, or else the bottom. */
static tf_rect plate_of_line(tf_app *app, tf_rect viewport)
{
    if (!latest_line(app))
        return (tf_rect){0};
    const char *line = tf_text_string(shown_text(app, latest_line(app)));
    double width = ceil(tf_min(tf_text_width(&app->ui->canvas, LINE_STYLE, line),
                               tf_min(WIDEST_LINE, viewport.width - 60)));
    tf_rect top = {viewport.x + 8, app->play->header_bottom + 6, width + 2 * LINE_MARGIN,
                   tf_wrapped_height(&app->ui->canvas, LINE_STYLE, width, line) + 16};
    tf_rect bottom = top;
    bottom.y = viewport.y + viewport.height - NOTICE_ROOM - top.height;
    return covers_its_subject(app, top) && !covers_its_subject(app, bottom) ? bottom : top;
}

void tf_draw_mark(tf_app *app, tf_rect viewport)
{
    tf_marked mark = tf_find_mark(app);
    if (!mark.exists)
        return;
    tf_disc disc = tf_disc_on_screen(&app->camera, mark.place.centre, mark.place.radius);
    tf_rect inner = tf_rect_grown(viewport, -ARROW_INSET);
    if (tf_rect_contains(viewport, disc.centre)) {
        if (mark.place.radius > 0 &&
            (mark.agent == TF_NONE || !tf_is_hidden(TF_SCENE(app), mark.agent)))
            tf_draw_target_mark(TF_SCENE(app), (tf_disc){disc.centre, disc.radius + 6},
                                tf_fade(TF_TEAL, 0.85));
        return;
    }
    tf_vec2 way = tf_sub(disc.centre, tf_rect_centre(inner));
    tf_vec2 at = tf_advance(tf_rect_centre(inner), way,
                            tf_min(inner.width / fabs(way.x), inner.height / fabs(way.y)) / 2);
    tf_rect line = plate_of_line(app, viewport);
    if (line.height > 0 && tf_rect_contains(tf_rect_grown(line, ARROW_RADIUS), at))
        at.y = line.y + line.height + ARROW_RADIUS + 4;
    tf_vec2 ahead = tf_scale(tf_unit(way), 12);
    tf_response arrow = {0};
    if (mark.agent == TF_NONE && app->input.armed_task == TF_NONE)
        arrow = tf_clickable(app->ui, TF_ID("objective"), tf_rect_around(at, ARROW_RADIUS + 1));
    if (arrow.clicked)
        tf_order_leader_to(app, disc.centre);
    tf_paint_disc(&app->ui->canvas, (tf_disc){at, ARROW_RADIUS},
                  tf_fade(arrow.hovered ? TF_ACCENT : TF_PANEL, 0.9));
    tf_paint_ring(&app->ui->canvas, (tf_disc){at, ARROW_RADIUS}, tf_solid(TF_TEAL, 1.6));
    tf_paint_arrow(&app->ui->canvas, tf_advance(at, ahead, -0.9), tf_add(at, ahead),
                   tf_solid(TF_TEAL, 3));
}

static void add_progress(tf_text *text, tf_app *app)
{
    tf_reason status = tf_objective_status(&app->session.history->sim->world);
    if (status.code == TF_REASON_TIME_LEFT)
        tf_text_format(text, "  (%.0f s)", ceil(status.amount));
    else if ((status.code == TF_REASON_TALLY || status.code == TF_REASON_INSIDE) &&
             status.count > 0)
        tf_text_format(text, "  (%d so far)", status.count);
}

void tf_draw_objective(tf_app *app, tf_rect room)
{
    const tf_world *world = app->session.world;
    const tf_trigger *objective = tf_objective_of(world);
    const tf_style style = {TF_BOLD, 14, TF_INK};
    char step[32];
    int total = world->level->triggers[TF_OBJECTIVES].count;
    snprintf(step, sizeof step, "%d/%d", tf_min_int(world->mission.objective + 1, total), total);
    bool is_open = objective && world->mission.outcome == TF_UNDECIDED;
    const char *ending = objective ? "Lost. Menu has Rewind and Start again" : "Won";
    tf_text *text = shown_text(app, is_open ? objective->entry.name : ending);
    if (is_open)
        add_progress(text, app);
    double indent = tf_text_width(&app->ui->canvas, TF_SMALL_CODE_TEXT(TF_TEAL), step) + 22;
    const char *words = tf_text_string(text);
    double width = tf_min(tf_text_width(&app->ui->canvas, style, words),
                          tf_max(room.width - indent - 13, NARROWEST_OBJECTIVE));
    double middle = tf_rect_centre(room).y;
    room.width = indent + width + 13;
    room.height += tf_measure_wrapped(&app->ui->canvas, style, width, words).pen.y;
    app->play->header_bottom = tf_max(app->play->header_bottom, room.y + room.height);
    tf_card(app->ui, room);
    tf_write(&app->ui->canvas, tf_vec(room.x + 12, middle), TF_SMALL_CODE_TEXT(TF_TEAL), step);
    tf_write_wrapped(&app->ui->canvas, tf_vec(room.x + indent, middle), style, width, words);
}

void tf_draw_message(tf_app *app, tf_rect viewport)
{
    tf_rect plate = plate_of_line(app, viewport);
    if (plate.height == 0)
        return;
    TF_PUSH(app->ui->reserved, plate);
    tf_paint_rounded_rect(&app->ui->canvas, plate, 7, tf_fade(TF_PANEL, 0.9),
                          tf_fade(TF_AMBER, 0.7));
    tf_write_wrapped(&app->ui->canvas, tf_vec(plate.x + LINE_MARGIN, plate.y + 17), LINE_STYLE,
                     plate.width - 2 * LINE_MARGIN,
                     tf_text_string(shown_text(app, latest_line(app))));
}
