/* Send a signal, which those who see the agent hear in the next tick. */
#include "engine/goals/runner.h"
#include "engine/goals/sightings.h"
#include "engine/goals/targets.h"
#include "engine/world/signals.h"

/* An agent that is out of sight is reported where it was last seen, if it ever was. */
static tf_sighting sighting_to_send(const tf_goal *goal, tf_located target)
{
    const tf_world *world = goal->world;
    tf_subject subject = target.subject;
    bool is_out_of_sight =
        subject.agent != TF_NONE &&
        (target.is_remembered || !(tf_in_same_fleet(world, goal->agent, subject.agent) ||
                                   tf_senses(world, goal->agent, subject.agent)));
    const tf_sighting *latest =
        is_out_of_sight
            ? tf_latest_sighting(goal->mind, (tf_target){TF_TARGET_AGENTS, .members = subject.id})
            : NULL;
    return latest ? *latest : (tf_sighting){subject.id,  subject,      world->clock.tick,
                                            TF_REPORTED, target.point, target.velocity};
}

static tf_status send(const tf_goal *goal)
{
    const tf_term *term = goal->term;
    tf_signal signal = tf_signal_named(term);
    if (term->target.kind != TF_TARGET_NONE) {
        tf_located target = tf_locate_any(goal, term->target);
        if (tf_aim(goal, target) == TF_FAILED)
            return TF_FAILED;
        signal.has_about = true;
        signal.about = sighting_to_send(goal, target);
    }
    tf_send_signal(goal->runner->world, goal->agent, signal);
    return tf_complete(goal, tf_because_of_signal(TF_REASON_SENT, TF_NOBODY, &signal));
}

const tf_goal_kind tf_goal_signal = {
    .syntax = {"signal", "{signal: {name: alarm, about: thief}}",
               .parameters = {{TF_TAKES_SIGNAL, .key = "name", .may_be_bare = true},
                              {TF_TAKES_THING, .key = "about", .optional = true}},
               .category = TF_ACTIONS,
               .help = "Raise an alarm, or the like, for those who see this ship."},
    .update = send,
};
