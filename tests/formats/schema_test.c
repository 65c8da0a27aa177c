/* The schema and the loader, given the same value for the same key, give the same verdict. */
#include "engine/goals/kinds.h"
#include "formats/level/fields.h"
#include "support/programs.h"

/* Quotes are single here, for legibility. */
/* clang-format off */
static const char *const VALUES[] = {
    "null", "true", "'No'", "0", "1", "-1", "0.5", "7.0", "123456", "1e7", "1e30",
    "'1'", "'-1'", "'0.5'", "'+1'", "'0x1'", "'0o1'", "'1,5'", "'.inf'",
    "'1s'", "'500 MS'", "'1min 30s'", "'-3s'", "'3 parsecs'",
    "''", "'two\\nlines'", "'$x'", "'random'", "'ships'", "'rock'", "'home'",
    "'red'", "'LightBlue'", "'#f00'", "'f00'", "'ff8800'", "'#ff88001'",
    "'wander'", "'hungry'", "'speed'", "'world.tick_rate=30'",
    "[]", "[1]", "[1, 1]", "[-1, 2]", "['1s', '2s']", "[1, null]", "[1, 2, 3]", "[2e6, 2e6]",
    "['ships']", "['wander']", "['hungry']", "[[1, 1], {'x': 90, 'y': 1}, [40, 70]]",
    "{}", "{'x': 1, 'y': 2}", "{'x': -1, 'y': 2}", "{'x': 1}", "{'x': 1, 'y': 2, 'z': 3}",
    "{'wait': 1}", "{'after': '2s'}", "'$n'", "'$spot'", "['rock', '$spot']",
};

/* Faults that depend on the rest of the level, or on another key's value. No schema can see them. */
static const char *const RELATIONS[] = {
    "nothing is named", "no target", "there is no goal", "there is no parameter", "is also used",
    "\" is a planet", "\" is a zone", "\" is an agent", "needs a zone", "cannot take a zone",
    "an agent or a planet", "nodes a side", "a side; set", "does not fit", "can be the player",
    "cannot share one place", "period cannot be 0", "at no \"tick\"", "must not go down",
    "this rule needs", "a goal with a value is written", "past the limit",
    "there is no variable", "but the variable", "\" is a number", "the lesser number first",
    "needs a group", "nothing has found",
    /* What these two may be depends on how they are declared, and on what the level names. */
    "tally must be", "; use 1 and 0",
};

#define SET "{'s': {'triangle': [1, 2, 3]}}"
#define VARIABLES "{'v': {'input': 'elapsed', 'sets': " SET "}}"
#define OPTIONS "[{'do': 'wander', 'rules': ['otherwise low']}]"

/* A valid value for each key that may be needed beside the one that is tried. */
static const char NEEDED[] =
    "{'size': [900, 900], 'radius': 5, 'around': [1, 1], 'period': 1, 'name': 'other', 'at': [9, 9],"
    " 'text': 't', 'when': 'hungry', 'agent': 'me', 'goal': 'wander', 'add': 'ships', 'do': 'wander',"
    " 'then': 'wander', 'after': 1, 'to': 'rock', 'within': 1, 'of': 'ships', 'zone': 'home',"
    " 'through': [[1, 1], [9, 9]], 'width': 2, 'times': 2, 'seconds': 1, 'target': 'rock', 'group': 'ships',"
    " 'say': 't', 'brownian': 1, 'variables': " VARIABLES ", 'options': " OPTIONS "}";

static const char BASE[] =
    "{'world': {'size': [900, 900]}, 'planets': [{'name': 'rock', 'radius': 5}],"
    " 'agents': [{'name': 'me', 'player': true}, {'name': 'ships', 'count': 2}],"
    " 'zones': [{'name': 'home', 'at': [9, 9], 'radius': 5}],"
    " 'variables': {'ships': 0, 'n': 0, 'tally': 0, 'spot': [1, 1]}}";
/* clang-format on */

static json_t *parse(const char *text)
{
    char *json = strdup(text);
    for (char *quote = json; (quote = strchr(quote, '\'')) != NULL;)
        *quote = '"';
    json_t *value = json_loads(json, JSON_DECODE_ANY, NULL);
    require(value, "%s", json);
    free(json);
    return value;
}

