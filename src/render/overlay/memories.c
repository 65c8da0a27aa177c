/* Ghosts where the agent in focus last knew others to be. */
#include "engine/goals/describe.h"
#include "engine/world/beliefs.h"
#include "engine/world/senses.h"
#include "render/on_screen.h"
#include "render/overlay/overlay.h"

static const double FRESH_SECONDS = 0.5;    /* until then a caption would only flicker */
static const double FORGOTTEN_SECONDS = 30; /* on screen only */

static void draw_caption(const tf_scene *scene, const tf_sighting *sighting, tf_disc ghost,
                         tf_color color)
{
    tf_text *text = tf_scratch_text(scene->ui);
    tf_text_add_subject(text, scene->world->level, sighting->seen);
    tf_text_format(text, ", %s%.0f s ago", sighting->status == TF_REPORTED ? "reported " : "",
                   tf_seconds_since(scene->world, sighting->tick));
    tf_style style = {TF_SANS, 11, tf_fade(color, 0.9)};
    tf_vec2 below = tf_add(ghost.centre, tf_vec(0, ghost.radius + 10));
    double width = tf_text_width(scene->canvas, style, text->items);
    tf_rect rect = {below.x - width / 2, below.y - 7, width, 14};
    for (int i = 0; i < scene->ui->reserved.count; i++)
        if (tf_rects_overlap(rect, scene->ui->reserved.items[i]))
            return;
    tf_write_centred(scene->canvas, below, style, text->items);
    TF_PUSH(scene->ui->reserved, rect);
}

static void draw_ghost(const tf_scene *scene, const tf_sighting *sighting, tf_color color)
{
    double radius = tf_group_traits(scene->world, sighting->seen.id.group)->radius;
    tf_disc ghost = tf_disc_on_screen(&scene->camera, sighting->position, radius);
    ghost.radius += 3;
    if (!tf_canvas_shows(scene->canvas, ghost.centre, ghost.radius))
        return;
    tf_paint_disc(scene->canvas, ghost, tf_fade(color, 0.2));
    tf_paint_ring(scene->canvas, ghost, (tf_pen){tf_fade(color, 0.8), 1.3, 3, 3});
    if (tf_seconds_since(scene->world, sighting->tick) >= FRESH_SECONDS)
        draw_caption(scene, sighting, ghost, color);
}

/* It acts on a belief however old that is, so none is left out. */
static void draw_beliefs(const tf_scene *scene, const tf_mind *mind)
{
    const tf_world *world = scene->world;
    for (int i = 0; i < mind->beliefs.count; i++) {
        const tf_sighting *belief = &mind->beliefs.items[i];
        if (tf_is_believed(belief) && !tf_is_in_sight(world, belief))
            draw_ghost(scene, belief,
                       tf_mix(tf_group_color(world->level, belief->seen.id.group), TF_INK, 0.4));
    }
}

static void draw_sightings(const tf_scene *scene, const tf_mind *mind)
{
    for (int i = 0; i < mind->sightings.count; i++) {
        double since = tf_seconds_since(scene->world, mind->sightings.items[i].tick);
        if (since >= FRESH_SECONDS && since <= FORGOTTEN_SECONDS)
            draw_ghost(scene, &mind->sightings.items[i], TF_VIOLET);
    }
}

void tf_draw_memories(const tf_scene *scene)
{
    const tf_mind *mind = scene->focus == TF_NONE ? NULL : tf_mind_of(scene->world, scene->focus);
    if (!mind || tf_is_hidden(scene, scene->focus))
        return;
    if (tf_has_beliefs(scene->world, scene->focus))
        draw_beliefs(scene, mind);
    else
        draw_sightings(scene, mind);
}
