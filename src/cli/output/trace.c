#include "cli/output/trace.h"

#include "cli/output/json.h"
#include "cli/output/printing.h"
#include "engine/goals/describe.h"
#include "platform/platform.h"

/* The track for what no agent did. Older Perfetto merges a thread id of 0 with that of 1. */
enum {
    WORLD_TRACK = 1
};

typedef struct tf_track {
    tf_agent_id id;
    int number;
} track;

/* Leaves the record's "args" open. */
static tf_text *begin_record(tf_trace *trace, const tf_world *world, const char *phase,
                             const char *name, int agent)
{
    tf_text *record = &trace->record;
    tf_text_clear(record);
    tf_json_open(record, NULL, "{");
    tf_json_string(record, "name", name);
    tf_json_string(record, "ph", phase);
    tf_json_number(record, "ts", round(tf_seconds_since(world, 0) * 1e6));
    tf_json_number(record, "pid", 1);
    tf_json_number(record, "tid",
                   agent == TF_NONE ? WORLD_TRACK : trace->tracks.items[agent].number);
    tf_json_open(record, "args", "{");
    return record;
}

static void end_record(tf_trace *trace)
{
    tf_save_write(trace->file, trace->has_records ? ",\n" : "\n");
    tf_save_write(trace->file, trace->record.items);
    tf_save_write(trace->file, "}}");
    trace->has_records = true;
}

static void give_track(tf_trace *trace, const tf_world *world, tf_subject who)
{
    if (trace->tracks.count <= who.agent)
        TF_RESIZE(trace->tracks, who.agent + 1);
    if (tf_same_agent_id(trace->tracks.items[who.agent].id, who.id))
        return;
    trace->tracks.items[who.agent] = (track){who.id, ++trace->last_track};
    tf_json_subject(begin_record(trace, world, "M", "thread_name", who.agent), "name", world->level,
                    who);
    end_record(trace);
}

bool tf_trace_open(tf_trace *trace, const char *path, const tf_world *world)
{
    *trace = (tf_trace){.last_track = WORLD_TRACK};
    tf_diagnostics *diagnostics = tf_diagnostics_create();
    trace->file = tf_save_begin(path, diagnostics);
    tf_print_diagnostics(diagnostics);
    if (!trace->file)
        return false;
    tf_save_write(trace->file, "{\"displayTimeUnit\":\"ms\",\"traceEvents\":[");
    const char *title = world->level->name ? world->level->name : "Trifleet";
    tf_json_string(begin_record(trace, world, "M", "process_name", TF_NONE), "name", title);
    end_record(trace);
    tf_json_string(begin_record(trace, world, "M", "thread_name", TF_NONE), "name", "(world)");
    end_record(trace);
    TF_EACH_AGENT(world, agent)
        give_track(trace, world, tf_agent_subject(world, agent));
    return true;
}

void tf_trace_note(tf_trace *trace, const tf_world *world)
{
    for (int i = 0; trace->file && i < tf_event_count(world); i++) {
        const tf_event event = tf_event_at(world, i);
        const tf_term *goal = tf_goal_of_event(world, &event);
        if (event.agent != TF_NONE)
            give_track(trace, world, tf_actor_of(&event));
        const char *phase = event.type == TF_GOAL_STARTED ? "B" : "E";
        tf_text *args = begin_record(trace, world, goal ? phase : "i",
                                     goal ? goal->name : tf_event_name(event.type), event.agent);
        bool is_ending = goal && event.type != TF_GOAL_STARTED;
        tf_json_number(args, is_ending ? "end_tick" : "tick", event.tick);
        if (is_ending)
            tf_json_string(args, "status", tf_event_verb(event.type));
        else if (goal && *goal->argument)
            tf_json_string(args, "target", goal->argument);
        if (event.reason.code != TF_REASON_NONE)
            tf_json_event_reason(args, world, &event);
        else if (tf_is_planet_event(&event))
            tf_json_subject(args, "planet", world->level, event.reason.subject);
        end_record(trace);
    }
}

bool tf_trace_close(tf_trace *trace, const tf_world *world)
{
    if (!trace->file)
        return true;
    TF_EACH_AGENT(world, agent) {
        const tf_goal_tree *tree = tf_tree_of(world, agent);
        for (int node = tf_active_leaf(world, agent); node != TF_NONE;
             node = tree->nodes[node].parent) {
            tf_json_string(begin_record(trace, world, "E", tree->nodes[node].name, agent), "status",
                           "running");
            end_record(trace);
        }
    }
    tf_save_write(trace->file, "\n]}\n");
    TF_RELEASE(trace->record);
    TF_RELEASE(trace->tracks);
    tf_diagnostics *diagnostics = tf_diagnostics_create();
    bool ok = tf_save_finish(trace->file, diagnostics);
    trace->file = NULL;
    tf_print_diagnostics(diagnostics);
    return ok;
}
