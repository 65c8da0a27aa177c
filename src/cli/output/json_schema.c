#include "cli/output/json_schema.h"

#include <string.h>

#include "base/number.h"
#include "cli/output/json.h"
#include "engine/goals/kinds.h"
#include "formats/level/colors.h"
#include "formats/level/fields.h"
#include "formats/level/level.h"
#include "formats/yaml/emit.h"

/* These fill an object that is open. */
static void describe_section(tf_text *json, const tf_section *section);

/* Quotes in `members` are single, for legibility. */
static void add_raw(tf_text *json, const char *members)
{
    tf_text_add(json, strchr("{[", TF_LAST(*json)) ? "" : ",");
    for (; *members; members++)
        tf_text_add_bytes(json, *members == '\'' ? "\"" : members, 1);
}

static void add_reference(tf_text *json, const char *key, const char *definition)
{
    tf_json_open(json, key, "{");
    tf_text_format(json, "\"$ref\":\"#/definitions/%s\"}", definition);
}

/* Draft 7 ignores whatever stands beside a bare "$ref". */
static void describe_as(tf_text *json, const char *definition, bool may_be_null)
{
    tf_json_open(json, may_be_null ? "anyOf" : "allOf", "[");
    add_reference(json, NULL, definition);
    if (may_be_null)
        add_raw(json, "{'type':'null'}");
    tf_json_close(json, "]");
}

static void next_alternative(tf_text *json)
{
    tf_text_add(json, "},{");
}

typedef TF_ARRAY(const char *) word_list;

static word_list words_from(const char *(*word_at)(int index))
{
    word_list words = {0};
    for (int i = 0; word_at(i); i++)
        TF_PUSH(words, word_at(i));
    TF_PUSH(words, NULL);
    return words;
}

/* A pattern for any of `words` in any letter case, since patterns have no flag for that. */
static void add_pattern(tf_text *json, const char *before, const char *const *words,
                        const char *after)
{
    tf_text pattern = {0};
    tf_text_format(&pattern, "%s(", before);
    for (int i = 0; words[i]; i++) {
        tf_text_add(&pattern, i ? "|" : "");
        for (const char *letter = words[i]; *letter; letter++) {
            if (*letter >= 'a' && *letter <= 'z')
                tf_text_format(&pattern, "[%c%c]", *letter, *letter - 'a' + 'A');
            else
                tf_text_format(&pattern, "[%c]", *letter);
        }
    }
    tf_text_format(&pattern, ")%s", after);
    tf_json_string(json, "pattern", pattern.items);
    TF_RELEASE(pattern);
}

/* Editors offer the "enum", and the pattern lets any letter case through. */
static void describe_words(tf_text *json, const char *const *words)
{
    add_raw(json, "'type':'string','anyOf':[{'enum':[");
    for (int i = 0; words[i]; i++)
        tf_json_string(json, NULL, words[i]);
    tf_json_close(json, "]");
    next_alternative(json);
    add_pattern(json, "^", words, "$");
    tf_json_close(json, "}]");
}

/* Of a number in quotes or a duration, a schema can check the form and the sign, but not the size.
 */
static void describe_number(tf_text *json, const tf_field *field)
{
    const char *kind = field->type == TF_FIELD_WHOLE ? "whole" : "number";
    describe_as(json, field->in_seconds ? "seconds" : kind, false);
    tf_json_number(json, "minimum", field->allowed.low);
    tf_json_number(json, "maximum", field->allowed.high);
    if (field->allowed.low >= 0)
        add_raw(json, "'pattern':'^[^-]'");
}

static void describe_list(tf_text *json, int length, const tf_field *field,
                          void (*describe_item)(tf_text *, const tf_field *))
{
    tf_json_string(json, "type", "array");
    if (length > 0) {
        tf_json_number(json, "minItems", length);
        tf_json_number(json, "maxItems", length);
    }
    tf_json_open(json, "items", "{");
    describe_item(json, field);
    tf_json_close(json, "}");
}

