/* Brackets round the selected ships. */
#include "render/on_screen.h"
#include "render/scene/parts.h"

static void draw_brackets(const tf_scene *scene, int agent, tf_pen pen)
{
    tf_disc body = tf_agent_on_screen(scene, agent);
    body.radius = 1.5 * body.radius + 5;
    for (int quarter = 0; quarter < 4; quarter++)
        tf_paint_arc(scene->canvas, body, 90 * quarter + 15, 60, pen);
}

void tf_draw_selection(const tf_scene *scene)
{
    TF_EACH_SEEN(scene, agent) {
        if (scene->selected[agent])
            draw_brackets(scene, agent, tf_solid(TF_INK, 1.6));
        else if (agent == scene->focus && scene->marks_focus)
            draw_brackets(scene, agent, tf_solid(tf_fade(TF_INK, 0.35), 1));
    }
}
