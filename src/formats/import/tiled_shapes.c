#include "formats/import/tiled_shapes.h"

#include "base/angle.h"
#include "engine/geometry/contour.h"

enum {
    SHEARED_ELLIPSE_CORNERS = 24
};

static const double POLYLINE_WIDTH = 4;
static const double TOLERANCE = 1e-9;

tf_transform tf_translation(tf_vec2 by)
{
    return (tf_transform){by, {1, 0}, {0, 1}};
}

static tf_vec2 map_vector(tf_transform t, tf_vec2 v)
{
    return tf_advance(tf_scale(t.x, v.x), t.y, v.y);
}

static tf_vec2 map_point(tf_transform t, tf_vec2 point)
{
    return tf_add(t.origin, map_vector(t, point));
}

static tf_transform compose(tf_transform outer, tf_transform inner)
{
    return (tf_transform){map_point(outer, inner.origin), map_vector(outer, inner.x),
                          map_vector(outer, inner.y)};
}

static tf_transform frame_of(const tf_tiled_object *object)
{
    tf_vec2 x = tf_direction(object->rotation);
    return (tf_transform){object->position, x, {-x.y, x.x}};
}

static bool has_area(tf_vec2 size)
{
    return size.x >= TF_MIN_THICKNESS && size.y >= TF_MIN_THICKNESS;
}

tf_vec2 tf_image_size(tf_placed_tile tile, tf_vec2 cell_size)
{
    if (has_area(tile.tile->size))
        return tile.tile->size;
    return has_area(tile.tileset->tile_size) ? tile.tileset->tile_size : cell_size;
}

static tf_vec2 swapped(tf_vec2 v)
{
    return tf_vec(v.y, v.x);
}

/* Stretches an image to `size`, and flips it, with its bottom left corner staying put. */
static tf_transform draw_tile(tf_placed_tile tile, tf_vec2 image, tf_vec2 size, tf_vec2 bottom_left)
{
    tf_vec2 scale = {size.x / image.x, size.y / image.y};
    if (tile.tileset->keeps_aspect)
        scale.x = scale.y = tf_min(scale.x, scale.y);
    tf_transform t = {.x = {scale.x, 0}, .y = {0, scale.y}};
    if (tile.gid & TF_FLIPS_DIAGONALLY) {
        t.x = swapped(t.x);
        t.y = swapped(t.y);
        size = swapped(size);
    }
    tf_vec2 mirror = {tile.gid & TF_FLIPS_X ? -1 : 1, tile.gid & TF_FLIPS_Y ? -1 : 1};
    t.x = tf_stretch(t.x, mirror);
    t.y = tf_stretch(t.y, mirror);
    tf_vec2 centre = tf_add(tf_add(bottom_left, tf_vec(size.x / 2, -size.y / 2)),
                            tf_stretch(tile.tileset->offset, scale));
    t.origin = tf_advance(centre, map_vector(t, image), -0.5);
    return t;
}

tf_transform tf_cell_transform(tf_placed_tile tile, tf_vec2 corner, tf_vec2 cell_size)
{
    tf_vec2 image = tf_image_size(tile, cell_size);
    return draw_tile(tile, image, tile.tileset->fits_cell ? cell_size : image,
                     tf_vec(corner.x, corner.y + cell_size.y));
}

tf_transform tf_tile_object_transform(const tf_tiled_object *object, tf_vec2 offset,
                                      tf_vec2 cell_size)
{
    tf_vec2 image = tf_image_size(object->tile, cell_size);
    tf_vec2 size = has_area(object->size) ? object->size : image;
    tf_vec2 bottom_left = tf_stretch(tf_sub(tf_vec(0, 1), object->tile.tileset->anchor), size);
    return compose(compose(tf_translation(offset), frame_of(object)),
                   draw_tile(object->tile, image, size, bottom_left));
}

static tf_point_list map_points(tf_arena *arena, tf_transform t, tf_point_list points)
{
    tf_vec2 *mapped = TF_ARENA_NEW(arena, tf_vec2, points.count);
    for (int i = 0; i < points.count; i++)
        mapped[i] = map_point(t, points.items[i]);
    return (tf_point_list){mapped, points.count};
}

static tf_point_list sheared_outline(tf_arena *arena, const tf_tiled_object *object, tf_transform t)
{
    tf_vec2 size = object->size;
    tf_vec2 corners[SHEARED_ELLIPSE_CORNERS] = {{0, 0}, {size.x, 0}, size, {0, size.y}};
    bool is_round = object->shape == TF_TILED_ELLIPSE;
    for (int i = 0; is_round && i < SHEARED_ELLIPSE_CORNERS; i++)
        corners[i] =
            tf_stretch(tf_scale(size, 0.5),
                       tf_add(tf_vec(1, 1), tf_direction(360.0 * i / SHEARED_ELLIPSE_CORNERS)));
    return map_points(arena, t, (tf_point_list){corners, is_round ? SHEARED_ELLIPSE_CORNERS : 4});
}

tf_figure tf_figure_of(tf_arena *arena, const tf_tiled_object *object, tf_transform transform)
{
    tf_transform t = compose(transform, frame_of(object));
    tf_vec2 scale = {tf_length(t.x), tf_length(t.y)};
    tf_figure figure = {.shape = object->shape,
                        .centre = map_point(t, tf_scale(object->size, 0.5)),
                        .size = tf_stretch(object->size, scale),
                        .axis = tf_unit(t.x)};
    bool is_sheared = fabs(tf_dot(t.x, t.y)) > TOLERANCE * scale.x * scale.y;
    if (object->shape == TF_TILED_POLYGON || object->shape == TF_TILED_POLYLINE) {
        figure.points = map_points(arena, t, object->points);
    } else if (is_sheared && has_area(figure.size)) {
        figure.shape = TF_TILED_POLYGON;
        figure.points = sheared_outline(arena, object, t);
    }
    return figure;
}

