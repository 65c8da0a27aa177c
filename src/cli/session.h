/* What most commands share: a level opened as the arguments say, and its simulation. */
#ifndef TF_CLI_SESSION_H
#define TF_CLI_SESSION_H

#include "cli/arguments.h"
#include "sim/sim.h"

typedef struct tf_session {
    tf_level *level;
    tf_sim *sim;
    int errors, warnings;
} tf_session;

/** Prints any errors and warnings. False if there were errors; close it either way. */
bool tf_session_open(tf_session *session, const char *level, const tf_arguments *arguments);
void tf_session_close(tf_session *session);

/** The one agent that `name` stands for; or `TF_NONE`, after an error. `option` is the flag that
 * gave it. */
int tf_session_find_agent(const tf_session *session, const char *option, const char *name);

/** Saves `contents`, or prints why not. */
bool tf_save_or_complain(const char *path, const tf_text *contents);

/** Prints the findings on standard error, and destroys them. */
void tf_print_diagnostics(tf_diagnostics *diagnostics);

/** Prints `line` and a line end on standard output, and empties it. */
void tf_print_line(tf_text *line);

#endif
