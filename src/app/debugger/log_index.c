#include "app/debugger/log_index.h"

#include <string.h>

#include "app/debugger/debugger.h"
#include "debug/named_events.h"
#include "engine/goals/describe.h"
#include "formats/level/names.h"
#include "ui/widgets.h"

static void add_named_ancestors(tf_text *text, const tf_goal_tree *tree, int node)
{
    for (int ancestor = 0; ancestor < node;) {
        if (tree->nodes[ancestor].end <= node) {
            ancestor = tree->nodes[ancestor].end;
            continue;
        }
        if (tf_is_named(&tree->nodes[ancestor]))
            tf_text_format(text, "%s › ", tree->nodes[ancestor].name);
        ancestor++;
    }
}

static void add_headline(tf_text *text, const tf_world *world, const tf_event *event)
{
    const tf_term *goal = tf_goal_of_event(world, event);
    if (event->type == TF_GOAL_STARTED)
        add_named_ancestors(text, &world->trees.items[event->tree], event->node);
    if (goal) {
        tf_text_format(text, "%s ", goal->name);
        if (*goal->argument && goal->target.kind != TF_TARGET_CHOSEN)
            tf_text_format(text, "%s ", goal->argument);
    } else if (tf_is_named_event(event->type)) {
        tf_text_format(text, "%s ", tf_name_in_event(world->level, event));
    } else if (tf_is_planet_event(event)) {
        tf_text_add_subject(text, world->level, event->reason.subject);
        tf_text_add(text, " ");
    } else if (event->agent == TF_NONE || event->type == TF_TRIGGER_FIRED) {
        const char *name = tf_event_name(event->type);
        tf_text_format(text, "%.*s ", (int)strcspn(name, "_"), name);
    }
    tf_text_add(text, tf_event_verb(event->type));
}

/* The names from `first` up the tree to `last`. */
static void add_chain(tf_text *text, const tf_term *nodes, int first, int last)
{
    for (int node = first; node >= last; node = nodes[node].parent)
        tf_text_format(text, "%s%s", node == first ? " " : ", ", nodes[node].name);
}

static void add_consequence(tf_text *text, const tf_world *world, const tf_log_entry *entry)
{
    const tf_event *event = &entry->event;
    if (event->tree == TF_NONE)
        return;
    const tf_term *nodes = world->trees.items[event->tree].nodes;
    if (entry->aborted != TF_NONE) {
        tf_text_add(text, "aborted");
        add_chain(text, nodes, entry->aborted, event->node + 1);
    }
    if (entry->outermost != event->node) {
        tf_text_add(text, text->count > 0 ? "; " : "");
        if (event->type == TF_GOAL_FAILED)
            tf_text_add(text, "took down");
        else
            tf_text_format(text, "also %s", tf_event_verb(event->type));
        add_chain(text, nodes, nodes[event->node].parent, entry->outermost);
    }
}

tf_text *tf_log_words(tf_app *app, const tf_log_entry *entry, tf_log_part part)
{
    const tf_world *world = app->session.world;
    const tf_event *event = &entry->event;
    tf_text *text = tf_scratch_text(app->ui);
    if (part == TF_LOG_AGENT && event->agent != TF_NONE) {
        tf_text_add_agent_id(text, world->level, event->id);
    } else if (part == TF_LOG_HEADLINE) {
        add_headline(text, world, event);
    } else if (part == TF_LOG_REASON && tf_is_named_event(event->type)) {
        tf_text_add_event_detail(text, world->level, event);
    } else if (part == TF_LOG_CONSEQUENCE) {
        add_consequence(text, world, entry);
    } else if (part == TF_LOG_REASON && event->reason.code == TF_REASON_TRIGGER) {
        text = tf_prompt_text(app->ui, tf_text_string(&entry->words));
    } else if (part == TF_LOG_REASON) {
        tf_text_add_reason(text, world->level, event->reason);
    }
    return text;
}

/* Whose entries alone pass; nobody if everyone's do. */
static tf_subject watched_agent(const tf_app *app)
{
    if (!app->debugger->log.filters[TF_LOG_FOCUS_ONLY])
        return TF_NOBODY;
    return app->selection.focus == TF_NONE
               ? app->selection.lost_focus
               : tf_agent_subject(app->session.world, app->selection.focus);
}

