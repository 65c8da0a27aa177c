/* A progress bar on standard error, if that is a terminal. */
#ifndef TF_CLI_OUTPUT_PROGRESS_BAR_H
#define TF_CLI_OUTPUT_PROGRESS_BAR_H

#include <stdbool.h>

typedef struct tf_progress_bar {
    bool is_wanted, is_drawn;
    double began, last_drawn; /* seconds */
} tf_progress_bar;

tf_progress_bar tf_progress_bar_begin(void);
/** `share` is of the work that there was to do when it began. Draws at most a few times a second.
 */
void tf_progress_bar_show(tf_progress_bar *bar, double share, int runs_done, int runs);
/** Call before printing anything else. */
void tf_progress_bar_hide(tf_progress_bar *bar);

#endif
