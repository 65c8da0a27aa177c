#include "cli/output/trace.h"

#include "cli/output/details_json.h"
#include "cli/output/json.h"
#include "cli/output/printing.h"
#include "debug/explanation.h"
#include "debug/named_events.h"
#include "engine/defs/names.h"
#include "engine/goals/describe.h"
#include "platform/platform.h"

/* The track for what no agent did. Older Perfetto merges a thread id of 0 with that of 1. */
enum {
    WORLD_TRACK = 1
};

/* Listing what `finds` rejects, for every agent, takes time as the square of this. */
enum {
    MAX_BODIES_FOR_FINDS = 500
};

typedef struct branch_track {
    uint64_t path; /* a hash of it */
    int number;
} branch_track;

typedef struct tf_track {
    tf_agent_id id;
    int number;
    int moving_tree, moving_node; /* the branch that was last marked as moving the ship */
    TF_ARRAY(branch_track) branches;
} track;

/* Leaves the record's "args" open. */
static tf_text *begin_record(tf_trace *trace, const tf_world *world, const char *phase,
                             const char *name, int track_number)
{
    tf_text *record = &trace->record;
    tf_text_clear(record);
    tf_json_open(record, NULL, "{");
    tf_json_string(record, "name", name);
    tf_json_string(record, "ph", phase);
    tf_json_number(record, "ts", round(tf_seconds_since(world, 0) * 1e6));
    tf_json_number(record, "pid", 1);
    tf_json_number(record, "tid", track_number);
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
    track *own = &trace->tracks.items[who.agent];
    if (tf_same_agent_id(own->id, who.id))
        return;
    TF_RELEASE(own->branches);
    *own = (track){who.id, ++trace->last_track, .moving_node = TF_NONE};
    tf_json_subject(begin_record(trace, world, "M", "thread_name", own->number), "name",
                    world->level, who);
    end_record(trace);
}

/* "2.1" is the first branch within the second. Two nodes with one path never run at once, unless
 * one is inside the other. */
static void add_branch_path(tf_text *path, const tf_goal_tree *tree, int node)
{
    int fork = tf_concurrent_ancestor(tree, node);
    if (fork == TF_NONE)
        return;
    add_branch_path(path, tree, fork);
    int number = 1;
    for (int branch = fork + 1; tree->nodes[branch].end <= node; branch = tree->nodes[branch].end)
        number++;
    tf_text_format(path, "%s%d", path->count > 0 ? "." : "", number);
}

static int track_of_branch(tf_trace *trace, const tf_world *world, track *own, const tf_text *path)
{
    uint64_t hash = tf_hash(0, path->items, (size_t)path->count);
    for (int i = 0; i < own->branches.count; i++)
        if (own->branches.items[i].path == hash)
            return own->branches.items[i].number;
    TF_PUSH(own->branches, (branch_track){hash, ++trace->last_track});
    tf_text name = {0};
    tf_text_add_agent_id(&name, world->level, own->id);
    tf_text_format(&name, ", branch %s", path->items);
    tf_json_string(begin_record(trace, world, "M", "thread_name", trace->last_track), "name",
                   name.items);
    end_record(trace);
    TF_RELEASE(name);
    return trace->last_track;
}

static int track_of_node(tf_trace *trace, const tf_world *world, int agent,
                         const tf_goal_tree *tree, int node)
{
    track *own = &trace->tracks.items[agent];
    tf_text path = {0};
    add_branch_path(&path, tree, node);
    int number = path.count > 0 ? track_of_branch(trace, world, own, &path) : own->number;
    TF_RELEASE(path);
    return number;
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
    tf_json_string(begin_record(trace, world, "M", "process_name", WORLD_TRACK), "name", title);
    end_record(trace);
    tf_json_string(begin_record(trace, world, "M", "thread_name", WORLD_TRACK), "name", "(world)");
    end_record(trace);
    TF_EACH_AGENT(world, agent)
        give_track(trace, world, tf_agent_subject(world, agent));
    return true;
}

static int track_of_event(tf_trace *trace, const tf_world *world, const tf_event *event)
{
    if (event->agent == TF_NONE)
        return WORLD_TRACK;
    give_track(trace, world, tf_actor_of(event));
    return event->tree == TF_NONE ? trace->tracks.items[event->agent].number
                                  : track_of_node(trace, world, event->agent,
                                                  &world->trees.items[event->tree], event->node);
}

/* Whether the agent's mind, as it is at the end of the tick, can say more about a goal's event. */
static bool is_of_present_tree(const tf_world *world, const tf_event *event)
{
    return event->tree != TF_NONE && tf_is_present(world, tf_actor_of(event)) &&
           tf_tree_of(world, event->agent) == &world->trees.items[event->tree];
}