typedef struct sample {
    char *level;
    char *error; /* the loader's first; NULL if it loads */
    bool has_text;
    bool is_variable; /* to a schema it may be a parameter, which can stand for anything */
} sample;

/* Each sample is `level` with one value in one of its mappings replaced. */
typedef struct survey {
    json_t *level, *needed;
    TF_ARRAY(sample) samples;
} survey;

static void try_value(survey *s, json_t *mapping, const char *key, json_t *value)
{
    char *written = json_dumps(value, JSON_ENCODE_ANY | JSON_COMPACT);
    json_object_set_new(mapping, key, value);
    sample tried = {json_dumps(s->level, JSON_COMPACT), .has_text = strchr(written, '"') &&
                                                                    !strstr(written, "\"-") &&
                                                                    !strchr(written, ':')};
    tried.is_variable = strcmp(written, "\"$n\"") == 0 || strcmp(written, "\"$spot\"") == 0;
    tf_diagnostics *diagnostics = tf_diagnostics_create();
    tf_level *level = tf_level_parse("a.json", tried.level, NULL, diagnostics);
    tried.error = level ? NULL : strdup(tf_finding_at(diagnostics, true, 0).cause);
    TF_PUSH(s->samples, tried);
    tf_level_destroy(level);
    tf_diagnostics_destroy(diagnostics);
    free(written);
}

static void try_word(survey *s, json_t *mapping, const char *key, const char *word)
{
    char *capital = strdup(word);
    *capital = (char)(*capital - 'a' + 'A');
    try_value(s, mapping, key, json_string(word));
    try_value(s, mapping, key, json_string(capital));
    try_value(s, mapping, key, json_pack("[s]", word));
    free(capital);
}

/* `field` is NULL for the key of a goal. */
static void try_key(survey *s, json_t *mapping, const char *key, const tf_field *field)
{
    for (int i = 0; i < TF_COUNT_OF(VALUES); i++)
        try_value(s, mapping, key, parse(VALUES[i]));
    for (int i = 0; field && field->choices && field->choices[i]; i++)
        try_word(s, mapping, key, field->choices[i]);
    if (field && field->endless)
        try_word(s, mapping, key, field->endless);
    for (int step = -1; field && field->allowed.high > 0 && step <= 1; step++) {
        try_value(s, mapping, key, json_real(field->allowed.low + step * 0.001));
        try_value(s, mapping, key, json_real(field->allowed.high + step * 0.001));
    }
}

static void add_needed(const survey *s, json_t *mapping, const char *key)
{
    json_t *value = json_object_get(s->needed, key);
    require(value, "add a valid \"%s\" to NEEDED", key);
    json_object_set_new(mapping, key, json_deep_copy(value));
}

/* Makes `mapping` the least that is valid beside `field`. */
static void reset(survey *s, json_t *mapping, const tf_section *section, const tf_field *field)
{
    json_object_clear(mapping);
    if (section == &TF_LEVEL_SECTION) {
        json_object_update_new(mapping, parse(BASE));
        return;
    }
    bool has_alternative = field->one_of;
    for (int i = 0; i < section->count; i++) {
        const tf_field *other = &section->fields[i];
        bool is_chosen = other->one_of && !has_alternative;
        if (section != &TF_ORDER_SECTION && (other->required || is_chosen))
            add_needed(s, mapping, other->key);
        has_alternative = has_alternative || is_chosen;
    }
    if (section == &TF_ZONE_SECTION)
        add_needed(s, mapping, "at");
    if (section == &TF_AGENT_SECTION)
        json_object_update_new(mapping, parse("{'name': 'other', 'count': 1}"));
    if (section == &TF_ORDER_SECTION && strstr("tick agent goal queue formation", field->key) &&
        strcmp(field->key, "at") != 0)
        add_needed(s, mapping, "agent");
    if (section == &TF_ORDER_SECTION && !field->one_of)
        add_needed(s, mapping, json_object_get(mapping, "agent") ? "goal" : "add");
}

