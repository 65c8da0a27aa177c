#include "cli/sweep/plan.h"

#include <inttypes.h>
#include <string.h>

#include "base/hash.h"
#include "base/number.h"
#include "cli/output/printing.h"
#include "formats/level/level_file.h"
#include "trifleet/level.h"

enum {
    MAX_RUNS = 1000000
};

static const char *keep_trimmed(tf_sweep_plan *plan, const char *from, const char *to)
{
    from += strspn(from, " ");
    while (to > from && to[-1] == ' ')
        to--;
    return tf_arena_substring(&plan->arena, from, (size_t)(to - from));
}

static const char *closing_quote(const char *opening)
{
    const char *cursor = opening + 1;
    for (; *cursor && *cursor != *opening; cursor++)
        cursor += *opening == '"' && *cursor == '\\' && cursor[1];
    return *cursor ? cursor : opening;
}

/* A value is YAML, so a comma in brackets or quotes is part of it. */
static const char *end_of_value(const char *value)
{
    const char *cursor = value;
    for (int depth = 0; *cursor && (*cursor != ',' || depth > 0); cursor++) {
        if (strchr("\"'", *cursor) && (cursor == value || strchr("[{,: '", cursor[-1])))
            cursor = closing_quote(cursor);
        else
            depth += (strchr("[{", *cursor) != NULL) - (strchr("]}", *cursor) != NULL);
    }
    return cursor;
}

static bool refuse(const char *text, const char *cause)
{
    tf_print_error(0, "--vary %s: %s", text, cause);
    return false;
}

static bool read_factor(tf_sweep_plan *plan, const char *text)
{
    const char *cursor = strchr(text, '=');
    const char *key = keep_trimmed(plan, text, cursor);
    if (!tf_is_printable(text))
        return refuse(text, "write it on one line, with no control characters");
    if (tf_same_word(key, "seed"))
        return refuse(text, "seeds go in --seeds");
    for (int i = 0; i < plan->factors.count; i++)
        if (strcmp(plan->factors.items[i].key, key) == 0)
            return refuse(text, "that key is varied already");
    TF_PUSH(plan->factors, (tf_factor){.key = key});
    tf_strings *values = &TF_LAST(plan->factors).values;
    while (*cursor) {
        const char *start = cursor + 1;
        cursor = end_of_value(start);
        const char *value = keep_trimmed(plan, start, cursor);
        for (int i = 0; i < values->count; i++)
            if (strcmp(values->items[i], value) == 0)
                return refuse(text, "a value is there twice");
        if (!*value)
            return refuse(text, "a value is missing");
        TF_PUSH(*values, value);
    }
    return true;
}

/* "A" is "A" and "A". */
static bool read_two(tf_sweep_plan *plan, const char *text, char separator, uint64_t *first,
                     uint64_t *second)
{
    const char *middle = strchr(text, separator);
    const char *head = middle ? keep_trimmed(plan, text, middle) : text;
    return tf_parse_unsigned(head, first) && tf_parse_unsigned(middle ? middle + 1 : text, second);
}

static int ascending(const void *a, const void *b)
{
    return (*(const uint64_t *)a > *(const uint64_t *)b) -
           (*(const uint64_t *)a < *(const uint64_t *)b);
}

static bool read_seeds(tf_sweep_plan *plan, const char *text)
{
    const char *cursor = text;
    do {
        const char *end = cursor + strcspn(cursor, ",");
        uint64_t first = 0;
        uint64_t last = 0;
        if (!read_two(plan, keep_trimmed(plan, cursor, end), '-', &first, &last) || last < first) {
            tf_print_error(
                0,
                "--seeds takes whole numbers and rising ranges, such as 1-20 or 1,5,7-9, "
                "not \"%s\"",
                text);
            return false;
        }
        for (uint64_t i = 0; i <= last - first && plan->seeds.count <= MAX_RUNS; i++)
            TF_PUSH(plan->seeds, first + i);
        cursor = end;
    } while (*cursor++);

    qsort(plan->seeds.items, (size_t)plan->seeds.count, sizeof(uint64_t), ascending);
    int kept = 1;
    for (int i = 1; i < plan->seeds.count; i++)
        if (plan->seeds.items[i] != plan->seeds.items[kept - 1])
            plan->seeds.items[kept++] = plan->seeds.items[i];
    plan->seeds.count = kept;
    return true;
}

