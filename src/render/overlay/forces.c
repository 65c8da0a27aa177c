/* Feelers and steering forces. */
#include "engine/goals/describe.h"
#include "engine/goals/kinds.h"
#include "engine/steering/flocking.h"
#include "engine/steering/steering.h"
#include "engine/world/neighbours.h"
#include "render/layers.h"
#include "render/on_screen.h"

/* The length of an arrow for `max_force`, in points: for any agent, and for the one in focus. */
static const double FULL_ARROW = 36;
static const double FULL_ARROW_IN_FOCUS = 72;
static const double SHORTEST_ARROW = 2;

static void draw_feelers(const tf_scene *scene, int agent)
{
    tf_body feeling = tf_body_of(scene->world, agent);
    tf_feelers feelers = tf_feel_ahead(&scene->world->terrain, &feeling);
    tf_disc body = tf_agent_on_screen(scene, agent);
    tf_vec2 shift =
        tf_sub(body.centre, tf_to_screen(&scene->camera, scene->world->agents.position[agent]));
    tf_vec2 near = tf_add(tf_to_screen(&scene->camera, feelers.near), shift);
    tf_vec2 far = tf_add(tf_to_screen(&scene->camera, feelers.far), shift);
    tf_color color = feelers.hit.found ? TF_RED : tf_fade(TF_INK, 0.6);
    tf_paint_line(scene->canvas, body.centre, far, tf_solid(color, 1));
    tf_paint_disc(scene->canvas, (tf_disc){near, 2.2}, color);
    tf_paint_disc(scene->canvas, (tf_disc){far, 2.2}, color);
    if (feelers.hit.found)
        tf_paint_ring(scene->canvas,
                      (tf_disc){tf_lerp(body.centre, far, feelers.hit.fraction), body.radius},
                      tf_solid(color, 1));
}

static void draw_wander_circle(const tf_scene *scene, int agent)
{
    const tf_world *world = scene->world;
    int leaf = tf_active_leaf(world, agent);
    if (leaf == TF_NONE || !tf_is_kind(&tf_tree_of(world, agent)->nodes[leaf], &tf_goal_wander))
        return;
    const tf_wander_circle *circle = &tf_traits(world, agent)->wander;
    tf_body body = tf_body_of(world, agent);
    tf_vec2 sought =
        tf_wander_point(&body, circle, tf_mind_of(world, agent)->goals.items[leaf].point);
    tf_paint_ring(
        scene->canvas,
        tf_disc_on_screen(&scene->camera, tf_wander_point(&body, circle, TF_ZERO), circle->radius),
        tf_solid(tf_fade(TF_VIOLET, 0.6), 1));
    tf_paint_disc(scene->canvas, (tf_disc){tf_to_screen(&scene->camera, sought), 2.5}, TF_VIOLET);
}

typedef struct named_force {
    const char *name;
    tf_color color;
    tf_vec2 force;
} named_force;

/* Its flock radius, and a thread to each neighbour that it heeds. */
static void draw_neighbours(const tf_scene *scene, int agent)
{
    tf_vec2 centre = tf_agent_on_screen(scene, agent).centre;
    double radius = tf_range_of_senses(tf_traits(scene->world, agent));
    tf_paint_ring(scene->canvas, (tf_disc){centre, radius * scene->camera.zoom},
                  tf_solid(tf_fade(TF_INK, 0.4), 1));
    for (tf_neighbour_walk other = tf_neighbours_of(scene->world, agent, radius);
         tf_next_neighbour(&other);)
        tf_paint_line(scene->canvas, centre, tf_advance(centre, other.offset, scene->camera.zoom),
                      tf_solid(tf_fade(TF_INK, 0.16), 1));
}

