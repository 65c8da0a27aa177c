#include "debug/event_log.h"

#include "debug/named_events.h"
#include "engine/goals/describe.h"

enum {
    FEWEST_SLOTS = 64
};

tf_occurrences tf_occurrences_until(const tf_log_entry *entry, int tick)
{
    int low = 0;
    for (int high = entry->repeats.count; low < high;) {
        int middle = low + (high - low) / 2;
        if (entry->repeats.items[middle].first_tick <= tick)
            low = middle + 1;
        else
            high = middle;
    }
    if (low == 0)
        return (tf_occurrences){entry->event.tick <= tick, entry->event.tick};
    const tf_repeat_run *run = &entry->repeats.items[low - 1];
    int steps = run->count - 1;
    if (run->step > 0)
        steps = tf_min_int(steps, (tick - run->first_tick) / run->step);
    return (tf_occurrences){run->earlier + steps + 1, run->first_tick + steps * run->step};
}

/* What two entries must share to count as the same event. */
TF_BEGIN_STATE
typedef struct entry_key {
    tf_reason reason;
    tf_agent_id id;
    int type, tree, node, outermost, aborted, unused;
} entry_key;
TF_END_STATE

/* A reason's amount, such as a distance, drifts from one repeat to the next, so it is left out.
 * So is a variable's value. */
static uint64_t key_of(const tf_event_log *log, const tf_log_table *table,
                       const tf_log_entry *entry)
{
    const tf_event *event = &entry->event;
    entry_key key = {event->reason, event->id,        (int)event->type, event->tree,
                     event->node,   entry->outermost, entry->aborted,   0};
    tf_reason_code code = event->reason.code;
    if (code >= TF_REASON_VALUE && code <= TF_REASON_VALUE_POINT)
        key.reason = (tf_reason){TF_REASON_VALUE, .count = event->reason.count};
    else if (!tf_is_named_event(event->type)) /* a signal's label runs on into the amount */
        key.reason.amount = 0;
    if (table == &log->batches)
        key.id.number = 0;
    uint64_t hash = tf_hash(0, &key, sizeof key);
    return entry->words.count > 0 ? tf_hash(hash, entry->words.items, (size_t)entry->words.count)
                                  : hash;
}

/* The slot of the entry with the same key, or else the free slot where that would go. */
static int *find_slot(const tf_event_log *log, const tf_log_table *table, const tf_log_entry *entry)
{
    uint64_t key = key_of(log, table, entry);
    for (uint64_t probe = key;; probe++) {
        int *slot = &table->slots.items[probe % (uint64_t)table->slots.count];
        if (*slot == TF_NONE || key_of(log, table, &log->entries.items[*slot]) == key)
            return slot;
    }
}

static void store(const tf_event_log *log, tf_log_table *table, int index)
{
    int *slot = find_slot(log, table, &log->entries.items[index]);
    table->used += *slot == TF_NONE;
    *slot = index;
}

static void index_entry(tf_event_log *log, int index)
{
    const tf_log_entry *entry = &log->entries.items[index];
    store(log, &log->latest, index);
    if (entry->batch == index)
        store(log, &log->batches, index);
    while (log->last_new_tick.count <= entry->event.agent)
        TF_PUSH(log->last_new_tick, 0);
    if (entry->is_new)
        log->last_new_tick.items[entry->event.agent] = entry->event.tick;
}

static void empty_table(tf_log_table *table, int slots)
{
    TF_RESIZE(table->slots, slots);
    for (int i = 0; i < slots; i++)
        table->slots.items[i] = TF_NONE;
    table->used = 0;
}

static void rebuild_tables(tf_event_log *log, int slots)
{
    empty_table(&log->latest, slots);
    empty_table(&log->batches, slots);
    log->last_new_tick.count = 0;
    for (int index = 0; index < log->entries.count; index++)
        index_entry(log, index);
}