static const tf_contour *contour_of(tf_arena *arena, const tf_figure *figure)
{
    tf_contour_fault fault;
    return tf_make_contour(arena, figure->points,
                           figure->shape == TF_TILED_POLYLINE ? POLYLINE_WIDTH : 0, &fault);
}

const char *tf_fault_of_figure(const tf_figure *figure)
{
    if (figure->shape != TF_TILED_POLYGON && figure->shape != TF_TILED_POLYLINE)
        return has_area(figure->size) ? NULL : "it has no width or no height";
    tf_arena scratch = {0};
    bool is_sound = contour_of(&scratch, figure) != NULL;
    tf_arena_release(&scratch);
    if (is_sound)
        return NULL;
    return figure->shape == TF_TILED_POLYGON ? "it crosses or touches itself, or has no area"
                                             : "it is a line with no length";
}

tf_box tf_box_of_figure(const tf_figure *figure)
{
    if (figure->points.count > 0) {
        tf_box box = tf_box_around(figure->points.items[0], 0);
        for (int i = 1; i < figure->points.count; i++)
            box = tf_box_union(box, tf_box_around(figure->points.items[i], 0));
        return box;
    }
    tf_vec2 axis = {fabs(figure->axis.x), fabs(figure->axis.y)};
    tf_vec2 reach = {tf_dot(axis, figure->size) / 2, tf_dot(swapped(axis), figure->size) / 2};
    return (tf_box){tf_sub(figure->centre, reach), tf_add(figure->centre, reach)};
}

static const tf_yaml *with_angle(tf_yaml_builder builder, const tf_yaml *entry, const char *key,
                                 tf_vec2 axis)
{
    double degrees = round(tf_radians_of(axis) * 180 / TF_PI * 1000) / 1000;
    degrees = remainder(degrees, 360);
    return degrees == 0 ? entry
                        : tf_with_key(builder, entry, key, tf_make_number(builder, degrees, NULL));
}

static const tf_yaml *make_points(tf_yaml_builder builder, tf_point_list points, tf_vec2 shift)
{
    return tf_make_corners(builder, map_points(builder.arena, tf_translation(shift), points), NULL);
}

static const tf_yaml *with_wall(tf_yaml_builder builder, const tf_yaml *entry,
                                const tf_yaml *through, double width)
{
    const tf_yaml *wall = tf_with_key(builder, NULL, "through", through);
    return tf_with_key(builder, entry, "wall",
                       tf_with_key(builder, wall, "width", tf_make_number(builder, width, NULL)));
}

static const tf_yaml *with_capsule(tf_yaml_builder builder, const tf_yaml *entry,
                                   const tf_figure *figure, tf_vec2 shift)
{
    tf_vec2 size = figure->size;
    tf_vec2 along = size.x > size.y ? figure->axis : tf_perpendicular(figure->axis);
    double reach = fabs(size.x - size.y) / 2;
    const tf_vec2 ends[] = {tf_advance(figure->centre, along, -reach),
                            tf_advance(figure->centre, along, reach)};
    return with_wall(builder, entry, make_points(builder, (tf_point_list){ends, 2}, shift),
                     tf_min(size.x, size.y));
}

const tf_yaml *tf_with_figure(tf_yaml_builder builder, const tf_yaml *entry,
                              const tf_figure *figure, tf_vec2 shift)
{
    tf_vec2 size = figure->size;
    bool is_even = fabs(size.x - size.y) < TF_MIN_THICKNESS;
    if (figure->shape == TF_TILED_POLYGON)
        return tf_with_key(builder, entry, figure->points.count == 3 ? "triangle" : "polygon",
                           make_points(builder, figure->points, shift));
    if (figure->shape == TF_TILED_POLYLINE)
        return with_wall(builder, entry, make_points(builder, figure->points, shift),
                         POLYLINE_WIDTH);
    if (figure->shape == TF_TILED_CAPSULE && !is_even)
        return with_capsule(builder, entry, figure, shift);

    entry = tf_with_key(builder, entry, "at",
                        tf_make_pair(builder, tf_add(figure->centre, shift), NULL));
    if (!has_area(size))
        return entry; /* a property gives its shape */
    if (figure->shape == TF_TILED_RECTANGLE)
        entry = tf_with_key(builder, entry, "rectangle", tf_make_pair(builder, size, NULL));
    else if (is_even)
        return tf_with_key(builder, entry, "radius", tf_make_number(builder, size.x / 2, NULL));
    else
        entry = tf_with_key(builder, entry, "ellipse",
                            tf_make_pair(builder, tf_scale(size, 0.5), NULL));
    return with_angle(builder, entry, "angle", figure->axis);
}

const tf_yaml *tf_with_body(tf_yaml_builder builder, const tf_yaml *entry, const tf_figure *figure,
                            tf_vec2 shift)
{
    const tf_contour *polygon =
        figure->shape == TF_TILED_POLYGON ? contour_of(builder.arena, figure) : NULL;
    tf_vec2 at = figure->points.count > 0 ? figure->points.items[0] : figure->centre;
    at = tf_add(polygon ? polygon->centroid : at, shift);
    entry = tf_with_key(builder, entry, "at", tf_make_pair(builder, at, NULL));
    if (!tf_same(figure->size, TF_ZERO))
        entry = tf_with_key(builder, entry, "radius",
                            tf_make_number(builder, (figure->size.x + figure->size.y) / 4, NULL));
    return with_angle(builder, entry, "heading", figure->axis);
}
