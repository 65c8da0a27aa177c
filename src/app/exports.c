#include "app/exports.h"

#include <stdio.h>

#include "app/feedback.h"
#include "platform/platform.h"
#include "ui/offscreen.h"

tf_export_names tf_free_export_names(const char *stem)
{
    tf_export_names found;
    int number = 0;
    do {
        snprintf(found.png, sizeof found.png, "%s-%03d.png", stem, ++number);
        snprintf(found.csv, sizeof found.csv, "%s-%03d.csv", stem, number);
    } while (tf_file_exists(found.png) || tf_file_exists(found.csv));
    return found;
}

void tf_take_screenshot(tf_app *app, SDL_Renderer *renderer)
{
    tf_export_names files = tf_free_export_names("trifleet");
    tf_diagnostics *diagnostics = tf_diagnostics_create();
    SDL_Surface *picture = tf_read_frame(renderer);
    if (tf_save_png(picture, files.png, diagnostics))
        tf_notify(app, "Saved %s", files.png);
    else
        tf_notify_error(app, diagnostics);
    SDL_FreeSurface(picture);
    tf_diagnostics_destroy(diagnostics);
}
