/* The event log. It ends at the present tick, unless it has been scrolled or clicked. */
#include <stdio.h>

#include "app/debugger/log_index.h"
#include "app/panels.h"

static const double HEADER_HEIGHT = 34;
static const double FILTER_HEIGHT = 28;
static const double LINE_HEIGHT = 15;
static const double ROW_PADDING = 2;
static const double PHRASE_GAP = 8;

#define ROW_TEXT(color) ((tf_style){TF_MONO, 11, color})
#define REASON_TEXT(color) ((tf_style){TF_SANS, 11, color})

/* What a row stands for, up to a tick. */
typedef struct tally {
    int agents, count, last_tick;
    bool is_now; /* it happened in the present tick */
} tally;

static tally tally_row(const tf_view *view, int row, int tick)
{
    const tf_log_index *index = &view->log.index;
    tally sum = {0};
    for (int i = index->rows.items[row].first; i != TF_NONE; i = index->next.items[i]) {
        tf_occurrences own = tf_occurrences_until(&view->history->log.entries.items[i], tick);
        if (own.count == 0)
            break;
        sum.agents++;
        sum.count += own.count;
        sum.last_tick = tf_max_int(sum.last_tick, own.last_tick);
    }
    sum.is_now = sum.last_tick == view->world->clock.tick;
    return sum;
}

static const tf_log_entry *first_entry(const tf_view *view, int row)
{
    return &view->history->log.entries.items[view->log.index.rows.items[row].first];
}

