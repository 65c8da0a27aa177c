/* The timeline: a bar for the whole history, and under it a lane of goals for each agent. */
#include "app/debugger/debugger.h"
#include "engine/goals/describe.h"
#include "formats/level/names.h"
#include "ui/widgets.h"

static const tf_range TIMELINE_SECONDS = {2, 3600};

static const double PADDING = 12;
static const double HEADER_HEIGHT = 36;
static const double RULER_HEIGHT = 15;
static const double LANE_HEIGHT = 19;
static const double MIN_NAME_ROOM = 88;
static const double TRANSPORT_WIDTH = 28;
static const double CROSS_SPACING = 9;

/* The stretch of ticks that a rectangle stands for. */
typedef struct axis {
    tf_rect rect;
    double first, last;
} axis;

static double x_of(axis a, double tick)
{
    return a.rect.x +
           a.rect.width * (tf_clamp(tick, a.first, a.last) - a.first) / tf_max(a.last - a.first, 1);
}

static axis axis_of_lane(axis all, int lane)
{
    all.rect.y += lane * LANE_HEIGHT;
    all.rect.height = LANE_HEIGHT;
    return all;
}

static double timeline_height(const tf_app *app, double window_height)
{
    int lanes =
        tf_min_int(app->session.world->agents.count, (int)tf_clamp(window_height / 170, 3, 8));
    return HEADER_HEIGHT + RULER_HEIGHT + lanes * LANE_HEIGHT + 6;
}

static double draw_transport(tf_app *app, tf_vec2 at)
{
    const struct {
        void (*press)(tf_app *app, int direction);
        int direction;
        const char *sign;
    } buttons[] = {
        {tf_do_skip, -1, "◀◀"},
        {tf_do_step, -1, "◂"},
        {tf_do_pause, 0, app->session.paused ? "▶" : "▮▮"},
        {tf_do_step, 1, "▸"},
        {tf_do_skip, 1, "▶▶"},
    };
    for (int i = 0; i < TF_COUNT_OF(buttons); i++, at.x += TRANSPORT_WIDTH) {
        tf_rect rect = {at.x, at.y - 12, TRANSPORT_WIDTH, 24};
        tf_response button = tf_clickable(app->ui, TF_ID("transport", i), rect);
        if (button.clicked)
            buttons[i].press(app, buttons[i].direction);
        if (button.hovered)
            tf_paint_rounded_rect(&app->ui->canvas, rect, 5, TF_RAISED, TF_CLEAR);
        tf_write_centred(&app->ui->canvas, tf_rect_centre(rect), (tf_style){TF_SANS, 12, TF_INK},
                         buttons[i].sign);
    }
    return at.x;
}

static void focus_on(tf_app *app, int agent)
{
    if (tf_is_alive(app->session.world, agent))
        app->selection.focus = agent;
}

/* A cross for each failure of `owner`'s, or of anyone's if that is NULL, as far as there is room. A
 * point is several ticks wide, so a cross takes a click to the very tick. */
static void draw_failures(tf_app *app, axis a, const tf_agent_id *owner)
{
    const tf_journal *journal = &app->session.history->journal;
    double ticks_apart = CROSS_SPACING * (a.last - a.first) / tf_max(a.rect.width, 1);
    int end = tf_journal_failure_after(journal, (int)a.last);
    for (int i = tf_journal_failure_after(journal, (int)ceil(a.first) - 1); i < end; i++) {
        const tf_failure *failure = &journal->failures.items[i];
        if (owner && !tf_same_agent_id(failure->id, *owner))
            continue;
        tf_vec2 centre = tf_vec(x_of(a, failure->tick), tf_rect_centre(a.rect).y);
        tf_rect cross = tf_rect_around(centre, tf_min(7, a.rect.height / 2));
        if (tf_clickable(app->ui, TF_ID("failure", i), cross).clicked) {
            focus_on(app, failure->agent);
            tf_do_seek(app, failure->tick);
            return;
        }
        tf_paint_disc(&app->ui->canvas, (tf_disc){centre, 6}, TF_PANEL);
        tf_status_sign(app->ui, centre, TF_FAILED, TF_RED);
        i = tf_journal_failure_after(journal, failure->tick + (int)ticks_apart) - 1;
    }
}

