/* What lies over and beside the world. */
#ifndef TF_APP_PANELS_H
#define TF_APP_PANELS_H

#include "ui/widgets.h"

/** The part of `stage` that the title and the buttons leave clear. */
tf_rect tf_hud_clearing(const tf_view *view, tf_rect stage);

/** The title, the clock, the buttons and any notice. */
void tf_draw_hud(tf_view *view, tf_rect stage);

void tf_draw_notice(tf_view *view, tf_rect stage);

/** What the objective points to, as far as the player may know. */
typedef struct tf_marked {
    bool exists;
    int agent; /* or `TF_NONE` */
    tf_disc place;
} tf_marked;

tf_marked tf_find_mark(const tf_view *view);
void tf_draw_mark(tf_view *view, tf_rect clearing);
void tf_draw_objective(tf_view *view, tf_rect room);
/** The latest that a trigger has said. */
void tf_draw_line(tf_view *view, tf_rect clearing);

/** Goes on to the tour's next step if the player has done what this one asks. */
void tf_advance_tour(tf_view *view);
/** Goes back or on, whatever the player has done. */
void tf_turn_tour(tf_view *view, int steps);
/** The tour has a strip of its own above the world, so it covers nothing. 0 if none is showing. */
double tf_tour_height(tf_view *view, double width);
void tf_draw_tour(tf_view *view, tf_rect strip);

void tf_draw_frame_time(tf_view *view, tf_rect clearing);

/** The side panel: the agent in focus, the breakpoints, the log and the layers. */
void tf_draw_inspector(tf_view *view, tf_rect panel);

/** The goal tree of the agent in focus, scrolled within `area`. */
void tf_draw_tree(tf_view *view, tf_rect area);

/** The height in which it would not have to scroll. */
double tf_tree_height(tf_view *view, double width);

/** Whether a node of the tree that was last drawn hides those below it. */
bool tf_is_folded(const tf_view *view, int node);

/** The scores of a running `best`, from the top of `place` down. Returns the height that they took.
 */
double tf_draw_scores(tf_view *view, tf_rect place);

/** Likewise the parts of the force on a bird. */
double tf_draw_force_inspector(tf_view *view, tf_rect place);

/** Takes its height from the bottom of `room`. */
void tf_draw_breakpoints(tf_view *view, tf_rect *room);

void tf_draw_log(tf_view *view, tf_rect area);
void tf_scroll_log(tf_view *view, int rows);

double tf_timeline_height(const tf_view *view, double window_height);
void tf_draw_timeline(tf_view *view, tf_rect panel);

/** The side panel for flocks: sliders, tools and plots. */
void tf_draw_lab(tf_view *view, tf_rect panel);

/** The measures of the lab's group over time, one above the other. */
void tf_draw_flock_plots(tf_view *view, tf_rect area);

void tf_draw_stepper_bar(tf_view *view, tf_rect card);
void tf_draw_help(tf_view *view);
void tf_draw_fault(tf_view *view, tf_rect stage);
void tf_draw_question(tf_view *view);

#endif
