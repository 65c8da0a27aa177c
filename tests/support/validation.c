/* Every test program is linked with --wrap=tf_sim_step, so each tick that it runs is validated,
 * whether the test, the game or the rewind asks for it. */
#include "engine/sim/sim.h"
#include "engine/world/validate.h"
#include "support/testing.h"

/* NOLINTBEGIN(clang-diagnostic-reserved-identifier): the linker's names */
void __real_tf_sim_step(tf_sim *sim);
void __wrap_tf_sim_step(tf_sim *sim);

void __wrap_tf_sim_step(tf_sim *sim)
{
    __real_tf_sim_step(sim);
    tf_text problem = {0};
    require(tf_world_validate(&sim->world, &problem), "seed %llu, %s",
            (unsigned long long)sim->world.level->seed, problem.items);
}
/* NOLINTEND(clang-diagnostic-reserved-identifier) */
