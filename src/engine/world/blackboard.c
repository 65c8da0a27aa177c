#include "engine/world/blackboard.h"

#include <string.h>

#include "engine/world/agent_pool.h"

static tf_variable_state initial_state(const tf_level *level, int variable)
{
    return (tf_variable_state){level->variables[variable].initial, TF_NOBODY, TF_NONE, 0};
}

tf_variable_state tf_variable_of(const tf_world *world, int agent, int variable)
{
    const tf_variable *declared = &world->level->variables[variable];
    const tf_mind *mind =
        declared->group == TF_NONE || agent == TF_NONE ? NULL : tf_mind_of(world, agent);
    if (declared->group == TF_NONE && world->blackboard.shared.count > 0)
        return world->blackboard.shared.items[declared->slot];
    if (mind && mind->variables.count > 0)
        return mind->variables.items[declared->slot];
    return initial_state(world->level, variable);
}

static tf_variable_state *writable_state(tf_world *world, int agent, int variable)
{
    const tf_variable *declared = &world->level->variables[variable];
    tf_variable_states *states = declared->group == TF_NONE
                                     ? &world->blackboard.shared
                                     : &tf_world_ensure_mind(world, agent)->variables;
    tf_variable_range span = tf_variables_of(world->level, declared->group);
    if (states->count == 0) {
        TF_RESIZE(*states, span.count);
        for (int slot = 0; slot < span.count; slot++)
            states->items[slot] = initial_state(world->level, span.first + slot);
    }
    return &states->items[declared->slot];
}

tf_reason tf_value_reason(const tf_world *world, int variable, tf_value value)
{
    tf_reason reason = {TF_REASON_VALUE_NONE, .subject = TF_NOBODY, .count = variable};
    if (value.is_number) {
        reason.code = TF_REASON_VALUE;
        reason.amount = value.number;
    } else if (value.kind == TF_TARGET_AGENTS) {
        tf_members members = tf_members_of(world, tf_target_in(value));
        reason.code = TF_REASON_VALUE_SUBJECT;
        reason.subject = (tf_subject){members.count > 0 ? members.agents[0] : value.first, TF_NONE,
                                      value.members};
    } else if (value.kind == TF_TARGET_PLANETS) {
        reason.code = value.count > 1 ? TF_REASON_VALUE_PLANETS : TF_REASON_VALUE_SUBJECT;
        reason.subject = tf_planet_subject(value.first);
    } else if (tf_is_zone(tf_target_in(value))) {
        reason.code = TF_REASON_VALUE_ZONE;
        reason.obstacles[0] = value.first;
    } else if (value.kind == TF_TARGET_POINT) {
        reason.code = TF_REASON_VALUE_POINT;
        reason.obstacles[0] = (int)floor(value.point.x + 0.5);
        reason.obstacles[1] = (int)floor(value.point.y + 0.5);
    }
    return reason;
}

void tf_text_add_with_variables(tf_text *text, const tf_world *world, const char *words)
{
    for (; *words; words++) {
        size_t length = 0;
        int variable =
            *words == '$' ? tf_shared_variable_at(world->level, words + 1, &length) : TF_NONE;
        if (variable == TF_NONE)
            tf_text_add_bytes(text, words, 1);
        else
            tf_text_add_value(text, world->level, tf_variable_of(world, TF_NONE, variable).value);
        words += length;
    }
}

static void change(tf_world *world, int agent, tf_variable_write write, int writers)
{
    tf_value before = tf_variable_of(world, agent, write.variable).value;
    tf_value after =
        write.is_addition ? tf_number_value(before.number + write.value.number) : write.value;
    if (tf_same_value(before, after))
        return;
    *writable_state(world, agent, write.variable) =
        (tf_variable_state){after, write.writer, world->clock.tick, writers};
    bool is_shared = world->level->variables[write.variable].group == TF_NONE;
    int writer = tf_is_present(world, write.writer) ? write.writer.agent : TF_NONE;
    tf_emit_event(world, TF_VARIABLE_CHANGED, is_shared ? writer : agent,
                  tf_value_reason(world, write.variable, after));
    if (after.kind == TF_TARGET_POINT)
        TF_LAST(world->events).position = after.point; /* the reason has it only rounded */
}

void tf_write_now(tf_world *world, int agent, tf_variable_write write)
{
    change(world, agent, write, !tf_is_nobody(write.writer));
}

void tf_write_later(tf_world *world, tf_variable_write write)
{
    tf_blackboard *board = &world->blackboard;
    const char *name = world->level->agents.items[write.writer.id.group].entry.name;
    int order = board->pending.count;
    TF_PUSH(board->pending, (tf_pending_write){write, name, order});
}

/* By variable and then by the writer's name, which does not depend on how the level lists them. */
static int compare_writes(const void *left, const void *right)
{
    const tf_pending_write *a = left;
    const tf_pending_write *b = right;
    if (a->write.variable != b->write.variable)
        return a->write.variable - b->write.variable;
    if (a->write.writer.id.group != b->write.writer.id.group)
        return strcmp(a->group_name, b->group_name);
    int by_number = a->write.writer.id.number - b->write.writer.id.number;
    return by_number != 0 ? by_number : a->order - b->order;
}

/* The writes of one tick to one variable. A `set` undoes what the same agent wrote before it. */
static void settle_variable(tf_world *world, const tf_pending_write *writes, int count)
{
    tf_variable_write result = writes[0].write;
    result.is_addition = true;
    double total = 0;
    int writers = 0;
    for (int i = 0; i < count; writers++) {
        bool may_set = result.is_addition;
        double own = 0;
        for (int agent = writes[i].write.writer.agent;
             i < count && writes[i].write.writer.agent == agent; i++) {
            own = writes[i].write.is_addition ? own + writes[i].write.value.number : 0;
            if (!writes[i].write.is_addition && may_set)
                result = writes[i].write;
        }
        total += own;
    }
    if (result.value.is_number)
        result.value = tf_number_value(total + (result.is_addition ? 0 : result.value.number));
    change(world, TF_NONE, result, writers);
}

void tf_settle_writes(tf_world *world)
{
    tf_pending_write *writes = world->blackboard.pending.items;
    int count = world->blackboard.pending.count;
    if (count == 0)
        return;
    qsort(writes, (size_t)count, sizeof *writes, compare_writes);
    for (int first = 0, end = 0; first < count; first = end) {
        while (end < count && writes[end].write.variable == writes[first].write.variable)
            end++;
        settle_variable(world, writes + first, end - first);
    }
    world->blackboard.pending.count = 0;
}
