/* Exporting the populations of a run: as a PNG with axes, or as CSV. */
#ifndef TF_APP_LAB_FIGURE_H
#define TF_APP_LAB_FIGURE_H

#include "debug/history.h"
#include "ui/action.h"

/** False, with an error, on failure. */
bool tf_save_figure(tf_history *history, const char *path, tf_vec2 pixels,
                    tf_diagnostics *diagnostics);
bool tf_save_populations(const tf_history *history, const char *path, tf_diagnostics *diagnostics);

#define TF_FIGURE_SIZE ((tf_vec2){1400, 720})

/** Saves both in the working folder. */
void tf_do_export_plots(tf_app *app, int unused);

#endif
