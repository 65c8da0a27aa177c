#include "engine/rules/mission.h"
#include "ui/shapes.h"
#include "render/on_screen.h"
#include "render/scene/scene.h"

/* The one that the objective is about is solid and bright, and the rest are dashed. */
void tf_draw_zones(tf_view *view)
{
    const tf_level *level = view->world->level;
    const tf_trigger *objective = tf_objective_of(view->world);
    for (int zone = 0; zone < level->zones.count; zone++) {
        tf_shape shape = tf_zone_on_screen(view, zone);
        if (!tf_canvas_shows(&view->canvas, shape.centre, shape.radius + 30))
            continue;
        bool is_wanted = objective && tf_is_zone(objective->mark) && objective->mark.first == zone;
        tf_color color = tf_zone_color(level, zone);
        tf_paint_shape(&view->canvas, &shape, &(tf_skin){NULL, shape.centre, {1, 0}, {1, 1}},
                       tf_fade(color, is_wanted ? 0.16 : 0.06));
        if (is_wanted)
            tf_paint_halo(&view->canvas, &shape, 18, tf_fade(color, 0.3));
        tf_paint_rim(&view->canvas, &shape, 0, 1,
                     is_wanted ? tf_solid(color, 2.5) : (tf_pen){tf_fade(color, 0.55), 1.3, 7, 6});
    }
}

void tf_draw_zone_names(tf_view *view)
{
    const tf_level *level = view->world->level;
    for (int zone = 0; zone < level->zones.count; zone++) {
        tf_shape shape = tf_zone_on_screen(view, zone);
        tf_vec2 at = tf_vec(shape.centre.x, tf_shape_box(&shape).low.y - 12);
        if (tf_rect_contains(view->canvas.clip, at))
            tf_draw_tag(view, at, tf_zone_color(level, zone), level->zones.items[zone].entry.name);
    }
}

void tf_draw_tag(tf_view *view, tf_vec2 centre, tf_color color, const char *text)
{
    tf_style style = {TF_BOLD, 12, color};
    double width = tf_text_width(&view->canvas, style, text) + 14;
    tf_rect plate = {centre.x - width / 2, centre.y - 9, width, 18};
    tf_paint_plate(&view->canvas, plate, 9, tf_fade(TF_PANEL, 0.78), TF_CLEAR);
    tf_write_centred(&view->canvas, centre, style, text);
    TF_PUSH(view->reserved, plate);
}
