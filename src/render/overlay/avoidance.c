/* Local avoidance: who waits or makes way for whom, and what the ship in focus heeds. */
#include "engine/steering/waiting.h"
#include "engine/world/perception.h"
#include "render/layers.h"
#include "render/on_screen.h"
#include "render/overlay/avoidance_card.h"
#include "render/velocity_diagram.h"

/* In points */
static const double FULL_ARROW = 56; /* for the top speed */
static const double SHORTEST_ARROW = 5;

/* On a torus, the copy of `other` that is near the agent. */
static tf_disc beside(const tf_scene *scene, int agent, int other)
{
    const tf_world *world = scene->world;
    tf_vec2 position = world->agents.position[other];
    tf_disc disc = tf_agent_on_screen(scene, other);
    disc.centre =
        tf_advance(disc.centre, tf_sub(tf_copy_nearest_agent(world, agent, position), position),
                   scene->camera.zoom);
    return disc;
}

static void draw_link(const tf_scene *scene, int agent, int other, tf_pen pen)
{
    if (other == TF_NONE || tf_is_hidden(scene, other))
        return;
    tf_vec2 from = tf_agent_on_screen(scene, agent).centre;
    tf_disc to = beside(scene, agent, other);
    tf_paint_arrow(scene->canvas, from,
                   tf_advance(to.centre, tf_toward(to.centre, from), to.radius / 2), pen);
}

static void draw_resting_place(const tf_scene *scene, const tf_ship *ship)
{
    tf_disc body = tf_agent_on_screen(scene, ship->agent);
    tf_vec2 place =
        tf_to_screen(&scene->camera, tf_sub(ship->shown.position, ship->own.displacement));
    tf_paint_ring(scene->canvas, (tf_disc){place, body.radius}, TF_RESTING_PLACE_PEN);
    tf_paint_line(scene->canvas, place, body.centre, TF_RESTING_PLACE_PEN);
}

static int yielded_to(const tf_world *world, const tf_ship *ship)
{
    if (tf_same(ship->own.yielding, TF_ZERO))
        return TF_NONE;
    tf_decision decision;
    tf_explain_avoidance(world, ship, &decision);
    return decision.yields_to ? decision.yields_to->ship->agent : TF_NONE;
}

static void draw_waiting(const tf_scene *scene, const tf_ship *ship)
{
    int other = yielded_to(scene->world, ship);
    if (other != TF_NONE)
        draw_link(scene, ship->agent, other, TF_MAKING_WAY_PEN);
    else
        draw_link(scene, ship->agent, tf_waiting_for(scene->world, ship->agent), TF_WAITING_PEN);
    if (ship->own.flags & TF_SHIP_DISPLACED)
        draw_resting_place(scene, ship);
}

static void draw_velocity(const tf_scene *scene, tf_vec2 velocity, tf_pen pen)
{
    double max_speed = tf_traits(scene->world, scene->focus)->max_speed;
    tf_vec2 centre = tf_agent_on_screen(scene, scene->focus).centre;
    if (tf_length(velocity) * FULL_ARROW > SHORTEST_ARROW * max_speed && max_speed > 0)
        tf_paint_arrow(scene->canvas, centre, tf_advance(centre, velocity, FULL_ARROW / max_speed),
                       pen);
}

static void draw_decision(const tf_scene *scene, const tf_ship *ship)
{
    tf_decision decision;
    tf_explain_avoidance(scene->world, ship, &decision);
    for (int i = 0; i < decision.neighbours.count; i++) {
        int other = decision.neighbours.items[i].ship->agent;
        if (!tf_is_hidden(scene, other))
            tf_paint_ring(scene->canvas, beside(scene, ship->agent, other), TF_HEEDED_PEN);
    }
    draw_velocity(scene, decision.chosen, TF_CHOSEN_PEN);
    draw_velocity(scene, decision.preferred, TF_PREFERRED_PEN);
}

static void draw_marks(const tf_scene *scene)
{
    const tf_crowd *crowd = &scene->world->crowd;
    for (int i = 0; i < crowd->ships.count; i++) {
        const tf_ship *ship = tf_deciding_ship(scene->world, crowd->ships.items[i].agent);
        if (ship && !tf_is_hidden(scene, ship->agent) &&
            tf_canvas_shows(scene->canvas, tf_agent_on_screen(scene, ship->agent).centre,
                            FULL_ARROW))
            draw_waiting(scene, ship);
    }
    const tf_ship *focus = tf_deciding_ship(scene->world, scene->focus);
    if (focus)
        draw_decision(scene, focus);
}

const tf_layer tf_layer_avoidance = {
    .toggle = {.name = "avoidance",
               .title = "Avoid",
               .key_title = "Avoidance",
               .help = "How ships avoid each other",
               .key = SDLK_y,
               .order = 95},
    .draw = {[TF_PASS_BADGES] = draw_marks, [TF_PASS_CARDS] = tf_draw_avoidance_card},
};
