/* The searchable list of a level's planets, agents, zones and triggers. */
#ifndef TF_APP_EDITOR_OBJECT_LIST_H
#define TF_APP_EDITOR_OBJECT_LIST_H

#include "app/editor/editor.h"

/** Opens the list, ready to be searched, or closes it. */
void tf_do_list_objects(tf_app *app, int unused);

/** False if the event is not for the search box. */
bool tf_type_in_search(tf_app *app, const SDL_Event *event);

void tf_draw_object_list(tf_app *app, tf_rect area);

#endif