static void draw_history_bar(tf_app *app, tf_rect rect, axis lanes)
{
    tf_canvas *canvas = &app->ui->canvas;
    const tf_history *history = app->session.history;
    tf_text *text = tf_scratch_text(app->ui);
    tf_text_add_clock(text, tf_play_seconds(app->session.world, history->frontier));
    rect.width -= 14 + tf_write_right(canvas, tf_vec(rect.x + rect.width, tf_rect_centre(rect).y),
                                      TF_SMALL_CODE_TEXT(TF_MUTED), text->items);
    axis whole = {rect, 0, history->frontier};
    tf_response bar = tf_slider(app->ui, TF_ID("history"), rect, 0, history->frontier);
    if (bar.slid)
        tf_do_seek(app, bar.value);
    double left = x_of(whole, lanes.first);
    tf_paint_rounded_rect(
        canvas,
        (tf_rect){left, tf_rect_centre(rect).y - 7, tf_max(2, x_of(whole, lanes.last) - left), 14},
        3, tf_fade(TF_INK, 0.06), TF_CLEAR);
    tf_progress(app->ui, rect,
                history->frontier ? (double)app->session.world->clock.tick / history->frontier : 0);
    if (history->sim->replay.parted_at != TF_NONE)
        tf_paint_cross(canvas,
                       tf_vec(x_of(whole, history->sim->replay.parted_at), tf_rect_centre(rect).y),
                       4, tf_solid(TF_RED, 2));
    /* Above the bar, so that it can be dragged however many there are. */
    whole.rect = (tf_rect){rect.x, tf_rect_centre(rect).y - 16, rect.width, 10};
    draw_failures(app, whole, NULL);
}

static void draw_ruler(tf_app *app, axis a)
{
    static const double steps[] = {0.1, 0.5, 1, 2, 5, 10, 30, 60, 120, 300, 600};
    double rate = app->session.world->level->world.tick_rate;
    int choice = 0;
    while (choice + 1 < TF_COUNT_OF(steps) &&
           steps[choice] * rate * a.rect.width < 80 * (a.last - a.first))
        choice++;
    double ticks = steps[choice] * rate;
    for (long mark = lround(ceil(a.first / ticks)); (double)mark * ticks <= a.last; mark++) {
        double x = x_of(a, (double)mark * ticks);
        tf_paint_rect(
            &app->ui->canvas,
            (tf_rect){x, a.rect.y - RULER_HEIGHT + 2, 1, a.rect.height + RULER_HEIGHT - 2},
            tf_fade(TF_BORDER, 0.6));
        tf_text *text = tf_scratch_text(app->ui);
        tf_text_add_clock(text, (double)mark * steps[choice]);
        if (x + 50 < a.rect.x + a.rect.width)
            tf_write(&app->ui->canvas, tf_vec(x + 4, a.rect.y - RULER_HEIGHT / 2),
                     (tf_style){TF_MONO, 10, TF_MUTED}, text->items);
    }
}

static void draw_span(tf_app *app, axis a, const tf_span *span)
{
    const tf_goal_tree *tree = &app->session.world->trees.items[span->tree];
    double left = x_of(a, span->started);
    double right = x_of(a, tf_min_int(span->ended, app->session.history->frontier));
    tf_rect bar = {left, a.rect.y + 2, tf_max(1, right - left - 1), a.rect.height - 4};
    tf_color color = tf_mix(tf_goal_color(tree, span->node), TF_PANEL, 0.22);
    if (bar.width < 6) {
        tf_paint_rect(&app->ui->canvas, bar, color);
        return;
    }
    tf_paint_rounded_rect(&app->ui->canvas, bar, 3, color, TF_CLEAR);
    const tf_style style = {TF_MONO, 11, TF_HULL};
    const char *name = tree->nodes[span->node].name;
    if (tf_text_width(&app->ui->canvas, style, name) < bar.width - 7)
        tf_write(&app->ui->canvas, tf_vec(bar.x + 4, tf_rect_centre(bar).y), style, name);
}

