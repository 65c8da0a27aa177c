#include "engine/world/ecology.h"

#include "engine/world/world.h"

const char *const TF_ACCOUNT_NAMES[TF_ACCOUNTS] = {"brought", "eaten",    "undigested",   "spent",
                                                   "taken",   "lost",     "births",       "killed",
                                                   "starved", "died_old", "seconds_lived"};

void tf_ecology_release(tf_ecology *ecology)
{
    tf_plant_grid_release(&ecology->plant_grid);
    TF_RELEASE(ecology->vitals);
    TF_RELEASE(ecology->ledgers);
}

double tf_energy_of(const tf_world *world, int agent)
{
    return tf_traits(world, agent)->lives ? world->ecology.vitals.items[agent].energy : 0;
}

double tf_group_energy(const tf_world *world, int group)
{
    const tf_ints *members = &world->groups.items[group].members;
    double sum = 0;
    for (int i = 0; i < members->count; i++)
        sum += tf_energy_of(world, members->items[i]);
    return sum;
}

static tf_reason appetite_of_no_species(const tf_world *world, int agent)
{
    const tf_agent_group *traits = tf_traits(world, agent);
    if (traits->eaten_count == 0)
        return tf_because(TF_REASON_INSATIABLE, TF_NOBODY);
    const tf_vitals *vitals = &world->ecology.vitals.items[agent];
    double left = vitals->meal_tick != TF_NONE
                      ? traits->recovery - tf_seconds_since(world, vitals->meal_tick)
                      : 0;
    return left > 0 ? tf_because_of_amount(TF_REASON_DIGESTING, vitals->meal, left)
                    : tf_because(TF_REASON_INSATIABLE, TF_NOBODY);
}

tf_reason tf_appetite_of(const tf_world *world, int agent)
{
    const tf_agent_group *traits = tf_traits(world, agent);
    if (!traits->lives)
        return appetite_of_no_species(world, agent);
    const tf_vitals *vitals = &world->ecology.vitals.items[agent];
    if (vitals->digesting > 0)
        return tf_because_of_amount(TF_REASON_DIGESTING, vitals->meal, vitals->digesting);
    return tf_because_of_amount(vitals->energy < traits->life.full ? TF_REASON_HUNGRY
                                                                   : TF_REASON_FULL,
                                TF_NOBODY, vitals->energy);
}

bool tf_is_hungry(const tf_world *world, int agent)
{
    tf_reason_code why = tf_appetite_of(world, agent).code;
    return why == TF_REASON_HUNGRY || why == TF_REASON_INSATIABLE;
}

tf_subject tf_fresh_kill(const tf_world *world, int agent)
{
    if (tf_traits(world, agent)->eaten_count == 0)
        return TF_NOBODY;
    const tf_vitals *vitals = &world->ecology.vitals.items[agent];
    return vitals->meal_tick == world->clock.tick ? vitals->meal : TF_NOBODY;
}

double tf_plant_density_under(const tf_world *world, int agent)
{
    const tf_plant_grid *plant_grid = &world->ecology.plant_grid;
    return plant_grid->energy.count > 0
               ? tf_plant_density(plant_grid,
                                  tf_patch_at(plant_grid, world->agents.position[agent]))
               : 0;
}
