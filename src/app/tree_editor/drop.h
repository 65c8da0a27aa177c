/* Where a node that is being dragged would land. */
#ifndef TF_APP_TREE_EDITOR_DROP_H
#define TF_APP_TREE_EDITOR_DROP_H

#include "app/tree_editor/tree_editor.h"

typedef struct tf_drop {
    tf_tree_gap gap; /* has no slot if it cannot land there */
    tf_rect mark;    /* a line between two others, or round what it would go into */
} tf_drop;

tf_drop tf_drop_at(const tf_tree_editor *editor, tf_vec2 pointer);

#endif
