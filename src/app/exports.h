/* What the player saves from the window. Each goes to the working folder, under a name that is
 * free. */
#ifndef TF_APP_EXPORTS_H
#define TF_APP_EXPORTS_H

#include <SDL.h>

#include "ui/action.h"

/** Saves what the renderer has drawn and not yet presented. */
void tf_take_screenshot(tf_app *app, SDL_Renderer *renderer);

typedef struct tf_export_names {
    char png[64], csv[64];
} tf_export_names;

/** Such as "STEM-001.png". */
tf_export_names tf_free_export_names(const char *stem);

#endif
