/* Marks on the ships that are slipping through others, which would otherwise look like a bug. */
#include "render/on_screen.h"
#include "render/overlay/overlay.h"

static const char LABEL[] = "slipping through";
static const double LABEL_HEIGHT = 18;

static bool shows_slipping(const tf_scene *scene, const tf_ship *ship)
{
    return (ship->own.flags & TF_SHIP_SLIPPING) && tf_ship_of(scene->world, ship->agent) &&
           !tf_is_hidden(scene, ship->agent) &&
           tf_canvas_shows(scene->canvas, tf_agent_on_screen(scene, ship->agent).centre, 0);
}

/* Ships that are close together share a label. The earlier ones are reserved from `first` on. */
static void draw_label(const tf_scene *scene, tf_disc ring, int first)
{
    tf_style style = {TF_BOLD, 11, TF_HULL};
    tf_rect clip = scene->canvas->clip;
    double width = tf_text_width(scene->canvas, style, LABEL) + 14;
    tf_rect label = {tf_max(clip.x, tf_min(ring.centre.x - width / 2, clip.x + clip.width - width)),
                     ring.centre.y - ring.radius - 3 - LABEL_HEIGHT, width, LABEL_HEIGHT};
    if (label.y < scene->camera.viewport.y)
        label.y = ring.centre.y + ring.radius + 3;
    for (int i = first; i < scene->ui->reserved.count; i++)
        if (tf_rects_overlap(label, scene->ui->reserved.items[i]))
            return;
    tf_paint_rounded_rect(scene->canvas, label, LABEL_HEIGHT / 2, TF_AMBER, TF_CLEAR);
    tf_write_centred(scene->canvas, tf_rect_centre(label), style, LABEL);
    TF_PUSH(scene->ui->reserved, label);
}

void tf_draw_slipping(const tf_scene *scene)
{
    const tf_crowd *crowd = &scene->world->crowd;
    int first = scene->ui->reserved.count;
    for (int i = 0; i < crowd->ships.count; i++) {
        if (!shows_slipping(scene, &crowd->ships.items[i]))
            continue;
        tf_disc ring = tf_agent_on_screen(scene, crowd->ships.items[i].agent);
        ring.radius = 1.5 * ring.radius + 3;
        tf_paint_ring(scene->canvas, ring, (tf_pen){TF_AMBER, 2, 4, 3});
        draw_label(scene, ring, first);
    }
}
