/* The event log. It ends at the present tick, unless it has been scrolled or clicked. */
#include "goals/describe.h"
#include "level/names.h"
#include "view/panels/panels.h"

static const double ROW_HEIGHT = 17;
static const double HEADER_HEIGHT = 30;
static const double TIME_ROOM = 52;
static const double MOST_NAME_ROOM = 86;

#define ROW_TEXT(color) ((tf_style){TF_MONO, 11, color})

static bool passes(const tf_view *view, const tf_event *event)
{
    const bool *filters = view->log.filters;
    tf_subject focus =
        view->focus == TF_NONE ? view->lost_focus : tf_agent_subject(view->world, view->focus);
    bool is_of_focus = event->agent == focus.agent && tf_same_member(event->member, focus.member);
    bool is_trouble = event->type == TF_GOAL_FAILED || event->type == TF_AGENT_STALLED;
    return (!filters[TF_LOG_FOCUS_ONLY] || is_of_focus) &&
           (!filters[TF_LOG_ENDINGS] || event->type != TF_GOAL_STARTED) &&
           (!filters[TF_LOG_TROUBLE] || is_trouble);
}

/* The next event from `index` on, in `direction`, that passes the filters; or `TF_NONE`. */
static int find_shown(const tf_view *view, int index, int direction)
{
    const tf_journal *journal = &view->history->journal;
    for (; index >= 0 && index < journal->events.count; index += direction)
        if (passes(view, &journal->events.items[index]))
            return index;
    return TF_NONE;
}

void tf_scroll_log(tf_view *view, int rows)
{
    tf_log_state *log = &view->log;
    for (int i = 0; i < abs(rows); i++) {
        int last = find_shown(view, log->end - 1, -1);
        int next = rows > 0 ? find_shown(view, log->end, 1) : find_shown(view, last - 1, -1);
        if (next != TF_NONE)
            log->end = next + 1;
    }
    log->pinned = true;
}

static tf_color color_of(const tf_world *world, const tf_event *event)
{
    if (event->type == TF_GOAL_STARTED)
        return tf_goal_color(&world->trees.items[event->tree], event->node);
    if (event->type == TF_GOAL_COMPLETED || event->type == TF_AGENT_BORN)
        return TF_GREEN;
    if (event->type == TF_GOAL_FAILED)
        return TF_RED;
    return event->type == TF_GOAL_ABORTED ? TF_MUTED : TF_AMBER;
}

/* Returns whether it is cut short and the pointer is on it. */
static bool draw_event(tf_view *view, int index, tf_rect row, double name_room)
{
    const tf_world *world = view->world;
    const tf_event *event = &view->history->journal.events.items[index];
    double presence = event->tick > world->clock.tick ? 0.45 : 1; /* the future is fainter */
    tf_rect plate = {row.x - 6, row.y, row.width + 12, row.height};
    bool hovered = tf_hotspot_add(view, plate, (tf_action){TF_DO_SHOW_EVENT, index});
    if (hovered || (view->paused && event->tick == world->clock.tick))
        tf_paint_plate(&view->canvas, plate, 4, tf_fade(TF_INK, hovered ? 0.1 : 0.05), TF_CLEAR);
    tf_vec2 at = tf_vec(row.x, tf_rect_centre(row).y);
    tf_style style = ROW_TEXT(tf_fade(TF_MUTED, presence));
    tf_text *text = tf_view_text(view);
    tf_text_add_clock(text, tf_play_seconds(view, event->tick));
    tf_write_within(&view->canvas, at, style, TIME_ROOM, text->items);
    at.x += TIME_ROOM;
    if (event->agent != TF_NONE) {
        tf_text_add_member(tf_view_text(view), world->level, event->member);
        tf_write_within(&view->canvas, at, style, name_room - 4, text->items);
    }
    at.x += name_room;
    style.color = tf_fade(color_of(world, event), presence);
    tf_text_add_event(tf_view_text(view), world, event);
    tf_write_within(&view->canvas, at, style, row.x + row.width - at.x, text->items);
    return hovered && tf_text_width(&view->canvas, style, text->items) > row.x + row.width - at.x;
}

/* Above its row, since most reasons are longer than one. */
static void draw_in_full(tf_view *view, int index, tf_rect row)
{
    tf_text *text = tf_view_text(view);
    tf_text_add_event(text, view->world, &view->history->journal.events.items[index]);
    double height =
        tf_wrapped_height(&view->canvas, TF_BODY_TEXT, row.width - 16, text->items) + 10;
    tf_rect plate = {row.x, row.y - height - 2, row.width, height};
    tf_paint_plate(&view->canvas, plate, 5, TF_RAISED, TF_BORDER);
    tf_write_wrapped(&view->canvas, tf_vec(plate.x + 8, plate.y + 13.5), TF_BODY_TEXT,
                     row.width - 16, text->items);
}

/* It goes by the level, and not by the rows that show, so that the column keeps still. */
static double room_for_names(tf_view *view)
{
    const tf_world *world = view->world;
    double widest = 0;
    for (int i = 0; i < world->groups.count && widest < MOST_NAME_ROOM; i++) {
        const tf_ints *members = &world->groups.items[i].members;
        tf_text *name = tf_view_text(view);
        if (members->count > 0)
            tf_text_add_agent(name, world, TF_LAST(*members));
        widest =
            tf_max(widest, tf_text_width(&view->canvas, ROW_TEXT(TF_MUTED), tf_text_string(name)));
    }
    return tf_min(widest + 10, MOST_NAME_ROOM);
}

static void draw_header(tf_view *view, tf_rect area)
{
    static const char *const titles[TF_LOG_FILTERS] = {"This ship", "Endings", "Trouble"};
    tf_write(&view->canvas, tf_vec(area.x, area.y + 16), TF_HEADING_TEXT, "EVENTS");
    double right = area.x + area.width;
    for (int filter = TF_LOG_FILTERS - 1; filter >= 0; filter--)
        right -=
            4 + tf_chip_ending_at(view, tf_vec(right, area.y + 16), titles[filter],
                                  (tf_action){TF_DO_FILTER, filter}, view->log.filters[filter]);
}

void tf_draw_log(tf_view *view, tf_rect area)
{
    const tf_journal *journal = &view->history->journal;
    tf_log_state *log = &view->log;
    draw_header(view, area);
    tf_wheel_area(view, area, TF_DO_SCROLL_LOG);
    if (!log->pinned)
        log->end = tf_journal_after(journal, view->world->clock.tick);
    log->end = tf_min_int(log->end, journal->events.count);

    int rows = (int)((area.height - HEADER_HEIGHT) / ROW_HEIGHT);
    int first = log->end;
    for (int row = 0, earlier = 0;
         row < rows && (earlier = find_shown(view, first - 1, -1)) != TF_NONE; row++)
        first = earlier;
    tf_rect row = {area.x, area.y + HEADER_HEIGHT, area.width, ROW_HEIGHT};
    int index = find_shown(view, first, 1);
    double name_room = room_for_names(view);
    if (index == TF_NONE)
        tf_write(&view->canvas, tf_vec(row.x, tf_rect_centre(row).y), TF_NOTE_TEXT,
                 "Nothing of that kind so far.");
    for (; index != TF_NONE && rows > 0; rows--, row.y += ROW_HEIGHT) {
        if (draw_event(view, index, row, name_room))
            draw_in_full(view, index, row);
        index = find_shown(view, index + 1, 1);
    }
}
