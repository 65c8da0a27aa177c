/* Drawing that the overlay layers share, and the marks of the debugger. */
#ifndef TF_RENDER_OVERLAY_OVERLAY_H
#define TF_RENDER_OVERLAY_OVERLAY_H

#include "render/scene.h"

/** The fleet's orders that are queued, or that wait for the next tick. */
void tf_draw_waiting_orders(const tf_scene *scene);

/** Rings and labels the ships that are slipping through others. */
void tf_draw_slipping(const tf_scene *scene);

/* Parts of the layers `los` and `goals`. */
void tf_draw_view_cones(const tf_scene *scene);
void tf_draw_memories(const tf_scene *scene);
void tf_draw_signals(const tf_scene *scene);
void tf_draw_claims(const tf_scene *scene);

/* The stepper. */
void tf_draw_search(const tf_scene *scene);
void tf_draw_flood(const tf_scene *scene);
double tf_lattice_dot_radius(const tf_scene *scene);

/** The planets, grown by a body's radius. */
void tf_draw_obstacles(const tf_scene *scene, double radius);
/** Those, with the exact planner's graph and regions. False if too much is in view to draw. */
bool tf_draw_roadmap(const tf_scene *scene, double radius);

/** The wall that parts a trip's ends, or its start from `planet` unless that is `TF_NONE`. */
void tf_draw_wall(const tf_scene *scene, tf_trip trip, int planet);
/** The wall for which a goal of the agent in focus has no route. */
void tf_draw_wall_of_focus(const tf_scene *scene);
/** Rings gaps that the lattice misses, and labels one. */
void tf_draw_gaps(const tf_scene *scene, const tf_gaps *gaps);
/** Those on the routes that ships are flying. */
void tf_draw_missed_gaps(const tf_scene *scene);

void tf_draw_plan(const tf_scene *scene, const tf_plan *plan, tf_pen pen);
void tf_draw_comparison(const tf_scene *scene);

/** The targets and routes of the tree node under the pointer, and of those below it. */
void tf_draw_node_marks(const tf_scene *scene);

/** What is left of the agent's route. */
void tf_draw_route(const tf_scene *scene, int agent, tf_pen pen);

/** Crosshairs round a disc on the screen. */
void tf_draw_target_mark(const tf_scene *scene, tf_disc target, tf_color color);

/** Draws points of the world, and leaves them converted to the screen. */
void tf_draw_world_line(const tf_scene *scene, tf_points *points, tf_pen pen);

void tf_draw_world_segment(const tf_scene *scene, tf_vec2 from, tf_vec2 to, tf_pen pen);

/** The part of the world that can show. */
tf_box tf_world_in_view(const tf_scene *scene);

/** Narrows the clip to the world's box, and returns the old one. On a torus it is that already. */
tf_rect tf_clip_to_walls(const tf_scene *scene);

/** Whether the pointer is on the world, and on no widget. */
bool tf_is_pointer_in_world(const tf_scene *scene);

/** In radians, from one unit vector to another. */
double tf_clockwise_turn(tf_vec2 from, tf_vec2 to);

#endif
