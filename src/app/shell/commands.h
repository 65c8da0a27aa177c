/* The commands of the window as a whole. */
#ifndef TF_APP_SHELL_COMMANDS_H
#define TF_APP_SHELL_COMMANDS_H

#include "app/app.h"

extern const tf_feature tf_feature_shell;

/** Ends the innermost thing that is going on or, with none, opens the menu. */
void tf_do_cancel(tf_app *app, int unused);

#endif
