/* The event log. It ends at the present tick, unless it has been scrolled or clicked. */
#include <stdio.h>

#include "app/debugger/log_index.h"
#include "app/debugger/panels.h"
#include "debug/named_events.h"
#include "ui/widgets.h"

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

static tally tally_row(const tf_app *app, int row, int tick)
{
    const tf_log_index *index = &app->debugger->log.index;
    tally sum = {0};
    for (int i = index->rows.items[row].first; i != TF_NONE; i = index->next.items[i]) {
        tf_occurrences own =
            tf_occurrences_until(&app->session.history->log.entries.items[i], tick);
        if (own.count == 0)
            break;
        sum.agents++;
        sum.count += own.count;
        sum.last_tick = tf_max_int(sum.last_tick, own.last_tick);
    }
    sum.is_now = sum.last_tick == app->session.world->clock.tick;
    return sum;
}

static const tf_log_entry *first_entry(const tf_app *app, int row)
{
    return &app->session.history->log.entries.items[app->debugger->log.index.rows.items[row].first];
}

/* A row counts only what has happened by now, unless all of it lies in the future. */
static tally shown_tally(const tf_app *app, int row)
{
    int now = app->session.world->clock.tick;
    return tally_row(
        app, row, first_entry(app, row)->event.tick <= now ? now : app->session.history->frontier);
}

