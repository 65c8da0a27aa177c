#include "base/angle.h"
#include "formats/level/names.h"
#include "ui/shapes.h"
#include "render/on_screen.h"
#include "render/scene/scene.h"

static const double GROWING_SECONDS = 0.5;
/* In points: smaller planets get no bands, halo or name. */
static const double DETAILED_RADIUS = 6;
static const double NAMED_RADIUS = 20;

tf_color tf_planet_color(const tf_world *world, int planet)
{
    static const unsigned palette[] = {0xe8935f, 0xab8be6, 0x74c49c, 0x66a8e8,
                                       0xd87f99, 0xd9c06c, 0x6fc4cc};
    const tf_planet_group *traits = tf_planet_traits(world, planet);
    if (traits->entry.color != TF_NO_COLOR)
        return tf_rgb((unsigned)traits->entry.color);
    return tf_rgb(traits->destructible ? palette[planet % TF_COUNT_OF(palette)] : 0x8b9bbd);
}

/* A planet that has just regrown swells to its size. */
static tf_shape drawn_shape(const tf_view *view, int planet)
{
    tf_shape shape = tf_planet_on_screen(view, planet);
    int changed = view->world->planets.items[planet].changed_tick;
    double left = 1 - tf_play_seconds(view, tf_view_tick(view) - changed) / GROWING_SECONDS;
    bool was_added =
        planet >= view->world->level->planet_count; /* perhaps while paused, so it shows at once */
    if (changed == TF_NONE || left <= 0 || was_added)
        return shape;
    return tf_shape_scaled(&shape, shape.centre, tf_max(0.01, 1 - left * left * left));
}

static void draw_halo(tf_view *view, int planet)
{
    tf_shape shape = drawn_shape(view, planet);
    if (shape.radius >= DETAILED_RADIUS)
        tf_paint_halo(&view->canvas, &shape, tf_min(8 + 0.1 * tf_shape_thickness(&shape), 40),
                      tf_fade(tf_planet_color(view->world, planet), 0.26));
}

static void draw_markings(tf_view *view, int planet)
{
    tf_shape shape = drawn_shape(view, planet);
    /* A planet that cannot be dug has armour as well as a colour of its own. */
    if (!tf_planet_traits(view->world, planet)->destructible && shape.radius >= DETAILED_RADIUS)
        tf_paint_rim(&view->canvas, &shape, shape.kind == TF_CIRCLE ? -1.5 : 0, 1,
                     (tf_pen){tf_fade(TF_INK, 0.55), 3, 9, 3});
    double dug = tf_dug_share(view->world, planet);
    if (dug > 0) {
        tf_draw_rubble(view, planet);
        tf_paint_rim(&view->canvas, &shape, 7, dug, tf_solid(TF_AMBER, 2.5));
    }
}

static void draw_name(tf_view *view, int planet)
{
    const tf_planet_group *traits = tf_planet_traits(view->world, planet);
    tf_shape shape = drawn_shape(view, planet);
    double room = tf_shape_thickness(&shape);
    if (shape.radius < NAMED_RADIUS && traits->diggers <= 1)
        return;
    tf_style style = {TF_BOLD, 12, tf_fade(TF_HULL, 0.62)};
    tf_text *text = tf_view_text(view);
    if (tf_view_shows(view, TF_LAYER_GOALS) &&
        traits->entry.stem != view->world->level->planet_stem)
        tf_text_add_planet(text, view->world->level, planet);
    double width = tf_text_width(&view->canvas, style, tf_text_string(text));
    if (width > 0.95 * room)
        tf_text_clear(text);
    if (traits->diggers > 1) {
        tf_text_format(text, "%s%d/%d", text->count ? " " : "",
                       view->world->planets.items[planet].diggers, traits->diggers);
        tf_draw_tag(view, shape.centre, TF_INK, text->items);
    } else if (text->count > 0) {
        tf_write_centred(&view->canvas, shape.centre, style, text->items);
        TF_PUSH(view->reserved,
                (tf_rect){shape.centre.x - width / 2, shape.centre.y - 7, width, 14});
    }
}

