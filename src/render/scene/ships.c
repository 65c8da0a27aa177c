/* Ships and boids, with their trails and badges. */
#include "engine/goals/describe.h"
#include "engine/steering/flocking.h"
#include "render/fleet.h"
#include "render/on_screen.h"
#include "render/scene/parts.h"

/* A triangle's height and half its base, in radii. Its centroid is the body's centre. */
static const double HEIGHT = 2.25;
static const double HALF_BASE = 0.85;
static const double WITHIN_ARMOUR = 0.6; /* the size of a solid ship's triangle */

static const double PALLOR = 0.85; /* the share of white in a full panic */

/* With a full tint, all swarms would have one colour when flying east. */
static const double TINT_AMONG_SEVERAL = 0.3;

static const double MIN_DOT = 0.9;    /* a radius, in points */
static const double MIN_OUTLINED = 2; /* likewise, at a low level of detail */

enum {
    DOT_TINTS = 16,
    TRAIL_STRIDE = 3,      /* ticks between a trail's points */
    BIRD_TRAIL_TICKS = 13, /* longer ones would hide the flock */
};

static bool has_own_color(const tf_agent_group *traits)
{
    return traits->entry.color != TF_NO_COLOR || traits->look == TF_LOOK_CIRCLE ||
           tf_is_wildlife(traits);
}

/* An animal in a panic turns pale, and one that is digesting goes dull. */
static tf_color own_color(const tf_world *world, int agent)
{
    tf_color color = tf_group_color(world->level, world->agents.id[agent].group);
    bool lives = tf_traits(world, agent)->lives;
    if (lives && tf_appetite_of(world, agent).code == TF_REASON_DIGESTING)
        return tf_mix(color, TF_SPACE, 0.45);
    return tf_mix(color, tf_rgb(0xffffff),
                  PALLOR * (lives && tf_is_fleeing(world, agent) ? 1 : tf_panic_of(world, agent)));
}

void tf_draw_trails(const tf_scene *scene)
{
    const tf_world *world = scene->world;
    TF_EACH_SEEN(scene, agent) {
        if (tf_is_drawn_as_dot(scene, agent) || !tf_is_in_sample(scene, agent) ||
            tf_is_carried(world, agent))
            continue;
        const tf_agent_group *traits = tf_traits(world, agent);
        tf_disc body = tf_agent_on_screen(scene, agent);
        int ticks = tf_is_wildlife(traits) ? BIRD_TRAIL_TICKS : TF_TRAIL_TICKS - 1;
        if (!tf_canvas_shows(scene->canvas, body.centre,
                             ticks * world->dt * traits->max_speed * scene->camera.zoom))
            continue;
        tf_vec2 points[TF_TRAIL_TICKS] = {body.centre};
        int count = 1;
        for (int ago = TRAIL_STRIDE; ago < ticks; ago += TRAIL_STRIDE) {
            tf_pose pose = tf_pose_at(scene->trails, world, agent, scene->lag + ago);
            points[count] = tf_to_screen(&scene->camera, pose.position);
            count += tf_distance(points[count], points[count - 1]) > 1;
        }
        tf_color color =
            has_own_color(traits) ? own_color(world, agent) : tf_activity_color(world, agent);
        tf_paint_streak(scene->canvas, points, count,
                        tf_solid(tf_fade(color, 0.42), 0.8 * body.radius));
    }
}

static void draw_circle(const tf_scene *scene, tf_disc body, tf_color color)
{
    tf_paint_glow(scene->canvas, (tf_disc){body.centre, 0}, 3.2 * body.radius,
                  tf_fade(color, 0.85));
    tf_paint_disc(scene->canvas, body, tf_mix(color, TF_INK, 0.35));
}

/* A solid ship shows the whole of its body, as a disc with a heavy rim. */
static void draw_armour(const tf_scene *scene, tf_disc body)
{
    double rim = tf_clamp(0.2 * body.radius, 1.2, 5);
    tf_paint_disc(scene->canvas, body, tf_mix(TF_MUTED, TF_SPACE, 0.35));
    tf_paint_ring(scene->canvas, (tf_disc){body.centre, body.radius - rim / 2},
                  tf_solid(TF_INK, rim));
}

static void draw_triangle(const tf_scene *scene, int agent, tf_disc body)
{
    const tf_agent_group *traits = tf_traits(scene->world, agent);
    tf_vec2 ahead =
        tf_scale(tf_pose_at(scene->trails, scene->world, agent, scene->lag).heading, body.radius);
    tf_vec2 stern = tf_advance(body.centre, ahead, -HEIGHT / 3);
    const tf_vec2 corners[] = {tf_advance(body.centre, ahead, 2 * HEIGHT / 3),
                               tf_advance(stern, tf_perpendicular(ahead), HALF_BASE),
                               tf_advance(stern, tf_perpendicular(ahead), -HALF_BASE)};
    tf_color edge = tf_activity_color(scene->world, agent);
    if (!tf_is_in_sample(scene, agent) && traits->radius * scene->camera.zoom < MIN_OUTLINED) {
        tf_color color =
            has_own_color(traits) ? own_color(scene->world, agent) : tf_fade(edge, 0.6);
        tf_canvas_triangle(scene->canvas, NULL,
                           (tf_vertex[]){tf_plain(corners[0], color), tf_plain(corners[1], color),
                                         tf_plain(corners[2], color)});
        return;
    }
    tf_paint_polygon(scene->canvas, corners, 3,
                     has_own_color(traits) ? own_color(scene->world, agent) : TF_HULL);
    if ((traits->lives || tf_only_flocks(scene->world, agent)) && agent != scene->player)
        return;
    tf_paint_outline(scene->canvas, corners, 3,
                     tf_solid(edge, tf_clamp(0.16 * body.radius, 0.8, 2.6)));
}

