/* The Laplace field: its contours at each tenth, and arrows that point down it, away from planets.
 */
#include "render/layers.h"

enum {
    LEVELS = 10,
    CORNERS = 4
};

static const double ARROW_SPACING = 46; /* points */
static const double ARROW_LENGTH = 17;

static const tf_potential *field_to_show(const tf_scene *scene)
{
    const tf_world *world = scene->world;
    if (world->potential.values.count > 0)
        return &world->potential;
    if (scene->cache->potential.columns == 0)
        scene->cache->potential = tf_blank_field(world->level, TF_POTENTIAL_CELLS);
    if (scene->cache->potential.values.count == 0 ||
        scene->cache->potential_revision != world->terrain.revision)
        tf_potential_solve(&scene->cache->potential, &world->terrain);
    scene->cache->potential_revision = world->terrain.revision;
    return &scene->cache->potential;
}

static tf_color color_of(double value)
{
    return tf_mix(TF_BLUE, TF_AMBER, value);
}

/* Marching squares: a level crosses two of a cell's sides or, at a saddle, all four. */
static void draw_cell(const tf_scene *scene, const tf_potential *field, int column, int row)
{
    static const int ACROSS[CORNERS] = {0, 1, 1, 0};
    static const int DOWN[CORNERS] = {0, 0, 1, 1};
    double values[CORNERS];
    double low = 1;
    double high = 0;
    for (int i = 0; i < CORNERS; i++) {
        values[i] =
            LEVELS * field->values.items[(row + DOWN[i]) * field->columns + column + ACROSS[i]];
        low = i == 0 ? values[i] : tf_min(low, values[i]);
        high = tf_max(high, values[i]);
    }
    for (int level = (int)low + 1; level <= high && level < LEVELS; level++) {
        tf_vec2 crossings[CORNERS];
        int count = 0;
        for (int i = 0; i < CORNERS; i++) {
            int next = (i + 1) % CORNERS;
            if ((values[i] < level) == (values[next] < level))
                continue;
            tf_vec2 at = tf_lerp(tf_vec(column + ACROSS[i], row + DOWN[i]),
                                 tf_vec(column + ACROSS[next], row + DOWN[next]),
                                 (level - values[i]) / (values[next] - values[i]));
            crossings[count++] = tf_to_screen(&scene->camera, tf_stretch(at, field->cell));
        }
        for (int i = 0; i + 1 < count; i += 2)
            tf_paint_polyline(scene->canvas, &crossings[i], 2,
                              tf_solid(tf_fade(color_of((double)level / LEVELS), 0.55), 1.1));
    }
}

static void draw_arrow(const tf_scene *scene, const tf_potential *field, tf_vec2 point)
{
    const tf_terrain *terrain = &scene->world->terrain;
    if (!tf_terrain_fits(terrain, point, ARROW_LENGTH / 2 / scene->camera.zoom))
        return;
    tf_vec2 half = tf_scale(tf_unit(tf_potential_slope(field, terrain, point)), ARROW_LENGTH / 2);
    tf_vec2 centre = tf_to_screen(&scene->camera, point);
    if (!tf_same(half, TF_ZERO))
        tf_paint_arrow(
            scene->canvas, tf_add(centre, half), tf_sub(centre, half),
            tf_solid(tf_fade(color_of(tf_potential_at(field, terrain, point)), 0.36), 1));
}

static void draw_field(const tf_scene *scene)
{
    const tf_potential *field = field_to_show(scene);
    for (int row = 0; row < field->rows - 1; row++)
        for (int column = 0; column < field->columns - 1; column++)
            draw_cell(scene, field, column, row);

    /* Arrows stand at fixed points of the world, so that they pan with it. */
    tf_rect clip = scene->canvas->clip;
    double spacing = ARROW_SPACING / scene->camera.zoom;
    tf_vec2 corner = tf_to_world(&scene->camera, tf_vec(clip.x, clip.y));
    tf_vec2 first = {floor(corner.x / spacing) + 0.5, floor(corner.y / spacing) + 0.5};
    for (int row = 0; row <= (int)(clip.height / ARROW_SPACING) + 1; row++)
        for (int column = 0; column <= (int)(clip.width / ARROW_SPACING) + 1; column++)
            draw_arrow(scene, field, tf_scale(tf_add(first, tf_vec(column, row)), spacing));
}

const tf_layer tf_layer_field = {
    .toggle = {.name = "field",
               .title = "Field",
               .key_title = "Laplace field",
               .help = "The Laplace field",
               .key = SDLK_u,
               .order = 90},
    .draw = {[TF_PASS_GROUND] = draw_field},
};
