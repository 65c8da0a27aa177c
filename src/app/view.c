#include "app/view.h"

#include "engine/goals/describe.h"
#include "formats/level/names.h"

#include "engine/world/agent_pool.h"
#include "ui/texture.h"
#include "app/preferences.h"

extern const unsigned char tf_data_planet_bands_svg[];
extern const unsigned char tf_data_planet_light_svg[];

static const double TIMELINE_SECONDS = 30;
static const double FOOD_CHAIN_SECONDS = 240; /* long enough for a few cycles */

static SDL_Texture *load_art(SDL_Renderer *renderer, const unsigned char *svg)
{
    SDL_Texture *texture = tf_texture_from(renderer, tf_load_art(svg));
    if (texture)
        SDL_SetTextureScaleMode(texture, SDL_ScaleModeLinear);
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
    view->preferences = tf_default_preferences();
    view->speed = 1;
    view->tree.agent = view->tree.hovered = view->timeline.shown_focus = TF_NONE;
    view->timeline.seconds = view->lab.seconds = TIMELINE_SECONDS;
    view->armed_errand = view->lab.group = TF_NONE;
    view->pointer = tf_vec(-1, -1);
    view->editor = (tf_editor_state){.tool = TF_PICKS, .snaps = true};
    return view;
}

void tf_view_destroy(tf_view *view)
{
    if (!view)
        return;
    tf_fonts_close(view->canvas.fonts);
    tf_texture_destroy(view->planet_bands);
    tf_texture_destroy(view->planet_light);
    tf_canvas_release(&view->canvas);
    TF_RELEASE(view->scratch);
    TF_RELEASE(view->scratch_points);
    TF_RELEASE(view->trails.poses);
    TF_RELEASE(view->trails.occupants);

    TF_RELEASE(view->occupants);
    TF_RELEASE(view->selected);
    TF_RELEASE(view->label_places);
    TF_RELEASE(view->notice);
    TF_RELEASE(view->fault);
    TF_RELEASE(view->glimpses);
    TF_RELEASE(view->menu.items);
    tf_arena_release(&view->menu.arena);
    TF_RELEASE(view->editor.picks);
    TF_RELEASE(view->editor.rows);
    TF_RELEASE(view->editor.toggled);
    TF_RELEASE(view->editor.typing.field.text);
    TF_RELEASE(view->editor.typing.refusal);
    tf_diagnostics_destroy(view->editor.warnings);
    TF_RELEASE(view->hotspots);
    TF_RELEASE(view->reserved);
    TF_RELEASE(view->wheel_areas);
    TF_RELEASE(view->tree.folds);
    TF_RELEASE(view->log.query.text);
    TF_RELEASE(view->log.index.rows);
    TF_RELEASE(view->log.index.next);
    TF_RELEASE(view->log.index.row_of_batch);
    tf_stepper_close(&view->stepper);
    tf_potential_release(&view->potential);
    free(view);
}

/* What the view keeps for an index does not pass to the next agent that has it. */
static void note_comings_and_goings(tf_view *view)
{
    const tf_world *world = view->world;
    int count = tf_max_int(world->agents.count, view->occupants.count);
    TF_RESIZE(view->occupants, count);
    TF_RESIZE(view->selected, count);
    TF_RESIZE(view->label_places, count);
    view->player = tf_player_of(world);
    for (int agent = count - 1; agent >= 0; agent--) {
        tf_agent_id *occupant = &view->occupants.items[agent];
        tf_subject known = {agent, TF_NONE, *occupant};
        if (!tf_is_present(world, known)) {
            *occupant = tf_is_alive(world, agent) ? world->agents.id[agent] : (tf_agent_id){0};
            view->selected.items[agent] = false;
            if (agent == view->focus) {
                view->lost_focus = known;
                view->focus = TF_NONE;
            }
        }
    }
    if (view->focus == TF_NONE && tf_is_present(world, view->lost_focus))
        view->focus = view->lost_focus.agent;
}

/* A game opens with no panel, and a level with flocks in the lab. With nobody to fly, routes are
 * beside the point there. */
void tf_suit_view_to_level(tf_view *view)
{
    const tf_ints *flocks = &view->history->series.groups;
    bool is_mission = tf_is_mission(view->world->level);
    for (int layer = 0; layer < TF_LAYER_COUNT; layer++)
        view->layers[layer] = TF_LAYERS[layer].on_at_first;
    view->lab.group = flocks->count > 0 ? flocks->items[0] : TF_NONE;
    view->layers[TF_LAYER_LAB] = flocks->count > 0 && !is_mission;
    view->lab.seconds = view->world->level->has_food_chain ? FOOD_CHAIN_SECONDS : TIMELINE_SECONDS;
    view->layers[TF_LAYER_FIELD] = view->world->potential.values.count > 0;
    if (flocks->count > 0 && view->player == TF_NONE)
        view->layers[TF_LAYER_GRAPH] = view->layers[TF_LAYER_LOS] = false;
    if (is_mission) {
        view->layers[TF_LAYER_TREE] = view->layers[TF_LAYER_TIMELINE] =
            view->layers[TF_LAYER_GRAPH] = view->layers[TF_LAYER_PANIC] = false;
        view->focus = view->player;
    }
    view->tracks_player = is_mission;
    view->follows_focus = view->overlay_hidden = false;
    view->camera.span = is_mission ? TF_GAME_SPAN : 0;
    view->camera.moved = false;
    view->camera_lag = TF_ZERO;
    view->tour = (tf_tour_state){0};
    tf_text_clear(&view->log.query.text);
    view->log.query.cursor = 0;
}

