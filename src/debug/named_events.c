#include "debug/named_events.h"

#include "engine/defs/names.h"

const char *tf_name_in_event(const tf_level *level, const tf_event *event)
{
    return event->type == TF_VARIABLE_CHANGED ? level->variables[event->reason.count].name
                                              : tf_label_of(&event->reason);
}

static tf_target target_in_event(const tf_level *level, const tf_event *event)
{
    tf_subject subject = event->reason.subject;
    switch (event->reason.code) {
    case TF_REASON_VALUE_SUBJECT:
        return subject.planet == TF_NONE ? tf_agent_target(level, subject.id)
                                         : tf_planet_target(level, subject.planet);
    case TF_REASON_VALUE_PLANETS:
        return (tf_target){TF_TARGET_PLANETS, .first = subject.planet};
    case TF_REASON_VALUE_ZONE:
        return tf_zone_target(level, event->reason.obstacles[0]);
    case TF_REASON_VALUE_POINT:
        return (tf_target){TF_TARGET_POINT, .point = event->position};
    default:
        return (tf_target){0};
    }
}

tf_value tf_value_in_event(const tf_level *level, const tf_event *event)
{
    return event->reason.code == TF_REASON_VALUE ? tf_number_value(event->reason.amount)
                                                 : tf_target_value(target_in_event(level, event));
}

void tf_text_add_event_detail(tf_text *text, const tf_level *level, const tf_event *event)
{
    if (event->type == TF_VARIABLE_CHANGED) {
        tf_text_add(text, "to ");
        tf_text_add_value(text, level, tf_value_in_event(level, event));
    } else if (!tf_is_nobody(event->reason.subject)) {
        tf_text_add(text, event->type == TF_SIGNAL_HEARD ? "from " : "about ");
        tf_text_add_subject(text, level, event->reason.subject);
    }
}
