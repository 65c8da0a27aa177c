/* Immediate-mode widgets: buttons, sliders, text boxes and so on. A widget is handed the action
 * that a click on it runs, draws itself, and leaves a hit area for that click. */
#ifndef TF_UI_WIDGETS_H
#define TF_UI_WIDGETS_H

#include "ui/text_field.h"
#include "ui/ui.h"

#define TF_BUTTON_HEIGHT 30.0
#define TF_HEADING_HEIGHT 28.0

/** Makes the visible part of `rect` take clicks. Returns whether the pointer is over it. */
bool tf_add_hit_area(tf_ui *ui, tf_rect rect, tf_action action);

/** A hit_area whose argument runs across it from the action's to `last`, under a click or a drag.
 */
void tf_slider(tf_ui *ui, tf_rect rect, tf_action action, int last, int subject);

/** How a slider looks: a track along the middle of `rect`, with a thumb `share` of the way. */
void tf_progress(tf_ui *ui, tf_rect rect, double share);

/** A bar that is filled `share` of the way. */
void tf_meter(tf_ui *ui, tf_rect bar, double share, tf_color color);

/** Gives the wheel to `run` while the pointer is in `rect`. */
void tf_wheel_area(tf_ui *ui, tf_rect rect, tf_handler *run);

/** Shows which part of something longer is in view; nothing if all of it is. */
void tf_scroll_bar(tf_ui *ui, tf_rect track, double start_share, double shown_share);

double tf_chip_width(tf_ui *ui, const char *title);

/** A small button, from its right middle. Returns its width. */
double tf_chip_ending_at(tf_ui *ui, tf_vec2 end, const char *title, tf_action action, bool lit);

/** A floating plate that takes clicks and does nothing with them. */
void tf_card(tf_ui *ui, tf_rect rect);

/** A key as a keycap, from its left middle. Returns its width. */
double tf_keycap(tf_ui *ui, tf_vec2 at, const char *key);

/** The width that a button needs for its key and title. */
double tf_button_width(tf_ui *ui, const char *title, tf_action action);

/** A button that shows its action's key. */
void tf_button(tf_ui *ui, tf_rect rect, const char *title, tf_action action, bool lit);

/** "1:05.3" */
void tf_text_add_clock(tf_text *text, double seconds);

/** A level's own words, with the keys that they name as on the player's keyboard. It replaces the
 * scratch text. */
tf_text *tf_prompt_text(tf_ui *ui, const char *words);

/** A box to type in, which slides its text so that the cursor shows. */
void tf_text_box(tf_ui *ui, tf_rect box, const tf_text_field *field, bool has_focus);

/** Text beside a point of the screen. */
void tf_tooltip(tf_ui *ui, tf_vec2 at, const char *text);

/* Each part of a panel takes its height from the top or the bottom of the room that is left. */
tf_rect tf_take_top(tf_rect *room, double height);
tf_rect tf_take_bottom(tf_rect *room, double height);
void tf_heading(tf_ui *ui, tf_rect *room, const char *title);

#endif