static bool passes_chips(const tf_app *app, const tf_event *event)
{
    const bool *filters = app->debugger->log.filters;
    bool is_ending = event->type != TF_GOAL_STARTED && !tf_is_named_event(event->type);
    bool is_trouble = event->type == TF_GOAL_FAILED || event->type == TF_AGENT_STALLED;
    return (!filters[TF_LOG_FOCUS_ONLY] || tf_same_agent_id(event->id, watched_agent(app).id)) &&
           (!filters[TF_LOG_ENDINGS] || is_ending) && (!filters[TF_LOG_TROUBLE] || is_trouble);
}

typedef struct text_filter {
    tf_text words; /* case-folded, each ending with a zero byte */
    tf_text entry; /* working memory */
} text_filter;

static text_filter make_filter(const tf_text *query)
{
    text_filter filter = {0};
    tf_text_add(&filter.words, tf_text_string(query));
    tf_text_fold_case(&filter.words);
    for (int i = 0; i < filter.words.count; i++)
        if (filter.words.items[i] == ' ')
            filter.words.items[i] = '\0';
    return filter;
}

/* Every word must be somewhere in the entry. */
static bool passes_text(tf_app *app, text_filter *filter, const tf_log_entry *entry)
{
    if (filter->words.count == 0)
        return true;
    tf_text_clear(&filter->entry);
    for (tf_log_part part = 0; part < TF_LOG_PARTS; part++) {
        tf_text_add(&filter->entry, tf_text_string(tf_log_words(app, entry, part)));
        tf_text_add(&filter->entry, " ");
    }
    tf_text_fold_case(&filter->entry);
    const char *end = filter->words.items + filter->words.count;
    for (const char *word = filter->words.items; word < end; word += strlen(word) + 1)
        if (!strstr(filter->entry.items, word))
            return false;
    return true;
}

static uint64_t stamp_of(const tf_app *app)
{
    const tf_log_state *log = &app->debugger->log;
    tf_agent_id watched = watched_agent(app).id;
    const int facts[] = {app->session.history->log.revision, watched.group, watched.number};
    uint64_t stamp = tf_hash(tf_hash(0, facts, sizeof facts), log->filters, sizeof log->filters);
    return tf_hash(stamp, log->query.text.items, (size_t)log->query.text.count) | 1U;
}

static void add_to_row(tf_log_index *index, int entry, int batch)
{
    int *row = &index->row_of_batch.items[batch];
    if (*row == TF_NONE) {
        *row = index->rows.count;
        TF_PUSH(index->rows, (tf_log_row){entry, entry});
        return;
    }
    index->next.items[index->rows.items[*row].last] = entry;
    index->rows.items[*row].last = entry;
}

void tf_index_log(tf_app *app)
{
    const tf_event_log *log = &app->session.history->log;
    tf_log_index *index = &app->debugger->log.index;
    if (index->stamp != stamp_of(app)) {
        index->stamp = stamp_of(app);
        index->rows.count = index->next.count = index->row_of_batch.count = 0;
        app->debugger->log.pinned = false;
    }
    if (index->next.count == log->entries.count)
        return;
    text_filter filter = make_filter(&app->debugger->log.query.text);
    for (int i = index->next.count; i < log->entries.count; i++) {
        const tf_log_entry *entry = &log->entries.items[i];
        TF_PUSH(index->next, TF_NONE);
        TF_PUSH(index->row_of_batch, TF_NONE);
        if (passes_chips(app, &entry->event) && passes_text(app, &filter, entry))
            add_to_row(index, i, entry->batch);
    }
    TF_RELEASE(filter.words);
    TF_RELEASE(filter.entry);
}

int tf_log_rows_until(const tf_app *app, int tick)
{
    const tf_log_index *index = &app->debugger->log.index;
    int end = 0;
    for (int beyond = index->rows.count; end < beyond;) {
        int middle = end + (beyond - end) / 2;
        if (app->session.history->log.entries.items[index->rows.items[middle].first].event.tick <=
            tick)
            end = middle + 1;
        else
            beyond = middle;
    }
    return end;
}
