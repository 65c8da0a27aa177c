#include "formats/level/goal_values.h"

#include <string.h>

#include "base/number.h"
#include "engine/defs/spec_compiler.h"
#include "engine/defs/warnings.h"
#include "formats/level/names.h"
#include "formats/level/spawns.h"
#include "formats/level/variables.h"

/* The typed argument that `yaml` stands in for; or NULL. */
static const tf_spec *typed_value(const tf_reader *reader, const tf_yaml *yaml)
{
    for (int i = 0; i < reader->typed.count; i++)
        if (reader->typed.items[i].yaml == yaml)
            return reader->typed.items[i].spec;
    return NULL;
}

static double read_number(tf_reader *reader, tf_scoped value, const char *what, tf_range allowed,
                          bool in_seconds)
{
    double number = 0;
    value = tf_scope_resolve(reader, value);
    if (value.yaml)
        (in_seconds ? tf_read_seconds : tf_read_number)(reader, value.yaml, what, allowed, &number);
    return number;
}

double tf_read_amount(tf_reader *reader, tf_scoped value, const char *what, tf_parameter_type type)
{
    value = tf_scope_resolve(reader, value);
    const tf_spec *typed = typed_value(reader, value.yaml);
    if (typed && tf_parameter_accepts(type, typed))
        return typed->number;
    double number = read_number(reader, value, what, tf_range_of(type), type == TF_TAKES_SECONDS);
    if (type == TF_TAKES_COUNT && value.yaml && number != floor(number))
        tf_expected(reader, value.yaml, what, "a whole number");
    return number;
}

static bool is_variable(tf_scoped resolved)
{
    return resolved.yaml && *resolved.yaml->text == '$' && !tf_is_chosen_planet(resolved);
}

static const char *type_of(tf_value value)
{
    if (value.is_number)
        return "a number";
    return value.kind == TF_TARGET_POINT && value.count == 0 ? "a point" : "a target";
}

static int note_mention(tf_reader *reader, const tf_yaml *yaml, int variable)
{
    if (reader->usage && yaml->place.source == reader->level->source)
        TF_PUSH(reader->usage->variable_mentions, (tf_mention){yaml->start, variable});
    return variable;
}

int tf_read_variable_name(tf_reader *reader, tf_scoped value, const char *what, bool must_be_number)
{
    value = tf_scope_resolve(reader, value);
    if (!value.yaml)
        return TF_NONE;
    const char *name = value.yaml->text + (*value.yaml->text == '$');
    int variable = tf_variable_named(reader, name, must_be_number);
    tf_place place = value.yaml->place;
    if (value.yaml->kind != TF_YAML_SCALAR)
        tf_expected(reader, value.yaml, what, "the name of a variable");
    else if (tf_built_in_variable(name).kind != TF_TARGET_NONE)
        tf_error(reader->diagnostics, place, "%s needs %s, but \"$%s\" is a built-in target", what,
                 must_be_number ? "a number" : "a variable", name);
    else if (variable == TF_NONE)
        tf_error(reader->diagnostics, place, "there is no variable \"%s\" here%s", name,
                 tf_hint_for_variable(reader, &(tf_suggestion){.typed = name}));
    else if (must_be_number && !reader->level->variables[variable].initial.is_number)
        tf_error(reader->diagnostics, place, "%s needs a number, but the variable \"%s\" is %s",
                 what, name, type_of(reader->level->variables[variable].initial));
    else
        return note_mention(reader, value.yaml, variable);
    return TF_NONE;
}

double tf_read_operand(tf_reader *reader, tf_scoped value, const char *what, tf_parameter_type type,
                       int *variable)
{
    value = tf_scope_resolve(reader, value);
    *variable = is_variable(value) ? tf_read_variable_name(reader, value, what, true) : TF_NONE;
    return is_variable(value) ? 0 : tf_read_amount(reader, value, what, type);
}

