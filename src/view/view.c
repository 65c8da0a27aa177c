#include "view/view.h"

#include <SDL_image.h>

#include "goals/describe.h"

extern const unsigned char tf_data_planet_bands_svg[];
extern const unsigned char tf_data_planet_light_svg[];

/* Ships are drawn no smaller than this, and can be clicked from this far off, in points. */
static const double LEAST_SHIP_RADIUS = 2.5;
static const double PICKING_SLACK = 7;

static const double TIMELINE_SECONDS = 30;

static SDL_Texture *load_art(SDL_Renderer *renderer, const unsigned char *svg)
{
    SDL_RWops *source = SDL_RWFromConstMem(svg, (int)SDL_strlen((const char *)svg));
    SDL_Texture *texture = IMG_LoadTextureTyped_RW(renderer, source, SDL_TRUE, "SVG");
    if (texture) {
        SDL_SetTextureBlendMode(texture, SDL_BLENDMODE_BLEND);
        SDL_SetTextureScaleMode(texture, SDL_ScaleModeLinear);
    }
    return texture;
}

tf_view *tf_view_create(SDL_Renderer *renderer)
{
    tf_view *view = TF_NEW(tf_view, 1);
    view->canvas.renderer = renderer;
    view->planet_bands = load_art(renderer, tf_data_planet_bands_svg);
    view->planet_light = load_art(renderer, tf_data_planet_light_svg);
    if (view->planet_bands && view->planet_light)
        view->canvas.fonts = tf_fonts_open(renderer);
    if (!view->canvas.fonts) {
        tf_view_destroy(view);
        return NULL;
    }
    for (int layer = 0; layer < TF_LAYER_COUNT; layer++)
        view->layers[layer] = TF_LAYERS[layer].on_at_first;
    view->speed = 1;
    view->tree.agent = view->tree.hovered = view->timeline.shown_focus = TF_NONE;
    view->timeline.seconds = TIMELINE_SECONDS;
    view->armed_errand = TF_NONE;
    view->pointer = tf_vec(-1, -1);
    return view;
}

void tf_view_destroy(tf_view *view)
{
    if (!view)
        return;
    tf_fonts_close(view->canvas.fonts);
    if (view->planet_bands)
        SDL_DestroyTexture(view->planet_bands);
    if (view->planet_light)
        SDL_DestroyTexture(view->planet_light);
    TF_RELEASE(view->canvas.batch);
    TF_RELEASE(view->scratch);
    TF_RELEASE(view->scratch_points);
    TF_RELEASE(view->trails.poses);
    TF_RELEASE(view->selected);
    TF_RELEASE(view->label_places);
    TF_RELEASE(view->notice);
    TF_RELEASE(view->hotspots);
    TF_RELEASE(view->reserved);
    TF_RELEASE(view->wheel_areas);
    TF_RELEASE(view->tree.folds);
    tf_stepper_close(&view->stepper);
    free(view);
}

void tf_view_attach(tf_view *view, tf_history *history, const tf_breakpoints *breakpoints)
{
    tf_sim *sim = history->sim;
    const tf_world *world = &sim->world;
    view->history = history;
    view->breakpoints = breakpoints;
    view->world = world;
    view->planner = &sim->world.planner;
    view->player = view->focus = TF_NONE;
    TF_RESIZE(view->selected, world->agents.count);
    TF_RESIZE(view->label_places, world->agents.count);
    for (int agent = world->agents.count - 1; agent >= 0; agent--) {
        view->selected.items[agent] = false;
        if (tf_traits(world, agent)->player)
            view->player = agent;
        else if (tf_tree_of(world, agent))
            view->focus = agent;
    }
    if (view->focus == TF_NONE)
        view->focus = view->player;
    view->trails.ticks_known = 0;
    tf_view_observe(view);
}

void tf_view_observe(tf_view *view)
{
    tf_history_note(view->history);
    tf_trails_observe(&view->trails, view->world);
}

static void look_on(void *context, bool follows_on)
{
    tf_view *view = context;
    if (!follows_on)
        view->trails.ticks_known = 0;
    tf_trails_observe(&view->trails, view->world);
}

void tf_view_seek(tf_view *view, int tick)
{
    tf_stepper_close(&view->stepper);
    tf_history_seek(view->history, tick, &(tf_onlooker){TF_TRAIL_TICKS, look_on, view});
    view->lag = 0;
    for (int agent = 0; agent < view->label_places.count; agent++)
        view->label_places.items[agent] =
            0; /* so that a tick looks the same by whatever way it is reached */
}

bool tf_view_open_stepper(tf_view *view, tf_stepper_mode mode)
{
    if (view->focus == TF_NONE)
        return false;
    const tf_mind *mind = tf_mind_of(view->world, view->focus);
    if (mode == TF_STEPPER_FLOOD) {
        tf_stepper_open_flood(&view->stepper, view->world, view->focus);
    } else if (mind && mind->intent.last_plan.tick != TF_NONE) {
        tf_view_seek(view, mind->intent.last_plan.tick);
        tf_stepper_open_search(&view->stepper, view->planner, view->world, view->focus);
    } else {
        return false;
    }
    view->paused = true;
    return true;
}

void tf_view_inspect(tf_view *view, int agent)
{
    view->focus = agent;
    if (!tf_view_shows(view, TF_LAYER_TREE)) {
        view->layers[TF_LAYER_TREE] = true;
        view->overlay_hidden = false;
    }
}

tf_shape tf_agent_on_screen(const tf_view *view, int agent)
{
    tf_vec2 position = tf_pose_at(&view->trails, view->world, agent, view->lag).position;
    tf_shape disc =
        tf_disc_on_screen(&view->camera, position, tf_traits(view->world, agent)->radius);
    disc.radius = tf_max(disc.radius, LEAST_SHIP_RADIUS);
    return disc;
}

tf_shape tf_planet_on_screen(const tf_view *view, int planet)
{
    const tf_shape *shape = &view->world->terrain.shapes.items[planet];
    return tf_disc_on_screen(&view->camera, shape->centre, shape->radius);
}

double tf_view_tick(const tf_view *view)
{
    return view->world->clock.tick - view->lag;
}

tf_text *tf_view_text(tf_view *view)
{
    tf_text_clear(&view->scratch);
    return &view->scratch;
}

void tf_view_select(tf_view *view, int agent)
{
    for (int other = 0; other < view->selected.count; other++)
        view->selected.items[other] = other == agent;
    if (agent != TF_NONE)
        view->focus = agent;
}

int tf_agent_at(const tf_view *view, tf_vec2 screen_point)
{
    int nearest = TF_NONE;
    double least = PICKING_SLACK;
    for (int agent = 0; agent < view->world->agents.count; agent++) {
        tf_shape disc = tf_agent_on_screen(view, agent);
        if (tf_shape_distance(&disc, screen_point) < least) {
            least = tf_shape_distance(&disc, screen_point);
            nearest = agent;
        }
    }
    return nearest;
}

int tf_planet_at(const tf_view *view, tf_vec2 screen_point)
{
    tf_vec2 point = tf_to_world(&view->camera, screen_point);
    return tf_terrain_blocker(&view->world->terrain, point, point);
}

const tf_hotspot *tf_hotspot_at(const tf_view *view, tf_vec2 screen_point)
{
    for (int i = view->hotspots.count - 1; i >= 0; i--)
        if (tf_rect_owns(view->hotspots.items[i].rect, screen_point))
            return &view->hotspots.items[i];
    return NULL;
}
