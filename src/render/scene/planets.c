/* Planets: their bodies, halos, names and tunnels. */
#include "base/angle.h"
#include "formats/level/names.h"
#include "render/layers.h"
#include "render/on_screen.h"
#include "render/scene/parts.h"
#include "ui/shapes.h"

static const double GROWING_SECONDS = 0.5;
/* In points: smaller planets get no bands, halo or name. */
static const double DETAILED_RADIUS = 6;
static const double NAMED_RADIUS = 20;

/* A planet that has just regrown swells to its size. */
static tf_shape drawn_shape(const tf_scene *scene, int planet)
{
    tf_shape shape = tf_planet_on_screen(scene, planet);
    int changed = scene->world->planets.items[planet].changed_tick;
    double left =
        1 - tf_play_seconds(scene->world, tf_shown_tick(scene) - changed) / GROWING_SECONDS;
    bool was_added =
        planet >= scene->world->level->planet_count; /* perhaps while paused, so it shows at once */
    if (changed == TF_NONE || left <= 0 || was_added)
        return shape;
    return tf_shape_scaled(&shape, shape.centre, tf_max(0.01, 1 - left * left * left));
}

static void draw_halo(const tf_scene *scene, int planet)
{
    tf_shape shape = drawn_shape(scene, planet);
    if (shape.radius >= DETAILED_RADIUS)
        tf_paint_halo(scene->canvas, &shape, tf_min(8 + 0.1 * tf_shape_thickness(&shape), 40),
                      tf_fade(tf_planet_color(scene->world, planet), 0.26));
}

static void draw_markings(const tf_scene *scene, int planet)
{
    tf_shape shape = drawn_shape(scene, planet);
    /* A planet that cannot be dug has armour as well as a colour of its own. */
    if (!tf_planet_traits(scene->world, planet)->destructible && shape.radius >= DETAILED_RADIUS)
        tf_paint_rim(scene->canvas, &shape, tf_is_round(&shape) ? -1.5 : 0, 1,
                     (tf_pen){tf_fade(TF_INK, 0.55), 3, 9, 3});
    double dug = tf_dug_share(scene->world, planet);
    if (dug > 0) {
        tf_draw_rubble(scene, planet);
        tf_paint_rim(scene->canvas, &shape, 7, dug, tf_solid(TF_AMBER, 2.5));
    }
}

static void draw_name(const tf_scene *scene, int planet)
{
    const tf_planet_group *traits = tf_planet_traits(scene->world, planet);
    tf_shape shape = drawn_shape(scene, planet);
    tf_vec2 at = tf_shape_anchor(&shape);
    double room = tf_shape_thickness(&shape);
    if (shape.radius < NAMED_RADIUS && traits->diggers <= 1)
        return;
    tf_style style = {TF_BOLD, 12, tf_fade(TF_HULL, 0.62)};
    tf_text *text = tf_scratch_text(scene->ui);
    if (scene->layers[TF_LAYER_GOALS] && traits->entry.stem != scene->world->level->planet_stem)
        tf_text_add_planet(text, scene->world->level, planet);
    double width = tf_text_width(scene->canvas, style, tf_text_string(text));
    if (width > 0.95 * room)
        tf_text_clear(text);
    if (traits->diggers > 1) {
        tf_text_format(text, "%s%d/%d", text->count ? " " : "",
                       scene->world->planets.items[planet].diggers, traits->diggers);
        tf_draw_tag(scene, at, TF_INK, text->items);
    } else if (text->count > 0) {
        tf_write_centred(scene->canvas, at, style, text->items);
        TF_PUSH(scene->ui->reserved, (tf_rect){at.x - width / 2, at.y - 7, width, 14});
    }
}

