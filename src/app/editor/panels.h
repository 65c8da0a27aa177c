/* How the editor looks, and what in it lies under the pointer. */
#ifndef TF_APP_EDITOR_PANELS_H
#define TF_APP_EDITOR_PANELS_H

#include "formats/edit/arrange.h"
#include "app/view.h"

typedef enum tf_handle_kind {
    TF_NO_HANDLE,
    TF_SIZE_HANDLE,
    TF_TURN_HANDLE,
    TF_CORNER_HANDLE
} tf_handle_kind;

typedef struct tf_handle {
    tf_handle_kind kind;
    tf_vec2 at; /* on the screen */
    int corner;
} tf_handle;

tf_handle tf_handle_at(const tf_view *view, tf_vec2 screen_point);

/** False if there is nothing there. */
bool tf_pick_at(const tf_view *view, tf_vec2 screen_point, tf_pick *pick);

/** What lengths are rounded to: a round number, finer the closer the view. */
double tf_snap_step(const tf_view *view);
/** A point or a size, rounded to that step. */
tf_vec2 tf_snapped(const tf_view *view, tf_vec2 point);

/** Outlines round the selection, its handles, and what the tool would place. */
void tf_draw_picks(tf_view *view);
void tf_draw_editor_bars(tf_view *view, tf_rect stage);
void tf_draw_properties(tf_view *view, tf_rect panel);

enum {
    TF_MAX_OFFERS = 32
};

/** The words that the property being typed could take, and that match what is typed so far. */
typedef struct tf_offers {
    const char *items[TF_MAX_OFFERS];
    int count;
} tf_offers;

tf_offers tf_list_offers(const tf_view *view);

/** The text being typed, in `box`, with its offers below or above it. */
void tf_draw_typing(tf_view *view, tf_rect box, tf_rect panel);

/** The mapping that the panel shows for one of the picks or, with none, for the level. */
const tf_yaml *tf_owner_shown(const tf_view *view, int pick);

bool tf_same_property(const tf_property *a, const tf_property *b);

#endif
