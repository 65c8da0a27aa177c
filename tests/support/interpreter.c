#include "support/interpreter.h"

static model_status run(model *m, model_node *node);

static model_node *child_of(model *m, const model_node *node, int index)
{
    return &m->nodes[node->children[index]];
}

static bool holds(const model *m, const model_node *owner, model_condition condition)
{
    if (condition.kind == MODEL_AFTER)
        return m->tick - owner->started >= condition.number;
    return condition.kind != MODEL_ABSENT &&
           m->flags[condition.number] == (condition.kind == MODEL_IS_SET);
}

static void become(model *m, model_node *node, model_status status)
{
    node->status = status;
    tf_text_format(&m->story, "%c%d ", " +=!~"[status], (int)(node - m->nodes));
}

static void interrupt(model *m, model_node *node, bool suspends);

static void interrupt_children(model *m, model_node *node, bool suspends)
{
    for (int i = 0; i < node->child_count; i++) {
        if (node->kind == MODEL_COOLDOWN && child_of(m, node, i)->status == MODEL_RUNNING)
            node->cooling_until = m->tick + node->number;
        interrupt(m, child_of(m, node, i), suspends);
    }
}

static void interrupt(model *m, model_node *node, bool suspends)
{
    if (node->status != MODEL_RUNNING)
        return;
    node->is_suspended = suspends || node->resumes;
    interrupt_children(m, node, node->is_suspended);
    become(m, node, MODEL_ABORTED);
}

/* Only a row that resumes keeps its step when its parent does not. */
static void forget_steps_below(model *m, const model_node *node, int except)
{
    for (int i = 0; i < node->child_count; i++)
        if (i != except && !child_of(m, node, i)->resumes)
            child_of(m, node, i)->is_suspended = false;
}

static void start(model *m, model_node *node)
{
    node->started = m->tick;
    become(m, node, MODEL_RUNNING);
    if (node->is_suspended) {
        node->is_suspended = false;
        m->resumptions += node->step > 0 || node->done;
        return;
    }
    forget_steps_below(m, node, -1);
    node->step = node->kind == MODEL_IF && !holds(m, node, node->when);
    node->done = 0;
}

static model_status run_in_turn(model *m, model_node *node, model_status goes_on)
{
    for (; node->step < node->child_count; node->step++) {
        model_status status = run(m, child_of(m, node, node->step));
        if (status != goes_on)
            return status;
    }
    return goes_on;
}

static model_status run_at_once(model *m, model_node *node)
{
    for (int i = 0; i < node->child_count; i++) {
        if (node->done & 1U << i)
            continue;
        model_status status = run(m, child_of(m, node, i));
        if (status == MODEL_FAILED || (status == MODEL_COMPLETED && node->kind == MODEL_RACE))
            return status;
        if (status == MODEL_COMPLETED)
            node->done |= 1U << i;
    }
    return node->done + 1 == 1U << node->child_count ? MODEL_COMPLETED : MODEL_RUNNING;
}

static model_status run_rows(model *m, model_node *node)
{
    for (int i = 0; i < node->child_count; i++) {
        model_node *row = child_of(m, node, i);
        bool is_cooling = row->kind == MODEL_COOLDOWN && row->status != MODEL_RUNNING &&
                          !row->is_suspended && m->tick < row->cooling_until;
        if (m->tick < row->skipped_until || is_cooling ||
            (row->guard.kind != MODEL_ABSENT && !holds(m, node, row->guard)))
            continue;
        for (int other = 0; other < node->child_count; other++)
            if (other != i)
                interrupt(m, child_of(m, node, other), false);
        forget_steps_below(m, node, i);
        model_status status = run(m, row);
        if (status != MODEL_FAILED)
            return status;
        row->skipped_until = m->tick + MODEL_SECOND;
    }
    return MODEL_FAILED;
}

/* `goes_on` is the ending that counts as one run; the other ends the loop. */
static model_status run_loop(model *m, model_node *node, model_status goes_on)
{
    model_node *child = child_of(m, node, 0);
    bool is_endless = node->kind == MODEL_FOREVER;
    /* A counted loop that is interrupted and resumed within a tick has had its start too. */
    bool has_started =
        !is_endless && node->step > 0 && child->status == goes_on && child->started == m->tick;
    for (; is_endless || node->step < node->number; node->step++) {
        if (child->status != MODEL_RUNNING) {
            if (has_started)
                return MODEL_RUNNING;
            has_started = true;
        }
        model_status status = run(m, child);
        if (status == MODEL_RUNNING || (status != goes_on && !is_endless))
            return status;
    }
    return goes_on;
}

/* Once it has let its child start, it goes on, and resumes, without looking at the clock. */
static model_status run_cooldown(model *m, model_node *node)
{
    if (node->step == 0 && m->tick < node->cooling_until)
        return MODEL_FAILED;
    node->step = 1;
    model_status status = run(m, child_of(m, node, 0));
    if (status != MODEL_RUNNING)
        node->cooling_until = m->tick + node->number;
    return status;
}

/* A child that takes just the time allowed has not taken longer. */
static model_status run_timeout(model *m, model_node *node)
{
    model_status status = run(m, child_of(m, node, 0));
    return status == MODEL_RUNNING && m->tick - node->started >= node->number ? MODEL_FAILED
                                                                              : status;
}

static model_status inverse(model_status status)
{
    return status == MODEL_COMPLETED ? MODEL_FAILED
           : status == MODEL_FAILED  ? MODEL_COMPLETED
                                     : status;
}

static model_status update(model *m, model_node *node)
{
    switch (node->kind) {
    case MODEL_WAIT:
        return m->tick - node->started >= node->number ? MODEL_COMPLETED : MODEL_RUNNING;
    case MODEL_REST:
        return MODEL_RUNNING;
    case MODEL_CHECK:
        return holds(m, node, node->when) ? MODEL_COMPLETED : MODEL_FAILED;
    case MODEL_SEQUENCE:
        return run_in_turn(m, node, MODEL_COMPLETED);
    case MODEL_FIRST:
        return run_in_turn(m, node, MODEL_FAILED);
    case MODEL_PARALLEL:
    case MODEL_RACE:
        return run_at_once(m, node);
    case MODEL_PRIORITY:
        return run_rows(m, node);
    case MODEL_IF:
        return node->step < node->child_count ? run(m, child_of(m, node, node->step))
                                              : MODEL_COMPLETED;
    case MODEL_UNTIL:
        return holds(m, node, node->when)        ? MODEL_COMPLETED
               : holds(m, node, node->fail_when) ? MODEL_FAILED
                                                 : run(m, child_of(m, node, 0));
    case MODEL_TIMEOUT:
        return run_timeout(m, node);
    case MODEL_FOREVER:
    case MODEL_REPEAT:
        return run_loop(m, node, MODEL_COMPLETED);
    case MODEL_RETRY:
        return run_loop(m, node, MODEL_FAILED);
    case MODEL_COOLDOWN:
        return run_cooldown(m, node);
    case MODEL_INVERT:
        return inverse(run(m, child_of(m, node, 0)));
    default:
        return MODEL_FAILED;
    }
}

static model_status run(model *m, model_node *node)
{
    if (node->status != MODEL_RUNNING)
        start(m, node);
    model_status status = update(m, node);
    if (status != MODEL_RUNNING) {
        interrupt_children(m, node, false);
        become(m, node, status);
    }
    return status;
}

void model_run_tick(model *m)
{
    tf_text_clear(&m->story);
    if (m->nodes[0].status <= MODEL_RUNNING)
        run(m, &m->nodes[0]);
}