static void try_section(survey *s, json_t *mapping, const tf_section *section)
{
    for (int i = 0; i < section->count; i++) {
        const tf_field *field = &section->fields[i];
        reset(s, mapping, section, field);
        bool is_relied_on = section == &TF_LEVEL_SECTION && json_object_get(mapping, field->key);
        try_key(s, mapping, field->key, field);
        if (!field->section || (field->type == TF_FIELD_APART && section != &TF_LEVEL_SECTION))
            continue;
        reset(s, mapping, section, field);
        json_t *inner = json_object();
        if (field->type == TF_FIELD_SECTION)
            json_object_set_new(mapping, field->key, inner);
        else if (is_relied_on)
            json_array_append_new(json_object_get(mapping, field->key), inner);
        else
            json_object_set_new(mapping, field->key, json_pack("[o]", inner));
        try_section(s, inner, field->section);
    }
}

/* Tries each value of each syntax in `term`, an empty mapping somewhere in the level. */
static void try_family(survey *s, json_t *term, const tf_syntax *(*syntax_at)(int))
{
    for (int i = 0; syntax_at(i); i++) {
        const tf_syntax *syntax = syntax_at(i);
        const tf_parameter *parameters = syntax->parameters;
        json_object_clear(term);
        try_key(s, term, syntax->name, NULL);
        for (int p = 0; p < TF_MAX_PARAMETERS && parameters[p].key; p++) {
            json_t *keys = json_object();
            json_object_set_new(term, syntax->name, keys);
            for (int k = 0; k < TF_MAX_PARAMETERS && parameters[k].key; k++)
                if (!parameters[k].optional && !parameters[k].fallback)
                    add_needed(s, keys, parameters[k].key);
            try_key(s, keys, parameters[p].key, NULL);
        }
    }
}

/* Makes `goal` the level's one named goal, and returns the mapping that a path of keys leads to. */
static json_t *with_goal(survey *s, const char *goal, const char *const *path)
{
    json_object_update_new(s->level, parse(BASE));
    json_t *found = parse(goal);
    json_object_set_new(s->level, "goals", json_pack("{so}", "g", found));
    for (; *path; path++)
        found = json_is_array(found) ? json_array_get(found, 0) : json_object_get(found, *path);
    return found;
}

static survey begin_survey(void)
{
    return (survey){json_object(), .needed = parse(NEEDED)};
}

static bool is_beyond_a_schema(const sample *tried)
{
    for (int i = 0; i < TF_COUNT_OF(RELATIONS); i++)
        if (strstr(tried->error, RELATIONS[i]))
            return true;
    if (tried->is_variable)
        return true;
    /* Nor can a pattern compare the size of a number that is written as text. */
    return tried->has_text && strstr(tried->error, "must be from");
}

/* One run of the validator for all samples, as the items of one array. */
static bool *refusals_of_schema(const survey *s)
{
    json_t *schema = json_loads(trifleet("schema").out, 0, NULL);
    json_t *of_list =
        json_pack("{sOsOso}", "$schema", json_object_get(schema, "$schema"), "definitions",
                  json_object_get(schema, "definitions"), "items", schema);
    assert_int_equal(json_dump_file(of_list, "schema.json", 0), 0);
    json_decref(of_list);
    tf_text list = {0};
    for (int i = 0; i < s->samples.count; i++)
        tf_text_format(&list, "%s%s\n", i ? "," : "[", s->samples.items[i].level);
    tf_text_add(&list, "]");
    write_file("levels.json", list.items);
    TF_RELEASE(list);
    outcome result =
        shell("jsonschema -i levels.json -F $'refused {error.path[0]}\\n' schema.json");
    bool *refused = TF_NEW(bool, s->samples.count);
    for (const char *line = result.err; (line = strstr(line, "refused ")) != NULL; line++)
        refused[strtol(line + strlen("refused "), NULL, 10)] = true;
    require(strstr(result.err, "refused "), "%s", result.err);
    return refused;
}

static void assert_agreement(survey *s)
{
    bool *refused = refusals_of_schema(s);
    int loaded = 0;
    int disagreements = 0;
    for (int i = 0; i < s->samples.count; i++) {
        const sample *tried = &s->samples.items[i];
        loaded += !tried->error;
        if (tried->error ? !refused[i] && !is_beyond_a_schema(tried) : refused[i]) {
            print_error("%s: %s\n", tried->error ? tried->error : "only the schema refuses",
                        tried->level);
            disagreements++;
        }
        free(tried->level);
        free(tried->error);
    }
    print_message("%d samples, of which %d load\n", s->samples.count, loaded);
    assert_int_equal(disagreements, 0);
    assert_at_least(loaded, s->samples.count / 20.0);
    free(refused);
    TF_RELEASE(s->samples);
    json_decref(s->level);
    json_decref(s->needed);
}