/* Whoever has the index now, or else had it last. */
static tf_agent_id owner_of_lane(const tf_app *app, int agent)
{
    const tf_journal *journal = &app->session.history->journal;
    if (tf_is_alive(app->session.world, agent))
        return app->session.world->agents.id[agent];
    int ended = agent < journal->lanes.count
                    ? tf_lane_from(&journal->lanes.items[agent], app->session.world->clock.tick + 1)
                    : 0;
    return ended > 0 ? journal->lanes.items[agent].items[ended - 1].id : (tf_agent_id){0};
}

/* Spans thinner than a point are drawn one to a point, or a goal that ends each tick would take
 * thousands. */
static void draw_spans(tf_app *app, axis a, int agent, tf_agent_id owner)
{
    if (agent >= app->session.history->journal.lanes.count)
        return;
    const tf_lane *lane = &app->session.history->journal.lanes.items[agent];
    double drawn_to = -INFINITY;
    for (int i = tf_lane_from(lane, (int)a.first);
         i < lane->count && lane->items[i].started <= a.last; i++) {
        const tf_span *span = &lane->items[i];
        double end = x_of(a, span->ended);
        if (tf_same_agent_id(span->id, owner) && end >= drawn_to + 1) {
            draw_span(app, a, span);
            drawn_to = end;
        }
    }
}

static void draw_lane(tf_app *app, int agent, axis a, double name_room)
{
    tf_rect name = {a.rect.x - name_room, a.rect.y, name_room - 8, a.rect.height};
    tf_response label = tf_clickable(app->ui, TF_ID("lane", agent), name);
    if (label.clicked && tf_is_alive(app->session.world, agent))
        tf_select_agent(app, agent);
    if (agent == app->selection.focus)
        tf_paint_rect(
            &app->ui->canvas,
            (tf_rect){name.x - PADDING, name.y, PADDING + name_room + a.rect.width, name.height},
            tf_fade(TF_INK, 0.05));
    tf_text *text = tf_scratch_text(app->ui);
    tf_agent_id owner = owner_of_lane(app, agent);
    if (owner.number > 0)
        tf_text_add_agent_id(text, app->session.world->level, owner);
    tf_color color = label.hovered || agent == app->selection.focus ? TF_INK : TF_MUTED;
    tf_write_within(&app->ui->canvas, tf_vec(name.x, tf_rect_centre(name).y),
                    TF_SMALL_CODE_TEXT(
                        tf_is_alive(app->session.world, agent) ? color : tf_fade(TF_MUTED, 0.45)),
                    name.width, tf_text_string(text));
    draw_spans(app, a, agent, owner);
}

/* It goes by the groups, and not by the lanes that show, so that scrolling does not change it. */
static double room_for_names(tf_app *app, double most)
{
    const tf_world *world = app->session.world;
    double room = MIN_NAME_ROOM;
    for (int i = 0; i < world->groups.count && room < most; i++) {
        const tf_ints *members = &world->groups.items[i].members;
        tf_text *name = tf_scratch_text(app->ui);
        if (members->count > 0)
            tf_text_add_agent(name, world, TF_LAST(*members));
        room = tf_max(room, 8 + tf_text_width(&app->ui->canvas, TF_SMALL_CODE_TEXT(TF_INK),
                                              tf_text_string(name)));
    }
    return tf_min(room, most);
}