static void describe_pair(tf_text *json, const tf_field *field)
{
    describe_as(json, "pair", false);
    for (int i = 0; i < 2; i++) {
        tf_json_open(json, i ? "additionalProperties" : "items", "{");
        describe_number(json, field);
        tf_json_close(json, "}");
    }
}

static void describe_choice(tf_text *json, const tf_field *field)
{
    describe_words(json, field->choices);
}

static void describe_name(tf_text *json, const tf_field *field)
{
    (void)field;
    describe_as(json, "name", false);
}

static void describe_entry(tf_text *json, const tf_field *field)
{
    if (field->section == &TF_PLANET_SECTION)
        add_raw(json, "'$ref':'#/definitions/planet'");
    else if (field->section == &TF_ORDER_SECTION)
        add_raw(json, "'$ref':'#/definitions/order'");
    else
        describe_section(json, field->section);
}

static void describe_apart(tf_text *json, const tf_field *field)
{
    static const char *const definitions[] = {[TF_HOLDS_NAME] = "name",
                                              [TF_HOLDS_GOAL] = "goal",
                                              [TF_HOLDS_CONDITION] = "condition",
                                              [TF_HOLDS_TARGET] = "thing"};
    if (field->holds == TF_HOLDS_VARIABLES) {
        add_raw(json, "'type':['object','null']");
    } else if (field->holds == TF_HOLDS_NAMED_GOALS) {
        add_raw(json, "'type':['object','null']");
        add_reference(json, "additionalProperties", "named_goal");
    } else if (field->holds == TF_HOLDS_ENTRIES) {
        add_raw(json, "'type':['array','null'],'items':{");
        describe_entry(json, field);
        tf_json_close(json, "}");
    } else if (field->holds == TF_HOLDS_NAMES) {
        add_raw(json, "'anyOf':[{");
        describe_as(json, "name", true);
        next_alternative(json);
        describe_list(json, 0, field, describe_name);
        tf_json_close(json, "}]");
    } else if (field->holds == TF_HOLDS_NAME_OR_ENTRY) {
        add_raw(json, "'anyOf':[{");
        describe_name(json, field);
        next_alternative(json);
        describe_entry(json, field);
        next_alternative(json);
        add_raw(json, "'type':'object','minProperties':1,'not':{'required':['at']},"
                      "'additionalProperties':{'type':['number','string']}");
        tf_json_close(json, "}]");
    } else if (field->holds == TF_HOLDS_SETTING) {
        add_raw(json, "'type':['string','object'],'pattern':'[.].*=','minProperties':1");
    } else {
        describe_as(json, definitions[field->holds], !field->required && !field->one_of);
    }
}

static void describe_amount(tf_text *json, const tf_field *field)
{
    bool has_alternatives = field->endless || field->type == TF_FIELD_RANGE;
    if (has_alternatives)
        add_raw(json, "'anyOf':[{");
    describe_number(json, field);
    if (field->type == TF_FIELD_RANGE) {
        next_alternative(json);
        describe_list(json, 2, field, describe_number);
    }
    if (field->endless) {
        next_alternative(json);
        describe_words(json, (const char *const[]){field->endless, NULL});
        next_alternative(json);
        add_raw(json, "'$ref':'#/definitions/infinity'");
    }
    tf_json_close(json, has_alternatives ? "}]" : "");
}

static void describe_pair_or_it(tf_text *json, const tf_field *field)
{
    add_raw(json, "'anyOf':[{");
    describe_pair(json, field);
    next_alternative(json);
    add_raw(json, "'const':'$it'");
    tf_json_close(json, "}]");
}

