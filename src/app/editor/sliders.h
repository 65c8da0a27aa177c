/* The numbers behind the property panel's sliders: where they stop, and what they write. */
#ifndef TF_APP_EDITOR_SLIDERS_H
#define TF_APP_EDITOR_SLIDERS_H

#include "app/editor/editor.h"

/** The number that it shows, which may be the default or infinite. */
double tf_slider_value(const tf_editor *editor, tf_slider_of slider);
/** How far along its track that number is, from 0 to 1. */
double tf_slider_share(const tf_editor *editor, tf_slider_of slider, double value);

/** Writes the number to each of the picks. */
void tf_put_slider(const tf_editor *editor, tf_change *change, tf_slider_of slider, double value);

/** Goes up (1) or down (-1) by a step that is finer than the slider's. */
void tf_step_slider(tf_editor *editor, tf_slider_of slider, int direction);

/** Begins a gesture, which ends as one step of the draft. */
void tf_begin_slide(tf_editor *editor, tf_slider_of slider, tf_rect track);
/** Call when the pointer has moved. */
void tf_follow_slide(tf_editor *editor);

#endif
