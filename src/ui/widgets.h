/* Immediate-mode widgets: buttons, sliders, text boxes and so on. A widget draws itself and
 * returns what happened to it, so a panel reads `if (tf_chip(...)) do_it();`. */
#ifndef TF_UI_WIDGETS_H
#define TF_UI_WIDGETS_H

#include "ui/text_field.h"
#include "ui/ui.h"

#define TF_BUTTON_HEIGHT 30.0
#define TF_HEADING_HEIGHT 28.0

/** What happened to a widget. */
typedef struct tf_response {
    bool hovered, clicked;
    bool slid; /* a slider was clicked or dragged, */
    int value; /* to this */
} tf_response;

/** Makes the visible part of `rect` take clicks. The caller draws it. */
tf_response tf_clickable(tf_ui *ui, tf_widget_id id, tf_rect rect);

/** Keeps clicks in `rect` from whatever is beneath it. */
void tf_block_clicks(tf_ui *ui, tf_rect rect);

/** Values run across `rect` from `first` to `last`. A drag keeps to the place and the values that
 * it began with. */
tf_response tf_slider(tf_ui *ui, tf_widget_id id, tf_rect rect, int first, int last);

/** How a slider looks: a track along the middle of `rect`, with a thumb `share` of the way. */
void tf_progress(tf_ui *ui, tf_rect rect, double share);

/** A bar that is filled `share` of the way. */
void tf_meter(tf_ui *ui, tf_rect bar, double share, tf_color color);

/** The notches by which the wheel was turned down, with the pointer in `rect`. */
int tf_wheel(tf_ui *ui, tf_widget_id id, tf_rect rect);

/** Shows which part of something longer is in view; nothing if all of it is. */
void tf_scroll_bar(tf_ui *ui, tf_rect track, double start_share, double shown_share);

double tf_chip_width(tf_ui *ui, const char *title);

/** A small button, whose right middle is at `end`. It moves `end` left, to where the next goes. */
bool tf_chip(tf_ui *ui, tf_widget_id id, tf_vec2 *end, const char *title, bool lit);

/** An on-off switch at the left of `rect`, all of which takes the click. */
bool tf_switch(tf_ui *ui, tf_widget_id id, tf_rect rect, bool is_on);

/** A floating plate that takes clicks and does nothing with them. */
void tf_card(tf_ui *ui, tf_rect rect);

/** A key as a keycap, from its left middle. Returns its width. */
double tf_keycap(tf_ui *ui, tf_vec2 at, const char *key);

/** The width that a button needs for its key and title. */
double tf_button_width(tf_ui *ui, const char *command, const char *title);

/** A button that shows the key of the command with that name, which is also its id. */
bool tf_button(tf_ui *ui, const char *command, tf_rect rect, const char *title, bool lit);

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
