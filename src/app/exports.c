#include "app/exports.h"

#include <stdio.h>
#include <unistd.h>

#include "app/lab/figure.h"
#include "app/picture.h"

typedef struct names {
    char png[64], csv[64];
} names;

static names free_names(const char *stem)
{
    names found;
    int number = 0;
    do {
        snprintf(found.png, sizeof found.png, "%s-%03d.png", stem, ++number);
        snprintf(found.csv, sizeof found.csv, "%s-%03d.csv", stem, number);
    } while (access(found.png, F_OK) == 0 || access(found.csv, F_OK) == 0);
    return found;
}

void tf_take_screenshot(tf_game *game, SDL_Renderer *renderer)
{
    names files = free_names("trifleet");
    tf_diagnostics *diagnostics = tf_diagnostics_create();
    SDL_Surface *picture = tf_read_frame(renderer);
    if (tf_save_png(picture, files.png, diagnostics))
        tf_game_notify(game, "Saved %s", files.png);
    else
        tf_game_notify_of_error(game, diagnostics);
    SDL_FreeSurface(picture);
    tf_diagnostics_destroy(diagnostics);
}

void tf_export_plots(tf_game *game)
{
    if (game->history->series.columns == 0) {
        tf_game_notify(game, "This level has no plants, species or flock to plot");
        return;
    }
    names files = free_names("populations");
    tf_diagnostics *diagnostics = tf_diagnostics_create();
    if (tf_save_populations(game->history, files.csv, diagnostics) &&
        tf_save_figure(game->history, files.png, TF_FIGURE_SIZE, diagnostics))
        tf_game_notify(game, "Saved %s and %s", files.csv, files.png);
    else
        tf_game_notify_of_error(game, diagnostics);
    tf_diagnostics_destroy(diagnostics);
}
