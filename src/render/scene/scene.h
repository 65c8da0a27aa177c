/* The world itself, as it shows with no overlay. */
#ifndef TF_RENDER_SCENE_SCENE_H
#define TF_RENDER_SCENE_SCENE_H

#include "app/view.h"

/** The walls, on screen. */
tf_rect tf_world_rect(const tf_view *view);

/** The agent from which light falls: the player, or else the first leader or the one in focus. */
int tf_light_bearer(const tf_view *view);

/** A number from 0 to 1 that depends only on its arguments: all the scene's variety, so that a
 * tick always looks the same. */
double tf_noise(int a, int b, int c);

tf_color tf_planet_color(const tf_world *world, int planet);

/** The colour of what has been dug out of a planet. */
tf_color tf_cavity_color(tf_color planet);

void tf_draw_space(tf_view *view);
void tf_draw_stars(tf_view *view);
void tf_draw_plants(tf_view *view);
void tf_draw_zones(tf_view *view);
void tf_draw_zone_names(tf_view *view);

/** Words on a dark plate, which can be read over anything. Labels keep off it. */
void tf_draw_tag(tf_view *view, tf_vec2 centre, tf_color color, const char *text);
/** A ring where one was just born, and a cross where one died: red if it was eaten. */
void tf_draw_births_and_deaths(tf_view *view);
void tf_draw_walls(tf_view *view);
void tf_draw_planets(tf_view *view);

/** The cavity and flying rubble of a planet that is being dug, or has just been destroyed. */
void tf_draw_rubble(tf_view *view, int planet);

void tf_draw_trails(tf_view *view);
void tf_draw_packed_boids(tf_view *view);
void tf_draw_ships(tf_view *view);

/** Rings round the selected. */
void tf_draw_selection(tf_view *view);

/** The box being dragged, what the lab's tool would do, and the ripple of the last order. */
void tf_draw_gestures(tf_view *view);

#endif
