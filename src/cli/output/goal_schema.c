#include "cli/output/goal_schema.h"

#include "cli/output/json.h"
#include "cli/output/schema_writer.h"
#include "engine/goals/kinds.h"
#include "formats/level/goal_reader.h"
#include "formats/level/level.h"

typedef TF_ARRAY(const char *) word_list;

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
    case TF_TAKES_VARIABLE:
    case TF_TAKES_CHOICE:
        break;
    case TF_TAKES_TARGET_PAIR:
        return "two_things";
    case TF_TAKES_AMOUNT:
        return "amount";
    case TF_TAKES_COUNT:
        return "times";
    case TF_TAKES_NUMBER:
        return "signed";
    case TF_TAKES_SECONDS:
        return "time";
    case TF_TAKES_SECONDS_RANGE:
        return "time_range";
    case TF_TAKES_ANGLE:
        return "coordinate";
    case TF_TAKES_FLAG:
        return "switch";
    case TF_TAKES_SIGNAL:
        return "signal";
    case TF_TAKES_ASSIGNMENTS:
        return "assignments";
    case TF_TAKES_ADDITIONS:
        return "additions";
    case TF_TAKES_GOAL:
        return "goal";
    case TF_TAKES_GUARDED_GOALS:
        return "guarded_rows";
    case TF_TAKES_WEIGHTED_GOALS:
        return "weighted_rows";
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

static void describe_parameter(tf_text *json, const tf_parameter *parameter)
{
    if (parameter->type != TF_TAKES_CHOICE) {
        tf_schema_as(json, definition_of(parameter), may_be_left_out(parameter));
        return;
    }
    tf_schema_raw(json, "'anyOf':[" TF_SCHEMA_REF("parameter") ",{'type':'null'},{");
    tf_schema_words(json, parameter->choices);
    tf_json_close(json, "}]");
}

static void describe_keys(tf_text *json, const tf_parameter *parameters)
{
    tf_schema_raw(json, "'type':['object','string'],'pattern':'^[$]','additionalProperties':false,"
                        "'properties':{");
    for (int i = 0; i < TF_MAX_PARAMETERS && parameters[i].key; i++) {
        tf_json_open(json, parameters[i].key, "{");
        describe_parameter(json, &parameters[i]);
        tf_json_close(json, "}");
    }
    tf_json_close(json, "}");
    tf_json_open(json, "required", "[");
    for (int i = 0; i < TF_MAX_PARAMETERS && parameters[i].key; i++)
        if (!may_be_left_out(&parameters[i]))
            tf_json_string(json, NULL, parameters[i].key);
    tf_json_close(json, "]");
}

/* One parameter's value may stand for the whole mapping. If that is a goal, it may be a mapping
 * too, and only its keys tell the two forms apart. */
static void describe_keyed(tf_text *json, const tf_parameter *parameters)
{
    const tf_parameter *bare = NULL;
    for (int i = 0; i < TF_MAX_PARAMETERS; i++)
        bare = parameters[i].may_be_bare ? &parameters[i] : bare;
    if (!bare) {
        describe_keys(json, parameters);
        return;
    }
    tf_schema_raw(json, "'if':{'type':'object'");
    if (bare->type == TF_TAKES_GOAL) {
        tf_json_open(json, "anyOf", "[");
        for (int i = 0; i < TF_MAX_PARAMETERS && parameters[i].key; i++)
            tf_text_format(json, "%s{\"required\":[\"%s\"]}", i ? "," : "", parameters[i].key);
        tf_json_close(json, "]");
    }
    tf_text_add(json, "},\"then\":{");
    describe_keys(json, parameters);
    tf_json_close(json, "}");
    tf_schema_reference(json, "else", definition_of(bare));
}

