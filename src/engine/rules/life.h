/* The life of a species: spending energy, breeding and dying. */
#ifndef TF_ENGINE_RULES_LIFE_H
#define TF_ENGINE_RULES_LIFE_H

#include "engine/world/ecology.h"
#include "engine/world/world.h"

/** Sows the plants, and gives the level's own agents their energy. */
void tf_begin_food_chain(tf_world *world);
/** One tick of it, once everyone has moved: growing, grazing, killing, dying and breeding. */
void tf_advance_food_chain(tf_world *world);

/** For an agent that an order brings. */
void tf_init_vitals(tf_world *world, int agent);

#endif