static tf_color color_of(const tf_world *world, const tf_event *event)
{
    if (event->type == TF_GOAL_STARTED)
        return tf_goal_color(&world->trees.items[event->tree], event->node);
    if (event->type == TF_GOAL_COMPLETED || event->type == TF_AGENT_BORN)
        return TF_GREEN;
    if (event->type == TF_GOAL_FAILED)
        return TF_RED;
    if (tf_is_named_event(event->type))
        return event->type == TF_VARIABLE_CHANGED ? TF_BLUE : TF_VIOLET;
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

static void add_phrase(tf_app *app, tf_paragraph *paragraph, tf_style style, const tf_text *text)
{
    if (text->count == 0)
        return;
    begin_phrase(paragraph, tf_text_width(&app->ui->canvas, style, text->items));
    tf_paragraph_add(&app->ui->canvas, paragraph, style, text->items);
}

static tf_text *clock_text(tf_app *app, const char *preface, int tick)
{
    tf_text *text = tf_scratch_text(app->ui);
    tf_text_add(text, preface);
    tf_text_add_clock(text, tf_play_seconds(app->session.world, tick));
    return text;
}

static void add_count(tf_app *app, tf_paragraph *words, tally sum, double opacity)
{
    const tf_style bold = {TF_BOLD, 11, tf_fade(TF_AMBER, opacity)};
    const tf_style plain = REASON_TEXT(tf_fade(TF_MUTED, opacity));
    char count[16];
    snprintf(count, sizeof count, "x %d", sum.count);
    const char *until = clock_text(app, " until ", sum.last_tick)->items;
    begin_phrase(words, tf_text_width(&app->ui->canvas, bold, count) +
                            tf_text_width(&app->ui->canvas, plain, until));
    tf_paragraph_add(&app->ui->canvas, words, bold, count);
    tf_paragraph_add(&app->ui->canvas, words, plain, until);
}

/* Returns its height. With `only_measures`, the place of `area` does not matter. */
static double write_row(tf_app *app, int row, tally sum, tf_rect area, bool only_measures)
{
    const tf_log_entry *entry = first_entry(app, row);
    double opacity =
        entry->event.tick > app->session.world->clock.tick ? 0.45 : 1; /* of the future */
    tf_color muted = tf_fade(TF_MUTED, opacity);
    tf_vec2 at = tf_vec(area.x, area.y + ROW_PADDING + LINE_HEIGHT / 2);
    tf_text *text = clock_text(app, "", entry->event.tick);
    double indent = tf_text_width(&app->ui->canvas, ROW_TEXT(muted), text->items) + 9;
    if (!only_measures)
        tf_write(&app->ui->canvas, at, ROW_TEXT(muted), text->items);

    tf_paragraph words = {tf_vec(at.x + indent, at.y), area.width - indent, LINE_HEIGHT,
                          .only_measures = only_measures};
    tf_log_words(app, entry, TF_LOG_AGENT);
    if (sum.agents > 1)
        tf_text_format(text, " and %d more", sum.agents - 1);
    add_phrase(app, &words, ROW_TEXT(muted), text);
    add_phrase(app, &words, ROW_TEXT(tf_fade(color_of(app->session.world, &entry->event), opacity)),
               tf_log_words(app, entry, TF_LOG_HEADLINE));
    if (sum.count > 1 && entry->event.type == TF_VARIABLE_CHANGED) {
        tf_text_set(text, "first"); /* the rest may have other values */
        add_phrase(app, &words, REASON_TEXT(muted), text);
        words.pen.x -= PHRASE_GAP / 2;
    }
    add_phrase(app, &words, REASON_TEXT(tf_fade(TF_INK, 0.85 * opacity)),
               tf_log_words(app, entry, TF_LOG_REASON));
    if (tf_log_words(app, entry, TF_LOG_CONSEQUENCE)->count > 0 && words.pen.y > 0)
        tf_paragraph_break(&words); /* or it would read as the end of the reason */
    add_phrase(app, &words, REASON_TEXT(muted), text);
    if (sum.count > sum.agents)
        add_count(app, &words, sum, opacity);
    return words.height + 2 * ROW_PADDING;
}

static double row_height(tf_app *app, int row, tf_rect area)
{
    return write_row(app, row, shown_tally(app, row), area, true);
}

static void go_to_event(tf_app *app, tf_event event)
{
    tf_do_seek(app, event.tick);
    app->debugger->log.pinned = true;
    if (event.agent != TF_NONE)
        tf_inspect_agent(app, tf_actor_of(&event));
    tf_notify_event(app, "", &event);
}

void tf_do_find(tf_app *app, int unused)
{
    (void)unused;
    app->layers.on[TF_PANEL_TREE] = app->debugger->log.is_typing = true;
    app->layers.hidden = app->mode.help_open = false;
    tf_field_select_all(&app->debugger->log.query);
    SDL_StartTextInput();
}

void tf_end_filter_typing(tf_app *app)
{
    if (app->debugger->log.is_typing)
        SDL_StopTextInput();
    app->debugger->log.is_typing = false;
}

void tf_clear_filter(tf_app *app)
{
    tf_field_select_all(&app->debugger->log.query);
    tf_field_insert(&app->debugger->log.query, "");
    tf_end_filter_typing(app);
}

static void draw_row(tf_app *app, int row, tf_rect place)
{
    tally sum = shown_tally(app, row);
    tf_rect plate = {place.x - 6, place.y, place.width + 12, place.height};
    int entry = app->debugger->log.index.rows.items[row].first;
    tf_response response = tf_clickable(app->ui, TF_ID("event", entry), plate);
    if (response.hovered || (app->session.paused && sum.is_now))
        tf_paint_rounded_rect(&app->ui->canvas, plate, 4,
                              tf_fade(TF_INK, response.hovered ? 0.1 : 0.05), TF_CLEAR);
    write_row(app, row, sum, place, false);
    const tf_event *event = &first_entry(app, row)->event;
    if (tf_is_named_event(event->type)) {
        tf_vec2 centre = tf_vec(place.x - 6.5, place.y + ROW_PADDING + LINE_HEIGHT / 2);
        tf_breakpoint_switch(
            app, tf_breakpoint_on_event(app->session.world->level, event), centre,
            tf_clickable(app->ui, TF_ID("break_on_event", entry), tf_rect_around(centre, 7)));
    }
    if (response.clicked)
        go_to_event(app, *event);
}

/* The first row that shows, if whole rows are stacked upwards from `end`. */
static int first_that_fits(tf_app *app, int end, tf_rect area)
{
    int first = end;
    for (double left = area.height; first > 0; first--) {
        left -= row_height(app, first - 1, area);
        if (left < 0 && first < end)
            break;
    }
    return first;
}

/* Only whole rows are drawn. One that is taller than the area is alone in it, and scrolls. */
static void draw_rows(tf_app *app, tf_rect area)
{
    tf_log_state *log = &app->debugger->log;
    int limit = log->pinned ? log->index.rows.count
                            : tf_log_rows_until(app, app->session.world->clock.tick);
    if (!log->pinned) {
        log->first = first_that_fits(app, limit, area);
        log->scroll = 0;
    }
    log->overflow = 0;
    tf_rect place = {area.x, area.y - log->scroll, area.width, 0};
    for (log->end = log->first; log->end < limit; log->end++, place.y += place.height) {
        place.height = row_height(app, log->end, area);
        if (log->end == log->first)
            log->overflow = tf_max(0, place.height - area.height);
        else if (place.y + place.height > area.y + area.height)
            break;
        draw_row(app, log->end, place);
    }
    double total = tf_max(limit, 1);
    double shown = log->end - log->first - log->overflow / (area.height + log->overflow);
    double start = log->first + log->scroll / (area.height + log->overflow);
    tf_scroll_bar(app->ui, (tf_rect){area.x + area.width + 9, area.y, 3, area.height},
                  start / total, shown / total);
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
void tf_scroll_log(tf_app *app, int rows)
{
    tf_log_state *log = &app->debugger->log;
    log->pinned = true;
    for (int i = 0; i < abs(rows); i++)
        scroll_by_one(log, rows < 0 ? -1 : 1);
    log->pinned = log->pinned || app->session.world->clock.tick < app->session.history->frontier;
}

static bool has_text_filter(const tf_app *app)
{
    return app->debugger->log.is_typing || app->debugger->log.query.text.count > 0;
}

static void draw_header(tf_app *app, tf_rect line)
{
    static const char *const titles[TF_LOG_FILTERS] = {"This ship", "Endings", "Trouble"};
    tf_vec2 end = tf_vec(line.x + line.width, line.y + 19);
    tf_write(&app->ui->canvas, tf_vec(line.x, end.y), TF_HEADING_TEXT, "EVENTS");
    if (tf_chip(app->ui, TF_ID("find"), &end, "Find", has_text_filter(app)))
        tf_do_find(app, 0);
    tf_log_state *log = &app->debugger->log;
    for (int filter = TF_LOG_FILTERS - 1; filter >= 0; filter--) {
        if (tf_chip(app->ui, TF_ID("filter", filter), &end, titles[filter], log->filters[filter])) {
            log->filters[filter] = !log->filters[filter];
            log->pinned = false;
        }
    }
}

static void draw_text_filter(tf_app *app, tf_rect line)
{
    tf_rect box = {line.x, line.y, line.width, line.height - 5};
    tf_vec2 end = tf_vec(line.x + line.width, tf_rect_centre(box).y);
    if (tf_chip(app->ui, TF_ID("clear_filter"), &end, "Clear", false))
        tf_clear_filter(app);
    box.width = end.x - box.x;
    if (tf_clickable(app->ui, TF_ID("filter_text"), box).clicked)
        tf_do_find(app, 0);
    tf_text_box(app->ui, box, &app->debugger->log.query, app->debugger->log.is_typing);
}

static void draw_note(tf_app *app, tf_rect *area, const char *note)
{
    tf_take_top(area, 2 + tf_write_wrapped(&app->ui->canvas, tf_vec(area->x, area->y + 9),
                                           TF_NOTE_TEXT, area->width, note));
}

void tf_draw_log(tf_app *app, tf_rect area)
{
    tf_log_state *log = &app->debugger->log;
    tf_index_log(app);
    int notches = tf_wheel(app->ui, TF_ID("log"), area);
    if (notches != 0)
        tf_scroll_log(app, notches);
    draw_header(app, tf_take_top(&area, HEADER_HEIGHT));
    if (has_text_filter(app))
        draw_text_filter(app, tf_take_top(&area, FILTER_HEIGHT));
    tf_rect outer = tf_canvas_clip(&app->ui->canvas,
                                   (tf_rect){area.x - 10, area.y, area.width + 24, area.height});
    bool is_empty = !log->pinned && tf_log_rows_until(app, app->session.world->clock.tick) == 0;
    if (app->session.history->log.has_forgotten && (is_empty || (log->pinned && log->first == 0)))
        draw_note(app, &area, "Earlier events were dropped to save memory.");
    if (is_empty || log->index.rows.count == 0)
        draw_note(app, &area, "Nothing of that kind so far.");
    if (area.height > 0)
        draw_rows(app, area);
    app->ui->canvas.clip = outer;
}
