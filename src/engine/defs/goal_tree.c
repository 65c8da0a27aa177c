#include "engine/defs/goal_tree.h"

tf_range tf_range_of(tf_parameter_type type)
{
    if (type == TF_TAKES_ANGLE)
        return (tf_range){-TF_FARTHEST, TF_FARTHEST};
    return (tf_range){type == TF_TAKES_NUMBER ? -TF_GREATEST_AMOUNT : 0, TF_GREATEST_AMOUNT};
}

bool tf_accepts_target(tf_parameter_type type, tf_target target)
{
    if (target.kind == TF_TARGET_NONE)
        return false;
    switch (type) {
    case TF_TAKES_TARGET:
        return true;
    case TF_TAKES_THING:
    case TF_TAKES_TARGET_PAIR:
        return target.kind != TF_TARGET_RANDOM;
    case TF_TAKES_PLANET:
        return target.kind != TF_TARGET_AGENTS;
    case TF_TAKES_NAME:
    case TF_TAKES_CANDIDATES:
        return target.kind == TF_TARGET_AGENTS || target.kind == TF_TARGET_PLANETS;
    case TF_TAKES_GROUP:
        return target.kind == TF_TARGET_AGENTS && target.members.number == 0;
    case TF_TAKES_AGENTS:
        return target.kind == TF_TARGET_AGENTS;
    case TF_TAKES_PLANETS:
        return target.kind == TF_TARGET_PLANETS;
    default:
        return type == TF_TAKES_ZONE && tf_is_zone(target);
    }
}
