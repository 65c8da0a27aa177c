/* What each menu holds, and what its items do. */
#ifndef TF_APP_MENUS_SCREENS_H
#define TF_APP_MENUS_SCREENS_H

#include "app/app.h"

/** Fills the menu in, if it has changed. Call before drawing it or passing it input. */
void tf_refresh_menu(tf_app *app);

/** Acts on the chosen item. `step` is -1 or 1 to step a setting that way, and else 0. */
void tf_take_menu_item(tf_app *app, int step);

#endif
