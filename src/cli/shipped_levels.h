/* Finding the levels that are installed with the game, so that a name such as "demo" is a level. */
#ifndef TF_CLI_SHIPPED_LEVELS_H
#define TF_CLI_SHIPPED_LEVELS_H

#include "base/diagnostics.h"

/** Whether `word` is a file or a shipped level's name. */
bool tf_is_level(const char *word);

/** Adds the path that `word` stands for. False, with an error, for a bare name that is no shipped
 * level's; any other missing file is left for the loader to report. */
bool tf_find_level(const char *word, tf_text *path, tf_diagnostics *diagnostics);

/** Adds their names, with commas between. */
void tf_text_add_shipped_levels(tf_text *text);

/** Adds their folder to an empty `path`. */
void tf_text_add_shipped_folder(tf_text *path);

#endif
