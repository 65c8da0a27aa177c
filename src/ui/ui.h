/* The state of the immediate-mode interface: the canvas, the pointer, and the hit areas that the
 * widgets of the last frame left. */
#ifndef TF_UI_UI_H
#define TF_UI_UI_H

#include "ui/action.h"
#include "ui/keymap.h"
#include "ui/paint.h"
#include "ui/text.h"
#include "ui/theme.h"

/** What tells a widget from the others, from one frame to the next. */
typedef struct tf_widget_id {
    const char *name; /* it must outlive the frame; NULL for a plate that only stops clicks */
    int index;        /* among those of that name, such as the rows of a list */
} tf_widget_id;

/** TF_ID("close"), or TF_ID("row", 3). */
#define TF_ID(...) ((tf_widget_id){.name = __VA_ARGS__})

/** A part of the last frame that takes a click, and keeps it from the world beneath. */
typedef struct tf_hit_area {
    tf_rect rect;
    tf_widget_id id;
    bool slides;
    int first, last; /* a slider's values at its left and right ends */
} tf_hit_area;

/** A click, a drag or a turn of the wheel, on its way to a widget. */
typedef struct tf_widget_event {
    tf_widget_id to; /* has no name once the widget has taken it */
    int value;       /* of a slider, or the wheel's notches */
    bool is_drag;    /* the button went down earlier */
} tf_widget_event;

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

    /* To deliver an event, the host lays the widgets out once more, unseen. They leave no hit areas
     * then, so all the events of a frame go by what the player saw. */
    bool is_delivering;
    tf_widget_event event;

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

/** Whether there is a hit area, and its widget has that name. */
bool tf_is_widget(const tf_hit_area *area, const char *name);

/** Whether a widget has just acted on an event. What was worked out before that, such as the
 * layout, may no longer hold, and the rest of the widgets can be skipped. */
bool tf_ui_has_acted(const tf_ui *ui);

/** Empties the scratch text and returns it. */
tf_text *tf_scratch_text(tf_ui *ui);

/** Replaces the scratch text, and returns its string. */
const char *tf_scratch_format(tf_ui *ui, const char *format, ...) TF_PRINTF(2, 3);

#endif