/* A row counts only what has happened by now, unless all of it lies in the future. */
static tally shown_tally(const tf_view *view, int row)
{
    int now = view->world->clock.tick;
    return tally_row(view, row,
                     first_entry(view, row)->event.tick <= now ? now : view->history->frontier);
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

/* What follows goes on the same line only if `width` of it fits there. */
static void begin_phrase(tf_paragraph *paragraph, double width)
{
    if (paragraph->pen.x > 0)
        paragraph->pen.x += PHRASE_GAP;
    if (paragraph->pen.x + width > paragraph->width)
        tf_paragraph_break(paragraph);
}

static void add_phrase(tf_view *view, tf_paragraph *paragraph, tf_style style, const tf_text *text)
{
    if (text->count == 0)
        return;
    begin_phrase(paragraph, tf_text_width(&view->canvas, style, text->items));
    tf_paragraph_add(&view->canvas, paragraph, style, text->items);
}

static tf_text *clock_text(tf_view *view, const char *preface, int tick)
{
    tf_text *text = tf_view_text(view);
    tf_text_add(text, preface);
    tf_text_add_clock(text, tf_play_seconds(view, tick));
    return text;
}

static void add_count(tf_view *view, tf_paragraph *words, tally sum, double opacity)
{
    const tf_style bold = {TF_BOLD, 11, tf_fade(TF_AMBER, opacity)};
    const tf_style plain = REASON_TEXT(tf_fade(TF_MUTED, opacity));
    char count[16];
    snprintf(count, sizeof count, "x %d", sum.count);
    const char *until = clock_text(view, " until ", sum.last_tick)->items;
    begin_phrase(words, tf_text_width(&view->canvas, bold, count) +
                            tf_text_width(&view->canvas, plain, until));
    tf_paragraph_add(&view->canvas, words, bold, count);
    tf_paragraph_add(&view->canvas, words, plain, until);
}

/* Returns its height. With `only_measures`, the place of `area` does not matter. */
static double write_row(tf_view *view, int row, tally sum, tf_rect area, bool only_measures)
{
    const tf_log_entry *entry = first_entry(view, row);
    double opacity = entry->event.tick > view->world->clock.tick ? 0.45 : 1; /* of the future */
    tf_color muted = tf_fade(TF_MUTED, opacity);
    tf_vec2 at = tf_vec(area.x, area.y + ROW_PADDING + LINE_HEIGHT / 2);
    tf_text *text = clock_text(view, "", entry->event.tick);
    double indent = tf_text_width(&view->canvas, ROW_TEXT(muted), text->items) + 9;
    if (!only_measures)
        tf_write(&view->canvas, at, ROW_TEXT(muted), text->items);

    tf_paragraph words = {tf_vec(at.x + indent, at.y), area.width - indent, LINE_HEIGHT,
                          .only_measures = only_measures};
    tf_log_words(view, entry, TF_LOG_AGENT);
    if (sum.agents > 1)
        tf_text_format(text, " and %d more", sum.agents - 1);
    add_phrase(view, &words, ROW_TEXT(muted), text);
    add_phrase(view, &words, ROW_TEXT(tf_fade(color_of(view->world, &entry->event), opacity)),
               tf_log_words(view, entry, TF_LOG_HEADLINE));
    add_phrase(view, &words, REASON_TEXT(tf_fade(TF_INK, 0.85 * opacity)),
               tf_log_words(view, entry, TF_LOG_REASON));
    if (tf_log_words(view, entry, TF_LOG_CONSEQUENCE)->count > 0 && words.pen.y > 0)
        tf_paragraph_break(&words); /* or it would read as the end of the reason */
    add_phrase(view, &words, REASON_TEXT(muted), text);
    if (sum.count > sum.agents)
        add_count(view, &words, sum, opacity);
    return words.height + 2 * ROW_PADDING;
}

static double row_height(tf_view *view, int row, tf_rect area)
{
    return write_row(view, row, shown_tally(view, row), area, true);
}

static void draw_row(tf_view *view, int row, tf_rect place)
{
    tally sum = shown_tally(view, row);
    tf_rect plate = {place.x - 6, place.y, place.width + 12, place.height};
    bool hovered = tf_hotspot_add(
        view, plate, (tf_action){TF_DO_SHOW_EVENT, view->log.index.rows.items[row].first});
    if (hovered || (view->paused && sum.is_now))
        tf_paint_plate(&view->canvas, plate, 4, tf_fade(TF_INK, hovered ? 0.1 : 0.05), TF_CLEAR);
    write_row(view, row, sum, place, false);
}

/* The first row that shows, if whole rows are stacked upwards from `end`. */
static int first_that_fits(tf_view *view, int end, tf_rect area)
{
    int first = end;
    for (double left = area.height; first > 0; first--) {
        left -= row_height(view, first - 1, area);
        if (left < 0 && first < end)
            break;
    }
    return first;
}

/* Only whole rows are drawn. One that is taller than the area is alone in it, and scrolls. */
static void draw_rows(tf_view *view, tf_rect area)
{
    tf_log_state *log = &view->log;
    int limit =
        log->pinned ? log->index.rows.count : tf_log_rows_until(view, view->world->clock.tick);
    if (!log->pinned) {
        log->first = first_that_fits(view, limit, area);
        log->scroll = 0;
    }
    log->overflow = 0;
    tf_rect place = {area.x, area.y - log->scroll, area.width, 0};
    for (log->end = log->first; log->end < limit; log->end++, place.y += place.height) {
        place.height = row_height(view, log->end, area);
        if (log->end == log->first)
            log->overflow = tf_max(0, place.height - area.height);
        else if (place.y + place.height > area.y + area.height)
            break;
        draw_row(view, log->end, place);
    }
    double total = tf_max(limit, 1);
    double shown = log->end - log->first - log->overflow / (area.height + log->overflow);
    double start = log->first + log->scroll / (area.height + log->overflow);
    tf_scroll_bar(view, (tf_rect){area.x + area.width + 9, area.y, 3, area.height}, start / total,
                  shown / total);
}

static void scroll_by_one(tf_log_state *log, int direction)
{
    double within = tf_clamp(log->scroll + direction * 2 * LINE_HEIGHT, 0, log->overflow);
    if (within != log->scroll) {
        log->scroll = within;
    } else if (direction < 0 ? log->first > 0 : log->end < log->index.rows.count) {
        log->first += direction;
        log->end += direction;
        log->scroll = log->overflow = 0;
    } else if (direction > 0) {
        log->pinned = log->overflow > 0;
    }
}

/* Scrolling on at the end makes it follow the present again. */
void tf_scroll_log(tf_view *view, int rows)
{
    tf_log_state *log = &view->log;
    log->pinned = true;
    for (int i = 0; i < abs(rows); i++)
        scroll_by_one(log, rows < 0 ? -1 : 1);
    log->pinned = log->pinned || view->world->clock.tick < view->history->frontier;
}

static bool has_text_filter(const tf_view *view)
{
    return view->log.is_typing || view->log.query.text.count > 0;
}

static void draw_header(tf_view *view, tf_rect line)
{
    static const char *const titles[TF_LOG_FILTERS] = {"This ship", "Endings", "Trouble"};
    tf_vec2 end = tf_vec(line.x + line.width, line.y + 19);
    tf_write(&view->canvas, tf_vec(line.x, end.y), TF_HEADING_TEXT, "EVENTS");
    end.x -= 4 + tf_chip_ending_at(view, end, "Find", (tf_action){.verb = TF_DO_FIND},
                                   has_text_filter(view));
    for (int filter = TF_LOG_FILTERS - 1; filter >= 0; filter--)
        end.x -= 4 + tf_chip_ending_at(view, end, titles[filter], (tf_action){TF_DO_FILTER, filter},
                                       view->log.filters[filter]);
}

static void draw_text_filter(tf_view *view, tf_rect line)
{
    tf_rect box = {line.x, line.y, line.width, line.height - 5};
    box.width -= 4 + tf_chip_ending_at(view, tf_vec(line.x + line.width, tf_rect_centre(box).y),
                                       "Clear", (tf_action){.verb = TF_DO_CLEAR_FIND}, false);
    tf_hotspot_add(view, box, (tf_action){.verb = TF_DO_FIND});
    tf_text_box(view, box, &view->log.query, view->log.is_typing);
}

static void draw_note(tf_view *view, tf_rect *area, const char *note)
{
    tf_take_top(area, 2 + tf_write_wrapped(&view->canvas, tf_vec(area->x, area->y + 9),
                                           TF_NOTE_TEXT, area->width, note));
}

void tf_draw_log(tf_view *view, tf_rect area)
{
    tf_index_log(view);
    tf_wheel_area(view, area, TF_DO_SCROLL_LOG);
    draw_header(view, tf_take_top(&area, HEADER_HEIGHT));
    if (has_text_filter(view))
        draw_text_filter(view, tf_take_top(&area, FILTER_HEIGHT));
    tf_rect outer =
        tf_canvas_clip(&view->canvas, (tf_rect){area.x - 10, area.y, area.width + 24, area.height});
    bool is_empty = !view->log.pinned && tf_log_rows_until(view, view->world->clock.tick) == 0;
    if (view->history->log.has_forgotten &&
        (is_empty || (view->log.pinned && view->log.first == 0)))
        draw_note(view, &area, "Earlier events were dropped to save memory.");
    if (is_empty || view->log.index.rows.count == 0)
        draw_note(view, &area, "Nothing of that kind so far.");
    if (area.height > 0)
        draw_rows(view, area);
    view->canvas.clip = outer;
}