/* Only the first digger's wound crumbles, so each of the others is given a tunnel to sit in. */
static void draw_tunnels(const tf_scene *scene)
{
    const tf_world *world = scene->world;
    TF_EACH_AGENT(world, agent) {
        const tf_mind *mind = tf_mind_of(world, agent);
        if (!mind || mind->intent.burrow.planet == TF_NONE)
            continue;
        tf_shape shape = tf_planet_by_agent(scene, mind->intent.burrow.planet, agent);
        tf_disc ship = tf_agent_on_screen(scene, agent);
        tf_color color = tf_cavity_color(tf_planet_color(world, mind->intent.burrow.planet));
        if (tf_shape_distance(&shape, ship.centre) > -0.3 * ship.radius)
            continue;
        tf_vec2 rim = tf_shape_project(&shape, ship.centre, 0);
        tf_paint_line(scene->canvas, rim, ship.centre, tf_solid(color, 2.4 * ship.radius));
        tf_paint_disc(scene->canvas, (tf_disc){ship.centre, 1.2 * ship.radius}, color);
    }
}

static void draw_remains(const tf_scene *scene, int planet)
{
    const tf_planet *state = &scene->world->planets.items[planet];
    double regrow = tf_planet_traits(scene->world, planet)->regrow;
    double gone = tf_seconds_since(scene->world, state->changed_tick);
    tf_shape shape = tf_planet_on_screen(scene, planet);
    if (state->is_removed)
        return;
    tf_draw_rubble(scene, planet);
    if (isfinite(regrow))
        tf_paint_rim(scene->canvas, &shape, 0, gone < regrow ? gone / regrow : 1,
                     (tf_pen){tf_fade(tf_planet_color(scene->world, planet), 0.4), 1.2, 3, 5});
}

static void for_each_shown(const tf_scene *scene, bool solid,
                           void (*draw)(const tf_scene *scene, int planet))
{
    for (int planet = 0; planet < scene->world->planets.count; planet++) {
        tf_shape shape = tf_planet_on_screen(scene, planet);
        if (scene->world->terrain.solid.items[planet] == solid &&
            tf_canvas_shows(scene->canvas, shape.centre, 2.5 * shape.radius + 10))
            draw(scene, planet);
    }
}

/* The bands turn with the planet; the light comes from the upper left, however it is turned. */
static void draw_body(const tf_scene *scene, int planet)
{
    tf_shape shape = drawn_shape(scene, planet);
    if (tf_is_round(&shape) && shape.radius < DETAILED_RADIUS) {
        tf_paint_disc(scene->canvas, (tf_disc){shape.centre, shape.radius},
                      tf_mix(tf_planet_color(scene->world, planet), TF_SPACE, 0.3));
        return;
    }
    tf_skin bands = {scene->cache->planet_bands, shape.centre, shape.axis, shape.half};
    if (tf_form_of(shape.kind) != TF_BY_SIZE)
        bands.axis = tf_direction(40 * tf_noise(planet, 0, 0) - 5 + 180 * (planet % 2));
    /* A wall is painted in parts that overlap, so it is shaded evenly and not by a clear layer. */
    bool is_wall = tf_shape_width(&shape) > 0;
    tf_color color = tf_planet_color(scene->world, planet);
    tf_paint_shape(scene->canvas, &shape, &bands, is_wall ? tf_mix(color, TF_SHADOW, 0.25) : color);
    if (is_wall)
        return;

    tf_box box = tf_shape_box(&shape);
    tf_skin light = {scene->cache->planet_light,
                     tf_lerp(box.low, box.high, 0.5),
                     {1, 0},
                     tf_scale(tf_sub(box.high, box.low), 0.5)};
    /* A polygon may fill the view, and its far side must still stand out from the shadows. */
    tf_paint_shape(scene->canvas, &shape, &light,
                   tf_fade(tf_rgb(0xffffff), tf_contour_of(&shape) ? 0.6 : 1));
}

void tf_draw_planets(const tf_scene *scene)
{
    for_each_shown(scene, true, draw_halo);
    for_each_shown(scene, true, draw_body);
    draw_tunnels(scene);
    for_each_shown(scene, true, draw_markings);
    for_each_shown(scene, false, draw_remains);
    for_each_shown(scene, true, draw_name);
}