static void describe_value(tf_text *json, const tf_field *field)
{
    switch (field->type) {
    case TF_FIELD_NUMBER:
    case TF_FIELD_WHOLE:
    case TF_FIELD_RANGE:
        describe_amount(json, field);
        break;
    case TF_FIELD_SEED:
        describe_as(json, "whole", false);
        add_raw(json, "'minimum':0,'exclusiveMaximum':1.8446744073709552e19,'pattern':'^[^-]'");
        break;
    case TF_FIELD_FLAG:
        describe_as(json, "flag", false);
        break;
    case TF_FIELD_TEXT:
        describe_as(json, "text", true);
        break;
    case TF_FIELD_PAIR:
        (field->may_be_it ? describe_pair_or_it : describe_pair)(json, field);
        break;
    case TF_FIELD_CORNERS:
        describe_list(json, 3, field, describe_pair);
        break;
    case TF_FIELD_POINTS:
        describe_list(json, 0, field, describe_pair);
        tf_text_format(json, ",\"minItems\":%d", field->one_of ? 3 : 2); /* a polygon, or a line */
        break;
    case TF_FIELD_CHOICE:
        describe_choice(json, field);
        break;
    case TF_FIELD_CHOICES:
        add_raw(json, "'anyOf':[{");
        describe_choice(json, field);
        next_alternative(json);
        describe_list(json, 0, field, describe_choice);
        tf_json_close(json, "}]");
        break;
    case TF_FIELD_COLOR:
        describe_as(json, "color", false);
        break;
    case TF_FIELD_SECTION:
        describe_section(json, field->section);
        break;
    case TF_FIELD_APART:
        describe_apart(json, field);
        break;
    }
}

/* What the loader checks beyond the table of fields. */
static const struct {
    const tf_section *section;
    const char *rules;
} FURTHER_RULES[] = {
    {&TF_PLANET_SECTION, "'allOf':[{'$ref':'#/definitions/named'}]"},
    {&TF_AGENT_SECTION, "'allOf':[{'$ref':'#/definitions/named'}]"},
    {&TF_ZONE_SECTION,
     "'allOf':[{'$ref':'#/definitions/named'},{'properties':{'name':{'not':{'type':'null'}}}}],"
     "'anyOf':[{'required':['at']},{'required':['triangle']},{'required':['polygon']}]"},
    {&TF_ORDER_SECTION,
     "'dependencies':{'goal':['agent'],'formation':['agent'],'queue':['goal'],'at':['add'],"
     "'spread':['add'],'count':['add'],"
     "'agent':{'anyOf':[{'required':['goal']},{'required':['formation']},"
     "{'required':['set'],'properties':{'set':{'type':'object'}}},"
     "{'required':['add'],'properties':{'add':{'type':'object','not':{'required':['at']}}}}]}},"
     "'allOf':[{'properties':{'agent':{'not':{'type':'null'}}}}]"},
};

static void describe_field(tf_text *json, const tf_field *field)
{
    tf_text fallback = {0};
    tf_text_add_default(&fallback, field);
    tf_json_string(json, "description", field->help);
    if (fallback.count > 0) {
        add_raw(json, "'default':");
        tf_emit(json, (tf_dialect){.is_json = true},
                &(tf_yaml){TF_YAML_SCALAR, .text = fallback.items});
    }
    describe_value(json, field);
    TF_RELEASE(fallback);
}

static void describe_section(tf_text *json, const tf_section *section)
{
    tf_text required = {0};
    tf_text one_of = {0};
    add_raw(json, "'type':'object','additionalProperties':false,'properties':{");
    for (int i = 0; i < section->count; i++) {
        const tf_field *field = &section->fields[i];
        tf_json_open(json, field->key, "{");
        describe_field(json, field);
        tf_json_close(json, "}");
        if (field->required)
            tf_json_string(&required, NULL, field->key);
        if (field->one_of)
            tf_text_format(&one_of, "%s{\"required\":[\"%s\"]}", one_of.count ? "," : "",
                           field->key);
    }
    tf_json_close(json, "}");
    if (required.count > 0)
        tf_text_format(json, ",\"required\":[%s]", required.items);
    if (one_of.count > 0)
        tf_text_format(json, ",\"oneOf\":[%s]", one_of.items);
    for (int i = 0; i < TF_COUNT_OF(FURTHER_RULES); i++)
        if (FURTHER_RULES[i].section == section)
            add_raw(json, FURTHER_RULES[i].rules);
    TF_RELEASE(required);
    TF_RELEASE(one_of);
}