static void add_repeat(tf_event_log *log, tf_log_entry *entry, tf_occurrences so_far, int tick)
{
    tf_repeat_run *run = entry->repeats.count > 0 ? &TF_LAST(entry->repeats) : NULL;
    if (run && (run->count == 1 || run->step == tick - so_far.last_tick)) {
        run->step = tick - so_far.last_tick;
        run->count++;
        return;
    }
    int capacity = entry->repeats.capacity;
    TF_PUSH(entry->repeats, (tf_repeat_run){tick, 0, 1, so_far.count});
    log->entry_bytes += (size_t)(entry->repeats.capacity - capacity) * sizeof(tf_repeat_run);
}

static void add_entry(tf_event_log *log, tf_log_entry entry, double tick_rate)
{
    if (2 * log->latest.used >= log->latest.slots.count)
        rebuild_tables(log, tf_max_int(FEWEST_SLOTS, 2 * log->latest.slots.count));
    int tick = entry.event.tick;
    int same = *find_slot(log, &log->latest, &entry);
    tf_occurrences so_far = {0};
    if (same != TF_NONE)
        so_far = tf_occurrences_until(&log->entries.items[same], tick);
    double longest_gap =
        entry.event.type == TF_VARIABLE_CHANGED ? TF_CHANGE_REPEAT_SECONDS : TF_REPEAT_SECONDS;
    bool is_recent = so_far.count > 0 && tick - so_far.last_tick <= longest_gap * tick_rate;
    bool is_of_goal = entry.event.tree != TF_NONE;
    if (is_recent &&
        (!is_of_goal || log->last_new_tick.items[entry.event.agent] <= so_far.last_tick)) {
        add_repeat(log, &log->entries.items[same], so_far, tick);
        TF_RELEASE(entry.words);
        return;
    }
    entry.is_new = is_of_goal && !is_recent;
    entry.batch = *find_slot(log, &log->batches, &entry);
    if (entry.batch == TF_NONE ||
        tick - log->entries.items[entry.batch].event.tick > TF_BATCH_SECONDS * tick_rate)
        entry.batch = log->entries.count;
    log->entry_bytes += (size_t)entry.words.capacity;
    TF_PUSH(log->entries, entry);
    index_entry(log, log->entries.count - 1);
}

/* Whether the event at `index` is a goal's in the same tree of the same agent as `event`. It is
 * stored in `other`. */
static bool is_related(const tf_world *world, int index, const tf_event *event, tf_event *other)
{
    if (index < 0 || index >= tf_event_count(world))
        return false;
    *other = tf_event_at(world, index);
    return other->agent == event->agent && other->tree == event->tree;
}

/* Likewise, whether it is the ending of the parent of the entry's outermost goal. */
static bool is_parent_ending(const tf_world *world, int index, const tf_log_entry *entry,
                             tf_event *next)
{
    int parent = world->trees.items[entry->event.tree].nodes[entry->outermost].parent;
    return is_related(world, index, &entry->event, next) && next->node == parent &&
           next->type != TF_GOAL_STARTED;
}

static tf_log_entry entry_for(tf_event event, int aborted)
{
    return (tf_log_entry){.event = event, .outermost = event.node, .aborted = aborted};
}

/* Goals end from the inside out. A goal that ends by itself aborts its descendants just before, so
 * the cause of a chain of aborts may come after it. Moves `*index` to the last event taken. */
static tf_log_entry gather_ending(const tf_world *world, int *index)
{
    tf_log_entry entry = entry_for(tf_event_at(world, *index), TF_NONE);
    for (tf_event next; is_parent_ending(world, *index + 1, &entry, &next); ++*index) {
        if (next.type == entry.event.type)
            entry.outermost = next.node;
        else if (entry.event.type == TF_GOAL_ABORTED)
            entry = entry_for(next, entry.event.node);
        else
            break;
    }
    return entry;
}

/* Whether the next event says all that this start would: it is a child's start, or its own end. */
static bool is_passing_start(const tf_world *world, int index, const tf_event *event)
{
    while (index + 1 < tf_event_count(world) &&
           tf_is_named_event(tf_event_at(world, index + 1).type))
        index++; /* what `set`, `add` or `signal` does between its start and its end */
    tf_event next;
    return is_related(world, index + 1, event, &next) && next.node >= event->node &&
           next.node < tf_goal_of_event(world, event)->end;
}

