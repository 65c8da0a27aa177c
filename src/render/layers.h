/* The table of overlay layers. Its rows are listed in meson.build. */
#ifndef TF_RENDER_LAYERS_H
#define TF_RENDER_LAYERS_H

#include "render/layer_table.h"
#include "render/scene.h"

/** Something that a key and `--overlay` switch on and off: a layer, or one of the app's panels. */
typedef struct tf_toggle {
    const char *name;      /* for `--overlay`, and of its command */
    const char *title;     /* on its button */
    const char *key_title; /* on the screen where keys are rebound, if that differs */
    const char *help;
    SDL_Keycode key;
    int order; /* of its command; see `tf_ui_command` */
    bool on_at_first;
    bool key_works_in_editor;
} tf_toggle;

/** When in a frame a layer draws, back to front. */
typedef enum tf_pass {
    TF_PASS_LIGHT,   /* on the backdrop; skipped in fog */
    TF_PASS_GROUND,  /* over the plants */
    TF_PASS_RANGES,  /* under the planets */
    TF_PASS_ROUTES,  /* under the ships; skipped while the stepper is open */
    TF_PASS_VECTORS, /* over the ships */
    TF_PASS_BADGES,  /* over the selection */
    TF_PASS_CARDS,   /* after the HUD; skipped while the stepper is open */
    TF_PASS_LABELS,  /* likewise; they keep off the cards */
    TF_PASSES
} tf_pass;

typedef struct tf_layer {
    tf_toggle toggle;
    void (*draw[TF_PASSES])(const tf_scene *scene); /* NULL in a pass where it draws nothing */
} tf_layer;

#define TF_LAYER_INDEX(name, NAME) TF_LAYER_##NAME,
enum {
    TF_LAYER_ROWS(TF_LAYER_INDEX) TF_LAYER_COUNT
};

#define TF_DECLARE_LAYER(name, NAME) extern const tf_layer tf_layer_##name;
TF_LAYER_ROWS(TF_DECLARE_LAYER)

extern const tf_layer *const TF_LAYERS[TF_LAYER_COUNT];

#endif
