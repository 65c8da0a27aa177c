/* The backdrop. */
#include "render/on_screen.h"
#include "render/scene/parts.h"
#include "ui/shapes.h"

enum {
    STAR_CELL = 64 /* points; each holds one star */
};

/* Stars shift by this share of the camera's movement, so they seem far away. */
static const double PARALLAX = 0.25;

tf_rect tf_world_rect(const tf_scene *scene)
{
    return tf_rect_between(tf_to_screen(&scene->camera, TF_ZERO),
                           tf_to_screen(&scene->camera, scene->world->terrain.bounds.size));
}

int tf_light_source(const tf_scene *scene)
{
    if (scene->is_editing && scene->focus != TF_NONE)
        return scene->focus;
    if (scene->player != TF_NONE)
        return scene->player;
    return scene->world->fleets.list.count ? scene->world->fleets.list.items[0].leader
                                           : scene->focus;
}

void tf_draw_space(const tf_scene *scene)
{
    tf_canvas *canvas = scene->canvas;
    tf_paint_rect(canvas, canvas->clip, tf_is_foggy(scene) ? TF_SHADOW : TF_SPACE);
    if (tf_is_foggy(scene))
        return;
    int lit_by = tf_light_source(scene);
    tf_vec2 source =
        lit_by == TF_NONE ? tf_rect_centre(canvas->clip) : tf_agent_on_screen(scene, lit_by).centre;
    tf_paint_glow(canvas, (tf_disc){source, 0}, 0.7 * canvas->size.x, TF_SPACE_LIT);
}

void tf_draw_stars(const tf_scene *scene)
{
    tf_canvas *canvas = scene->canvas;
    tf_vec2 shift = tf_scale(scene->camera.centre,
                             scene->reduced_motion ? 0 : PARALLAX * scene->camera.fitting_zoom);
    int first_column = (int)floor((canvas->clip.x + shift.x) / STAR_CELL);
    int first_row = (int)floor((canvas->clip.y + shift.y) / STAR_CELL);
    for (int row = first_row; row <= first_row + (int)canvas->clip.height / STAR_CELL + 1; row++) {
        for (int column = first_column;
             column <= first_column + (int)canvas->clip.width / STAR_CELL + 1; column++) {
            tf_vec2 cell =
                tf_vec(column + tf_noise(column, row, 0), row + tf_noise(column, row, 1));
            double brightness = tf_noise(column, row, 2);
            brightness *= brightness * brightness;
            tf_disc star = {tf_sub(tf_scale(cell, STAR_CELL), shift), 0.55 + 0.6 * brightness};
            tf_paint_disc(canvas, star, tf_fade(TF_INK, 0.1 + 0.6 * brightness));
        }
    }
}

/* The seams of a torus are dashed, since nothing stops at them. */
void tf_draw_walls(const tf_scene *scene)
{
    const tf_bounds *bounds = tf_world_bounds(scene->world);
    tf_shape shape = tf_bounds_shape(bounds);
    shape = tf_shape_scaled(&shape, tf_to_screen(&scene->camera, shape.centre), scene->camera.zoom);
    if (bounds->outline != TF_RECTANGULAR)
        tf_paint_surround(scene->canvas, &shape, TF_VOID);
    tf_paint_rim(scene->canvas, &shape, 0, 1,
                 bounds->wraps ? (tf_pen){tf_fade(TF_MUTED, 0.6), 1, 6, 6}
                               : tf_solid(TF_BORDER, 1));
}
