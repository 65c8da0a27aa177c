#include "app/toggles.h"

#include "app/app.h"

/* A mission opens with no panel, and a level with flocks in the lab. With nobody to fly, routes are
 * beside the point there. */
void tf_reset_toggles(tf_app *app)
{
    bool *on = app->layers.on;
    bool has_flocks = app->session.history->series.groups.count > 0;
    bool is_mission = tf_is_mission(app->session.world->level);
    for (int toggle = 0; toggle < TF_TOGGLE_COUNT; toggle++)
        on[toggle] = tf_toggle_at(app->panels, toggle)->on_at_first;
    on[TF_PANEL_LAB] = has_flocks && !is_mission;
    on[TF_LAYER_FIELD] = app->session.world->potential.values.count > 0;
    if (has_flocks && app->session.player == TF_NONE)
        on[TF_LAYER_GRAPH] = on[TF_LAYER_LOS] = false;
    if (is_mission)
        on[TF_PANEL_TREE] = on[TF_PANEL_TIMELINE] = on[TF_LAYER_GRAPH] = on[TF_LAYER_PANIC] = false;
    app->layers.hidden = false;
}

void tf_do_toggle(tf_app *app, int toggle)
{
    app->layers.on[toggle] = !tf_is_shown(app, toggle);
    app->layers.hidden = false;
}

void tf_do_overlay(tf_app *app, int unused)
{
    (void)unused;
    app->layers.hidden = !app->layers.hidden;
}
