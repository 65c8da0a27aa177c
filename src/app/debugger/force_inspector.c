/* Why a boid flies as it does: each part of its force, with its direction and its size. */
#include "app/debugger/panels.h"
#include "engine/steering/flocking.h"
#include "engine/steering/steering.h"
#include "ui/widgets.h"

static const double ROW_HEIGHT = 19;
static const double NAME_ROOM = 116;
static const double NUMBER_ROOM = 48;

static void draw_force(tf_app *app, tf_rect row, tf_force_part part, tf_vec2 force, double full)
{
    double middle = tf_rect_centre(row).y;
    bool is_felt = tf_length(force) >= 0.5;
    tf_color color = is_felt ? tf_force_color(part) : tf_fade(TF_MUTED, 0.55);
    tf_vec2 hub = tf_vec(row.x + 7, middle);
    if (is_felt)
        tf_paint_arrow(&app->ui->canvas, tf_advance(hub, tf_unit(force), -7),
                       tf_advance(hub, tf_unit(force), 7), tf_solid(color, 1.4));
    tf_write(&app->ui->canvas, tf_vec(row.x + 22, middle), TF_SMALL_CODE_TEXT(color),
             tf_force_name(app->session.world, app->selection.focus, part));
    tf_meter(app->ui,
             (tf_rect){row.x + NAME_ROOM, middle - 4, row.width - NAME_ROOM - NUMBER_ROOM, 8},
             tf_length(force) / full, color);
    const char *text = tf_scratch_format(app->ui, "%.0f", tf_length(force));
    tf_write_right(&app->ui->canvas, tf_vec(row.x + row.width, middle), TF_SMALL_CODE_TEXT(color),
                   text);
}

double tf_draw_force_inspector(tf_app *app, tf_rect place)
{
    const tf_world *world = app->session.world;
    if (!tf_is_flocking(world, app->selection.focus))
        return 0;
    tf_steering steering = tf_steer(world, app->selection.focus);
    double top = place.y;
    tf_heading(app->ui, &place, "WHY THIS WAY");
    for (tf_force_part part = 0; part < TF_FORCE_PARTS; part++)
        if (tf_can_feel(world, app->selection.focus, part))
            draw_force(app, tf_take_top(&place, ROW_HEIGHT), part, steering.parts[part],
                       tf_max(tf_traits(world, app->selection.focus)->max_force, 1));
    return place.y - top;
}