/* What a ship means to the player is told by a shape too: a dashed ring for a stray, and a diamond
 * for a threat. */
static void draw_badge(const tf_scene *scene, int agent, tf_disc body)
{
    double reach = 1.6 * body.radius + 4;
    tf_vec2 at = body.centre;
    double tip = 1.2 * reach;
    const tf_vec2 corners[] = {
        {at.x + tip, at.y}, {at.x, at.y + tip}, {at.x - tip, at.y}, {at.x, at.y - tip}};
    if (tf_is_threat(scene, agent))
        tf_paint_outline(scene->canvas, corners, 4, tf_solid(tf_fade(TF_RED, 0.8), 1.3));
    else if (tf_traits(scene->world, agent)->stray && scene->world->agents.leader[agent] == TF_NONE)
        tf_paint_ring(scene->canvas, (tf_disc){body.centre, reach},
                      (tf_pen){tf_fade(TF_GREEN, 0.8), 1.2, 3, 3});
}

static void draw_tow_line(const tf_scene *scene, int cargo, tf_disc body)
{
    tf_disc carrier = tf_agent_on_screen(scene, tf_carrier_of(scene->world, cargo));
    tf_paint_line(scene->canvas, body.centre,
                  tf_advance(carrier.centre, tf_toward(carrier.centre, body.centre),
                             HEIGHT / 3 * carrier.radius),
                  tf_solid(TF_INK, 1.5));
}

/* One plain triangle each, tinted by its heading, so that streams show from afar. */
static void draw_dots_of(const tf_scene *scene, int group)
{
    const tf_world *world = scene->world;
    const tf_ints *birds = &world->groups.items[group].members;
    double size = tf_max(tf_group_traits(world, group)->radius * scene->camera.zoom, MIN_DOT);
    tf_color own = tf_group_color(world->level, group);
    bool is_hunted = tf_group_traits(world, group)->is_hunted;
    double most_tint = world->swarms.groups.count > 1 ? TINT_AMONG_SEVERAL : 1;
    tf_color tints[DOT_TINTS + 1];
    for (int i = 0; i <= DOT_TINTS; i++)
        tints[i] = tf_mix(own, TF_BLUE, most_tint * i / DOT_TINTS);
    for (int i = 0; i < birds->count; i++) {
        int agent = birds->items[i];
        tf_vec2 centre = tf_to_screen(&scene->camera, world->agents.position[agent]);
        if (!tf_rect_contains(scene->canvas->clip, centre) || !tf_is_drawn_as_dot(scene, agent) ||
            tf_is_hidden(scene, agent))
            continue;
        tf_color color = tints[(int)((world->agents.heading[agent].x + 1) * DOT_TINTS / 2)];
        if (is_hunted)
            color = tf_mix(color, tf_rgb(0xffffff), PALLOR * tf_panic_of(world, agent));
        tf_vec2 ahead = tf_scale(world->agents.heading[agent], size);
        tf_vec2 stern = tf_advance(centre, ahead, -HEIGHT / 3);
        tf_canvas_triangle(
            scene->canvas, NULL,
            (tf_vertex[]){tf_plain(tf_advance(centre, ahead, 2 * HEIGHT / 3), color),
                          tf_plain(tf_advance(stern, tf_perpendicular(ahead), HALF_BASE), color),
                          tf_plain(tf_advance(stern, tf_perpendicular(ahead), -HALF_BASE), color)});
    }
}

void tf_draw_dots(const tf_scene *scene)
{
    for (int i = 0; i < scene->world->swarms.groups.count; i++)
        draw_dots_of(scene, scene->world->swarms.groups.items[i]);
}

void tf_draw_ships(const tf_scene *scene)
{
    /* Backwards, so that leaders, which levels list first, lie on top. */
    for (int agent = scene->world->agents.count - 1; agent >= 0; agent--) {
        if (!tf_is_alive(scene->world, agent) || tf_is_hidden(scene, agent) ||
            tf_is_drawn_as_dot(scene, agent))
            continue;
        const tf_agent_group *traits = tf_traits(scene->world, agent);
        tf_disc body = tf_agent_on_screen(scene, agent);
        if (!tf_canvas_shows(scene->canvas, body.centre, 4 * body.radius))
            continue;
        if (tf_is_carried(scene->world, agent))
            draw_tow_line(scene, agent, body);
        tf_disc hull = body;
        if (traits->solid) {
            draw_armour(scene, body);
            hull.radius *= WITHIN_ARMOUR;
        }
        if (traits->look == TF_LOOK_CIRCLE)
            draw_circle(scene, hull, own_color(scene->world, agent));
        else
            draw_triangle(scene, agent, hull);
        draw_badge(scene, agent, body);
    }
}