static bool read_shard(tf_sweep_plan *plan, const char *text)
{
    uint64_t shard = 0;
    uint64_t shards = 0;
    if (!strchr(text, '/') || !read_two(plan, text, '/', &shard, &shards) || shard < 1 ||
        shard > shards || shards > MAX_RUNS) {
        tf_print_error(0, "--shard takes I/N with I from 1 to N, such as 3/8, not \"%s\"", text);
        return false;
    }
    plan->shard = (int)shard - 1;
    plan->shards = (int)shards;
    return true;
}

bool tf_sweep_plan_make(tf_sweep_plan *plan, const tf_arguments *arguments)
{
    const tf_sweep_options *options = arguments->own;
    *plan =
        (tf_sweep_plan){.arguments = arguments,
                        .shards = 1,
                        .ticks = arguments->ticks == TF_NONE ? TF_DEFAULT_TICKS : arguments->ticks,
                        .mean_from = tf_max_int(0, arguments->mean_from)};
    if ((options->seeds && !read_seeds(plan, options->seeds)) ||
        (options->shard && !read_shard(plan, options->shard)))
        return false;
    double runs = tf_runs_in_a_combination(plan);
    for (int i = 0; i < options->varied.count; i++) {
        if (!read_factor(plan, options->varied.items[i]))
            return false;
        runs *= TF_LAST(plan->factors).values.count;
    }
    if (runs > MAX_RUNS)
        return tf_print_error(false, "this study has more than the limit of %d runs", MAX_RUNS);
    if (plan->mean_from > plan->ticks)
        return tf_print_error(false, "--mean-from %d is after the last tick, %d", plan->mean_from,
                              plan->ticks);
    plan->runs = (int)runs;
    plan->combinations = plan->runs / tf_runs_in_a_combination(plan);
    return true;
}

void tf_sweep_plan_release(tf_sweep_plan *plan)
{
    for (int i = 0; i < plan->factors.count; i++)
        TF_RELEASE(plan->factors.items[i].values);
    TF_RELEASE(plan->factors);
    TF_RELEASE(plan->seeds);
    tf_arena_release(&plan->arena);
}

const char *tf_sweep_plan_value(const tf_sweep_plan *plan, int run, int factor)
{
    int rest = run / tf_runs_in_a_combination(plan);
    for (int later = factor + 1; later < plan->factors.count; later++)
        rest /= plan->factors.items[later].values.count;
    const tf_strings *values = &plan->factors.items[factor].values;
    return values->items[rest % values->count];
}

tf_level *tf_sweep_plan_load(const tf_sweep_plan *plan, int run, tf_diagnostics *diagnostics)
{
    tf_arena arena = {0};
    tf_strings settings = {0};
    for (int i = 0; i < plan->arguments->settings.count; i++)
        TF_PUSH(settings, plan->arguments->settings.items[i]);
    for (int i = 0; i < plan->factors.count; i++)
        TF_PUSH(settings, tf_arena_format(&arena, "%s=%s", plan->factors.items[i].key,
                                          tf_sweep_plan_value(plan, run, i)));
    if (plan->seeds.count > 0)
        TF_PUSH(settings, tf_arena_format(&arena, "seed=%" PRIu64,
                                          plan->seeds.items[run % plan->seeds.count]));
    tf_level *level = tf_level_parse(
        plan->source->name, plan->source->text,
        &(tf_level_options){settings.items, .setting_count = settings.count}, diagnostics);
    TF_RELEASE(settings);
    tf_arena_release(&arena);
    return level;
}

uint64_t tf_sweep_plan_setup(const tf_sweep_plan *plan)
{
    const int lengths[] = {plan->ticks, plan->mean_from};
    uint64_t setup = tf_hash(tf_hash(0, lengths, sizeof lengths), TF_VERSION, sizeof TF_VERSION);
    setup = tf_hash(setup, plan->source->text, strlen(plan->source->text) + 1);
    const tf_strings *settings = &plan->arguments->settings;
    for (int i = 0; i < settings->count; i++)
        setup = tf_hash(setup, settings->items[i], strlen(settings->items[i]) + 1);
    return setup;
}
