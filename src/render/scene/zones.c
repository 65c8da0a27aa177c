/* Zones and their names. */
#include "engine/rules/mission.h"
#include "render/on_screen.h"
#include "render/scene/parts.h"
#include "ui/shapes.h"

/* The one that the objective is about is solid and bright, and the rest are dashed. */
void tf_draw_zones(const tf_scene *scene)
{
    const tf_level *level = scene->world->level;
    const tf_trigger *objective = tf_objective_of(scene->world);
    for (int zone = 0; zone < level->zones.count; zone++) {
        tf_shape shape = tf_zone_on_screen(scene, zone);
        if (!tf_canvas_shows(scene->canvas, shape.centre, shape.radius + 30))
            continue;
        bool is_wanted = objective && tf_is_zone(objective->mark) && objective->mark.first == zone;
        tf_color color = tf_zone_color(level, zone);
        tf_paint_shape(scene->canvas, &shape, &(tf_skin){NULL, shape.centre, {1, 0}, {1, 1}},
                       tf_fade(color, is_wanted ? 0.16 : 0.06));
        if (is_wanted)
            tf_paint_halo(scene->canvas, &shape, 18, tf_fade(color, 0.3));
        tf_paint_rim(scene->canvas, &shape, 0, 1,
                     is_wanted ? tf_solid(color, 2.5) : (tf_pen){tf_fade(color, 0.55), 1.3, 7, 6});
    }
}

void tf_draw_zone_names(const tf_scene *scene)
{
    const tf_level *level = scene->world->level;
    for (int zone = 0; zone < level->zones.count; zone++) {
        tf_shape shape = tf_zone_on_screen(scene, zone);
        /* Above a concave zone's centre there may be only its hollow. */
        tf_vec2 at = tf_contour_of(&shape)
                         ? tf_shape_anchor(&shape)
                         : tf_vec(shape.centre.x, tf_shape_box(&shape).low.y - 12);
        if (tf_rect_contains(scene->canvas->clip, at))
            tf_draw_tag(scene, at, tf_zone_color(level, zone), level->zones.items[zone].entry.name);
    }
}

#define TAG_TEXT(color) ((tf_style){TF_BOLD, 12, color})

tf_vec2 tf_tag_size(const tf_scene *scene, const char *text)
{
    return tf_vec(tf_text_width(scene->canvas, TAG_TEXT(TF_INK), text) + 14, 18);
}

void tf_draw_tag(const tf_scene *scene, tf_vec2 centre, tf_color color, const char *text)
{
    tf_vec2 half = tf_scale(tf_tag_size(scene, text), 0.5);
    tf_rect plate = tf_rect_between(tf_sub(centre, half), tf_add(centre, half));
    tf_paint_rounded_rect(scene->canvas, plate, 9, tf_fade(TF_PANEL, 0.78), TF_CLEAR);
    tf_write_centred(scene->canvas, centre, TAG_TEXT(color), text);
    TF_PUSH(scene->ui->reserved, plate);
}
