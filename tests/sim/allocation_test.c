/* The linker sends the library's calls for memory through here. */
#include "support/trial.h"

static int allocations;

/* NOLINTBEGIN(clang-diagnostic-reserved-identifier): the linker's names */
void *__real_calloc(size_t count, size_t size);
void *__real_realloc(void *memory, size_t size);

void *__wrap_calloc(size_t count, size_t size)
{
    __atomic_add_fetch(&allocations, 1, __ATOMIC_RELAXED);
    return __real_calloc(count, size);
}

void *__wrap_realloc(void *memory, size_t size)
{
    __atomic_add_fetch(&allocations, 1, __ATOMIC_RELAXED);
    return __real_realloc(memory, size);
}
/* NOLINTEND(clang-diagnostic-reserved-identifier) */

TEST(a_steady_tick_of_a_flock_or_a_swarm_allocates_nothing)
{
    for (int birds = 300; birds <= 3000; birds *= 10) {
        allocations = 0;
        trial *t = trial_start(
            "world: {size: [1200, 900], edges: wrap}\nplanets: [{count: 4, radius: 40}]\n"
            "agents: [{name: birds, count: %d, radius: 3, goal: flock}, {name: hawks, count: 3, "
            "hunts: birds, goal: flock}]\n",
            birds);
        assert_at_least(allocations, 1);
        t->sim->threads = 2;
        trial_run(t, 20);
        allocations = 0;
        for (int i = 0; i < 100; i++)
            tf_sim_step(t->sim);
        assert_int_equal(allocations, 0);
        trial_end(t);
    }
}

RUN_TESTS(T(a_steady_tick_of_a_flock_or_a_swarm_allocates_nothing))
