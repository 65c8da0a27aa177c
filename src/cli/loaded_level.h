/* A level loaded as the command line says, with its simulation, breakpoints and recording. Most
 * commands open one, run it for some ticks and close it. */
#ifndef TF_CLI_LOADED_LEVEL_H
#define TF_CLI_LOADED_LEVEL_H

#include "cli/arguments.h"
#include "debug/breakpoints.h"
#include "debug/history.h"
#include "formats/level/level_file.h"

typedef struct tf_loaded_level {
    tf_level_options options; /* as the arguments give them */
    tf_arena arena;           /* for those */
    tf_level *level;
    tf_sim *sim;
    tf_history *history; /* only where there is a view */
    tf_breakpoints breakpoints;
    const char *recording_path;
    int errors, warnings;
    bool misused; /* the arguments were wrong, so the exit status is `TF_EXIT_USAGE` */
} tf_loaded_level;

/** Prints any errors and warnings. False if there were errors; close it either way. */
bool tf_loaded_level_open(tf_loaded_level *loaded, const char *level,
                          const tf_arguments *arguments);

/** Saves any recording, warns if a replay diverged, and returns the command's exit status. */
int tf_loaded_level_close(tf_loaded_level *loaded, bool ok);

/** Opens the level that the first operand names, or else the demo; calls `use`; and closes it.
 * Returns the exit status. */
int tf_with_level(const tf_arguments *arguments,
                  bool (*use)(tf_loaded_level *loaded, const tf_arguments *arguments));

/** Creates `history`. False, after saying why, if that would pass the memory budget. */
bool tf_loaded_level_keep_history(tf_loaded_level *loaded);

/** How long to run: as `--ticks` says, or else as long as the recording, or else `otherwise`. */
int tf_loaded_level_ticks(const tf_loaded_level *loaded, const tf_arguments *arguments,
                          int otherwise);

/** Whether to take another step: tick `last` is not reached, the level is not won or lost, and no
 * breakpoint is met. */
bool tf_loaded_level_goes_on(const tf_loaded_level *loaded, int last);

/** Steps for as long as that holds. */
void tf_loaded_level_run(tf_loaded_level *loaded, int last);

/** The one agent that `name` stands for now; or `TF_NONE`, after an error. `option` is the flag
 * that gave it. `fate` says what became of it, or is "" if that is not known. */
int tf_loaded_level_find_agent(const tf_loaded_level *loaded, const char *option, const char *name,
                               const char *fate);

#endif
