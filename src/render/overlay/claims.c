/* Claims: a line from each holder to brackets round what it holds. */
#include "engine/world/perception.h"
#include "render/on_screen.h"
#include "render/overlay/overlay.h"
#include "ui/shapes.h"

static bool is_shown(const tf_scene *scene, const tf_claim *claim)
{
    const tf_world *world = scene->world;
    int holder = claim->holder.agent;
    if (!tf_is_present(world, claim->holder) || tf_is_hidden(scene, holder) ||
        !tf_is_in_sample(scene, holder) || tf_is_one_of_many(scene, holder))
        return false;
    if (claim->subject.planet != TF_NONE)
        return world->terrain.solid.items[claim->subject.planet];
    return claim->subject.agent == TF_NONE ||
           (tf_is_present(world, claim->subject) && !tf_is_hidden(scene, claim->subject.agent));
}

/* On a torus, the copy that is near the holder. */
static tf_disc claimed_on_screen(const tf_scene *scene, const tf_claim *claim)
{
    if (claim->subject.planet != TF_NONE) {
        tf_shape planet = tf_planet_by_agent(scene, claim->subject.planet, claim->holder.agent);
        return tf_disc_to_mark(&planet);
    }
    tf_vec2 at = tf_subject_position(scene->world, claim->subject, claim->point);
    tf_disc disc = claim->subject.agent == TF_NONE
                       ? (tf_disc){tf_to_screen(&scene->camera, at), 4}
                       : tf_agent_on_screen(scene, claim->subject.agent);
    tf_vec2 near = tf_copy_nearest_agent(scene->world, claim->holder.agent, at);
    return (tf_disc){tf_advance(disc.centre, tf_sub(near, at), scene->camera.zoom),
                     1.3 * disc.radius};
}

static void draw_claim(const tf_scene *scene, const tf_claim *claim)
{
    tf_disc holder = tf_agent_on_screen(scene, claim->holder.agent);
    tf_disc held = claimed_on_screen(scene, claim);
    held.radius += 7;
    tf_rect box = tf_rect_grown(tf_rect_between(holder.centre, held.centre), held.radius);
    if (!tf_rects_overlap(box, scene->canvas->clip))
        return;
    tf_color color =
        tf_mix(tf_group_color(scene->world->level, claim->holder.id.group), TF_INK, 0.4);
    for (int quarter = 0; quarter < 4; quarter++)
        tf_paint_arc(scene->canvas, held, 90 * quarter + 20, 50, tf_solid(color, 2));
    /* From the far end, so that the dots stay put while the holder flies. */
    if (tf_distance(holder.centre, held.centre) > held.radius)
        tf_paint_line(scene->canvas,
                      tf_advance(held.centre, tf_toward(held.centre, holder.centre), held.radius),
                      holder.centre, (tf_pen){tf_fade(color, 0.8), 1.6, 2, 5});
}

void tf_draw_claims(const tf_scene *scene)
{
    const tf_claim_list *claims = &scene->world->claims.held;
    for (int i = 0; i < claims->count; i++)
        if (is_shown(scene, &claims->items[i]))
            draw_claim(scene, &claims->items[i]);
}
