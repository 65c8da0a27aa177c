/* A planet is tiled with rough shards. Digging loosens them outwards from the wound, and
 * destruction flings the rest. All of it follows from the planet's state, with no particles to
 * keep. */
#include "base/angle.h"
#include "engine/geometry/contour.h"
#include "render/on_screen.h"
#include "render/scene/parts.h"

enum {
    RINGS = 7,
    SHARD_CORNERS = 4,
    RIM_CORNERS = 48, /* every ring's count of shards divides this */
};

static const int SHARDS_IN_RING[RINGS] = {6, 12, 16, 24, 24, 48, 48};

/* How far from the wound the cavity has spread when the planet breaks, in radii. */
static const double FINAL_CAVITY = 1.05;
/* Cracks run this far ahead of the cavity, as a share of the digging. */
static const double CRACKS_AHEAD = 0.45;
static const double FLIGHT_SECONDS = 1.1;
/* A polygon or a wall is cut by a grid into about this many, with at most this many to a radius. */
static const double GRID_SHARDS = 180;
static const double FINEST_GRID = 40;

typedef struct shard {
    tf_vec2 corners[SHARD_CORNERS], centre; /* on a planet of radius 1 */
    double luck;
    double loosens_at; /* the share of the digging; above 1 if it holds to the end */
} shard;

tf_color tf_cavity_color(tf_color planet)
{
    return tf_mix(TF_SHADOW, planet, 0.13);
}

static tf_vec2 lattice_point(int planet, int ring, int spoke)
{
    spoke %= RIM_CORNERS;
    double roughness = ring > 0 && ring < RINGS ? 0.6 : 0;
    double radius = (ring + roughness * (tf_noise(planet, ring, spoke) - 0.5)) / RINGS;
    double angle = spoke + roughness * (tf_noise(planet, ring + RINGS, spoke) - 0.5);
    return tf_scale(tf_direction(360 * angle / RIM_CORNERS), radius);
}

static shard finished(shard s, tf_vec2 wound)
{
    for (int i = 0; i < SHARD_CORNERS; i++)
        s.centre = tf_advance(s.centre, s.corners[i], 1.0 / SHARD_CORNERS);
    s.loosens_at = tf_distance(s.centre, wound) / FINAL_CAVITY * (0.85 + 0.3 * s.luck);
    return s;
}

static shard shard_at(int planet, tf_vec2 wound, int ring, int index)
{
    int span = RIM_CORNERS / SHARDS_IN_RING[ring];
    shard s = {.corners = {lattice_point(planet, ring, index * span),
                           lattice_point(planet, ring + 1, index * span),
                           lattice_point(planet, ring + 1, (index + 1) * span),
                           lattice_point(planet, ring, (index + 1) * span)},
               .luck = tf_noise(planet, -1 - ring, index)};
    return finished(s, wound);
}

/* The side of a square of that grid, in radii. */
static double grid_pitch(const tf_contour *contour)
{
    return tf_max(sqrt(contour->area / GRID_SHARDS) / contour->radius, 1 / FINEST_GRID);
}

static tf_vec2 grid_point(int planet, double pitch, int column, int row)
{
    return tf_vec(pitch * (column + 0.6 * (tf_noise(planet, column, row) - 0.5)),
                  pitch * (row + 0.6 * (tf_noise(planet, column + 1000, row) - 0.5)));
}

/* Where a shard has got to: moved by `shift`, spun, and shrunk about its own centre. */
typedef struct flight {
    tf_vec2 shift;
    double spin, size;
} flight;

/* Shards are cut from a disc, which is stretched to the shape and then drawn out to its corners. */
static tf_vec2 on_shape(const tf_shape *shape, tf_vec2 on_disc)
{
    tf_vec2 offset = tf_rotate(tf_stretch(on_disc, shape->half), shape->axis);
    if (shape->corner_count == 0)
        return tf_add(shape->centre, offset);
    tf_vec2 far = tf_advance(shape->centre, tf_unit(offset), 2 * shape->radius);
    tf_vec2 rim =
        tf_lerp(far, shape->centre, tf_min(1, tf_shape_sweep(shape, far, shape->centre, 0)));
    return tf_lerp(shape->centre, rim, tf_length(on_disc));
}

static void place_shard(const shard *s, const tf_shape *shape, flight f, tf_vec2 out[SHARD_CORNERS])
{
    tf_vec2 turn = tf_scale(tf_direction(f.spin), f.size);
    tf_vec2 centre = on_shape(shape, s->centre);
    double range = sqrt(shape->half.x * shape->half.y) *
                   (tf_contour_of(shape) ? tf_min(1, RINGS * grid_pitch(shape->contour)) : 1);
    tf_vec2 moved = tf_advance(centre, tf_rotate(f.shift, shape->axis), range);
    for (int i = 0; i < SHARD_CORNERS; i++)
        out[i] = tf_add(moved, tf_rotate(tf_sub(on_shape(shape, s->corners[i]), centre), turn));
}

