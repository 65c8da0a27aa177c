#include "engine/defs/digest.h"

#include <string.h>

#include "base/hash.h"

static uint64_t digest_target(uint64_t digest, tf_target target)
{
    const double facts[] = {target.kind,          target.first,          target.count,
                            target.members.group, target.members.number, target.point.x,
                            target.point.y};
    return tf_hash(digest, facts, sizeof facts);
}

static uint64_t digest_terms(uint64_t digest, const tf_term *terms, int count)
{
    for (int i = 0; i < count; i++) {
        const tf_term *term = &terms[i];
        digest = tf_hash(digest, term->syntax->name, strlen(term->syntax->name));
        digest = tf_hash(digest, &term->end, sizeof term->end);
        digest = digest_target(digest_target(digest, term->target), term->planet);
    }
    return digest;
}

/* Numbers and rules are left out, like an agent's `max_speed`: they show in the state once they
 * make a difference, which is the tick at which a replay should be said to part. */
uint64_t tf_digest_tree(const tf_goal_tree *tree)
{
    uint64_t digest = digest_terms(0, tree->nodes, tree->node_count);
    digest = digest_terms(digest, tree->conditions, tree->condition_count);
    /* Measures come in the order of a mapping's keys, which means nothing, so they are summed. */
    for (int i = 0; i < tree->measure_count; i++) {
        tf_term measure = tree->measures[i];
        measure.end -= i;
        digest += digest_terms(0, &measure, 1);
    }
    return digest;
}
