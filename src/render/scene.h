/* What the renderer is given for a frame: a world that it only reads, and plain options. */
#ifndef TF_RENDER_SCENE_H
#define TF_RENDER_SCENE_H

#include "debug/comparison.h"
#include "debug/history.h"
#include "debug/stepper.h"
#include "render/camera.h"
#include "render/colors.h"
#include "render/trails.h"
#include "ui/ui.h"

/** In fog: whether an agent is out of the fleet's sight, and when and where it last was not. */
typedef struct tf_visibility {
    bool is_hidden;
    tf_agent_id id;
    int tick;
    tf_vec2 position;
} tf_visibility;

/** The gaps that the lattice misses on a route. */
typedef struct tf_surveyed_route {
    uint64_t stamp; /* of the trip and the terrain; 0 for none */
    tf_gaps gaps;
} tf_surveyed_route;

/** What the renderer keeps from frame to frame. */
typedef struct tf_scene_cache {
    SDL_Texture *planet_bands, *planet_light;
    TF_ARRAY(tf_visibility) visibility; /* by agent; none where there is no fog */
    tf_potential potential;             /* for the overlay, where no flock steers by the world's */
    uint64_t potential_revision;
    tf_ints label_places; /* where each agent's label last went, so that it does not hop about */
    TF_ARRAY(tf_surveyed_route) surveys;
} tf_scene_cache;

typedef struct tf_scene {
    tf_ui *ui;
    tf_canvas *canvas; /* that of `ui` */
    tf_scene_cache *cache;

    const tf_world *world;
    const tf_history *history;
    tf_planner *planner; /* the world's: asking it for a graph changes no state */
    const tf_trails *trails;
    const tf_stepper *stepper;
    const tf_comparison *comparison; /* whose routes are drawn; or NULL */
    double lag; /* how far the picture is behind the latest tick, from 0 to 1 tick */
    int player; /* or `TF_NONE` */

    tf_camera camera;
    const bool *layers;   /* by `TF_LAYER_...` */
    const bool *selected; /* by agent */
    int focus;            /* the agent that is being inspected, or `TF_NONE` */
    bool marks_focus;     /* its goal tree is on screen */
    int marked_node;      /* of that tree, whose targets are marked; or `TF_NONE` */
    bool is_editing, reduced_motion;
} tf_scene;

static inline bool tf_is_foggy(const tf_scene *scene)
{
    return scene->world->level->fog && scene->player != TF_NONE && !scene->is_editing;
}

/** Whether fog hides the agent from the player. */
static inline bool tf_is_hidden(const tf_scene *scene, int agent)
{
    return agent < scene->cache->visibility.count &&
           scene->cache->visibility.items[agent].is_hidden;
}

#define TF_EACH_SEEN(scene, agent)                                                                 \
    TF_EACH_AGENT((scene)->world, agent)                                                           \
        if (!tf_is_hidden(scene, agent))

/** The tick that the picture shows, which lies between two. */
static inline double tf_shown_tick(const tf_scene *scene)
{
    return scene->world->clock.tick - scene->lag;
}

/** The time that playing so many ticks takes. Unlike simulated time, no order changes it. */
static inline double tf_play_seconds(const tf_world *world, double ticks)
{
    return ticks / world->level->world.tick_rate;
}

/** NULL, with SDL's error set, if the art cannot be loaded. */
tf_scene_cache *tf_scene_cache_create(SDL_Renderer *renderer);
void tf_scene_cache_destroy(tf_scene_cache *cache);

/** Draws the world and its overlay, within the canvas's clip. */
void tf_draw_scene(const tf_scene *scene);

/** Labels keep off whatever the frame has reserved, so they are drawn after the HUD. */
void tf_draw_scene_labels(const tf_scene *scene);

#endif
