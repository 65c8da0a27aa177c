#include "render/layers.h"

const tf_layer_info TF_LAYERS[TF_LAYER_COUNT] = {
    [TF_LAYER_GOALS] = {"goals", "Goals", true},
    [TF_LAYER_TREE] = {"tree", "Tree", true},
    [TF_LAYER_GRAPH] = {"graph", "Graph", true},
    [TF_LAYER_PATHS] = {"paths", "Routes", true},
    [TF_LAYER_LOS] = {"los", "Sight", true},
    [TF_LAYER_FORCES] = {"forces", "Forces", false},
    [TF_LAYER_PANIC] = {"panic", "Panic", true},
    [TF_LAYER_TIMELINE] = {"timeline", "Timeline", true},
    [TF_LAYER_FIELD] = {"field", "Field", false},
    [TF_LAYER_LAB] = {"lab", "Lab", false},
    [TF_LAYER_TIME] = {"time", "Frame time", false},
};
