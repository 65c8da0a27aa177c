/* The layers of the overlay. */
#ifndef TF_RENDER_LAYERS_H
#define TF_RENDER_LAYERS_H

#include <stdbool.h>

typedef enum tf_layer {
    TF_LAYER_GOALS,
    TF_LAYER_TREE,
    TF_LAYER_GRAPH,
    TF_LAYER_PATHS,
    TF_LAYER_LOS,
    TF_LAYER_FORCES,
    TF_LAYER_PANIC,
    TF_LAYER_FIELD,
    TF_LAYER_TIMELINE,
    TF_LAYER_LAB,
    TF_LAYER_TIME,
    TF_LAYER_COUNT
} tf_layer;

typedef struct tf_layer_info {
    const char *name; /* for `--overlay` */
    const char *title;
    bool on_at_first;
} tf_layer_info;

extern const tf_layer_info TF_LAYERS[TF_LAYER_COUNT];

#endif
