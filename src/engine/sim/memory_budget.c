#include "engine/sim/memory_budget.h"

#include <limits.h>

#include "engine/sim/memory_estimate.h"

static const double MEGABYTE = 1e6;
static const double GIGABYTE = 1e9;

/* `rounding` is `ceil` or `floor`, so that a need never reads the same as a smaller budget. */
static void add_size(tf_text *text, double bytes, double (*rounding)(double), const char *space)
{
    if (bytes < GIGABYTE)
        tf_text_format(text, "%.0f%sMB", rounding(bytes / MEGABYTE), space);
    else
        tf_text_format(text, "%.10g%sGB", rounding(10 * bytes / GIGABYTE) / 10, space);
}

static void refuse(const char *subject, double bytes, const tf_memory_cause *cause,
                   tf_memory_budget allowed, tf_diagnostics *diagnostics)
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
    tf_text_format(&message, "; to try anyway, set %s=", allowed.setting);
    add_size(&message, bytes, ceil, "");
    tf_error(diagnostics, cause->place, "%s", message.items);
    TF_RELEASE(message);
}

bool tf_level_fits_budget(const tf_level *level, const tf_history_cost *history,
                          tf_diagnostics *diagnostics)
{
    tf_memory_budget allowed = level->budget;
    tf_memory_estimate estimate = tf_estimate_level(level);
    double bytes = tf_estimate_bytes(&estimate, history);
    if (bytes > allowed.bytes)
        refuse(history ? "with its rewind history, this level" : "this level", bytes,
               &estimate.cause, allowed, diagnostics);
    tf_estimate_release(&estimate);
    return bytes <= allowed.bytes;
}

static double bytes_for_sim(const tf_sim *sim)
{
    return tf_estimate_bytes(sim->estimate, sim->history_cost) + (double)sim->arena.bytes;
}

/* An order that needs nothing more is always taken, so that agents can still be removed. */
static bool take_order(tf_sim *sim, const tf_order *order, tf_memory_budget allowed)
{
    double before = bytes_for_sim(sim);
    sim->estimate->cause = (tf_memory_cause){.place = order->place};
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
    tf_memory_budget allowed = sim->world.level->budget;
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
    double runs = level->budget.bytes / tf_estimate_bytes(&estimate, NULL);
    tf_estimate_release(&estimate);
    return (int)tf_clamp(runs, 1, INT_MAX);
}
