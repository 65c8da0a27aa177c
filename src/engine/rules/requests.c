#include "engine/rules/requests.h"

#include "engine/rules/cargo.h"
#include "engine/rules/spawn_limit.h"
#include "engine/rules/spawning.h"
#include "engine/world/agent_pool.h"

/* A newcomer appears this share of its radius behind its spawner, so that it is the spawner's
 * heading, and not the agents' order, that decides which way the two part. */
static const double BEHIND = 0.01;

/* By kind, the nearer first, and then by place. The agents' order settles only exact ties. */
static int by_precedence(const void *left, const void *right)
{
    const tf_request *a = left;
    const tf_request *b = right;
    const double keys[][2] = {{a->kind, b->kind},
                              {a->distance, b->distance},
                              {a->position.x, b->position.x},
                              {a->position.y, b->position.y},
                              {a->depth, b->depth},
                              {a->asker.agent, b->asker.agent},
                              {a->node, b->node},
                              {a->target.agent, b->target.agent},
                              {a->target.planet, b->target.planet}};
    for (int i = 0; i < TF_COUNT_OF(keys); i++)
        if (keys[i][0] != keys[i][1])
            return keys[i][0] < keys[i][1] ? -1 : 1;
    return 0;
}

static void settle_take(tf_world *world, const tf_request *request)
{
    int taker = request->asker.agent;
    if (tf_is_present(world, request->asker) && tf_is_present(world, request->target) &&
        tf_cargo_of(world, taker) == TF_NONE &&
        tf_is_free_to_take(world, taker, request->target.agent))
        tf_pick_up(world, taker, request->target.agent);
}

static void settle_removal(tf_world *world, const tf_request *request)
{
    if (request->target.planet != TF_NONE)
        tf_remove_planet(world, request->target.planet);
    else if (tf_is_present(world, request->target))
        tf_dismiss(world, request->target.agent, tf_because(TF_REASON_REMOVED_BY, request->asker));
}

static void settle_spawn(tf_world *world, const tf_request *request)
{
    int group = request->target.id.group;
    tf_vec2 place = tf_advance(request->position, request->heading,
                               -BEHIND * tf_group_traits(world, group)->radius);
    tf_reason answer = tf_spawn_member(world, group, place, request->heading,
                                       tf_because(TF_REASON_SPAWNED_BY, request->asker));
    if (answer.code == TF_REASON_SPAWNED && tf_is_swarming(world, answer.subject.agent))
        tf_start_in_swarm(world, answer.subject.agent); /* a swarm steers only those that have */
    if (!tf_is_present(world, request->asker))
        return;
    tf_goal_state *state =
        &tf_mutable_mind(world, request->asker.agent)->goals.items[request->node];
    if (state->status == TF_RUNNING)
        state->reason = answer;
}

/* Their pursuers have already decided, and the indices are about to be used again. */
static void forget_removed(tf_world *world)
{
    for (int i = 0; i < world->minds.count; i++) {
        int *sought = &world->minds.items[i].intent.request.sought;
        if (!tf_is_alive(world, *sought))
            *sought = TF_NONE;
    }
    tf_agent_pool_update(world);
    tf_settle_claims(world);
}

bool tf_settle_requests(tf_world *world)
{
    if (world->requests.count == 0)
        return false;
    qsort(world->requests.items, (size_t)world->requests.count, sizeof(tf_request), by_precedence);
    const tf_request *request = world->requests.items;
    const tf_request *end = request + world->requests.count;
    int before = world->population;
    for (; request < end && request->kind == TF_REQUEST_DROP; request++)
        tf_drop_cargo(world, request->asker.agent);
    for (; request < end && request->kind == TF_REQUEST_TAKE; request++)
        settle_take(world, request);
    for (; request < end && request->kind == TF_REQUEST_REMOVE; request++)
        settle_removal(world, request);
    if (world->population < before)
        forget_removed(world);

    before = world->population;
    for (; request < end; request++)
        settle_spawn(world, request);
    if (world->population > before)
        tf_agent_pool_update(world);
    world->requests.count = 0;
    return true;
}
