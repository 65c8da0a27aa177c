/* What most commands share: a level opened as the arguments say, and its simulation. */
#ifndef TF_CLI_SESSION_H
#define TF_CLI_SESSION_H

#include "cli/arguments.h"
#include "debug/breakpoints.h"
#include "debug/history.h"
#include "formats/level/level_file.h"

typedef struct tf_session {
    tf_level_options options; /* as the arguments give them */
    tf_arena arena;           /* for those */
    tf_level *level;
    tf_sim *sim;
    tf_history *history; /* only where there is a view */
    tf_breakpoints breakpoints;
    const char *recording_path;
    int errors, warnings;
    bool misused;
} tf_session;

/** Prints any errors and warnings. False if there were errors; close it either way. */
bool tf_session_open(tf_session *session, const char *level, const tf_arguments *arguments);

/** Saves any recording, says where a replay parted, and returns the command's exit status. */
int tf_session_close(tf_session *session, bool ok);

/** Creates `history`. False, after saying why, if that would pass the memory budget. */
bool tf_session_keep_history(tf_session *session);

/** How long to run: as `--ticks` says, or else as long as the recording, or else `otherwise`. */
int tf_session_ticks(const tf_session *session, const tf_arguments *arguments, int otherwise);

/** Whether to take another step: tick `last` is not reached, the level is not won or lost, and no
 * breakpoint is met. */
bool tf_session_goes_on(const tf_session *session, int last);

/** Steps for as long as that holds. */
void tf_session_run(tf_session *session, int last);

/** The one agent that `name` stands for now; or `TF_NONE`, after an error. `option` is the flag
 * that gave it. */
int tf_session_find_agent(const tf_session *session, const char *option, const char *name);

#endif
