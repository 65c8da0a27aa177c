/* The world itself, as it shows with no overlay. */
#ifndef TF_RENDER_SCENE_PARTS_H
#define TF_RENDER_SCENE_PARTS_H

#include "render/scene.h"

/** The walls, on screen. */
tf_rect tf_world_rect(const tf_scene *scene);

/** The agent from which light falls: the player, or else the first leader or the one in focus. */
int tf_light_source(const tf_scene *scene);

/** The colour of what has been dug out of a planet. */
tf_color tf_cavity_color(tf_color planet);

void tf_draw_space(const tf_scene *scene);
void tf_draw_stars(const tf_scene *scene);
void tf_draw_plants(const tf_scene *scene);
void tf_draw_zones(const tf_scene *scene);
void tf_draw_zone_names(const tf_scene *scene);

/** Words on a dark plate, which can be read over anything. Labels keep off it. */
void tf_draw_tag(const tf_scene *scene, tf_vec2 centre, tf_color color, const char *text);
tf_vec2 tf_tag_size(const tf_scene *scene, const char *text);
/** A ring where one was just born, and a cross where one died: red if it was eaten. */
void tf_draw_births_and_deaths(const tf_scene *scene);
void tf_draw_walls(const tf_scene *scene);
void tf_draw_planets(const tf_scene *scene);

/** The cavity and flying rubble of a planet that is being dug, or has just been destroyed. */
void tf_draw_rubble(const tf_scene *scene, int planet);

void tf_draw_trails(const tf_scene *scene);
void tf_draw_dots(const tf_scene *scene);
void tf_draw_ships(const tf_scene *scene);

/** Rings round the selected. */
void tf_draw_selection(const tf_scene *scene);

#endif
