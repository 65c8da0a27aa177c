/* The selection, which all features share: the agents that take orders, and the one being
 * inspected. */
#ifndef TF_APP_SELECTION_H
#define TF_APP_SELECTION_H

#include "engine/world/world.h"
#include "ui/action.h"

/** An entry of one of the level's lists that has a tree, such as "agents" or "goals". */
typedef struct tf_tree_address {
    const char *list; /* NULL for none */
    int index;
} tf_tree_address;

typedef struct tf_selection {
    TF_ARRAY(bool) selected; /* by agent */
    int focus;               /* whose goal tree is shown, or `TF_NONE` */
    tf_subject lost_focus;   /* who had the focus and has gone; it gets it back on a rewind */
    int group;               /* the flock or species that is being studied, or `TF_NONE` */
    TF_ARRAY(tf_agent_id) occupants; /* who had each index at the last update */
    tf_tree_address tree; /* for the command "edit_tree" to open, in place of that of the focus */
} tf_selection;

/** Call when the tick changes: the selection does not pass to the next agent that has an index. */
void tf_update_selection(tf_app *app);

/** Call when another world is shown. Agents stay selected by name; `old` is NULL for the first. */
void tf_carry_selection(tf_app *app, const tf_world *old);

/** Shows the agent's tree, without selecting it for orders. */
void tf_inspect_agent(tf_app *app, tf_subject agent);
/** Makes `agent` the only one selected, and shows its tree. `TF_NONE` selects nobody. */
void tf_select_agent(tf_app *app, int agent);

bool tf_has_selection(const tf_app *app);

void tf_do_select_next(tf_app *app, int unused);

#endif
