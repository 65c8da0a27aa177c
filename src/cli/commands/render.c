/* `trifleet render`: saving one frame as a PNG. */
#include "app/shell/shell.h"
#include "cli/options.h"
#include "cli/output/printing.h"
#include "cli/scene_setup.h"
#include "ui/offscreen.h"

static const tf_vec2 DEFAULT_SIZE = {1600, 900};

static bool save_frame(tf_offscreen *offscreen, tf_app *app, const tf_arguments *arguments)
{
    if (!isnan(arguments->pointer.x))
        tf_offscreen_point_at(offscreen, tf_app_draw, app, arguments->pointer);
    tf_diagnostics *diagnostics = tf_diagnostics_create();
    SDL_Surface *picture = tf_offscreen_paint(offscreen, tf_app_draw, app);
    bool saved = tf_save_png(picture, arguments->output, diagnostics);
    SDL_FreeSurface(picture);
    tf_print_diagnostics(diagnostics);
    return saved;
}

static bool render_level(tf_loaded_level *loaded, const tf_arguments *arguments)
{
    tf_vec2 size = isnan(arguments->size.x) ? DEFAULT_SIZE : arguments->size;
    int ticks =
        tf_loaded_level_ticks(loaded, arguments, loaded->breakpoints.count ? TF_DEFAULT_TICKS : 0);
    tf_offscreen offscreen;
    tf_app *app = tf_offscreen_open(&offscreen, (int)size.x, (int)size.y)
                      ? tf_app_create(offscreen.ui)
                      : NULL;
    if (!app)
        tf_print_error(0, "cannot draw: %s", SDL_GetError());
    bool ok = app && tf_set_up_scene(app, loaded, arguments, ticks) &&
              save_frame(&offscreen, app, arguments);
    tf_app_destroy(app);
    tf_offscreen_close(&offscreen);
    SDL_Quit();
    return ok;
}

static int render(const tf_arguments *arguments)
{
    if (!arguments->output)
        return tf_print_error(TF_EXIT_USAGE, "render needs -o FILE.png");
    if (!tf_check_overlay(arguments))
        return TF_EXIT_USAGE;
    return tf_with_level(arguments, render_level);
}

static const tf_cli_option OPTIONS[] = {
    TF_OPTION_TICKS,   TF_OPTION_SEED,   TF_OPTION_SET,    TF_OPTION_ORDERS,  TF_OPTION_BREAK,
    TF_OPTION_THREADS, TF_OPTION_OUTPUT, TF_OPTION_SIZE,   TF_OPTION_OVERLAY, TF_OPTION_SELECT,
    TF_OPTION_SEARCH,  TF_OPTION_FLOOD,  TF_OPTION_POINTER};

const tf_command TF_COMMAND_RENDER = {
    .name = "render",
    .usage = "trifleet render LEVEL --ticks N -o FILE.png [options]",
    .summary = "Save the frame that a player would see, with no window.",
    .options = OPTIONS,
    .option_count = TF_COUNT_OF(OPTIONS),
    .least_operands = 1,
    .most_operands = 1,
    .run = render,
};
