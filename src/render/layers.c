#include "render/layers.h"

#define ADDRESS(name, NAME) &tf_layer_##name,
const tf_layer *const TF_LAYERS[TF_LAYER_COUNT] = {TF_LAYER_ROWS(ADDRESS)};
