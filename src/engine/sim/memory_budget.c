#include "engine/sim/memory_budget.h"

#include <limits.h>
#include <string.h>
#include <strings.h>
#include <sys/resource.h>

#include "base/number.h"
#include "engine/sim/memory_estimate.h"

#define VARIABLE "TRIFLEET_MEMORY_BUDGET"
static const double MEGABYTE = 1e6;
static const double GIGABYTE = 1e9;
static const double DEFAULT_BUDGET = 4e9;

typedef struct budget {
    double bytes; /* 0 if the variable cannot be read */
    bool is_process_limit;
} budget;

/* Reads a size such as "8GB", "1.5 G" or "500MiB". Returns 0 for anything else. */
static double parse_size(const char *text)
{
    static const struct {
        const char *name;
        double bytes;
    } units[] = {{"M", 1e6},  {"MB", 1e6},        {"MiB", 1U << 20U}, {"G", 1e9},
                 {"GB", 1e9}, {"GiB", 1U << 30U}, {"T", 1e12},        {"TB", 1e12}};
    size_t length = strspn(text, "0123456789.");
    const char *unit = text + length + strspn(text + length, " ");
    tf_text digits = {0};
    tf_text_add_bytes(&digits, text, (int)length);
    double amount = 0;
    bool is_number = tf_parse_number(digits.items, &amount);
    TF_RELEASE(digits);
    for (int i = 0; is_number && i < TF_COUNT_OF(units); i++)
        if (strcasecmp(unit, units[i].name) == 0)
            return amount * units[i].bytes;
    return 0;
}

static double process_limit(int resource)
{
    struct rlimit limit;
    return getrlimit(resource, &limit) == 0 && limit.rlim_cur != RLIM_INFINITY && limit.rlim_cur > 0
               ? (double)limit.rlim_cur
               : INFINITY;
}

static budget find_budget(void)
{
    const char *chosen = getenv(VARIABLE);
    if (chosen && *chosen)
        return (budget){.bytes = parse_size(chosen)};
    double limit = tf_min(process_limit(RLIMIT_AS), process_limit(RLIMIT_DATA));
    return (budget){tf_min(limit, DEFAULT_BUDGET), limit < DEFAULT_BUDGET};
}

static bool check_variable(budget allowed, tf_diagnostics *diagnostics)
{
    const tf_source source = {.name = VARIABLE};
    if (allowed.bytes <= 0)
        tf_error(diagnostics, tf_source_start(&source), "expected a size, such as 8GB or 500MB");
    return allowed.bytes > 0;
}

/* `rounding` is `ceil` or `floor`, so that a need never reads the same as a smaller budget. */
static void add_size(tf_text *text, double bytes, double (*rounding)(double), const char *space)
{
    if (bytes < GIGABYTE)
        tf_text_format(text, "%.0f%sMB", rounding(bytes / MEGABYTE), space);
    else
        tf_text_format(text, "%.10g%sGB", rounding(10 * bytes / GIGABYTE) / 10, space);
}

static void refuse(const char *subject, double bytes, const tf_memory_cause *cause, budget allowed,
                   tf_diagnostics *diagnostics)
{
    tf_text message = {0};
    tf_text_format(&message, "%s may need ", subject);
    add_size(&message, bytes, ceil, " ");
    tf_text_add(&message, " of memory, past the budget of ");
    add_size(&message, allowed.bytes, floor, " ");
    if (allowed.is_process_limit)
        tf_text_add(&message, " that ulimit sets");
    if (*cause->words)
        tf_text_format(&message, "; the largest part is for %s", cause->words);
    tf_text_add(&message, "; to try anyway, set " VARIABLE "=");
    add_size(&message, bytes, ceil, "");
    tf_error(diagnostics, cause->place, "%s", message.items);
    TF_RELEASE(message);
}

bool tf_level_fits_budget(const tf_level *level, bool keeps_history, tf_diagnostics *diagnostics)
{
    budget allowed = find_budget();
    if (!check_variable(allowed, diagnostics))
        return false;
    tf_memory_estimate estimate = tf_estimate_level(level);
    double bytes = tf_estimate_bytes(&estimate, keeps_history);
    if (bytes > allowed.bytes)
        refuse(keeps_history ? "with its rewind history, this level" : "this level", bytes,
               &estimate.cause, allowed, diagnostics);
    tf_estimate_release(&estimate);
    return bytes <= allowed.bytes;
}

static double bytes_for_sim(const tf_sim *sim)
{
    return tf_estimate_bytes(sim->estimate, sim->keeps_history) + (double)sim->arena.bytes;
}

/* An order that needs nothing more is always taken, so that agents can still be removed. */
static bool take_order(tf_sim *sim, const tf_order *order, budget allowed)
{
    double before = bytes_for_sim(sim);
    sim->estimate->cause = (tf_memory_cause){.place = order->yaml->place};
    tf_estimate_add_order(sim->estimate, order);
    return bytes_for_sim(sim) <= tf_max(allowed.bytes, before);
}

void tf_forget_estimate(tf_sim *sim)
{
    if (sim->estimate)
        tf_estimate_release(sim->estimate);
    free(sim->estimate);
    sim->estimate = NULL;
}

/* A running estimate is quick but only grows, as it does not see queues empty or agents die. So an
 * order is refused only if it does not fit a fresh one either. */
bool tf_order_fits_budget(tf_sim *sim, const tf_order *order, tf_diagnostics *diagnostics)
{
    budget allowed = find_budget();
    if (!check_variable(allowed, diagnostics))
        return false;
    if (sim->estimate && take_order(sim, order, allowed))
        return true;
    tf_forget_estimate(sim);
    sim->estimate = TF_NEW(tf_memory_estimate, 1);
    *sim->estimate = tf_estimate_sim(sim);
    if (take_order(sim, order, allowed))
        return true;
    refuse("with this order, the level", bytes_for_sim(sim), &sim->estimate->cause, allowed,
           diagnostics);
    tf_forget_estimate(sim);
    return false;
}

int tf_runs_within_budget(const tf_level *level)
{
    tf_memory_estimate estimate = tf_estimate_level(level);
    double runs = find_budget().bytes / tf_estimate_bytes(&estimate, false);
    tf_estimate_release(&estimate);
    return (int)tf_clamp(runs, 1, INT_MAX);
}