/* A lane has no room for a long name, nor for the goal of a short span. */
static void draw_lane_tooltip(tf_app *app, int agent, axis a)
{
    const tf_journal *journal = &app->session.history->journal;
    tf_agent_id owner = owner_of_lane(app, agent);
    if (owner.number == 0)
        return;
    tf_text *text = tf_scratch_text(app->ui);
    tf_text_add_agent_id(text, app->session.world->level, owner);
    double tick = a.first + (app->ui->pointer.x - a.rect.x) / a.rect.width * (a.last - a.first);
    if (tf_is_widget(tf_hit_area_at(app->ui, app->ui->pointer), "failure")) {
        tf_text_add(text, "  a goal failed here; click to see why");
    } else if (tick >= a.first && tick <= app->session.history->frontier &&
               agent < journal->lanes.count) {
        const tf_lane *lane = &journal->lanes.items[agent];
        int index = tf_lane_from(lane, (int)tick);
        const tf_span *span = index < lane->count ? &lane->items[index] : NULL;
        if (span && span->started <= tick && tf_same_agent_id(span->id, owner)) {
            tf_text_add(text, "  ");
            tf_text_add_goal(text, app->session.world->level,
                             &app->session.world->trees.items[span->tree], span->node, NULL);
        }
    }
    tf_tooltip(app->ui, app->ui->pointer, text->items);
}

/* The lanes move only when the present tick would leave them, so they hold still under a drag. */
static axis follow_present(tf_app *app, tf_rect rect)
{
    tf_timeline_state *timeline = &app->debugger->timeline;
    double ticks = timeline->seconds * app->session.world->level->world.tick_rate;
    double now =
        app->session.paused ? app->session.world->clock.tick : tf_shown_tick(TF_SCENE(app));
    double lead = app->session.paused ? 0 : 0.1 * ticks;
    if (app->session.paused &&
        (now < timeline->first_tick - 1 || now > timeline->first_tick + ticks + 1))
        timeline->first_tick = now - ticks / 2;
    else if (!app->session.paused)
        timeline->first_tick = tf_clamp(timeline->first_tick, now + lead - ticks, now);
    timeline->first_tick = tf_max(timeline->first_tick, 0);
    return (axis){rect, timeline->first_tick, timeline->first_tick + ticks};
}

static void bring_focus_into_view(tf_app *app, int lanes)
{
    tf_timeline_state *timeline = &app->debugger->timeline;
    if (app->selection.focus != timeline->shown_focus && app->selection.focus != TF_NONE)
        timeline->first_lane = (int)tf_clamp(timeline->first_lane, app->selection.focus - lanes + 1,
                                             app->selection.focus);
    timeline->shown_focus = app->selection.focus;
    timeline->first_lane =
        (int)tf_clamp(timeline->first_lane, 0, app->session.world->agents.count - lanes);
}

static void draw_playhead(tf_app *app, axis a)
{
    tf_canvas *canvas = &app->ui->canvas;
    double x = x_of(a, tf_shown_tick(TF_SCENE(app)));
    double top = a.rect.y - RULER_HEIGHT;
    tf_paint_rect(canvas, (tf_rect){x, a.rect.y, a.rect.x + a.rect.width - x, a.rect.height},
                  tf_fade(TF_PANEL, 0.55));
    tf_paint_line(canvas, tf_vec(x, top), tf_vec(x, a.rect.y + a.rect.height),
                  tf_solid(TF_INK, 1.5));
    tf_paint_polygon(canvas, (tf_vec2[]){{x - 5, top}, {x + 5, top}, {x, top + 7}}, 3, TF_INK);
}

static void zoom_time(tf_app *app, int notches)
{
    tf_timeline_state *timeline = &app->debugger->timeline;
    double seconds = tf_clamp(timeline->seconds * pow(1.3, notches), TIMELINE_SECONDS.low,
                              TIMELINE_SECONDS.high);
    double now = app->session.world->clock.tick;
    timeline->first_tick = now - (now - timeline->first_tick) * seconds / timeline->seconds;
    timeline->seconds = seconds;
}