static void draw_breakdown(const tf_scene *scene, int agent, const tf_steering *steering)
{
    named_force forces[TF_FORCE_PARTS + 1] = {[TF_FORCE_PARTS] = {"sum", TF_INK, steering->total}};
    for (tf_force_part part = 0; part < TF_FORCE_PARTS; part++)
        forces[part] = (named_force){tf_force_name(scene->world, agent, part), tf_force_color(part),
                                     steering->parts[part]};
    double longest = tf_traits(scene->world, agent)->max_force;
    for (int i = 0; i < TF_COUNT_OF(forces); i++)
        longest = tf_max(longest, tf_length(forces[i].force));
    tf_vec2 centre = tf_agent_on_screen(scene, agent).centre;
    tf_rect taken[TF_COUNT_OF(forces)] = {0};
    for (int i = 0; longest > 0 && i < TF_COUNT_OF(forces); i++) {
        tf_vec2 arrow = tf_scale(forces[i].force, FULL_ARROW_IN_FOCUS / longest);
        bool is_sum = i + 1 == TF_COUNT_OF(forces);
        if (tf_length(arrow) < SHORTEST_ARROW && !is_sum)
            continue;
        if (tf_length(arrow) <
            SHORTEST_ARROW) /* no force is worth saying too, just below the ship */
            arrow = tf_vec(0, SHORTEST_ARROW);
        else
            tf_paint_arrow(scene->canvas, centre, tf_add(centre, arrow),
                           tf_solid(forces[i].color, is_sum ? 1.2 : 2.8));
        const char *text =
            tf_scratch_format(scene->ui, "%s %.0f", forces[i].name, tf_length(forces[i].force));
        tf_style style = TF_SMALL_CODE_TEXT(forces[i].color);
        double width = tf_text_width(scene->canvas, style, text) + 8;
        tf_vec2 tip = tf_advance(centre, tf_unit(arrow), tf_max(tf_length(arrow), 24) + 8);
        taken[i] = (tf_rect){arrow.x < 0 ? tip.x - width : tip.x, tip.y - 8, width, 16};
        for (int tries = 0; tries < i * i; tries++)
            if (tf_rects_overlap(taken[i], taken[tries % i]))
                taken[i].y = taken[tries % i].y + (arrow.y < 0 ? -17 : 17);
        tf_paint_rounded_rect(scene->canvas, taken[i], 4, tf_fade(TF_VOID, 0.75), TF_CLEAR);
        tf_write_centred(scene->canvas, tf_rect_centre(taken[i]), style, text);
        TF_PUSH(scene->ui->reserved, taken[i]);
    }
}

static void draw_forces(const tf_scene *scene)
{
    const tf_world *world = scene->world;
    TF_EACH_SEEN(scene, agent) {
        tf_vec2 centre = tf_agent_on_screen(scene, agent).centre;
        if (!tf_canvas_shows(scene->canvas, centre, FULL_ARROW_IN_FOCUS) ||
            (tf_is_drawn_as_dot(scene, agent) && agent != scene->focus))
            continue;
        tf_steering steering = tf_steer(world, agent);
        const tf_mind *mind = tf_mind_of(world, agent);
        if (mind && !tf_is_one_of_many(scene, agent) &&
            tf_uses_feelers(world, agent, &mind->intent.request))
            draw_feelers(scene, agent);
        bool is_bird = tf_is_flocking(world, agent);
        tf_vec2 share = tf_limit(
            tf_scale(steering.total, 1 / tf_max(tf_traits(world, agent)->max_force, 1)), 1);
        tf_vec2 arrow = tf_scale(share, is_bird ? FULL_ARROW / 2 : FULL_ARROW);
        if (agent == scene->focus) {
            if (is_bird)
                draw_neighbours(scene, agent);
            draw_wander_circle(scene, agent);
            draw_breakdown(scene, agent, &steering);
        } else if (tf_length(arrow) >= SHORTEST_ARROW) {
            tf_paint_arrow(scene->canvas, centre, tf_add(centre, arrow),
                           tf_solid(tf_fade(TF_INK, 0.7), 1.2));
        }
    }
}

const tf_layer tf_layer_forces = {
    .toggle = {.name = "forces",
               .title = "Forces",
               .help = "Feelers and forces",
               .key = SDLK_f,
               .order = 70},
    .draw = {[TF_PASS_VECTORS] = draw_forces},
};
