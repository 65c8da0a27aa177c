/* The plant grid, and the marks that births and deaths leave for a moment. */
#include "base/angle.h"
#include "render/scene/parts.h"

static const double GROUND_OPACITY = 0.3;
/* In a game the plants are scenery, and must not drown the fleet or the fog. */
static const double MISSION_OPACITY = 0.35;
/* A patch smaller than this on screen, in points, is only a colour. */
static const double MIN_FOR_SPRIGS = 14;
static const double MARK_SECONDS = 0.8;

/* Between the centres of four patches, so that the ground shades from one into the next. */
static void draw_ground(const tf_scene *scene, int column, int row, tf_color color)
{
    const tf_plant_grid *plant_grid = &scene->world->ecology.plant_grid;
    tf_vertex corners[4];
    for (int i = 0; i < 4; i++) {
        int x = column + (i == 1 || i == 2);
        int y = row + (i >= 2);
        double plant_density = tf_plant_density(
            plant_grid, tf_patch_in(plant_grid, tf_world_bounds(scene->world), x, y));
        corners[i] = tf_plain(tf_to_screen(&scene->camera, tf_stretch(tf_vec(x + 0.5, y + 0.5),
                                                                      plant_grid->patch_size)),
                              tf_fade(color, GROUND_OPACITY * plant_density));
    }
    tf_canvas_quad(scene->canvas, NULL, corners);
}

static void draw_sprig(const tf_scene *scene, int column, int row, tf_color color)
{
    const tf_plant_grid *plant_grid = &scene->world->ecology.plant_grid;
    double plant_density = tf_plant_density(plant_grid, row * plant_grid->columns + column);
    double height =
        0.27 * plant_density * tf_min(plant_grid->patch_size.y, 60) * scene->camera.zoom;
    tf_vec2 place = tf_vec(column + 0.2 + 0.6 * tf_noise(column, row, 3),
                           row + 0.3 + 0.6 * tf_noise(column, row, 4));
    tf_vec2 root = tf_to_screen(&scene->camera, tf_stretch(place, plant_grid->patch_size));
    for (int blade = -1; height > 1 && blade <= 1; blade++) {
        tf_vec2 along = tf_direction(-90 + 36 * blade + 24 * (tf_noise(column, row, 5) - 0.5));
        tf_paint_line(scene->canvas, root, tf_advance(root, along, blade ? 0.75 * height : height),
                      tf_solid(tf_fade(color, 0.55), 1.1));
    }
}

void tf_draw_plants(const tf_scene *scene)
{
    const tf_plant_grid *plant_grid = &scene->world->ecology.plant_grid;
    if (plant_grid->energy.count == 0)
        return;
    tf_rect clip = scene->canvas->clip;
    int first = tf_patch_at(plant_grid, tf_to_world(&scene->camera, tf_vec(clip.x, clip.y)));
    int last = tf_patch_at(
        plant_grid, tf_to_world(&scene->camera, tf_vec(clip.x + clip.width, clip.y + clip.height)));
    int left = first % plant_grid->columns;
    int right = last % plant_grid->columns;
    tf_color color = tf_fade(tf_group_color(scene->world->level, TF_PLANTS),
                             tf_is_mission(scene->world->level) ? MISSION_OPACITY : 1);
    for (int row = first / plant_grid->columns - 1; row <= last / plant_grid->columns; row++)
        for (int column = left - 1; column <= right; column++)
            draw_ground(scene, column, row, color);
    if (plant_grid->patch_size.x * scene->camera.zoom < MIN_FOR_SPRIGS)
        return;
    for (int row = first / plant_grid->columns; row <= last / plant_grid->columns; row++)
        for (int column = left; column <= right; column++)
            draw_sprig(scene, column, row, color);
}

void tf_draw_births_and_deaths(const tf_scene *scene)
{
    const tf_world *world = scene->world;
    const tf_journal *journal = &scene->history->journal;
    for (int i = tf_journal_after(journal, world->clock.tick) - 1;
         world->level->has_food_chain && i >= 0; i--) {
        const tf_event *event = &journal->events.items[i];
        double age = tf_play_seconds(scene->world, tf_max(0, tf_shown_tick(scene) - event->tick)) /
                     MARK_SECONDS;
        if (age >= 1)
            break;
        if (event->type != TF_AGENT_BORN && event->type != TF_AGENT_DIED)
            continue;
        tf_disc body = tf_disc_on_screen(&scene->camera, event->position,
                                         tf_group_traits(world, event->id.group)->radius);
        body.radius = tf_max(body.radius, 3);
        if (event->type == TF_AGENT_BORN)
            tf_paint_ring(scene->canvas, (tf_disc){body.centre, body.radius * (1 + 2 * age)},
                          tf_solid(tf_fade(TF_INK, 0.7 * (1 - age)), 1.2));
        else
            tf_paint_cross(
                scene->canvas, body.centre, body.radius,
                tf_solid(tf_fade(event->reason.code == TF_REASON_EATEN ? TF_RED : TF_MUTED,
                                 1 - age * age),
                         2));
    }
}
