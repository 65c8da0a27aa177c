/* The layers that show what agents think, drawn in the world. */
#ifndef TF_RENDER_OVERLAY_OVERLAY_H
#define TF_RENDER_OVERLAY_OVERLAY_H

#include "app/view.h"

void tf_draw_shadows(tf_view *view);
void tf_draw_sight_lines(tf_view *view);
void tf_draw_graph(tf_view *view);
void tf_draw_field(tf_view *view);
void tf_draw_routes(tf_view *view);
void tf_draw_forces(tf_view *view);

/** The fleet's orders that are queued, or that wait for the next tick. */
void tf_draw_waiting_orders(tf_view *view);

void tf_draw_panic(tf_view *view);

void tf_draw_stepper(tf_view *view);

/** Where the agent in focus last saw those that it watches. */
void tf_draw_sightings(tf_view *view);

/** The watchdog's badge, on each agent that gets nowhere. */
void tf_draw_stalls(tf_view *view);

/** The targets and routes of the tree node under the pointer, and of those below it. */
void tf_draw_node_marks(tf_view *view);

/** What is left of the agent's route. */
void tf_draw_route(tf_view *view, int agent, tf_pen pen);

/** Crosshairs round a disc on the screen. */
void tf_draw_target_mark(tf_view *view, tf_disc target, tf_color color);

/** Draws points of the world, and leaves them converted to the screen. */
void tf_draw_world_line(tf_view *view, tf_points *points, tf_pen pen);

/** The nodes that can show. */
tf_graph_window tf_graph_in_view(const tf_view *view, const tf_graph *graph);

/** Labels keep off what is reserved in the frame, so draw them late. */
void tf_draw_labels(tf_view *view);

#endif