/* Only the first digger's wound crumbles, so each of the others is given a tunnel to sit in. */
static void draw_tunnels(tf_view *view)
{
    const tf_world *world = view->world;
    TF_EACH_AGENT(world, agent) {
        const tf_mind *mind = tf_mind_of(world, agent);
        if (!mind || mind->intent.burrow.planet == TF_NONE)
            continue;
        tf_shape shape = tf_planet_by_agent(view, mind->intent.burrow.planet, agent);
        tf_disc ship = tf_agent_on_screen(view, agent);
        tf_color color = tf_cavity_color(tf_planet_color(world, mind->intent.burrow.planet));
        if (tf_shape_distance(&shape, ship.centre) > -0.3 * ship.radius)
            continue;
        tf_vec2 rim = tf_shape_project(&shape, ship.centre, 0);
        tf_paint_line(&view->canvas, rim, ship.centre, tf_solid(color, 2.4 * ship.radius));
        tf_paint_disc(&view->canvas, (tf_disc){ship.centre, 1.2 * ship.radius}, color);
    }
}

static void draw_remains(tf_view *view, int planet)
{
    const tf_planet *state = &view->world->planets.items[planet];
    double regrow = tf_planet_traits(view->world, planet)->regrow;
    double gone = tf_seconds_since(view->world, state->changed_tick);
    tf_shape shape = tf_planet_on_screen(view, planet);
    if (state->is_removed)
        return;
    tf_draw_rubble(view, planet);
    if (isfinite(regrow))
        tf_paint_rim(&view->canvas, &shape, 0, gone < regrow ? gone / regrow : 1,
                     (tf_pen){tf_fade(tf_planet_color(view->world, planet), 0.4), 1.2, 3, 5});
}

static void for_each_shown(tf_view *view, bool solid, void (*draw)(tf_view *view, int planet))
{
    for (int planet = 0; planet < view->world->planets.count; planet++) {
        tf_shape shape = tf_planet_on_screen(view, planet);
        if (view->world->terrain.solid.items[planet] == solid &&
            tf_canvas_shows(&view->canvas, shape.centre, 2.5 * shape.radius + 10))
            draw(view, planet);
    }
}

/* The bands turn with the planet; the light comes from the upper left, however it is turned. */
static void draw_body(tf_view *view, int planet)
{
    tf_shape shape = drawn_shape(view, planet);
    if (shape.kind == TF_CIRCLE && shape.radius < DETAILED_RADIUS) {
        tf_paint_disc(&view->canvas, (tf_disc){shape.centre, shape.radius},
                      tf_mix(tf_planet_color(view->world, planet), TF_SPACE, 0.3));
        return;
    }
    tf_skin bands = {view->planet_bands, shape.centre, shape.axis, shape.half};
    if (shape.kind == TF_CIRCLE || shape.kind == TF_TRIANGLE)
        bands.axis = tf_direction(40 * tf_noise(planet, 0, 0) - 5 + 180 * (planet % 2));
    tf_paint_shape(&view->canvas, &shape, &bands, tf_planet_color(view->world, planet));

    tf_box box = tf_shape_box(&shape);
    tf_skin light = {view->planet_light,
                     tf_lerp(box.low, box.high, 0.5),
                     {1, 0},
                     tf_scale(tf_sub(box.high, box.low), 0.5)};
    tf_paint_shape(&view->canvas, &shape, &light, tf_rgb(0xffffff));
}

void tf_draw_planets(tf_view *view)
{
    for_each_shown(view, true, draw_halo);
    for_each_shown(view, true, draw_body);
    draw_tunnels(view);
    for_each_shown(view, true, draw_markings);
    for_each_shown(view, false, draw_remains);
    for_each_shown(view, true, draw_name);
}
