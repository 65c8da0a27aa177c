/* What the tree editor needs to know of the level editor, since no feature includes another. */
#include "app/editor/panels.h"
#include "app/shell/input.h"
#include "app/tree_editor/tree_editor.h"

void tf_share_level_editing(tf_app *app)
{
    const tf_editor *editor = app->editor;
    const tf_picks *picks = &editor->picks;
    bool has_group = picks->count > 0 && picks->items[0].roll == TF_AGENT_LIST;
    app->tree_editor->level_editing = (tf_level_editing){
        has_group ? picks->items[0].index : TF_NONE, editor->gesture.kind == TF_MOVING,
        editor->corners.count > 0, editor->snaps ? tf_snap_step(app) : 0};
}
