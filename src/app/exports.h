/* What the player saves from the window. Each goes to the working folder, under a name that is
 * free. */
#ifndef TF_APP_EXPORTS_H
#define TF_APP_EXPORTS_H

#include "app/game.h"

/** Saves what the renderer has drawn and not yet presented. */
void tf_take_screenshot(tf_game *game, SDL_Renderer *renderer);
/** Saves the populations up to the present tick, as CSV and as a picture. */
void tf_export_plots(tf_game *game);

#endif
