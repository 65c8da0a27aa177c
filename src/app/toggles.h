/* Which overlay layers and panels are on, and what a panel is. The panels are listed in
 * meson.build. */
#ifndef TF_APP_TOGGLES_H
#define TF_APP_TOGGLES_H

#include "app/panel_table.h"
#include "render/layers.h"

typedef enum tf_dock {
    TF_FLOATING,
    TF_DOCK_LEFT,
    TF_DOCK_RIGHT,
    TF_DOCK_BOTTOM
} tf_dock;

/** A docked panel takes its room from the world, and is hidden in the editor. A floating one is
 * given the world's viewport, and places itself in that. */
typedef struct tf_panel {
    tf_toggle toggle;
    tf_dock dock;
    double (*size)(const tf_app *app,
                   double room); /* if docked: its width, or at the bottom its height */
    void (*draw)(tf_app *app, tf_rect rect);
    bool has_no_button; /* among the inspector's switches */
} tf_panel;

/** Panels are numbered after the layers, so that one number names any toggle. */
#define TF_PANEL_INDEX(name, NAME) TF_PANEL_##NAME,
enum {
    TF_LAST_LAYER = TF_LAYER_COUNT - 1,
    TF_PANEL_ROWS(TF_PANEL_INDEX) TF_TOGGLE_COUNT
};

#define TF_DECLARE_PANEL(name, NAME) extern const tf_panel tf_panel_##name;
TF_PANEL_ROWS(TF_DECLARE_PANEL)

typedef struct tf_toggles {
    bool on[TF_TOGGLE_COUNT];
    bool hidden; /* all of them, for now */
} tf_toggles;

/** `panels` is the table of panels, which has NULL at a layer's number. */
static inline const tf_toggle *tf_toggle_at(const tf_panel *const *panels, int toggle)
{
    return toggle < TF_LAYER_COUNT ? &TF_LAYERS[toggle]->toggle : &panels[toggle]->toggle;
}

/** As they are when the level opens. */
void tf_reset_toggles(tf_app *app);

void tf_do_toggle(tf_app *app, int toggle);
void tf_do_overlay(tf_app *app, int unused);

#endif
