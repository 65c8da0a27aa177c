#include "app/lab/lab.h"

#include "app/lab/figure.h"
#include "app/lab/tunables.h"
#include "ui/shapes.h"

static const double FLOCK_SECONDS = 30;
static const double FOOD_CHAIN_SECONDS = 240; /* long enough for a few cycles */

void tf_draw_tool(tf_app *app)
{
    const tf_lab *lab = app->lab;
    tf_disc area = lab->gesture.radius > 0 ? lab->gesture : (tf_disc){app->ui->pointer, 0};
    tf_pen pen = {tf_fade(lab->tool == TF_TOOL_REMOVE ? TF_RED : TF_INK, 0.8), 1.3, 4, 4};
    if (lab->tool == TF_TOOL_OBSTACLE) {
        tf_shape_def obstacle = tf_obstacle_for(app, area);
        tf_shape shape = tf_make_shape(&obstacle);
        shape = tf_shape_scaled(&shape, area.centre, app->camera.zoom);
        tf_paint_rim(&app->ui->canvas, &shape, 0, 1, pen);
    } else {
        tf_paint_ring(&app->ui->canvas, (tf_disc){area.centre, tf_max(area.radius, 9)}, pen);
    }
}

static void create(tf_app *app)
{
    app->lab = TF_NEW(tf_lab, 1);
}

static void destroy(tf_app *app)
{
    free(app->lab);
}

static void choose_plot_span(tf_app *app)
{
    app->lab->seconds =
        app->session.world->level->has_food_chain ? FOOD_CHAIN_SECONDS : FLOCK_SECONDS;
}

static void put_tool_down(tf_app *app)
{
    app->lab->tool = TF_TOOL_NONE;
}

static void end_gesture(tf_app *app)
{
    app->lab->gesture.radius = 0;
}

/* clang-format off */
static const tf_ui_command COMMANDS[] = {
    {"export", "Save populations", {tf_do_export_plots, 0}, SDLK_F10, TF_IN_WORLD, TF_TIME_KEYS, .order = 160,
     .help = "Save the populations as CSV and PNG"},
};
/* clang-format on */

const tf_feature tf_feature_lab = {
    .commands = COMMANDS,
    .command_count = TF_COUNT_OF(COMMANDS),
    .on =
        {
            [TF_ON_CREATE] = create,
            [TF_ON_DESTROY] = destroy,
            [TF_ON_LEVEL_OPENED] = choose_plot_span,
            [TF_ON_WORLD_REPLACED] = put_tool_down,
            [TF_ON_INPUT_LOST] = end_gesture,
        },
};