static const char *definition_of(const tf_parameter *parameter)
{
    switch (parameter->type) {
    case TF_TAKES_NOTHING:
        return "nothing";
    case TF_TAKES_TARGET:
    case TF_TAKES_PLANET:
        return "target";
    case TF_TAKES_THING:
        return "thing";
    case TF_TAKES_NAME:
    case TF_TAKES_AGENTS:
    case TF_TAKES_GROUP:
    case TF_TAKES_PLANETS:
    case TF_TAKES_ZONE:
    case TF_TAKES_CANDIDATES:
    case TF_TAKES_CHOICE:
    case TF_TAKES_FLAG:
    case TF_TAKES_SIGNAL:
    case TF_TAKES_VARIABLE:
    case TF_TAKES_ASSIGNMENTS:
    case TF_TAKES_ADDITIONS:
        break;
    case TF_TAKES_TARGET_PAIR:
        return "targets";
    case TF_TAKES_COUNT:
    case TF_TAKES_AMOUNT:
        return "amount";
    case TF_TAKES_SECONDS_RANGE:
    case TF_TAKES_SECONDS:
        return "time";
    case TF_TAKES_NUMBER:
    case TF_TAKES_ANGLE:
        return "coordinate";
    case TF_TAKES_GOAL:
        return "goal";
    case TF_TAKES_GUARDED_GOALS:
    case TF_TAKES_WEIGHTED_GOALS:
    case TF_TAKES_GOALS:
        return parameter->each_given_to ? "targets" : "goals";
    case TF_TAKES_CONDITION:
        return "condition";
    case TF_TAKES_CONDITIONS:
        return "conditions";
    case TF_TAKES_FUZZY_VARIABLES:
        return "variables";
    case TF_TAKES_OPTIONS:
        return "options";
    }
    return "name";
}

static bool may_be_left_out(const tf_parameter *parameter)
{
    return parameter->type == TF_TAKES_NOTHING || parameter->optional || parameter->fallback;
}

static void describe_keyed(tf_text *json, const tf_parameter *parameters)
{
    /* A zone's name may stand for the whole mapping. */
    add_raw(json, parameters[0].type == TF_TAKES_ZONE
                      ? "'type':['object','string','number','boolean']"
                      : "'type':['object','string'],'pattern':'^[$]'");
    add_raw(json, "'additionalProperties':false,'properties':{");
    for (int i = 0; i < TF_MAX_PARAMETERS && parameters[i].key; i++) {
        tf_json_open(json, parameters[i].key, "{");
        describe_as(json, definition_of(&parameters[i]), may_be_left_out(&parameters[i]));
        tf_json_close(json, "}");
    }
    tf_json_close(json, "}");
    tf_json_open(json, "required", "[");
    for (int i = 0; i < TF_MAX_PARAMETERS && parameters[i].key; i++)
        if (!may_be_left_out(&parameters[i]))
            tf_json_string(json, NULL, parameters[i].key);
    tf_json_close(json, "]");
}

static void add_syntax(tf_text *json, const tf_syntax *syntax)
{
    const tf_parameter *first = &syntax->parameters[0];
    tf_json_open(json, syntax->name, "{");
    tf_json_string(json, "description", syntax->example);
    if (first->key)
        describe_keyed(json, syntax->parameters);
    else
        describe_as(json, definition_of(first), may_be_left_out(first));
    tf_json_close(json, "}");
}

static bool stands_alone(const tf_syntax *syntax)
{
    return !syntax->parameters[0].key && may_be_left_out(&syntax->parameters[0]);
}

/* Conditions and measures are a closed set. A level names its goals as it likes, so any word may be
 * one, unless it is a built-in goal that needs a value. */
static void restrict_words(tf_text *json, const tf_syntax *(*syntax_at)(int), bool is_closed)
{
    word_list all = {0};
    word_list with_value = {0};
    for (int i = 0; syntax_at(i); i++) {
        TF_PUSH(all, syntax_at(i)->name);
        if (!stands_alone(syntax_at(i)))
            TF_PUSH(with_value, syntax_at(i)->name);
    }
    TF_PUSH(all, NULL);
    TF_PUSH(with_value, NULL);
    add_raw(json, "'not':{'type':'string'");
    add_pattern(json, "^", with_value.items, "$");
    tf_json_close(json, "}");
    if (is_closed) {
        add_pattern(json, "^[$]|^", all.items, "$");
        tf_json_open(json, "propertyNames", "{");
        add_pattern(json, "^", all.items, "$");
        tf_json_close(json, "}");
    }
    TF_RELEASE(all);
    TF_RELEASE(with_value);
}

