/* The backdrop. */
#include "ui/shapes.h"
#include "render/fog.h"
#include "render/on_screen.h"
#include "render/scene/scene.h"

enum {
    STAR_CELL = 64 /* points; each holds one star */
};

/* Stars shift by this share of the camera's movement, so they seem far away. */
static const double PARALLAX = 0.25;

double tf_noise(int a, int b, int c)
{
    tf_random random = tf_random_stream((uint64_t)(uint32_t)a << 32U | (uint32_t)b, (uint32_t)c);
    return tf_random_range(&random, 0, 1);
}

tf_rect tf_world_rect(const tf_view *view)
{
    return tf_rect_between(tf_to_screen(&view->camera, TF_ZERO),
                           tf_to_screen(&view->camera, view->world->terrain.bounds.size));
}

int tf_light_bearer(const tf_view *view)
{
    if (view->editor.is_open && view->focus != TF_NONE)
        return view->focus;
    if (view->player != TF_NONE)
        return view->player;
    return view->world->fleets.list.count ? view->world->fleets.list.items[0].leader : view->focus;
}

void tf_draw_space(tf_view *view)
{
    tf_canvas *canvas = &view->canvas;
    tf_paint_rect(canvas, canvas->clip, tf_is_foggy(view) ? TF_SHADOW : TF_SPACE);
    if (tf_is_foggy(view))
        return;
    int bearer = tf_light_bearer(view);
    tf_vec2 source =
        bearer == TF_NONE ? tf_rect_centre(canvas->clip) : tf_agent_on_screen(view, bearer).centre;
    tf_paint_glow(canvas, (tf_disc){source, 0}, 0.7 * canvas->size.x, TF_SPACE_LIT);
}

void tf_draw_stars(tf_view *view)
{
    tf_canvas *canvas = &view->canvas;
    tf_vec2 shift =
        tf_scale(view->camera.centre,
                 view->preferences.reduced_motion ? 0 : PARALLAX * view->camera.fitting_zoom);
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
void tf_draw_walls(tf_view *view)
{
    const tf_bounds *bounds = tf_world_bounds(view->world);
    tf_shape shape = tf_bounds_shape(bounds);
    shape = tf_shape_scaled(&shape, tf_to_screen(&view->camera, shape.centre), view->camera.zoom);
    if (bounds->outline != TF_RECTANGULAR)
        tf_paint_surround(&view->canvas, &shape, TF_VOID);
    tf_paint_rim(&view->canvas, &shape, 0, 1,
                 bounds->wraps ? (tf_pen){tf_fade(TF_MUTED, 0.6), 1, 6, 6}
                               : tf_solid(TF_BORDER, 1));
}