/* Such as an `until` whose condition holds already: it is stepped over, and nothing happens. */
static bool is_skipped_step(const tf_world *world, int index, const tf_log_entry *entry)
{
    const tf_event *event = &entry->event;
    tf_event before;
    return event->type == TF_GOAL_COMPLETED && entry->outermost != 0 &&
           tf_goal_of_event(world, event)->end > event->node + 1 &&
           is_related(world, index - 1, event, &before) && before.node == event->node &&
           before.type == TF_GOAL_STARTED;
}

static void release_entries(tf_event_log *log, int from, int to)
{
    for (int index = from; index < to; index++) {
        tf_log_entry *entry = &log->entries.items[index];
        log->entry_bytes -= (size_t)entry->repeats.capacity * sizeof(tf_repeat_run);
        log->entry_bytes -= (size_t)entry->words.capacity;
        TF_RELEASE(entry->repeats);
        TF_RELEASE(entry->words);
    }
}

/* A batch that loses its first entry goes by its first that is left. */
static void forget_older_half(tf_event_log *log)
{
    tf_log_entry *entries = log->entries.items;
    int dropped = (log->entries.count + 1) / 2;
    release_entries(log, 0, dropped);
    for (int index = dropped; index < log->entries.count; index++) {
        int *batch = &entries[index].batch;
        if (*batch < dropped && entries[*batch].batch < dropped)
            entries[*batch].batch = index;
        *batch = (*batch < dropped ? entries[*batch].batch : *batch) - dropped;
    }
    log->entries.count -= dropped;
    for (int index = 0; index < log->entries.count; index++)
        entries[index] = entries[index + dropped];
    log->has_forgotten = true;
    log->revision++;
    rebuild_tables(log, log->latest.slots.count);
}

static void add_within_budget(tf_event_log *log, tf_log_entry entry, double tick_rate)
{
    add_entry(log, entry, tick_rate);
    while ((size_t)log->entries.count * sizeof entry + log->entry_bytes > log->budget)
        forget_older_half(log);
}

void tf_event_log_note(tf_event_log *log, const tf_world *world)
{
    for (int index = 0; index < tf_event_count(world); index++) {
        const tf_event event = tf_event_at(world, index);
        tf_log_entry entry = entry_for(event, TF_NONE);
        bool matters = true;
        if (event.type == TF_GOAL_STARTED) {
            matters = !is_passing_start(world, index, &event);
        } else if (event.tree != TF_NONE) {
            int first = index;
            entry = gather_ending(world, &index);
            matters = !is_skipped_step(world, first, &entry);
        } else if (event.reason.code == TF_REASON_TRIGGER) {
            tf_text_add_event_reason(&entry.words, world, &event);
        }
        if (matters)
            add_within_budget(log, entry, world->level->world.tick_rate);
    }
}

static void truncate_repeats(tf_log_entry *entry, int tick)
{
    int count = tf_occurrences_until(entry, tick).count;
    while (entry->repeats.count > 0 && TF_LAST(entry->repeats).earlier >= count)
        entry->repeats.count--;
    if (entry->repeats.count > 0)
        TF_LAST(entry->repeats).count = count - TF_LAST(entry->repeats).earlier;
}

void tf_event_log_truncate(tf_event_log *log, int tick)
{
    int kept = 0;
    for (; kept < log->entries.count && log->entries.items[kept].event.tick <= tick; kept++)
        truncate_repeats(&log->entries.items[kept], tick);
    release_entries(log, kept, log->entries.count);
    log->entries.count = kept;
    log->revision++;
    rebuild_tables(log, log->latest.slots.count);
}

size_t tf_event_log_bytes(const tf_event_log *log)
{
    return (size_t)log->entries.capacity * sizeof(tf_log_entry) + log->entry_bytes +
           (size_t)(log->latest.slots.capacity + log->batches.slots.capacity +
                    log->last_new_tick.capacity) *
               sizeof(int);
}

void tf_event_log_release(tf_event_log *log)
{
    release_entries(log, 0, log->entries.count);
    TF_RELEASE(log->entries);
    TF_RELEASE(log->latest.slots);
    TF_RELEASE(log->batches.slots);
    TF_RELEASE(log->last_new_tick);
}
