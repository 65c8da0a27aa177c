/* What the shell draws over the world: the HUD, the help, dialogs and errors. */
#ifndef TF_APP_SHELL_HUD_H
#define TF_APP_SHELL_HUD_H

#include "app/app.h"

/** The part of `stage` that the title and the buttons leave clear. */
tf_rect tf_hud_viewport(const tf_app *app, tf_rect stage);
/** The title, the clock, the buttons and any notice. */
void tf_draw_hud(tf_app *app, tf_rect stage);
void tf_draw_notice(tf_app *app, tf_rect stage);
void tf_draw_help(tf_app *app);
void tf_draw_fault(tf_app *app, tf_rect stage);
void tf_draw_dialog(tf_app *app);

#endif
