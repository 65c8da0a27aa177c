/* Why a bird flies as it does: each part of its force, with its direction and its size. */
#include "engine/steering/flocking.h"
#include "engine/steering/steering.h"
#include "app/panels.h"
#include "ui/widgets.h"

static const double ROW_HEIGHT = 19;
static const double NAME_ROOM = 116;
static const double NUMBER_ROOM = 48;

static void draw_pull(tf_view *view, tf_rect row, tf_force_part part, tf_vec2 force, double full)
{
    double middle = tf_rect_centre(row).y;
    bool is_felt = tf_length(force) >= 0.5;
    tf_color color = is_felt ? tf_force_color(part) : tf_fade(TF_MUTED, 0.55);
    tf_vec2 hub = tf_vec(row.x + 7, middle);
    if (is_felt)
        tf_paint_arrow(&view->canvas, tf_advance(hub, tf_unit(force), -7),
                       tf_advance(hub, tf_unit(force), 7), tf_solid(color, 1.4));
    tf_write(&view->canvas, tf_vec(row.x + 22, middle), TF_SMALL_CODE_TEXT(color),
             tf_force_name(view->world, view->focus, part));
    tf_meter(view, (tf_rect){row.x + NAME_ROOM, middle - 4, row.width - NAME_ROOM - NUMBER_ROOM, 8},
             tf_length(force) / full, color);
    tf_text *text = tf_view_text(view);
    tf_text_format(text, "%.0f", tf_length(force));
    tf_write_right(&view->canvas, tf_vec(row.x + row.width, middle), TF_SMALL_CODE_TEXT(color),
                   text->items);
}

double tf_draw_force_inspector(tf_view *view, tf_rect place)
{
    const tf_world *world = view->world;
    if (!tf_is_flocking(world, view->focus))
        return 0;
    tf_steering steering = tf_steer(world, view->focus);
    double top = place.y;
    tf_heading(view, &place, "WHY THIS WAY");
    for (tf_force_part part = 0; part < TF_FORCE_PARTS; part++)
        if (tf_can_feel(world, view->focus, part))
            draw_pull(view, tf_take_top(&place, ROW_HEIGHT), part, steering.parts[part],
                      tf_max(tf_traits(world, view->focus)->max_force, 1));
    return place.y - top;
}