TEST(the_schema_and_the_loader_agree_on_every_key_of_a_level)
{
    survey s = begin_survey();
    try_section(&s, s.level, &TF_LEVEL_SECTION);
    assert_agreement(&s);
}

TEST(the_schema_and_the_loader_agree_on_every_goal_condition_and_measure)
{
    static const char best[] = "{'best': {'variables': " VARIABLES ", 'options': " OPTIONS "}}";
    survey s = begin_survey();
    try_family(&s, with_goal(&s, "{'do': {}}", WORDS("do")), TF_VOCABULARY.goal);
    try_family(&s, with_goal(&s, "{'if': {'when': {}, 'then': 'wander'}}", WORDS("if", "when")),
               TF_VOCABULARY.condition);
    json_t *measure = json_object();
    json_object_set_new(with_goal(&s, best, WORDS("best", "variables", "v")), "input", measure);
    try_family(&s, measure, TF_VOCABULARY.measure);
    try_key(&s, with_goal(&s, best, WORDS("best", "variables", "v")), "input", NULL);
    try_key(&s, with_goal(&s, best, WORDS("best", "variables", "v")), "sets", NULL);
    try_key(&s, with_goal(&s, best, WORDS("best", "variables", "v", "sets", "s")), "triangle",
            NULL);
    try_key(&s, with_goal(&s, best, WORDS("best", "options", "0")), "do", NULL);
    try_key(&s, with_goal(&s, best, WORDS("best", "options", "0")), "rules", NULL);
    for (const char *const *key = WORDS("do", "params", "planet"); *key; key++)
        try_key(&s, with_goal(&s, "{'do': 'wander'}", WORDS(NULL)), *key, NULL);
    assert_agreement(&s);
}

TEST(the_schema_and_the_loader_agree_on_rows_assignments_and_variables)
{
    /* A goal; the key in it that leads to a mapping, or to a list of one; and the key to try there.
     */
    static const char *const places[][3] = {
        {"{'priority': [{'do': 'seek'}]}", "priority", "do"},
        {"{'priority': [{'do': 'seek'}]}", "priority", "when"},
        {"{'priority': [{'do': 'seek'}]}", "priority", "resume"},
        {"{'priority': [{'do': 'seek'}]}", "priority", "weight"},
        {"{'priority': [{'when': 'hungry'}]}", "priority", "resume"},
        {"{'priority': [{'priority': ['seek']}]}", "priority", "resume"},
        {"{'repeat': {'sequence': ['seek']}}", "repeat", "resume"},
        {"{'random': [{'do': 'seek'}]}", "random", "weight"},
        {"{'random': [{'do': 'seek'}]}", "random", "when"},
        {"{'set': {}}", "set", "tally"},
        {"{'set': {}}", "set", "spot"},
        {"{'add': {}}", "add", "n"},
    };
    survey s = begin_survey();
    json_object_update_new(s.level, parse(BASE));
    json_t *agent = json_array_get(json_object_get(s.level, "agents"), 0);
    for (int i = 0; i < TF_COUNT_OF(places); i++) {
        json_t *goal = parse(places[i][0]);
        json_object_set_new(agent, "goal", goal);
        json_t *inner = json_object_get(goal, places[i][1]);
        try_key(&s, json_is_array(inner) ? json_array_get(inner, 0) : inner, places[i][2], NULL);
    }
    json_t *position = json_object();
    json_object_set_new(agent, "goal", json_pack("{s{so}}", "set", "spot", position));
    try_key(&s, position, "position", NULL);
    json_object_del(agent, "goal");
    try_key(&s, json_object_get(s.level, "variables"), "tally", NULL);
    assert_agreement(&s);
}

RUN_TESTS(T(the_schema_and_the_loader_agree_on_rows_assignments_and_variables),
          T(the_schema_and_the_loader_agree_on_every_key_of_a_level),
          T(the_schema_and_the_loader_agree_on_every_goal_condition_and_measure))