static void draw_flying(const tf_scene *scene, const shard *s, const tf_shape *shape,
                        tf_color color, tf_vec2 away, double seconds)
{
    double spent = seconds / (FLIGHT_SECONDS * (0.6 + 0.4 * s->luck));
    if (spent >= 1 || scene->reduced_motion)
        return;
    double distance = (0.25 + 0.7 * s->luck) * spent * (2 - spent);
    tf_vec2 direction = tf_rotate(tf_unit(away), tf_direction(70 * (fmod(s->luck * 17, 1) - 0.5)));
    tf_vec2 corners[SHARD_CORNERS];
    place_shard(s, shape,
                (flight){tf_scale(direction, distance), 400 * (s->luck - 0.5) * spent, 1 - spent},
                corners);
    double night = 0.55 * tf_distance(s->centre, tf_vec(-0.35, -0.4)) - 0.25 + 0.2 * s->luck;
    tf_paint_polygon(scene->canvas, corners, SHARD_CORNERS,
                     tf_mix(color, TF_SHADOW, night * (1 - spent)));
}

typedef struct breakage {
    const tf_scene *scene;
    int planet;
    tf_shape shape;
    tf_vec2 wound; /* on the disc */
    tf_color color;
    double dug, dig_seconds;
} breakage;

static void draw_in_place(const breakage *b, const shard *s)
{
    tf_vec2 corners[SHARD_CORNERS];
    double to_go = s->loosens_at - b->dug;
    place_shard(s, &b->shape, (flight){.size = to_go <= 0 ? 1.25 : 1}, corners);
    for (int i = 0; i < SHARD_CORNERS; i++)
        if (tf_shape_distance(&b->shape, corners[i]) > 0.7)
            corners[i] = tf_shape_project(&b->shape, corners[i], 0.7);
    if (to_go <= 0)
        tf_paint_polygon(b->scene->canvas, corners, SHARD_CORNERS, tf_cavity_color(b->color));
    else if (to_go < CRACKS_AHEAD * b->dug)
        tf_paint_polyline(
            b->scene->canvas, corners, 3,
            tf_solid(tf_fade(TF_SHADOW, 0.7 * (1 - to_go / (CRACKS_AHEAD * b->dug))), 1));
}

static void draw_loose(const breakage *b, const shard *s)
{
    const tf_world *world = b->scene->world;
    const tf_planet *state = &world->planets.items[b->planet];
    bool destroyed = !world->terrain.solid.items[b->planet];
    double since_end =
        destroyed ? tf_max(0, tf_shown_tick(b->scene) - state->changed_tick) * world->dt : 0;
    if (s->loosens_at > b->dug) {
        if (destroyed)
            draw_flying(b->scene, s, &b->shape, b->color, s->centre, since_end);
    } else if (destroyed || state->diggers >= tf_planet_traits(world, b->planet)->diggers) {
        double seconds = (b->dug - s->loosens_at) * b->dig_seconds + since_end;
        draw_flying(b->scene, s, &b->shape, b->color, tf_advance(s->centre, b->wound, 0.5),
                    seconds);
    }
}

static void for_each_square(const breakage *b, void (*draw)(const breakage *b, const shard *s))
{
    double pitch = grid_pitch(b->shape.contour);
    int reach = (int)ceil(1 / pitch);
    for (int row = -reach; row < reach; row++) {
        for (int column = -reach; column < reach; column++) {
            tf_vec2 middle = on_shape(&b->shape, tf_scale(tf_vec(column + 0.5, row + 0.5), pitch));
            if (!tf_shape_is_within(&b->shape, middle, middle, 0.5 * pitch * b->shape.radius))
                continue;
            shard s =
                finished((shard){.corners = {grid_point(b->planet, pitch, column, row),
                                             grid_point(b->planet, pitch, column + 1, row),
                                             grid_point(b->planet, pitch, column + 1, row + 1),
                                             grid_point(b->planet, pitch, column, row + 1)},
                                 .luck = tf_noise(b->planet, column, row + 1000)},
                         b->wound);
            draw(b, &s);
        }
    }
}

static void for_each_shard(const breakage *b, void (*draw)(const breakage *b, const shard *s))
{
    if (tf_contour_of(&b->shape)) {
        for_each_square(b, draw);
        return;
    }
    for (int ring = 0; ring < RINGS; ring++) {
        for (int index = 0; index < SHARDS_IN_RING[ring]; index++) {
            shard s = shard_at(b->planet, b->wound, ring, index);
            draw(b, &s);
        }
    }
}

void tf_draw_rubble(const tf_scene *scene, int planet)
{
    const tf_world *world = scene->world;
    bool solid = world->terrain.solid.items[planet];
    if (!solid &&
        tf_seconds_since(world, world->planets.items[planet].changed_tick) > FLIGHT_SECONDS)
        return;
    tf_shape shape = tf_planet_on_screen(scene, planet);
    tf_vec2 wound = tf_unrotate(world->planets.items[planet].wound, shape.axis);
    const tf_shape *in_world = &world->terrain.shapes.items[planet];
    wound = tf_vec(wound.x / in_world->half.x, wound.y / in_world->half.y);
    breakage b = {.scene = scene,
                  .planet = planet,
                  .shape = shape,
                  .wound = tf_contour_of(&shape) ? wound : tf_unit(wound),
                  .color = tf_planet_color(world, planet),
                  .dug = tf_dug_share(world, planet),
                  .dig_seconds = tf_planet_traits(world, planet)->dig_time};
    if (solid)
        for_each_shard(&b, draw_in_place);
    for_each_shard(&b, draw_loose);
}
