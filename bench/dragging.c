/* CPU time of the editor's frames among 5,000 placed planets, drawn in software at 1280 x 720. It
 * prints a table for docs/editing.md, and writes its level and its autosave in the given folder. */
#include <stdio.h>

#include "app/editor/commands.h"
#include "app/editor/object_list.h"
#include "app/shell/shell.h"
#include "measuring.h"

enum {
    WIDTH = 1280,
    HEIGHT = 720,
    PLANETS = 5000,
    DRAGS = 5,
    FRAMES = 10 /* of each kind, for each drag */
};

static double frame_milliseconds(tf_app *app, Uint32 event, tf_vec2 at)
{
    at = tf_to_screen(&app->camera, at);
    SDL_Event press = {
        .button = {.type = event, .button = SDL_BUTTON_LEFT, .x = (int)at.x, .y = (int)at.y}};
    SDL_Event move = {.motion = {.type = event, .x = (int)at.x, .y = (int)at.y}};
    double began = processor_microseconds();
    if (event)
        tf_app_handle_event(app, event == SDL_MOUSEMOTION ? &move : &press, 1);
    tf_app_settle(app, 0.02);
    tf_app_draw(app, tf_vec(WIDTH, HEIGHT), 1);
    SDL_RenderFlush(app->ui->canvas.renderer);
    return (processor_microseconds() - began) / 1000;
}

static void print_row(const char *title, double *times, int count, double idle)
{
    double time = median_of(times, count);
    printf("| %s | %.1f | %.2f × |\n", title, time, time / idle);
}

static void measure(tf_app *app)
{
    double idle[DRAGS * FRAMES];
    double dragged[DRAGS * FRAMES];
    double released[DRAGS];
    double listed[FRAMES];
    frame_milliseconds(app, 0, TF_ZERO);
    for (int drag = 0; drag < DRAGS; drag++) {
        tf_vec2 at = tf_vec(1050 + 1000 * drag, 2550);
        for (int i = 0; i < FRAMES; i++)
            idle[drag * FRAMES + i] = frame_milliseconds(app, 0, at);
        frame_milliseconds(app, SDL_MOUSEBUTTONDOWN, at);
        for (int i = 0; i < FRAMES; i++) {
            at = tf_add(at, tf_vec(75, 75));
            dragged[drag * FRAMES + i] = frame_milliseconds(app, SDL_MOUSEMOTION, at);
        }
        released[drag] = frame_milliseconds(app, SDL_MOUSEBUTTONUP, at);
    }
    tf_do_list_objects(app, 0);
    tf_field_insert(&app->editor->objects.search, "25");
    for (int i = 0; i < FRAMES; i++)
        listed[i] = frame_milliseconds(app, 0, TF_ZERO);

    double usual = median_of(idle, TF_COUNT_OF(idle));
    printf(
        "<!-- table: dragging -->\n| Frame | ms | Against an idle frame |\n| --- | --- | --- |\n");
    print_row("idle", idle, TF_COUNT_OF(idle), usual);
    print_row("dragging a planet", dragged, TF_COUNT_OF(dragged), usual);
    print_row("releasing it", released, TF_COUNT_OF(released), usual);
    print_row("searching the list of objects", listed, TF_COUNT_OF(listed), usual);
}

int main(int count, char **arguments)
{
    if (count != 2) {
        fprintf(stderr, "usage: dragging SCRATCH_FOLDER\n");
        return 2;
    }
    SDL_setenv("XDG_STATE_HOME", arguments[1], true);
    SDL_setenv("XDG_CONFIG_HOME", arguments[1], true);
    SDL_setenv("XDG_DATA_HOME", arguments[1], true);
    tf_text path = {0};
    tf_text text = {0};
    tf_text_format(&path, "%s/planets.yaml", arguments[1]);
    tf_text_add(&text, "world: {size: [10000, 5000]}\nagents: [{at: [100, 100], player: true}]\n"
                       "planets:\n");
    for (int i = 0; i < PLANETS; i++)
        tf_text_format(&text, "- {at: [%d, %d], radius: 20}\n", 50 + i % 100 * 100,
                       50 + i / 100 * 100);
    tf_diagnostics *diagnostics = tf_diagnostics_create();
    if (!tf_save_file(path.items, &text, diagnostics)) {
        fputs(tf_diagnostics_text(diagnostics), stderr);
        return 1;
    }
    SDL_Surface *screen =
        SDL_CreateRGBSurfaceWithFormat(0, WIDTH, HEIGHT, 32, SDL_PIXELFORMAT_RGB888);
    tf_app *app = tf_app_create(tf_ui_create(SDL_CreateSoftwareRenderer(screen)));
    tf_breakpoints none = {0};
    tf_session_attach(app, tf_run_begin(path.items, text.items, NULL, diagnostics), &none);
    tf_app_begin(app, SOURCE_ROOT "/levels");
    tf_do_edit(app, 0);
    measure(app);
    return app->file.draft.done == DRAGS ? 0 : 1;
}