static void look_at(tf_view *view, tf_history *history)
{
    view->history = history;
    view->world = &history->sim->world;
    view->planner = &history->sim->world.planner;
    view->focus = TF_NONE;
    view->lost_focus = TF_NOBODY;
    view->glimpses.count = 0;
    view->log.index.stamp = 0;
    view->tour.is_seen = false;
    view->trails.ticks_known = 0;
    tf_view_observe(view);
    TF_EACH_AGENT(view->world, agent)
        if (view->focus == TF_NONE && agent != view->player && tf_tree_of(view->world, agent))
            view->focus = agent;
    if (view->focus == TF_NONE)
        view->focus = view->player;
}

void tf_view_attach(tf_view *view, tf_history *history, const tf_breakpoints *breakpoints)
{
    view->breakpoints = breakpoints;
    look_at(view, history);
    tf_suit_view_to_level(view);
}

/* The agent of `world` that has the name of one in `old`; or `TF_NONE`. */
static int namesake(const tf_world *world, const tf_world *old, int agent)
{
    tf_text name = {0};
    tf_text_add_agent(&name, old, agent);
    tf_reader reader = tf_reader_for(world, NULL, NULL);
    tf_members found = tf_members_of(world, tf_find_name(&reader, name.items));
    TF_RELEASE(name);
    return found.count == 1 ? found.agents[0] : TF_NONE;
}

static void keep_lab_group(tf_view *view, const tf_world *old)
{
    const tf_level *level = view->world->level;
    const tf_ints *studied = &view->history->series.groups;
    tf_target same = tf_names_find(
        level,
        view->lab.group == TF_NONE ? "" : old->level->agents.items[view->lab.group].entry.name);
    view->lab.group = studied->count > 0 ? studied->items[0] : TF_NONE;
    if (same.kind == TF_TARGET_AGENTS && tf_is_studied(level, same.members.group))
        view->lab.group = same.members.group;
    view->lab.tool = TF_TOOL_NONE;
}

void tf_view_switch(tf_view *view, tf_history *history)
{
    const tf_world *old = view->world;
    const tf_world *world = &history->sim->world;
    int focus = view->focus == TF_NONE ? TF_NONE : namesake(world, old, view->focus);
    tf_ints selected = {0};
    TF_EACH_AGENT(old, agent)
        if (view->selected.items[agent])
            TF_PUSH(selected, namesake(world, old, agent));

    tf_stepper_close(&view->stepper);
    look_at(view, history);
    tf_view_select(view, TF_NONE);
    for (int i = 0; i < selected.count; i++)
        if (selected.items[i] != TF_NONE)
            view->selected.items[selected.items[i]] = true;
    view->focus = focus == TF_NONE ? view->focus : focus;
    keep_lab_group(view, old);
    view->tree.agent = view->armed_errand = TF_NONE;
    view->log.pinned = false;
    view->lag = 0;
    view->potential.values.count = 0;
    TF_RELEASE(selected);
}

void tf_view_observe(tf_view *view)
{
    tf_history_note(view->history);
    note_comings_and_goings(view);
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
    tf_history_seek(view->history, tick, &(tf_observer){TF_TRAIL_TICKS, look_on, view});
    note_comings_and_goings(view);
    view->lag = 0;
    view->potential.values.count = 0;
    /* So that a tick looks the same by whatever way it is reached. */
    for (int agent = 0; agent < view->label_places.count; agent++)
        view->label_places.items[agent] = 0;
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

void tf_view_inspect(tf_view *view, tf_subject agent)
{
    view->focus = tf_is_present(view->world, agent) ? agent.agent : TF_NONE;
    view->lost_focus = agent;
    if (!tf_view_shows(view, TF_LAYER_TREE)) {
        view->layers[TF_LAYER_TREE] = true;
        view->overlay_hidden = false;
    }
}

double tf_view_tick(const tf_view *view)
{
    return view->world->clock.tick - view->lag;
}

double tf_play_seconds(const tf_view *view, double ticks)
{
    return ticks / view->world->level->world.tick_rate;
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
    if (agent == TF_NONE)
        return;
    view->focus = agent;
    if (tf_is_studied(view->world->level, view->world->agents.id[agent].group))
        view->lab.group = view->world->agents.id[agent].group;
}
