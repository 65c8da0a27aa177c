#include "cli/json_schema.h"

#include <string.h>

#include "base/source.h"
#include "cli/json.h"
#include "goals/kinds.h"
#include "level/emit.h"
#include "level/fields.h"

/* These fill an object that is open. */
static void describe_section(tf_text *json, const tf_section *section);

static void add_raw(tf_text *json, const char *members)
{
    tf_text_format(json, "%s%s", strchr("{[", TF_LAST(*json)) ? "" : ",", members);
}

static void add_reference(tf_text *json, const char *key, const char *definition)
{
    tf_json_open(json, key, "{");
    tf_text_format(json, "\"$ref\":\"#/definitions/%s\"}", definition);
}

static void describe_number(tf_text *json, const tf_field *field)
{
    tf_json_string(json, "type", field->type == TF_FIELD_WHOLE ? "integer" : "number");
    tf_json_number(json, "minimum", field->allowed.low);
    tf_json_number(json, "maximum", field->allowed.high);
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
    describe_list(json, 2, field, describe_number);
}

static void describe_choice(tf_text *json, const tf_field *field)
{
    tf_json_open(json, "enum", "[");
    for (int i = 0; field->choices[i]; i++)
        tf_json_string(json, NULL, field->choices[i]);
    tf_json_close(json, "]");
}

static void describe_name(tf_text *json, const tf_field *field)
{
    (void)field;
    add_raw(json, "\"type\":[\"string\",\"number\"]");
}

static void describe_entry(tf_text *json, const tf_field *field)
{
    if (field->section == &TF_PLANET_SECTION)
        add_raw(json, "\"$ref\":\"#/definitions/planet\"");
    else if (field->section == &TF_ORDER_SECTION)
        add_raw(json, "\"$ref\":\"#/definitions/order\"");
    else
        describe_section(json, field->section);
}

static void next_alternative(tf_text *json)
{
    tf_text_add(json, "},{");
}

static void describe_apart(tf_text *json, const tf_field *field)
{
    if (field->holds == TF_HOLDS_NAME) {
        describe_name(json, field);
    } else if (field->holds == TF_HOLDS_NAMED_GOALS) {
        add_raw(json, "\"type\":[\"object\",\"null\"]");
        add_reference(json, "additionalProperties", "named_goal");
    } else if (field->holds == TF_HOLDS_GOAL) {
        add_raw(json, "\"anyOf\":[{\"$ref\":\"#/definitions/goal\"},{\"type\":\"null\"}]");
    } else if (field->holds == TF_HOLDS_CONDITION || field->holds == TF_HOLDS_TARGET) {
        tf_json_open(json, "allOf", "[");
        add_reference(json, NULL, field->holds == TF_HOLDS_TARGET ? "target" : "condition");
        tf_json_close(json, "]");
    } else if (field->holds == TF_HOLDS_ENTRIES) {
        add_raw(json, "\"type\":[\"array\",\"null\"],\"items\":{");
        describe_entry(json, field);
        tf_json_close(json, "}");
    } else {
        add_raw(json, "\"anyOf\":[{");
        describe_name(json, field);
        next_alternative(json);
        if (field->holds == TF_HOLDS_NAMES)
            describe_list(json, 0, field, describe_name);
        else
            describe_entry(json, field);
        tf_json_close(json, "}]");
    }
}

static void describe_amount(tf_text *json, const tf_field *field)
{
    bool has_alternatives = field->endless || field->type == TF_FIELD_RANGE;
    if (has_alternatives)
        add_raw(json, "\"anyOf\":[{");
    describe_number(json, field);
    if (field->type == TF_FIELD_RANGE) {
        next_alternative(json);
        describe_pair(json, field);
    }
    if (field->endless) {
        next_alternative(json);
        tf_json_string(json, "const", field->endless);
    }
    tf_json_close(json, has_alternatives ? "}]" : "");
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
        add_raw(json, "\"type\":\"integer\",\"minimum\":0");
        break;
    case TF_FIELD_FLAG:
        tf_json_string(json, "type", "boolean");
        break;
    case TF_FIELD_TEXT:
        describe_name(json, field);
        break;
    case TF_FIELD_PAIR:
        describe_pair(json, field);
        break;
    case TF_FIELD_CORNERS:
        describe_list(json, 3, field, describe_pair);
        break;
    case TF_FIELD_CHOICE:
        describe_choice(json, field);
        break;
    case TF_FIELD_CHOICES:
        add_raw(json, "\"anyOf\":[{");
        describe_choice(json, field);
        next_alternative(json);
        describe_list(json, 0, field, describe_choice);
        tf_json_close(json, "}]");
        break;
    case TF_FIELD_COLOR:
        add_raw(json, "\"type\":\"string\",\"pattern\":\"^#?[0-9a-fA-F]{6}$\"");
        break;
    case TF_FIELD_SECTION:
        describe_section(json, field->section);
        break;
    case TF_FIELD_APART:
        describe_apart(json, field);
        break;
    }
}

