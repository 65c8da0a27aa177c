/* Thumbnails of levels, for the levels screen. */
#include "app/menus/menus.h"
#include "engine/geometry/contour.h"
#include "formats/level/planets.h"
#include "ui/shapes.h"

enum {
    MAX_SHAPES = 1500
};

tf_thumbnail tf_make_thumbnail(const tf_world *world, tf_arena *arena)
{
    const tf_level *level = world->level;
    TF_ARRAY(tf_thumbnail_shape) shapes = {0};
    for (int planet = 0; planet < tf_min_int(world->planets.count, MAX_SHAPES); planet++)
        TF_PUSH(shapes, (tf_thumbnail_shape){world->terrain.shapes.items[planet],
                                             tf_planet_color(world, planet), false});
    for (int zone = 0; zone < level->zones.count && shapes.count < MAX_SHAPES; zone++)
        TF_PUSH(shapes,
                (tf_thumbnail_shape){tf_zone_shape(level, zone), tf_zone_color(level, zone), true});
    TF_EACH_AGENT(world, agent) {
        const tf_agent_group *traits = tf_traits(world, agent);
        bool is_own = tf_traits(world, tf_flagship_of(world, agent))->player;
        if (shapes.count < MAX_SHAPES && (is_own || !level->fog))
            TF_PUSH(shapes,
                    (tf_thumbnail_shape){
                        tf_circle(world->agents.position[agent], traits->radius),
                        is_own ? TF_INK : tf_group_color(level, world->agents.id[agent].group),
                        false});
    }
    for (int i = 0; i < shapes.count; i++) /* the thumbnail outlasts the level */
        if (tf_contour_of(&shapes.items[i].shape))
            shapes.items[i].shape.contour = tf_copy_contour(arena, shapes.items[i].shape.contour);
    tf_thumbnail thumbnail = {world->terrain.bounds, TF_ARENA_KEEP(arena, shapes), shapes.count};
    TF_RELEASE(shapes);
    return thumbnail;
}

void tf_draw_thumbnail(tf_app *app, const tf_thumbnail *thumbnail, tf_rect frame)
{
    tf_canvas *canvas = &app->ui->canvas;
    tf_vec2 size = thumbnail->bounds.size;
    double zoom = tf_min(frame.width / size.x, frame.height / size.y);
    tf_vec2 origin = tf_advance(tf_rect_centre(frame), size, -zoom / 2);
    tf_rect outer = tf_canvas_clip(canvas, tf_rect_between(origin, tf_advance(origin, size, zoom)));
    tf_shape walls = tf_bounds_shape(&thumbnail->bounds);
    walls = tf_shape_scaled(&walls, tf_advance(origin, walls.centre, zoom), zoom);
    tf_paint_shape(canvas, &walls, &(tf_skin){NULL, walls.centre, {1, 0}, {1, 1}}, TF_SPACE);
    for (int i = 0; i < thumbnail->count; i++) {
        const tf_thumbnail_shape *item = &thumbnail->shapes[i];
        tf_shape shape = tf_shape_scaled(&item->shape, tf_advance(origin, item->shape.centre, zoom),
                                         tf_max(zoom, 1 / item->shape.radius));
        if (item->is_zone)
            tf_paint_rim(canvas, &shape, 0, 1, tf_solid(item->color, 1));
        else
            tf_paint_shape(canvas, &shape, &(tf_skin){NULL, shape.centre, {1, 0}, {1, 1}},
                           item->color);
    }
    app->ui->canvas.clip = outer;
}
