#include "cli/output/json_schema.h"

#include "base/number.h"
#include "cli/output/goal_schema.h"
#include "cli/output/json.h"
#include "cli/output/schema_writer.h"
#include "formats/level/colors.h"
#include "formats/level/fields.h"
#include "formats/yaml/emit.h"

/* These fill an object that is open. */
static void describe_section(tf_text *json, const tf_section *section);

/* Of a number in quotes or a duration, a schema can check the form and the sign, but not the size.
 */
static void describe_number(tf_text *json, const tf_field *field)
{
    const char *kind = field->type == TF_FIELD_WHOLE ? "whole" : "number";
    tf_schema_as(json, field->in_seconds ? "seconds" : kind, false);
    tf_json_number(json, "minimum", field->allowed.low);
    tf_json_number(json, "maximum", field->allowed.high);
    if (field->allowed.low >= 0)
        tf_schema_raw(json, "'pattern':'^[^-]'");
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

static void describe_or_variable(tf_text *json, const tf_field *field,
                                 void (*describe)(tf_text *, const tf_field *))
{
    if (field->may_be_variable)
        tf_schema_raw(json, "'anyOf':[{'$ref':'#/definitions/parameter'},{");
    describe(json, field);
    tf_json_close(json, field->may_be_variable ? "}]" : "");
}

static void describe_pair(tf_text *json, const tf_field *field)
{
    tf_schema_as(json, "pair", false);
    for (int i = 0; i < 2; i++) {
        tf_json_open(json, i ? "additionalProperties" : "items", "{");
        describe_or_variable(json, field, describe_number);
        tf_json_close(json, "}");
    }
}

static void describe_choice(tf_text *json, const tf_field *field)
{
    tf_schema_words(json, field->choices);
}

static void describe_name(tf_text *json, const tf_field *field)
{
    (void)field;
    tf_schema_as(json, "name", false);
}

static void describe_entry(tf_text *json, const tf_field *field)
{
    if (field->section == &TF_PLANET_SECTION)
        tf_schema_raw(json, "'$ref':'#/definitions/planet'");
    else if (field->section == &TF_ORDER_SECTION)
        tf_schema_raw(json, "'$ref':'#/definitions/order'");
    else
        describe_section(json, field->section);
}

static void describe_apart(tf_text *json, const tf_field *field)
{
    static const char *const definitions[] = {[TF_HOLDS_NAME] = "name",
                                              [TF_HOLDS_GOAL] = "goal",
                                              [TF_HOLDS_CONDITION] = "condition",
                                              [TF_HOLDS_TARGET] = "fixed_thing"};
    if (field->holds == TF_HOLDS_VARIABLES) {
        tf_schema_as(json, "declarations", true);
    } else if (field->holds == TF_HOLDS_NAMED_GOALS) {
        tf_schema_raw(json, "'type':['object','null']");
        tf_schema_reference(json, "additionalProperties", "named_goal");
    } else if (field->holds == TF_HOLDS_ENTRIES) {
        tf_schema_raw(json, "'type':['array','null'],'items':{");
        describe_entry(json, field);
        tf_json_close(json, "}");
    } else if (field->holds == TF_HOLDS_NAMES) {
        tf_schema_raw(json, "'anyOf':[{");
        tf_schema_as(json, "name", true);
        tf_schema_or(json);
        describe_list(json, 0, field, describe_name);
        tf_json_close(json, "}]");
    } else if (field->holds == TF_HOLDS_NAME_OR_ENTRY) {
        tf_schema_raw(json, "'anyOf':[{");
        describe_name(json, field);
        tf_schema_or(json);
        describe_entry(json, field);
        tf_schema_or(json);
        tf_schema_raw(json, "'type':'object','minProperties':1,'not':{'required':['at']},"
                            "'additionalProperties':{'type':['number','string']}");
        tf_json_close(json, "}]");
    } else if (field->holds == TF_HOLDS_SETTING) {
        tf_schema_raw(json, "'type':['string','object'],'pattern':'[.].*=','minProperties':1");
    } else {
        tf_schema_as(json, definitions[field->holds], !field->required && !field->one_of);
    }
}

static void describe_amount(tf_text *json, const tf_field *field)
{
    bool has_alternatives = field->endless || field->type == TF_FIELD_RANGE;
    if (has_alternatives)
        tf_schema_raw(json, "'anyOf':[{");
    describe_number(json, field);
    if (field->type == TF_FIELD_RANGE) {
        tf_schema_or(json);
        describe_list(json, 2, field, describe_number);
    }
    if (field->endless) {
        tf_schema_or(json);
        tf_schema_words(json, (const char *const[]){field->endless, NULL});
        tf_schema_or(json);
        tf_schema_raw(json, "'$ref':'#/definitions/infinity'");
    }
    tf_json_close(json, has_alternatives ? "}]" : "");
}

static void describe_value(tf_text *json, const tf_field *field)
{
    switch (field->type) {
    case TF_FIELD_NUMBER:
    case TF_FIELD_WHOLE:
    case TF_FIELD_RANGE:
        describe_or_variable(json, field, describe_amount);
        break;
    case TF_FIELD_SEED:
        tf_schema_as(json, "whole", false);
        tf_schema_raw(json,
                      "'minimum':0,'exclusiveMaximum':1.8446744073709552e19,'pattern':'^[^-]'");
        break;
    case TF_FIELD_FLAG:
        tf_schema_as(json, "flag", false);
        break;
    case TF_FIELD_TEXT:
        tf_schema_as(json, "text", true);
        break;
    case TF_FIELD_PAIR:
        describe_or_variable(json, field, describe_pair);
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
        tf_schema_raw(json, "'anyOf':[{");
        describe_choice(json, field);
        tf_schema_or(json);
        describe_list(json, 0, field, describe_choice);
        tf_json_close(json, "}]");
        break;
    case TF_FIELD_COLOR:
        tf_schema_as(json, "color", false);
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
    {&TF_PLANET_SECTION, "'allOf':[{'$ref':'#/definitions/named'},"
                         "{'properties':{'yields':{'properties':{'group':{'not':{'$ref':'#/"
                         "definitions/parameter'}}}}}}]"},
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
        tf_schema_raw(json, "'default':");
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
    tf_schema_raw(json, "'type':'object','additionalProperties':false,'properties':{");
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
            tf_schema_raw(json, FURTHER_RULES[i].rules);
    TF_RELEASE(required);
    TF_RELEASE(one_of);
}

/* clang-format off */
#define DECIMAL "([0-9]+[.]?[0-9]*|[.][0-9]+)"
#define PREFIXED "0x[0-9a-fA-F]+|0o[0-7]+"

/* The loader takes a number in quotes for a number, and any scalar for text. */
static const char PLAIN_VALUES[] =
    "'nothing':{'type':'null'},"
    "'number':{'type':['number','string'],'pattern':'^([-+]?" DECIMAL "([eE][-+]?[0-9]+)?|" PREFIXED ")$'},"
    "'whole':{'type':['integer','string'],'pattern':'^([-+]?[0-9]+([.]0*)?([eE][+]?[0-9]+)?|" PREFIXED ")$'},"
    "'infinity':{'type':['number','string'],'minimum':1.7976931348623157e308,'pattern':'^[+]?[.][iI][nN][fF]$'},"
    "'seconds':{'anyOf':[" TF_SCHEMA_REF("number") "," TF_SCHEMA_REF("duration") "]},"
    "'pair':{'type':['array','object'],'minItems':2,'maxItems':2,'required':['x','y'],'maxProperties':2},"
    "'text':{'type':['string','number','boolean'],'pattern':'^[^\\\\x00-\\\\x1f\\\\x7f-\\\\x9f]*\\n?$'},"
    "'name':{'type':['string','number','boolean'],'minLength':1},"
    "'random':{'type':'string','pattern':'^[rR][aA][nN][dD][oO][mM]$'}";
/* clang-format on */

typedef TF_ARRAY(const char *) word_list;

static word_list words_from(const char *(*word_at)(int index))
{
    word_list words = {0};
    for (int i = 0; word_at(i); i++)
        TF_PUSH(words, word_at(i));
    TF_PUSH(words, NULL);
    return words;
}

/* The definitions that are made from lists of words. */
static void add_worded_values(tf_text *json)
{
    word_list units = words_from(tf_time_unit);
    word_list colors = words_from(tf_color_name);
    tf_schema_raw(json, "'duration':{'type':'string'");
    tf_schema_pattern(json, "^[-+]?(" DECIMAL " *", units.items, " *)+$");
    tf_json_close(json, "}");
    tf_schema_raw(json, "'flag':{'type':['boolean','string']");
    tf_schema_pattern(json, "^",
                      (const char *const[]){"true", "false", "yes", "no", "on", "off", NULL}, "$");
    tf_json_close(json, "}");
    tf_schema_raw(
        json, "'color':{'anyOf':[{'type':['string','integer'],'minimum':100000,'maximum':999999,"
              "'pattern':'^(#?[0-9a-fA-F]{6}|#[0-9a-fA-F]{3})$'},{");
    tf_schema_words(json, colors.items);
    tf_json_close(json, "}]}");
    tf_schema_raw(json, "'named':{'properties':{'name':{'not':{'type':'string'");
    tf_schema_pattern(json, "^$|^[$]|^", (const char *const[]){"random", "nearest", NULL}, "$");
    tf_json_close(json, "}}}}");
    TF_RELEASE(units);
    TF_RELEASE(colors);
}

void tf_text_add_schema(tf_text *json)
{
    tf_json_open(json, NULL, "{");
    tf_json_string(json, "$schema", "http://json-schema.org/draft-07/schema#");
    tf_json_string(json, "title", "A Trifleet level");
    describe_section(json, &TF_LEVEL_SECTION);
    tf_schema_raw(json, "'definitions':{'planet':{");
    describe_section(json, &TF_PLANET_SECTION);
    tf_text_add(json, "},\"order\":{");
    describe_section(json, &TF_ORDER_SECTION);
    tf_json_close(json, "}");
    tf_schema_add_goals(json);
    tf_schema_raw(json, PLAIN_VALUES);
    add_worded_values(json);
    tf_json_close(json, "}}");
}