static tf_target read_variable_target(tf_reader *reader, const tf_yaml *yaml, const char *what,
                                      tf_parameter_type type)
{
    tf_target target = tf_built_in_variable(yaml->text + 1);
    const char *is = target.kind == TF_TARGET_IT ? "what a condition found" : "an agent";
    bool fits =
        type != TF_TAKES_ZONE && (target.kind == TF_TARGET_IT ||
                                  tf_accepts_target(type, (tf_target){.kind = TF_TARGET_AGENTS}));
    if (target.kind == TF_TARGET_NONE) {
        target = (tf_target){TF_TARGET_VARIABLE,
                             .first = tf_variable_named(reader, yaml->text + 1, false)};
        note_mention(reader, yaml, target.first);
        fits = !reader->level->variables[target.first].initial.is_number;
        is = "a number";
    }
    if (fits)
        return target;
    const char *needs = type == TF_TAKES_ZONE ? "a zone" : "a target";
    tf_error(reader->diagnostics, yaml->place, "%s needs %s, but \"%s\" is %s", what,
             type == TF_TAKES_PLANET || type == TF_TAKES_PLANETS ? "a planet" : needs, yaml->text,
             is);
    return (tf_target){0};
}

/* A name that the level gives comes first. */
static tf_target read_candidates(tf_reader *reader, const tf_yaml *yaml)
{
    static const char *const words[] = {"planets", "strays", "strangers", NULL};
    static const tf_target_kind kinds[] = {TF_TARGET_DIGGABLE, TF_TARGET_STRAYS,
                                           TF_TARGET_STRANGERS};
    for (int i = 0; words[i]; i++)
        if (tf_same_word(yaml->text, words[i]) &&
            tf_find_name(reader, yaml->text).kind == TF_TARGET_NONE)
            return (tf_target){.kind = kinds[i]};
    return tf_read_name(reader, yaml, words);
}

static tf_scoped coordinate(tf_scoped point, int axis)
{
    return (tf_scoped){tf_coordinate_of(point.yaml, axis), point.scope};
}

static tf_target read_point(tf_reader *reader, tf_scoped value)
{
    tf_target target = {.kind = TF_TARGET_POINT};
    int x = TF_NONE;
    int y = TF_NONE;
    /* An angle has the same limits as a coordinate. */
    target.point.x = tf_read_operand(reader, coordinate(value, 0), "x", TF_TAKES_ANGLE, &x);
    target.point.y = tf_read_operand(reader, coordinate(value, 1), "y", TF_TAKES_ANGLE, &y);
    if (x != TF_NONE || y != TF_NONE)
        return (tf_target){TF_TARGET_COORDINATES, x, y, .point = target.point};
    tf_vec2 size = reader->level->world.size;
    tf_vec2 point = target.point;
    if (size.x > 0 && (point.x < 0 || point.y < 0 || point.x > size.x || point.y > size.y))
        tf_level_warning(reader->level, TF_WARN_OUTSIDE_WORLD, reader->diagnostics,
                         value.yaml->place, "this point is outside the world of %g by %g", size.x,
                         size.y);
    return target;
}

static tf_target read_any_target(tf_reader *reader, tf_scoped value, const char *what,
                                 tf_parameter_type type)
{
    static const char *const words[] = {"random", "nearest", NULL};
    const tf_yaml *yaml = value.yaml;
    bool is_meant_as_point = yaml->kind == TF_YAML_MAPPING && yaml->count > 0 &&
                             strspn(yaml->items[0].key->text, "xyXY") == 1;
    if (is_meant_as_point && !tf_check_pair(reader, yaml, "a point"))
        return (tf_target){0};
    if (tf_coordinate_of(yaml, 0))
        return read_point(reader, value);
    if (tf_same_word(yaml->text, "nearest"))
        return (tf_target){.kind = TF_TARGET_NEAREST};
    bool is_random = tf_same_word(yaml->text, "random");
    if (is_random && type != TF_TAKES_THING)
        return (tf_target){.kind = TF_TARGET_RANDOM};
    if (!is_random && yaml->kind == TF_YAML_SCALAR)
        return tf_read_name(reader, yaml, words);
    tf_error(reader->diagnostics, yaml->place, "%s needs [X, Y], a name%s or nearest, not %s", what,
             type == TF_TAKES_THING ? "" : ", random", tf_yaml_describe(reader->arena, yaml));
    return (tf_target){0};
}

