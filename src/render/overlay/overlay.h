/* Drawing that the overlay layers share, and the marks of the debugger. */
#ifndef TF_RENDER_OVERLAY_OVERLAY_H
#define TF_RENDER_OVERLAY_OVERLAY_H

#include "render/scene.h"

/** The fleet's orders that are queued, or that wait for the next tick. */
void tf_draw_waiting_orders(const tf_scene *scene);

void tf_draw_stepper(const tf_scene *scene);

/** The targets and routes of the tree node under the pointer, and of those below it. */
void tf_draw_node_marks(const tf_scene *scene);

/** What is left of the agent's route. */
void tf_draw_route(const tf_scene *scene, int agent, tf_pen pen);

/** Crosshairs round a disc on the screen. */
void tf_draw_target_mark(const tf_scene *scene, tf_disc target, tf_color color);

/** Draws points of the world, and leaves them converted to the screen. */
void tf_draw_world_line(const tf_scene *scene, tf_points *points, tf_pen pen);

/** The nodes that can show. */
tf_graph_window tf_graph_in_view(const tf_scene *scene, const tf_graph *graph);

#endif