static void add_syntax(tf_text *json, const tf_syntax *syntax)
{
    const tf_parameter *first = &syntax->parameters[0];
    tf_json_open(json, syntax->name, "{");
    tf_json_string(json, "description", syntax->example);
    if (first->key)
        describe_keyed(json, syntax->parameters);
    else
        describe_parameter(json, first);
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
    if (syntax_at != TF_VOCABULARY.measure) {
        TF_PUSH(all, TF_DISABLED);
        TF_PUSH(all, TF_UNFINISHED);
    }
    TF_PUSH(all, NULL);
    TF_PUSH(with_value, NULL);
    tf_schema_raw(json, "'not':{'type':'string'");
    tf_schema_pattern(json, "^", with_value.items, "$");
    tf_json_close(json, "}");
    if (is_closed) {
        tf_schema_pattern(json, "^[$]|^", all.items, "$");
        tf_json_open(json, "propertyNames", "{");
        tf_schema_pattern(json, "^", all.items, "$");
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
    tf_schema_raw(json, "'type':['string','object'],'minProperties':1");
    /* The one goal with a second key. */
    tf_schema_raw(
        json, library
                  ? "'if':{'required':['priority','resume']},'then':{'maxProperties':2,"
                    "'properties':{'resume':" TF_SCHEMA_REF("switch") "}},"
                                                                      "'else':{'maxProperties':1}"
                  : "'maxProperties':1");
    tf_json_open(json, "examples", "[");
    for (int i = 0; syntax_at(i); i++)
        if (stands_alone(syntax_at(i)))
            tf_json_string(json, NULL, syntax_at(i)->name);
    for (int i = 0; library && i < library->count; i++)
        tf_json_string(json, NULL, library->items[i].key->text);
    tf_text_add(json, "],\"properties\":{");
    for (int i = 0; syntax_at(i); i++)
        add_syntax(json, syntax_at(i));
    if (syntax_at != TF_VOCABULARY.measure)
        tf_schema_raw(json, "'" TF_DISABLED "':{'description':'Switched off, and not checked.'},"
                            "'" TF_UNFINISHED "':{'description':'Half built, and not checked.'}");
    for (int i = 0; library && i < library->count; i++) {
        tf_json_open(json, library->items[i].key->text, "{");
        tf_json_close(json, "}");
    }
    tf_json_close(json, "}");
    restrict_words(json, syntax_at, !library);
    tf_json_close(json, "}");
}

/* clang-format off */
#define REF TF_SCHEMA_REF
/* The parts of a goal. Any of them may be a parameter or a variable, as `$NAME`. */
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
    "'fixed_thing':{'allOf':[" REF("thing") "],'not':" REF("parameter") "},"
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

#define TWO(item) "{'type':['array','string'],'pattern':'^[$]','minItems':2,'maxItems':2,'items':" item "}"
#define OR_NULL(schema) "{'anyOf':[" schema "," REF("nothing") "]}"
/* An item is a row if it has a row's key, and else a goal. */
#define ROWS(other_keys, properties) \
    LIST_OF("{'if':{'type':'object','anyOf':[{'required':['do']}," other_keys "]}," \
            "'then':{'required':['do'],'additionalProperties':false," \
            "'properties':{'do':" REF("goal") "," properties "}},'else':" REF("goal") "}")
static const char ROWS_AND_VARIABLES[] =
    "'times':" OR_PARAMETER(NOT_NEGATIVE("whole")) ","
    "'signed':" OR_PARAMETER("{'allOf':[" REF("number") "],'minimum':-1e9,'maximum':1e9}") ","
    "'time_range':{'anyOf':[" REF("time") "," TWO(REF("time")) "]},"
    "'two_things':" TWO(REF("thing")) ","
    "'switch':{'anyOf':[" REF("flag") "," REF("parameter") "," REF("nothing") "]},"
    "'signal':{'allOf':[" REF("name") "," REF("text") "]},"
    "'guarded_rows':" ROWS("{'required':['when']},{'required':['resume'],'not':{'required':['priority']}}",
        "'when':" OR_NULL(REF("condition")) ",'resume':" REF("switch")) ","
    "'weighted_rows':" ROWS("{'required':['weight']}", "'weight':" OR_NULL(REF("amount"))) ","
    "'value':{'anyOf':[" REF("nothing") "," REF("target") "],'minimum':-1e9,'maximum':1e9},"
    "'additions':" MAPPING_OF(REF("signed")) ","
    "'assignments':" MAPPING_OF("{'anyOf':[" REF("value") ",{'type':'object','required':['position'],"
        "'maxProperties':1,'additionalProperties':" REF("target") "}]}") ","
    "'declarations':{'type':'object','propertyNames':{'pattern':'^[^ $]+$'},"
        "'additionalProperties':{'allOf':[" REF("value") "],'not':{'anyOf':[{'type':'boolean'}," REF("parameter") "]}}}";
/* clang-format on */

void tf_schema_add_goals(tf_text *json)
{
    tf_arena arena = {0};
    tf_diagnostics *diagnostics = tf_diagnostics_create();
    add_family(json, "goal", TF_VOCABULARY.goal, tf_parse_built_in_goals(&arena, diagnostics));
    add_family(json, "condition", TF_VOCABULARY.condition, NULL);
    add_family(json, "measure", TF_VOCABULARY.measure, NULL);
    tf_schema_raw(json, GOAL_PARTS);
    tf_schema_raw(json, ROWS_AND_VARIABLES);
    tf_diagnostics_destroy(diagnostics);
    tf_arena_release(&arena);
}
