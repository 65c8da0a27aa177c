/* What is being looked at, and how. Drawing reads the simulation and never changes it. */
#ifndef TF_APP_VIEW_H
#define TF_APP_VIEW_H

#include "debug/breakpoints.h"
#include "debug/history.h"
#include "app/actions.h"
#include "render/camera.h"
#include "app/frame_timer.h"
#include "ui/paint.h"
#include "app/editor/state.h"
#include "render/layers.h"
#include "app/menus/state.h"
#include "app/debugger/state.h"
#include "app/preferences.h"
#include "app/debugger/stepper.h"
#include "ui/theme.h"
#include "render/trails.h"

/** A part of the last frame that takes a click, and keeps it from the world beneath. */
typedef struct tf_hotspot {
    tf_rect rect;
    tf_action action;
    bool slides;       /* its argument runs from the action's, at its left, */
    int last_argument; /* to this at its right */
    int agent;         /* whom a slider is about, or `TF_NONE` */
} tf_hotspot;

/** The ripple that acknowledges an order. */
typedef struct tf_ping {
    tf_vec2 at;
    tf_color color;
    double seconds_left;
} tf_ping;

#define TF_PING_SECONDS 0.6

/** In fog: whether an agent is out of the fleet's sight, and when and where it last was not. */
typedef struct tf_glimpse {
    bool is_hidden;
    tf_agent_id id;
    int tick;
    tf_vec2 position;
} tf_glimpse;

typedef struct tf_view {
    tf_canvas canvas;
    SDL_Texture *planet_bands, *planet_light;
    tf_text scratch;
    tf_points scratch_points;

    tf_history *history;
    const tf_breakpoints *breakpoints;
    const tf_world *world;
    tf_planner *planner; /* the world's: asking it for a graph changes no state */
    tf_trails trails;
    int player; /* or `TF_NONE` */

    tf_camera camera;
    bool layers[TF_LAYER_COUNT];
    bool overlay_hidden;
    TF_ARRAY(tf_agent_id) occupants; /* who had each index when the view last looked */
    TF_ARRAY(bool) selected;
    int focus;             /* whose tree is shown, or `TF_NONE` */
    tf_subject lost_focus; /* who had the focus and has gone; it gets it back on a rewind */
    bool follows_focus;
    bool tracks_player;
    tf_vec2 last_tracked;          /* where the camera stays once the player's ship is gone */
    tf_vec2 camera_lag;            /* from where tracking would have it, while it eases there */
    TF_ARRAY(tf_glimpse) glimpses; /* by agent; none where there is no fog */
    tf_tree_state tree;
    tf_log_state log;
    tf_inspector_state inspector;
    tf_tour_state tour;
    tf_timeline_state timeline;
    tf_lab_state lab;
    tf_editor_state editor;
    tf_menu menu;
    tf_preferences preferences;
    tf_stepper stepper;
    tf_potential potential; /* for the overlay, where no flock steers by the world's */
    uint64_t potential_revision;
    tf_ints label_places; /* where each agent's label last went, so that it does not hop about */

    /* Told by the game. */
    double lag; /* how far the picture is behind the latest tick, from 0 to 1 tick */
    bool paused, help_open;
    double speed;
    tf_vec2 pointer;
    bool shows_reticle; /* the pointer is moved by keys or a stick, so the system draws none */
    bool uses_gamepad;
    tf_rect selection_box; /* empty unless one is being dragged */
    int armed_errand;      /* waiting for a click on its target, or `TF_NONE` */
    tf_ping ping;
    tf_costs costs;
    bool description_is_cut; /* it has no room beside the title */
    double header_bottom;    /* of the objective and the tour, which grow to hold their text */
    tf_text notice;
    tf_text fault; /* the first in the level's file, in full, while that cannot be loaded */
    const tf_question *question; /* or NULL */

    TF_ARRAY(tf_hotspot) hotspots;    /* back to front */
    TF_ARRAY(tf_hotspot) wheel_areas; /* likewise, for the wheel */
    TF_ARRAY(tf_rect) reserved;       /* what the labels of this frame must keep off */
} tf_view;

/** NULL, with SDL's error set, if the fonts or the art cannot be loaded. */
tf_view *tf_view_create(SDL_Renderer *renderer);
void tf_view_destroy(tf_view *view);

/** Starts looking at a simulation by way of its history. Both arguments outlive the view's use. */
void tf_view_attach(tf_view *view, tf_history *history, const tf_breakpoints *breakpoints);

/** Sets the layers and the camera as they are when its level opens. */
void tf_suit_view_to_level(tf_view *view);

/** Goes over to another simulation, with the same camera and layers, and with those of the same
 * names selected. The old one must still be there. */
void tf_view_switch(tf_view *view, tf_history *history);

/** Takes the simulation to a tick of its history, with the trails as they were. */
void tf_view_seek(tf_view *view, int tick);

/** Pauses and opens the stepper for the agent in focus; a search takes the simulation back to its
 * tick. False if there is nothing to show. */
bool tf_view_open_stepper(tf_view *view, tf_stepper_mode mode);

/** Call after every tick. It keeps the history too. */
void tf_view_observe(tf_view *view);

/** Draws the whole frame. `density` is pixels for each of the desktop's points. */
void tf_view_draw(tf_view *view, tf_vec2 pixels, double density);

static inline bool tf_view_shows(const tf_view *view, tf_layer layer)
{
    bool is_panel = layer == TF_LAYER_TREE || layer == TF_LAYER_TIMELINE || layer == TF_LAYER_LAB;
    return view->layers[layer] && !view->overlay_hidden &&
           !(is_panel && (view->editor.is_open || view->menu.hides_game));
}

static inline bool tf_is_hidden(const tf_view *view, int agent)
{
    return agent < view->glimpses.count && view->glimpses.items[agent].is_hidden;
}

#define TF_EACH_SEEN(view, agent)                                                                  \
    TF_EACH_AGENT((view)->world, agent)                                                            \
        if (!tf_is_hidden(view, agent))

/** The tick that the picture shows, which lies between two. */
double tf_view_tick(const tf_view *view);

/** The time that playing so many ticks takes. Unlike simulated time, no order changes it. */
double tf_play_seconds(const tf_view *view, double ticks);

/** Empties the view's scratch text and returns it. */
tf_text *tf_view_text(tf_view *view);

/** Shows the agent's tree, without selecting it for orders. */
void tf_view_inspect(tf_view *view, tf_subject agent);

/** Makes `agent` the only one selected, and shows its tree. `TF_NONE` selects nobody. */
void tf_view_select(tf_view *view, int agent);

#endif
