#include "trifleet/events.h"
#include "api/string_pool.h"
#include "engine/goals/describe.h"

int tf_sim_event_count(const tf_sim *sim)
{
    return tf_event_count(&sim->world);
}

const char *tf_sim_event(const tf_sim *sim, int index, tf_event_field field)
{
    const tf_world *world = &sim->world;
    if (index < 0 || index >= tf_event_count(world))
        return "";
    const tf_event event = tf_event_at(world, index);
    const tf_term *goal = tf_goal_of_event(world, &event);
    if (field == TF_EVENT_NAME)
        return tf_event_name(event.type);
    if (field == TF_EVENT_GOAL)
        return goal ? goal->name : "";
    tf_text text = {0};
    if (field == TF_EVENT_AGENT && event.agent != TF_NONE)
        tf_text_add_subject(&text, world->level, tf_actor_of(&event));
    else if (field == TF_EVENT_PLANET && tf_is_planet_event(&event))
        tf_text_add_subject(&text, world->level, event.reason.subject);
    else if (field == TF_EVENT_REASON)
        tf_text_add_event_reason(&text, world, &event);
    return tf_pool_string(sim, &text);
}
