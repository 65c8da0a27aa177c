#include "engine/world/claims.h"

#include "engine/world/world.h"

static int compare_numbers(double a, double b)
{
    return (a > b) - (a < b);
}

static int compare_objects(const tf_claim *a, const tf_claim *b)
{
    if (a->subject.planet != b->subject.planet)
        return a->subject.planet - b->subject.planet;
    if (a->subject.id.group != b->subject.id.group)
        return a->subject.id.group - b->subject.id.group;
    if (a->subject.id.number != b->subject.id.number)
        return a->subject.id.number - b->subject.id.number;
    return a->point.x != b->point.x ? compare_numbers(a->point.x, b->point.x)
                                    : compare_numbers(a->point.y, b->point.y);
}

static int compare_claims(const void *left, const void *right)
{
    const tf_claim *a = left;
    const tf_claim *b = right;
    int order = compare_objects(a, b);
    if (order == 0)
        order = a->tick != b->tick ? a->tick - b->tick : compare_numbers(a->distance, b->distance);
    if (order == 0)
        order = a->holder.agent != b->holder.agent ? a->holder.agent - b->holder.agent
                                                   : a->node - b->node;
    return order;
}

static bool are_rivals(const tf_world *world, int a, int b)
{
    return a != b && (world->agents.id[a].group == world->agents.id[b].group ||
                      tf_flagship_of(world, a) == tf_flagship_of(world, b));
}

/* The agent itself or, if `is_rival`, a rival of it, among those that hold something. */
static int find_holder(const tf_world *world, int agent, bool is_rival, tf_subject subject,
                       tf_vec2 point)
{
    const tf_claim_list *held = &world->claims.held;
    tf_claim wanted = {.subject = subject, .point = tf_is_nobody(subject) ? point : TF_ZERO};
    int low = 0;
    for (int high = held->count; low < high;) {
        int middle = low + (high - low) / 2;
        if (compare_objects(&held->items[middle], &wanted) < 0)
            low = middle + 1;
        else
            high = middle;
    }
    for (; low < held->count && compare_objects(&held->items[low], &wanted) == 0; low++) {
        tf_subject holder = held->items[low].holder;
        if (tf_is_present(world, holder) &&
            (is_rival ? are_rivals(world, agent, holder.agent) : holder.agent == agent))
            return holder.agent;
    }
    return TF_NONE;
}

int tf_rival_claimant(const tf_world *world, int agent, tf_subject subject, tf_vec2 point)
{
    return find_holder(world, agent, true, subject, point);
}

bool tf_holds_claim(const tf_world *world, int agent, tf_subject subject, tf_vec2 point)
{
    return find_holder(world, agent, false, subject, point) != TF_NONE;
}

static bool is_wanted(const tf_world *world, const tf_claim *claim)
{
    const tf_mind *mind =
        tf_is_present(world, claim->holder) ? tf_mind_of(world, claim->holder.agent) : NULL;
    if (!mind || claim->node >= mind->goals.count)
        return false;
    const tf_goal_state *state = &mind->goals.items[claim->node];
    return state->status == TF_RUNNING && state->started == claim->tick &&
           tf_same_subject(state->subject, claim->subject) &&
           (!tf_is_nobody(claim->subject) || tf_same(state->point, claim->point));
}

/* Whether one of the `count` claims that were kept before it stands in its way. */
static bool is_refused(const tf_world *world, const tf_claim *kept, int count,
                       const tf_claim *claim)
{
    for (int i = count - 1; i >= 0 && compare_objects(&kept[i], claim) == 0; i--)
        if (are_rivals(world, kept[i].holder.agent, claim->holder.agent) ||
            compare_claims(&kept[i], claim) == 0)
            return true;
    return false;
}

void tf_settle_claims(tf_world *world)
{
    tf_claim_list *held = &world->claims.held;
    tf_claim_list *requested = &world->claims.requested;
    if (requested->count > 0)
        qsort(requested->items, (size_t)requested->count, sizeof(tf_claim), compare_claims);
    /* Merged from the back, in place. */
    int old = held->count;
    TF_RESIZE(*held, old + requested->count);
    while (requested->count > 0) {
        tf_claim *last = &held->items[old + requested->count - 1];
        bool is_old = old > 0 && compare_claims(&held->items[old - 1], &TF_LAST(*requested)) > 0;
        *last = is_old ? held->items[--old] : requested->items[--requested->count];
    }
    int kept = 0;
    for (int i = 0; i < held->count; i++) {
        tf_claim claim = held->items[i];
        if (is_wanted(world, &claim) && !is_refused(world, held->items, kept, &claim))
            held->items[kept++] = claim;
    }
    held->count = kept;
}
