/* The lab: sliders for the keys of a flock or a species, tools that add and remove things, and
 * plots. */
#ifndef TF_APP_LAB_LAB_H
#define TF_APP_LAB_LAB_H

#include "app/app.h"

/** What a click or a drag in the world does, in place of giving orders. */
typedef enum tf_tool {
    TF_TOOL_NONE,
    TF_TOOL_MEMBERS,
    TF_TOOL_OBSTACLE,
    TF_TOOL_REMOVE,
} tf_tool;

typedef enum tf_lab_page {
    TF_PAGE_LIFE,
    TF_PAGE_FLOCK,
} tf_lab_page;

typedef struct tf_lab {

    tf_lab_page page;
    tf_tool tool;
    int tool_subject; /* the group that is added to, or the obstacle's `tf_shape_kind` */
    tf_disc gesture;  /* being dragged with the tool, on the screen; else of radius 0 */
    double seconds;   /* that the plots span */
} tf_lab;

#define TF_LAB_WIDTH 290.0

extern const tf_feature tf_feature_lab;

/** The outline of what the tool in hand would do. */
void tf_draw_tool(tf_app *app);

#endif