static void add_why_it_started(tf_text *args, const tf_world *world, const tf_event *event)
{
    tf_goal goal = tf_goal_of(world, event->agent, event->node);
    bool lists_finds = world->population + world->planets.count <= MAX_BODIES_FOR_FINDS;
    tf_json_goal_details(args, &goal, lists_finds);
    if (tf_row_number(&goal) > 1) {
        tf_json_open(args, "higher_rows", "[");
        for (int node = goal.term->parent + 1; node < goal.node;
             node = goal.tree->nodes[node].end) {
            tf_goal row = tf_goal_at(&goal, node);
            tf_json_open(args, NULL, "{");
            tf_json_row(args, &row, lists_finds);
            tf_json_close(args, "}");
        }
        tf_json_close(args, "]");
    }
    if (goal.term->end == goal.node + 1 && goal.state->status == TF_RUNNING)
        tf_json_agent_facts(args, world, event->agent);
}

/* The ship passes from one branch to another only in a tick in which one of its goals starts or
 * ends. */
static void note_moving_branch(tf_trace *trace, const tf_world *world, int agent)
{
    const tf_mind *mind = tf_mind_of(world, agent);
    const tf_goal_tree *tree = tf_tree_of(world, agent);
    track *own = &trace->tracks.items[agent];
    if (own->moving_tree == mind->tree && own->moving_node == mind->moving_node)
        return;
    own->moving_tree = mind->tree;
    own->moving_node = mind->moving_node;
    if (mind->moving_node == TF_NONE || tf_concurrent_ancestor(tree, mind->moving_node) == TF_NONE)
        return;
    int number = track_of_node(trace, world, agent, tree, mind->moving_node);
    tf_json_string(begin_record(trace, world, "i", "moves_ship", number), "goal",
                   tree->nodes[mind->moving_node].name);
    end_record(trace);
}

/* Perfetto draws a counter as a graph. */
static void note_counter(tf_trace *trace, const tf_world *world, const tf_event *event)
{
    const tf_variable *variable = &world->level->variables[event->reason.count];
    if (variable->group != TF_NONE || !variable->initial.is_number)
        return;
    tf_json_number(begin_record(trace, world, "C", variable->name, WORLD_TRACK), "value",
                   tf_value_in_event(world->level, event).number);
    end_record(trace);
}

void tf_trace_note(tf_trace *trace, const tf_world *world)
{
    for (int i = 0; trace->file && i < tf_event_count(world); i++) {
        const tf_event event = tf_event_at(world, i);
        const tf_term *goal = tf_goal_of_event(world, &event);
        int number = track_of_event(trace, world, &event);
        const char *phase = event.type == TF_GOAL_STARTED ? "B" : "E";
        tf_text *args = begin_record(trace, world, goal ? phase : "i",
                                     goal ? goal->name : tf_event_name(event.type), number);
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
        tf_json_event_details(args, world, &event);
        if (event.type == TF_GOAL_STARTED && is_of_present_tree(world, &event))
            add_why_it_started(args, world, &event);
        end_record(trace);
        if (event.type == TF_VARIABLE_CHANGED)
            note_counter(trace, world, &event);
        else if (is_of_present_tree(world, &event))
            note_moving_branch(trace, world, event.agent);
    }
}

bool tf_trace_close(tf_trace *trace, const tf_world *world)
{
    if (!trace->file)
        return true;
    TF_EACH_AGENT(world, agent) {
        const tf_goal_tree *tree = tf_tree_of(world, agent);
        for (int node = tree ? tree->node_count - 1 : TF_NONE; node >= 0; node--) {
            if (tf_mind_of(world, agent)->goals.items[node].status != TF_RUNNING)
                continue;
            int number = track_of_node(trace, world, agent, tree, node);
            tf_json_string(begin_record(trace, world, "E", tree->nodes[node].name, number),
                           "status", "running");
            end_record(trace);
        }
    }
    tf_save_write(trace->file, "\n]}\n");
    TF_RELEASE(trace->record);
    for (int agent = 0; agent < trace->tracks.count; agent++)
        TF_RELEASE(trace->tracks.items[agent].branches);
    TF_RELEASE(trace->tracks);
    tf_diagnostics *diagnostics = tf_diagnostics_create();
    bool ok = tf_save_finish(trace->file, diagnostics);
    trace->file = NULL;
    tf_print_diagnostics(diagnostics);
    return ok;
}