/* `library` is NULL for a family with no named members. */
static void add_family(tf_text *json, const char *noun, const tf_syntax *(*syntax_at)(int),
                       const tf_yaml *library)
{
    tf_json_open(json, noun, "{");
    add_raw(json, "'type':['string','object'],'minProperties':1,'maxProperties':1,'examples':[");
    for (int i = 0; syntax_at(i); i++)
        if (stands_alone(syntax_at(i)))
            tf_json_string(json, NULL, syntax_at(i)->name);
    for (int i = 0; library && i < library->count; i++)
        tf_json_string(json, NULL, library->items[i].key->text);
    tf_text_add(json, "],\"properties\":{");
    for (int i = 0; syntax_at(i); i++)
        add_syntax(json, syntax_at(i));
    for (int i = 0; library && i < library->count; i++) {
        tf_json_open(json, library->items[i].key->text, "{");
        tf_json_close(json, "}");
    }
    tf_json_close(json, "}");
    restrict_words(json, syntax_at, !library);
    tf_json_close(json, "}");
}

/* clang-format off */
#define REF(name) "{'$ref':'#/definitions/" name "'}"
#define DECIMAL "([0-9]+[.]?[0-9]*|[.][0-9]+)"
#define PREFIXED "0x[0-9a-fA-F]+|0o[0-7]+"

/* The loader takes a number in quotes for a number, and any scalar for text. */
static const char PLAIN_VALUES[] =
    "'nothing':{'type':'null'},"
    "'number':{'type':['number','string'],'pattern':'^([-+]?" DECIMAL "([eE][-+]?[0-9]+)?|" PREFIXED ")$'},"
    "'whole':{'type':['integer','string'],'pattern':'^([-+]?[0-9]+([.]0*)?([eE][+]?[0-9]+)?|" PREFIXED ")$'},"
    "'infinity':{'type':['number','string'],'minimum':1.7976931348623157e308,'pattern':'^[+]?[.][iI][nN][fF]$'},"
    "'seconds':{'anyOf':[" REF("number") "," REF("duration") "]},"
    "'pair':{'type':['array','object'],'minItems':2,'maxItems':2,'required':['x','y'],'maxProperties':2},"
    "'text':{'type':['string','number','boolean'],'pattern':'^[^\\\\x00-\\\\x1f\\\\x7f-\\\\x9f]*\\n?$'},"
    "'name':{'type':['string','number','boolean'],'minLength':1},"
    "'random':{'type':'string','pattern':'^[rR][aA][nN][dD][oO][mM]$'}";

/* The parts of a goal. Any of them may be a `$parameter`. */
#define OR_PARAMETER(schema) "{'anyOf':[" schema "," REF("parameter") "]}"
#define NOT_NEGATIVE(kind) "{'allOf':[" REF(kind) "],'minimum':0,'maximum':1e9,'pattern':'^[^-]'}"
#define LIST_OF(item) "{'type':['array','string'],'pattern':'^[$]','minItems':1,'items':" item "}"
#define MAPPING_OF(value) \
    "{'type':['object','string'],'pattern':'^[$]','minProperties':1,'additionalProperties':" value "}"
#define RECORD(first, first_schema, second, second_schema) \
    "{'type':['object','string'],'pattern':'^[$]','required':['" first "','" second "']," \
    "'additionalProperties':false,'properties':{'" first "':" first_schema ",'" second "':" second_schema "}}"