/* Reports the two usual reasons for a word that names nothing; false if it is neither. */
static bool report_slip(tf_reader *reader, tf_scoped value)
{
    const char *word = value.yaml->text;
    double number = 0;
    if (!*word || tf_names_find(reader->level, word).kind != TF_TARGET_NONE ||
        tf_same_word(word, "random") || tf_same_word(word, "nearest"))
        return false;
    if (tf_scope_has_parameter(value.scope, word))
        tf_error(reader->diagnostics, value.yaml->place,
                 "nothing is named \"%s\"; did you mean the parameter \"$%s\"?", word, word);
    else if (tf_variable_named(reader, word, false) != TF_NONE)
        tf_error(reader->diagnostics, value.yaml->place,
                 "nothing is named \"%s\"; did you mean the variable \"$%s\"?", word, word);
    else if (tf_parse_number(word, &number))
        tf_error(reader->diagnostics, value.yaml->place,
                 "a lone number is no target; a point is [X, Y], in brackets of its own");
    else
        return false;
    return true;
}

static tf_target read_zone(tf_reader *reader, const tf_yaml *yaml, const char *what)
{
    tf_target target = tf_read_name(reader, yaml, NULL);
    if (target.kind != TF_TARGET_NONE && !tf_is_zone(target))
        tf_error(reader->diagnostics, yaml->place, "%s needs a zone, and \"%s\" is none", what,
                 yaml->text);
    return target;
}

tf_target tf_read_target(tf_reader *reader, tf_scoped value, const char *what,
                         tf_parameter_type type)
{
    tf_scoped written = value;
    value = tf_scope_resolve(reader, value);
    const tf_yaml *yaml = value.yaml;
    const tf_spec *typed = typed_value(reader, yaml);
    if (typed && tf_parameter_accepts(type, typed))
        return typed->target;
    tf_target target = {0};
    if (!yaml || report_slip(reader, value))
        return target;
    if (type == TF_TAKES_GROUP)
        return tf_read_spawned_group(reader, yaml, what);
    if (is_variable(value)) {
        const tf_scope *callee = tf_scope_given_to(written, value);
        target = read_variable_target(reader, yaml, what, type);
        return target.kind == TF_TARGET_IT && callee
                   ? (tf_target){TF_TARGET_IT, callee->root, .count = 1}
                   : target;
    }
    if (type == TF_TAKES_AGENTS)
        return tf_read_agent_name(reader, yaml, what);
    if (type == TF_TAKES_ZONE)
        return read_zone(reader, yaml, what);
    bool takes_name = type == TF_TAKES_NAME || type == TF_TAKES_CANDIDATES;
    if (!takes_name && tf_is_chosen_planet(value))
        return (tf_target){.kind = TF_TARGET_CHOSEN, .first = value.scope->root};
    if (!takes_name && type != TF_TAKES_PLANETS)
        target = read_any_target(reader, value, what, type);
    else if (yaml->kind == TF_YAML_SCALAR)
        target = type == TF_TAKES_CANDIDATES ? read_candidates(reader, yaml)
                                             : tf_read_name(reader, yaml, NULL);
    else
        tf_expected(reader, yaml, what, "a name");
    if ((type == TF_TAKES_PLANET || type == TF_TAKES_PLANETS) && target.kind == TF_TARGET_AGENTS)
        tf_error(reader->diagnostics, yaml->place, "%s needs a planet, but \"%s\" is an agent",
                 what, yaml->text);
    else if ((takes_name || type == TF_TAKES_PLANETS) && tf_is_zone(target))
        tf_error(reader->diagnostics, yaml->place, "%s cannot take a zone", what);
    return target;
}

static const char *word_of(tf_reader *reader, tf_scoped value)
{
    value = tf_scope_resolve(reader, value);
    return value.yaml ? value.yaml->text : "";
}

void tf_text_add_argument(tf_text *text, tf_reader *reader, tf_scoped value)
{
    value = tf_scope_resolve(reader, value);
    if (!value.yaml)
        return;
    const char *space = text->count ? " " : "";
    if (value.yaml->kind == TF_YAML_SCALAR) {
        tf_text_format(text, "%s%s", space, value.yaml->text);
    } else if (tf_coordinate_of(value.yaml, 0)) {
        const char *x = word_of(reader, coordinate(value, 0));
        const char *y = word_of(reader, coordinate(value, 1));
        if (*x && *y)
            tf_text_format(text, "%s[%s, %s]", space, x, y);
    }
}
