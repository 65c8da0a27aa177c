/* Goal spans in the Chrome trace format, which Perfetto opens: a track for each agent, and one for
 * each branch of its `parallel` and `race` goals, since the spans of a track must nest. */
#ifndef TF_CLI_OUTPUT_TRACE_H
#define TF_CLI_OUTPUT_TRACE_H

#include "engine/world/world.h"
#include "platform/platform.h"

/** It is written as the run goes, since a long one would not fit in memory. */
typedef struct tf_trace {
    tf_save *file; /* NULL if no trace is being written */
    tf_text record;
    TF_ARRAY(struct tf_track) tracks; /* by agent; a newcomer at an index gets a new one */
    int last_track;
    bool has_records;
} tf_trace;

/** False, after saying why, if the file cannot be made. */
bool tf_trace_open(tf_trace *trace, const char *path, const tf_world *world);

/** Adds the events of the present tick. */
void tf_trace_note(tf_trace *trace, const tf_world *world);

/** Ends the spans of goals that still run. False, after saying why, if any writing failed. */
bool tf_trace_close(tf_trace *trace, const tf_world *world);

#endif
