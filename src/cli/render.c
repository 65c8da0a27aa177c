#include "cli/commands.h"
#include "cli/printing.h"
#include "cli/scene_setup.h"
#include "app/picture.h"

static const tf_vec2 DEFAULT_SIZE = {1600, 900};

static bool save_frame(tf_easel *easel, const tf_arguments *arguments)
{
    if (!isnan(arguments->pointer.x))
        tf_easel_point_at(easel, arguments->pointer);
    tf_diagnostics *diagnostics = tf_diagnostics_create();
    SDL_Surface *picture = tf_easel_paint(easel);
    bool saved = tf_save_png(picture, arguments->output, diagnostics);
    SDL_FreeSurface(picture);
    tf_print_diagnostics(diagnostics);
    return saved;
}

static bool render_session(tf_session *session, const tf_arguments *arguments)
{
    tf_vec2 size = isnan(arguments->size.x) ? DEFAULT_SIZE : arguments->size;
    int ticks =
        tf_session_ticks(session, arguments, session->breakpoints.count ? TF_DEFAULT_TICKS : 0);
    tf_easel easel;
    bool ok = tf_easel_open(&easel, (int)size.x, (int)size.y);
    if (!ok)
        tf_print_error(0, "cannot draw: %s", SDL_GetError());
    ok = ok && tf_set_up_scene(easel.view, session, arguments, ticks) &&
         save_frame(&easel, arguments);
    tf_easel_close(&easel);
    SDL_Quit();
    return ok;
}

static int render(const tf_arguments *arguments)
{
    if (!arguments->output)
        return tf_print_error(TF_EXIT_USAGE, "render needs -o FILE.png");
    if (!tf_check_overlay(arguments))
        return TF_EXIT_USAGE;
    tf_session session;
    bool ok = tf_session_open(&session, arguments->operands.items[0], arguments) &&
              render_session(&session, arguments);
    return tf_session_close(&session, ok);
}

const tf_command TF_COMMAND_RENDER = {
    .name = "render",
    .usage = "trifleet render LEVEL --ticks N -o FILE.png [options]",
    .summary = "Save the frame that a player would see, with no window.",
    .options = " --ticks --seed --set --orders --threads -o --size --overlay --select --break "
               "--search --flood --pointer ",
    .least_operands = 1,
    .most_operands = 1,
    .run = render,
};