static void describe_field(tf_text *json, const tf_field *field)
{
    tf_text fallback = {0};
    tf_text_add_default(&fallback, field);
    tf_json_string(json, "description", field->help);
    if (fallback.count > 0) {
        add_raw(json, "\"default\":");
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
    add_raw(json, "\"type\":\"object\",\"additionalProperties\":false,\"properties\":{");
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
    TF_RELEASE(required);
    TF_RELEASE(one_of);
}

static const char *definition_of(const tf_parameter *parameter)
{
    switch (parameter->type) {
    case TF_TAKES_AMOUNT:
    case TF_TAKES_SECONDS:
    case TF_TAKES_ANGLE:
        return "amount";
    case TF_TAKES_GOAL:
        return "goal";
    case TF_TAKES_GOALS:
        return parameter->each_given_to ? "targets" : "goals";
    case TF_TAKES_CONDITION:
        return "condition";
    case TF_TAKES_CONDITIONS:
        return "conditions";
    case TF_TAKES_VARIABLES:
        return "variables";
    case TF_TAKES_OPTIONS:
        return "options";
    default:
        return "target";
    }
}

static void add_syntax(tf_text *json, const tf_syntax *syntax)
{
    const tf_parameter *parameters = syntax->parameters;
    tf_json_open(json, syntax->name, "{");
    tf_json_string(json, "description", syntax->example);
    if (parameters[0].key) {
        add_raw(json,
                "\"type\":[\"object\",\"string\"],\"additionalProperties\":false,\"properties\":{");
        for (int i = 0; i < TF_MOST_PARAMETERS && parameters[i].key; i++)
            add_reference(json, parameters[i].key, definition_of(&parameters[i]));
        tf_json_close(json, "}");
    } else {
        tf_json_open(json, "allOf", "[");
        add_reference(json, NULL, definition_of(&parameters[0]));
        tf_json_close(json, "]");
    }
    tf_json_close(json, "}");
}

/* Any word may be a named goal or a `$parameter`, so the built-in ones are offered and not
 * demanded. */
static void add_family(tf_text *json, const char *noun, const tf_syntax *(*syntax_at)(int),
                       const tf_yaml *library)
{
    tf_json_open(json, noun, "{");
    add_raw(
        json,
        "\"type\":[\"string\",\"object\"],\"minProperties\":1,\"maxProperties\":1,\"examples\":[");
    for (int i = 0; syntax_at(i); i++)
        if (syntax_at(i)->parameters[0].type == TF_TAKES_NOTHING)
            tf_json_string(json, NULL, syntax_at(i)->name);
    for (int i = 0; library && i < library->count; i++)
        tf_json_string(json, NULL, library->items[i].key->text);
    tf_text_add(json, "],\"properties\":{");
    for (int i = 0; syntax_at(i); i++)
        if (syntax_at(i)->parameters[0].type != TF_TAKES_NOTHING)
            add_syntax(json, syntax_at(i));
    for (int i = 0; library && i < library->count; i++) {
        tf_json_open(json, library->items[i].key->text, "{");
        tf_json_close(json, "}");
    }
    tf_json_close(json, "}}");
}

/* The parts of a goal. Any of them may be a `$parameter`, and so a string. Quotes are single, for
 * legibility. */
static const char GOAL_PARTS[] =
    "'amount':{'type':['number','string'],'pattern':'^[$]'},"
    "'target':{'type':['string','number','array','null'],'minItems':2,'maxItems':2,'items':{'$ref':"
    "'#/definitions/amount'}},"
    "'targets':{'type':['array','string'],'items':{'$ref':'#/definitions/target'}},"
    "'goals':{'type':['array','string'],'items':{'$ref':'#/definitions/goal'}},"
    "'conditions':{'type':['array','string'],'items':{'$ref':'#/definitions/condition'}},"
    "'variables':{'type':['object','string'],'additionalProperties':{'properties':{'input':{'$ref':"
    "'#/definitions/measure'},'sets':{}},'additionalProperties':false}},"
    "'options':{'type':['array','string'],'items':{'properties':{'do':{'$ref':'#/definitions/"
    "goal'},'rules':{}},'additionalProperties':false}},"
    "'named_goal':{'if':{'type':'object','required':['do']},'else':{'$ref':'#/definitions/goal'},"
    "'then':{'properties':{'params':{},'planet':{'$ref':'#/definitions/target'},'do':{'$ref':'#/"
    "definitions/goal'}},'additionalProperties':false}}";

void tf_text_add_schema(tf_text *json)
{
    tf_arena arena = {0};
    tf_diagnostics *diagnostics = tf_diagnostics_create();
    tf_json_open(json, NULL, "{");
    tf_json_string(json, "$schema", "http://json-schema.org/draft-07/schema#");
    tf_json_string(json, "title", "A Trifleet level");
    describe_section(json, &TF_LEVEL_SECTION);
    add_raw(json, "\"definitions\":{\"planet\":{");
    describe_section(json, &TF_PLANET_SECTION);
    tf_text_add(json, "},\"order\":{");
    describe_section(json, &TF_ORDER_SECTION);
    tf_json_close(json, "}");
    add_family(json, "goal", TF_VOCABULARY.goal,
               tf_yaml_parse(&arena,
                             tf_source_copy(&arena, "built-in goals", TF_VOCABULARY.library),
                             diagnostics));
    add_family(json, "condition", TF_VOCABULARY.condition, NULL);
    add_family(json, "measure", TF_VOCABULARY.measure, NULL);
    tf_text_add(json, ",");
    for (const char *cursor = GOAL_PARTS; *cursor; cursor++)
        tf_text_add_bytes(json, *cursor == '\'' ? "\"" : cursor, 1);
    tf_json_close(json, "}}");
    tf_diagnostics_destroy(diagnostics);
    tf_arena_release(&arena);
}
