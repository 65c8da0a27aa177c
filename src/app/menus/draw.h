/* Drawing the menus. */
#ifndef TF_APP_MENUS_DRAW_H
#define TF_APP_MENUS_DRAW_H

#include "app/menus/menus.h"

void tf_draw_menu(tf_app *app);

/** What the player would see of it: in fog, no stranger. */
tf_thumbnail tf_make_thumbnail(const tf_world *world, tf_arena *arena);
void tf_draw_thumbnail(tf_app *app, const tf_thumbnail *thumbnail, tf_rect frame);

#endif