#define CORNERS(count) "{'type':'array','minItems':" count ",'maxItems':" count ",'items':" REF("time") "}"
static const char GOAL_PARTS[] =
    "'parameter':{'type':'string','pattern':'^[$]'},"
    "'amount':" OR_PARAMETER(NOT_NEGATIVE("number")) ","
    "'time':" OR_PARAMETER(NOT_NEGATIVE("seconds")) ","
    "'coordinate':" OR_PARAMETER("{'allOf':[" REF("number") "],'minimum':-1e6,'maximum':1e6}") ","
    "'target':{'anyOf':[" REF("name") ",{'allOf':[" REF("pair") "],'items':" REF("coordinate") ","
        "'additionalProperties':" REF("coordinate") "}]},"
    "'thing':{'allOf':[" REF("target") "],'not':" REF("random") "},"
    "'targets':" LIST_OF(REF("target")) ","
    "'goals':" LIST_OF(REF("goal")) ","
    "'conditions':" LIST_OF(REF("condition")) ","
    "'set':{'type':'object','minProperties':1,'maxProperties':1,'additionalProperties':false,'properties':{"
        "'left_shoulder':" CORNERS("2") ",'triangle':" CORNERS("3") ",'right_shoulder':" CORNERS("2") "}},"
    "'variables':" MAPPING_OF(RECORD("input", REF("measure"), "sets", MAPPING_OF(REF("set")))) ","
    "'options':" LIST_OF(RECORD("do", REF("goal"), "rules", LIST_OF("{'type':'string'}"))) ","
    "'named_goal':{'if':{'type':'object','anyOf':[{'required':['do']},{'required':['params']}]},"
        "'then':{'required':['do'],'additionalProperties':false,'properties':{"
            "'params':{'type':['array','object','null']},"
            "'planet':{'anyOf':[" REF("target") "," REF("nothing") "]},'do':" REF("goal") "}},"
        "'else':" REF("goal") "}";
/* clang-format on */

/* The definitions that are made from lists of words. */
static void add_worded_values(tf_text *json)
{
    word_list units = words_from(tf_time_unit);
    word_list colors = words_from(tf_color_name);
    add_raw(json, "'duration':{'type':'string'");
    add_pattern(json, "^[-+]?(" DECIMAL " *", units.items, " *)+$");
    tf_json_close(json, "}");
    add_raw(json, "'flag':{'type':['boolean','string']");
    add_pattern(json, "^", (const char *const[]){"true", "false", "yes", "no", "on", "off", NULL},
                "$");
    tf_json_close(json, "}");
    add_raw(json,
            "'color':{'anyOf':[{'type':['string','integer'],'minimum':100000,'maximum':999999,"
            "'pattern':'^(#?[0-9a-fA-F]{6}|#[0-9a-fA-F]{3})$'},{");
    describe_words(json, colors.items);
    tf_json_close(json, "}]}");
    add_raw(json, "'named':{'properties':{'name':{'not':{'type':'string'");
    add_pattern(json, "^$|^[$]|^", (const char *const[]){"random", "nearest", NULL}, "$");
    tf_json_close(json, "}}}}");
    TF_RELEASE(units);
    TF_RELEASE(colors);
}

void tf_text_add_schema(tf_text *json)
{
    tf_arena arena = {0};
    tf_diagnostics *diagnostics = tf_diagnostics_create();
    tf_json_open(json, NULL, "{");
    tf_json_string(json, "$schema", "http://json-schema.org/draft-07/schema#");
    tf_json_string(json, "title", "A Trifleet level");
    describe_section(json, &TF_LEVEL_SECTION);
    add_raw(json, "'definitions':{'planet':{");
    describe_section(json, &TF_PLANET_SECTION);
    tf_text_add(json, "},\"order\":{");
    describe_section(json, &TF_ORDER_SECTION);
    tf_json_close(json, "}");
    add_family(json, "goal", TF_VOCABULARY.goal, tf_parse_built_in_goals(&arena, diagnostics));
    add_family(json, "condition", TF_VOCABULARY.condition, NULL);
    add_family(json, "measure", TF_VOCABULARY.measure, NULL);
    add_raw(json, PLAIN_VALUES);
    add_worded_values(json);
    add_raw(json, GOAL_PARTS);
    tf_json_close(json, "}}");
    tf_diagnostics_destroy(diagnostics);
    tf_arena_release(&arena);
}
