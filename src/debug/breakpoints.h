/* Breakpoints: the events at which the debugger pauses. They never change a run. */
#ifndef TF_DEBUG_BREAKPOINTS_H
#define TF_DEBUG_BREAKPOINTS_H

#include "engine/world/world.h"

typedef struct tf_breakpoint {
    tf_target agents; /* of kind `TF_TARGET_NONE` for any */
    /* Or the variable or signal, for an event of theirs. NULL for any; else a name that lasts as
     * long as the level. */
    const char *goal;
    tf_event_type type;
} tf_breakpoint;

typedef TF_ARRAY(tf_breakpoint) tf_breakpoints;

/** Reads AGENT:GOAL:EVENT, in which an agent or goal of `*` means any. For `changed`, `heard` and
 * `sent`, the middle part names a variable or a signal. */
bool tf_parse_breakpoint(const tf_level *level, const char *text, tf_breakpoint *breakpoint,
                         tf_diagnostics *diagnostics);

/** In the form that `tf_parse_breakpoint` reads. */
void tf_text_add_breakpoint(tf_text *text, const tf_level *level, const tf_breakpoint *breakpoint);

/** Whether it is about this node of this agent, for whatever event. */
bool tf_breakpoint_covers(const tf_breakpoint *breakpoint, tf_agent_id agent, const tf_term *term);

/** One for a change of this variable: `owner`'s own or, if it is shared, by anyone. */
tf_breakpoint tf_breakpoint_on_variable(const tf_level *level, int variable, tf_agent_id owner);

/** One that a variable's or a signal's event meets. */
tf_breakpoint tf_breakpoint_on_event(const tf_level *level, const tf_event *event);

/** The index of one that stops wherever `wanted` would, on the same name; or `TF_NONE`. */
int tf_find_breakpoint(const tf_breakpoints *breakpoints, const tf_breakpoint *wanted);

/** Whether an event of the present tick meets a breakpoint. If so, `hit` is the first that does. */
bool tf_breakpoint_hit(const tf_breakpoints *breakpoints, const tf_world *world, tf_event *hit);

#endif
