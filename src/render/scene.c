#include "render/scene.h"

#include "render/fog.h"
#include "render/layers.h"
#include "render/on_screen.h"
#include "render/overlay/overlay.h"
#include "render/scene/parts.h"
#include "ui/texture.h"

extern const unsigned char tf_data_planet_bands_svg[];
extern const unsigned char tf_data_planet_light_svg[];

static SDL_Texture *load_art(SDL_Renderer *renderer, const unsigned char *svg)
{
    SDL_Texture *texture = tf_texture_from(renderer, tf_load_art(svg));
    if (texture)
        SDL_SetTextureScaleMode(texture, SDL_ScaleModeLinear);
    return texture;
}

tf_scene_cache *tf_scene_cache_create(SDL_Renderer *renderer)
{
    tf_scene_cache *cache = TF_NEW(tf_scene_cache, 1);
    cache->planet_bands = load_art(renderer, tf_data_planet_bands_svg);
    cache->planet_light = load_art(renderer, tf_data_planet_light_svg);
    if (cache->planet_bands && cache->planet_light)
        return cache;
    tf_scene_cache_destroy(cache);
    return NULL;
}

void tf_scene_cache_destroy(tf_scene_cache *cache)
{
    tf_texture_destroy(cache->planet_bands);
    tf_texture_destroy(cache->planet_light);
    TF_RELEASE(cache->visibility);
    TF_RELEASE(cache->label_places);
    for (int i = 0; i < cache->surveys.count; i++)
        TF_RELEASE(cache->surveys.items[i].gaps);
    TF_RELEASE(cache->surveys);
    tf_potential_release(&cache->potential);
    free(cache);
}

static void draw_pass(const tf_scene *scene, tf_pass pass)
{
    for (int layer = 0; layer < TF_LAYER_COUNT; layer++)
        if (scene->layers[layer] && TF_LAYERS[layer]->draw[pass])
            TF_LAYERS[layer]->draw[pass](scene);
}

static void draw_light(const tf_scene *scene)
{
    if (tf_is_foggy(scene))
        tf_draw_fleet_sight(scene);
    else
        draw_pass(scene, TF_PASS_LIGHT);
}

static void draw_ranges(const tf_scene *scene)
{
    tf_draw_zones(scene);
    draw_pass(scene, TF_PASS_RANGES);
}

static void draw_routes(const tf_scene *scene)
{
    if (!scene->reduced_motion)
        tf_draw_trails(scene);
    tf_draw_births_and_deaths(scene);
    /* The stepper shows routes of its own, which others would only confuse. */
    if (scene->stepper->mode != TF_STEPPER_CLOSED)
        return;
    draw_pass(scene, TF_PASS_ROUTES);
    if (scene->comparison)
        tf_draw_comparison(scene);
}

static bool steps_exact_planner(const tf_stepper *stepper)
{
    return stepper->mode != TF_STEPPER_CLOSED &&
           (stepper->planner == TF_EXACT_PLANNER || stepper->plan.has_missed_gap);
}

static void draw_ground(const tf_scene *scene)
{
    draw_pass(scene, TF_PASS_GROUND);
    if (steps_exact_planner(scene->stepper))
        tf_draw_obstacles(scene, scene->stepper->trip.radius);
}

static void draw_marks(const tf_scene *scene)
{
    draw_pass(scene, TF_PASS_VECTORS);
    if (!scene->is_editing)
        tf_draw_selection(scene);
    draw_pass(scene, TF_PASS_BADGES);
    if (scene->marks_focus)
        tf_draw_node_marks(scene);
}

void tf_draw_scene(const tf_scene *scene)
{
    tf_canvas *canvas = scene->canvas;
    tf_rect viewport = tf_canvas_clip(canvas, tf_world_rect(scene));
    tf_rect inside = canvas->clip;
    tf_draw_space(scene);
    tf_draw_in_each_copy(scene, draw_light);
    tf_draw_stars(scene);
    tf_draw_plants(scene);
    draw_ground(scene);
    tf_draw_in_each_copy(scene, draw_ranges);
    tf_draw_in_each_copy(scene, tf_draw_planets);
    tf_draw_in_each_copy(scene, tf_draw_zone_names);
    /* That planner works on the planets' very rims, so they are dimmed. */
    if (steps_exact_planner(scene->stepper))
        tf_paint_rect(canvas, inside, tf_fade(TF_VOID, 0.45));
    tf_draw_in_each_copy(scene, draw_routes);
    canvas->clip = viewport;
    tf_draw_walls(scene);
    canvas->clip = tf_world_bounds(scene->world)->wraps ? inside : viewport;
    tf_draw_dots(scene);
    tf_draw_in_each_copy(scene, tf_draw_ships);
    tf_draw_in_each_copy(scene, draw_marks);
    if (scene->stepper->mode == TF_STEPPER_SEARCH)
        tf_draw_search(scene);
    else if (scene->stepper->mode == TF_STEPPER_FLOOD)
        tf_draw_in_each_copy(scene, tf_draw_flood);
    canvas->clip = viewport;
}

static bool is_any_layer_on(const tf_scene *scene)
{
    for (int layer = 0; layer < TF_LAYER_COUNT; layer++)
        if (scene->layers[layer])
            return true;
    return false;
}

void tf_draw_scene_labels(const tf_scene *scene)
{
    if (is_any_layer_on(scene))
        tf_draw_slipping(scene);
    if (scene->stepper->mode != TF_STEPPER_CLOSED)
        return;
    draw_pass(scene, TF_PASS_CARDS);
    draw_pass(scene, TF_PASS_LABELS);
}
