/* The parts of the debugger's panels. */
#ifndef TF_APP_DEBUGGER_PANELS_H
#define TF_APP_DEBUGGER_PANELS_H

#include "app/app.h"
#include "app/debugger/debugger.h"
#include "ui/widgets.h"

/** Goes on to the tour's next step if the player has done what this one asks. */
void tf_advance_tour(tf_app *app);
/** The tour has a strip of its own above the world, so it covers nothing. 0 if none is showing. */
double tf_tour_height(tf_app *app, double width);
void tf_draw_tour(tf_app *app, tf_rect strip);
/** The goal tree of the agent in focus, scrolled within `area`. */
void tf_draw_tree(tf_app *app, tf_rect area);
/** The height in which it would not have to scroll. */
double tf_tree_height(tf_app *app, double width);

/** The node of the tree that the pointer was on in the last frame, or `TF_NONE`. */
int tf_node_under_pointer(const tf_app *app);

/** Whether the node is a row of a `priority`, and so has a condition above it. */
bool tf_has_guard(const tf_app *app, int node);
/** That condition and its verdict, from the top of `place`. Returns the height that they took. */
double tf_draw_guard(tf_app *app, int node, tf_rect place);
/** Likewise what there is to say of a node after its reason. `at` is for the first line. */
double tf_draw_remarks(tf_app *app, int node, tf_vec2 at, double width);
/** Call before each frame in which those two are drawn. */
void tf_forget_rejections(tf_app *app);
/** The blackboard of the agent in focus. Returns the height that it took. */
double tf_draw_variables(tf_app *app, tf_rect place);

/** The scores of a running `best`, from the top of `place` down. Returns the height that they took.
 */
double tf_draw_scores(tf_app *app, tf_rect place);
/** Likewise the parts of the force on a boid. */
double tf_draw_force_inspector(tf_app *app, tf_rect place);
/** Takes its height from the bottom of `room`. */
void tf_draw_breakpoints(tf_app *app, tf_rect *room);
void tf_draw_log(tf_app *app, tf_rect area);
void tf_draw_stepper_bar(tf_app *app, tf_rect card);

/** Call before the world is drawn. NULL unless the planners' panel is showing a trip. */
const tf_comparison *tf_update_comparison(tf_app *app);

void tf_do_switch_planner(tf_app *app, int unused);
void tf_do_stepper(tf_app *app, int stepper_mode);
void tf_remove_breakpoint(tf_app *app, int index);
/** The mark, at `centre`, of a breakpoint on a variable or a signal, and what a click on it does.
 */
void tf_breakpoint_switch(tf_app *app, tf_breakpoint breakpoint, tf_vec2 centre,
                          tf_response response);
void tf_scroll_log(tf_app *app, int rows);

/** Shows the log, and gives the keyboard to its text filter. */
void tf_do_find(tf_app *app, int unused);

/** Empties the text filter, and gives the keyboard back. */
void tf_clear_filter(tf_app *app);
void tf_end_filter_typing(tf_app *app);

/** Whether a node of the tree that was last drawn hides those below it. */
bool tf_is_folded(const tf_app *app, int node);

/** Offer it every event first. True if nothing else may act on it. */
bool tf_handle_panel_event(tf_app *app, const SDL_Event *event, double points_per_unit);

#endif
