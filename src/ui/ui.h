/* The state of the immediate-mode interface: the canvas, the pointer, and the hit areas that the
 * widgets of the last frame left. */
#ifndef TF_UI_UI_H
#define TF_UI_UI_H

#include "ui/action.h"
#include "ui/keymap.h"
#include "ui/paint.h"
#include "ui/text.h"
#include "ui/theme.h"

/** A part of the last frame that takes a click, and keeps it from the world beneath. */
typedef struct tf_hit_area {
    tf_rect rect;
    tf_action action;
    bool slides;       /* its argument runs from the action's, at its left, */
    int last_argument; /* to this at its right */
    int subject;       /* the caller's number for what a slider is about, or `TF_NONE` */
} tf_hit_area;

typedef struct tf_ui {
    tf_canvas canvas;
    tf_text scratch;
    tf_points scratch_points;

    /* Set by the host. */
    tf_vec2 pointer;
    const tf_keymap *keys;
    tf_mode mode;       /* whose keys the buttons show */
    bool shows_gamepad; /* in place of those keys */
    bool is_covered;    /* so no widget lights up under the pointer */

    TF_ARRAY(tf_hit_area) hit_areas;   /* back to front */
    TF_ARRAY(tf_hit_area) wheel_areas; /* likewise, for the wheel */
    TF_ARRAY(tf_rect) reserved;        /* what the labels of this frame must keep off */
} tf_ui;

/** NULL, with SDL's error set, if there are no fonts. */
tf_ui *tf_ui_create(SDL_Renderer *renderer);
void tf_ui_destroy(tf_ui *ui);

/** Call at the start of a frame, and whenever the widgets of the last one no longer apply. */
void tf_ui_forget_widgets(tf_ui *ui);

/** The topmost at a point of the screen, or NULL. */
const tf_hit_area *tf_hit_area_at(const tf_ui *ui, tf_vec2 screen_point);

/** Empties the scratch text and returns it. */
tf_text *tf_scratch_text(tf_ui *ui);

#endif
