#include "engine/world/validate.h"
#include "support/trial.h"

enum {
    LEAD,
    WING,
    DIGGER,
    GONE
};

static void break_world(tf_world *world, int fault)
{
    tf_mind *digger = tf_mutable_mind(world, DIGGER);
    switch (fault) {
    case 0:
        world->agents.leader[LEAD] = WING;
        break;
    case 1:
        world->agents.leader[WING] = GONE;
        break;
    case 2:
        world->agents.position[LEAD] = tf_vec(500, 470);
        break;
    case 3:
        world->agents.position[LEAD] = tf_vec(1, 500);
        break;
    case 4:
        world->agents.velocity[LEAD].x = NAN;
        break;
    case 5:
        world->population++;
        break;
    case 6:
        world->agents.id[DIGGER].number = 0;
        break;
    case 7:
        world->agents.leader[WING] = DIGGER;
        break;
    case 8:
        digger->goals.items[0].status = TF_FAILED;
        break;
    case 9:
        digger->intent.journey.next = digger->route.count;
        break;
    case 10:
        TF_PUSH(digger->queue, 99);
        break;
    case 11:
        world->planets.items[0].is_removed = true;
        break;
    default:
        world->mission.outcome = TF_WON;
    }
}

TEST(each_broken_invariant_is_found_and_named)
{
    static const char *const problems[] = {"form a cycle",
                                           "follows one that is gone",
                                           "is inside planet 0",
                                           "is outside the world",
                                           "not a number",
                                           "the population is 4",
                                           "lists an agent that is gone",
                                           "does not follow its leader",
                                           "runs apart from its parent",
                                           "not on its route",
                                           "a tree that does not exist",
                                           "was removed, and is solid",
                                           "does not agree with the objectives"};
    for (int fault = 0; fault < TF_COUNT_OF(problems); fault++) {
        trial *t = trial_start(SQUARE "planets: [{at: [500, 500], radius: 50}]\n"
                                      "agents: [{name: lead, at: [100, 100]}, {leader: lead},\n"
                                      "  {at: [900, 900], goal: destroy_terrain}, {name: gone}]\n"
                                      "orders: [{tick: 1, remove: gone}]");
        trial_run(t, 2);
        assert_true(tf_world_validate(t->world, &t->words));
        break_world(t->world, fault);
        assert_false(tf_world_validate(t->world, &t->words));
        assert_contains(t->words.items, problems[fault]);
        trial_end(t);
    }
}

RUN_TESTS(T(each_broken_invariant_is_found_and_named))