/* The ruler and the lanes are one slider. A click in a lane also brings its agent into focus. */
static void scrub(tf_app *app, axis lanes)
{
    tf_rect rect = {lanes.rect.x, lanes.rect.y - RULER_HEIGHT, lanes.rect.width,
                    lanes.rect.height + RULER_HEIGHT};
    tf_response slider =
        tf_slider(app->ui, TF_ID("lanes"), rect, (int)lround(lanes.first), (int)lround(lanes.last));
    double depth = app->ui->pointer.y - lanes.rect.y;
    if (slider.clicked && depth >= 0)
        focus_on(app, app->debugger->timeline.first_lane + (int)(depth / LANE_HEIGHT));
    if (slider.slid)
        tf_do_seek(app, slider.value);
}

static void draw_timeline(tf_app *app, tf_rect panel)
{
    tf_block_clicks(app->ui, panel);
    tf_paint_rect(&app->ui->canvas, panel, TF_PANEL);
    tf_paint_rect(&app->ui->canvas, (tf_rect){panel.x, panel.y, panel.width, 1}, TF_BORDER);
    int lanes = (int)((panel.height - HEADER_HEIGHT - RULER_HEIGHT) / LANE_HEIGHT);
    double name_room = room_for_names(app, panel.width / 3);
    double left = panel.x + PADDING + name_room;
    double right = panel.x + panel.width - PADDING;
    axis a = follow_present(app, (tf_rect){left, panel.y + HEADER_HEIGHT + RULER_HEIGHT,
                                           right - left, lanes * LANE_HEIGHT});
    bring_focus_into_view(app, lanes);

    double bar = 16 + draw_transport(app, tf_vec(panel.x + 6, panel.y + 2 + HEADER_HEIGHT / 2));
    draw_history_bar(app, (tf_rect){bar, panel.y + 8, right - bar, HEADER_HEIGHT - 12}, a);
    draw_ruler(app, a);
    scrub(app, a);
    int notches = tf_wheel(app->ui, TF_ID("zoom_time"), panel);
    if (notches != 0)
        zoom_time(app, notches);
    app->debugger->timeline.first_lane += tf_wheel(
        app->ui, TF_ID("scroll_lanes"), (tf_rect){panel.x, a.rect.y, panel.width, a.rect.height});
    if (tf_ui_has_acted(app->ui))
        return;
    for (int lane = 0; lane < lanes; lane++)
        draw_lane(app, app->debugger->timeline.first_lane + lane, axis_of_lane(a, lane), name_room);
    draw_playhead(app, a);
    for (int lane = 0; lane < lanes; lane++) {
        tf_agent_id owner = owner_of_lane(app, app->debugger->timeline.first_lane + lane);
        draw_failures(app, axis_of_lane(a, lane), &owner);
    }
    double agents = tf_max_int(app->session.world->agents.count, 1);
    tf_scroll_bar(app->ui, (tf_rect){right + 5, a.rect.y, 3, a.rect.height},
                  app->debugger->timeline.first_lane / agents, lanes / agents);
    if (tf_rect_owns((tf_rect){panel.x, a.rect.y, right - panel.x, a.rect.height},
                     app->ui->pointer)) {
        int lane = tf_min_int((int)((app->ui->pointer.y - a.rect.y) / LANE_HEIGHT), lanes - 1);
        tf_rect outer = tf_canvas_clip(&app->ui->canvas, panel);
        draw_lane_tooltip(app, app->debugger->timeline.first_lane + lane, a);
        app->ui->canvas.clip = outer;
    }
}

const tf_panel tf_panel_timeline = {
    .toggle = {.name = "timeline",
               .title = "Timeline",
               .help = "The timeline; drag on it to rewind",
               .key = SDLK_m,
               .order = 120,
               .on_at_first = true},
    .dock = TF_DOCK_BOTTOM,
    .size = timeline_height,
    .draw = draw_timeline,
};
