#include "formats/level/reader.h"

#include <string.h>

#include "base/number.h"
#include "engine/world/world.h"
#include "formats/level/synonyms.h"

tf_reader tf_reader_for(const tf_world *world, tf_arena *arena, tf_diagnostics *diagnostics)
{
    return (tf_reader){.level = world->level,
                       .arena = arena,
                       .diagnostics = diagnostics,
                       .members_so_far = world->last_numbers.items,
                       .planets_so_far = world->planets.count};
}

void tf_locate_entry(tf_reader *reader, tf_entry *entry, const tf_yaml *yaml)
{
    const tf_yaml *life = tf_yaml_find(yaml, "life");
    tf_written_entry *written = TF_ARENA_NEW(reader->arena, tf_written_entry, 1);
    written->yaml = yaml;
    written->places = (tf_entry_places){.whole = yaml->place,
                                        .at = tf_place_of(yaml, "at"),
                                        .count = tf_place_of(yaml, "count"),
                                        .leader = tf_place_of(yaml, "leader"),
                                        .spawn_limit = tf_place_of(yaml, "spawn_limit"),
                                        .limit = life ? tf_place_of(life, "limit") : yaml->place};
    entry->places = &written->places;
}

bool tf_holds_variable(const tf_yaml *yaml)
{
    if (!tf_coordinate_of(yaml, 0))
        return *yaml->text == '$';
    return *tf_coordinate_of(yaml, 0)->text == '$' || *tf_coordinate_of(yaml, 1)->text == '$';
}

const char *tf_hint_unless_variable(const tf_yaml *yaml, const char *hint)
{
    return *yaml->text == '$' ? "; a variable cannot stand here" : hint;
}

bool tf_expected(tf_reader *reader, const tf_yaml *yaml, const char *what, const char *expected)
{
    tf_error(reader->diagnostics, yaml->place, "%s must be %s, not %s%s", what, expected,
             tf_yaml_describe(reader->arena, yaml), tf_hint_unless_variable(yaml, ""));
    return false;
}

static bool begins_with_dash(const char *text)
{
    uint32_t character = tf_next_character(&text);
    return character == 0x2212 || (character >= 0x2010 && character <= 0x2015);
}

/* What to ask for in place of text that is no number. */
static const char *expected_number(const char *text, const char *otherwise)
{
    double seconds = 0;
    const char *comma = strchr(text, ',');
    if (begins_with_dash(text))
        return "a number with a plain hyphen for its minus";
    if (strstr(text, "\xc2\xa0"))
        return "a number with no no-break space";
    if (comma && comma[1] >= '0' && comma[1] <= '9')
        return "a number with a decimal point and no comma";
    return tf_parse_duration(text, &seconds) ? "a number with no unit" : otherwise;
}

static bool keep_if_allowed(tf_reader *reader, const tf_yaml *yaml, const char *what,
                            tf_range allowed, double value, double *number)
{
    if (value < allowed.low || value > allowed.high) {
        tf_error(reader->diagnostics, yaml->place, "%s must be from %.10g to %.10g, not %.10g",
                 what, allowed.low, allowed.high, value);
        return false;
    }
    *number = value;
    return true;
}

bool tf_read_number(tf_reader *reader, const tf_yaml *yaml, const char *what, tf_range allowed,
                    double *number)
{
    double value = 0;
    if (!tf_parse_number(yaml->text, &value))
        return tf_expected(reader, yaml, what, expected_number(yaml->text, "a finite number"));
    return keep_if_allowed(reader, yaml, what, allowed, value, number);
}

bool tf_read_seconds(tf_reader *reader, const tf_yaml *yaml, const char *what, tf_range allowed,
                     double *seconds)
{
    double value = 0;
    if (!tf_parse_number(yaml->text, &value) && !tf_parse_duration(yaml->text, &value))
        return tf_expected(reader, yaml, what,
                           expected_number(yaml->text, "a number of seconds, or a duration such as "
                                                       "3s, 500ms or 2min"));
    return keep_if_allowed(reader, yaml, what, allowed, value, seconds);
}

bool tf_check_pair(tf_reader *reader, const tf_yaml *yaml, const char *what)
{
    static const char *const axes[] = {"x", "y", NULL};
    if (tf_coordinate_of(yaml, 0))
        return true;
    if (yaml->kind != TF_YAML_MAPPING)
        return tf_expected(reader, yaml, what,
                           yaml->count == 3 || yaml->count == 4
                               ? "two numbers, [X, Y], with a decimal point for any fraction"
                               : "two numbers in brackets, such as [400, 300]");
    if (tf_check_keys(reader, yaml, what, axes))
        tf_error(reader->diagnostics, yaml->place, "%s needs both \"x\" and \"y\"", what);
    return false;
}

bool tf_read_pair(tf_reader *reader, const tf_yaml *yaml, const char *what, tf_range allowed,
                  tf_vec2 *pair)
{
    if (!tf_check_pair(reader, yaml, what))
        return false;
    bool ok = tf_read_number(reader, tf_coordinate_of(yaml, 0), what, allowed, &pair->x);
    return tf_read_number(reader, tf_coordinate_of(yaml, 1), what, allowed, &pair->y) && ok;
}

void tf_unknown_key(tf_reader *reader, const tf_yaml *key, const char *owner,
                    const tf_suggestion *suggestion)
{
    const char *hint = tf_suggestion_hint(suggestion, "");
    if (strstr(key->text, "\xc2\xa0"))
        hint = "; it holds a no-break space, so type a plain one";
    else if (strchr(key->text, ':'))
        hint = "; put a space after the colon";
    else if (*key->text && key->text[strspn(key->text, "0123456789")] == '\0')
        hint = "; a number takes a decimal point and no comma";
    tf_error(reader->diagnostics, key->place, "%s has no key %s%s", owner,
             tf_yaml_describe(reader->arena, key), hint);
}

static void list_known_keys(tf_reader *reader, const tf_yaml *key, const char *owner,
                            const char *const *keys)
{
    tf_text list = {0};
    for (; *keys; keys++)
        tf_text_format(&list, "%s%s", list.count ? ", " : "", *keys);
    tf_error(reader->diagnostics, key->place, "%s has no key %s; its keys are %s", owner,
             tf_yaml_describe(reader->arena, key), tf_text_string(&list));
    TF_RELEASE(list);
}

bool tf_check_keys(tf_reader *reader, const tf_yaml *mapping, const char *owner,
                   const char *const *keys)
{
    bool all_known = true;
    for (int i = 0; i < mapping->count; i++) {
        const tf_yaml *key = mapping->items[i].key;
        tf_suggestion suggestion = tf_suggest_keyword(key->text);
        const char *const *known = keys;
        for (; *known && !tf_same_word(key->text, *known); known++)
            tf_suggestion_offer(&suggestion, *known);
        if (!*known && !suggestion.hint[0] && !strchr(key->text, ':'))
            list_known_keys(reader, key, owner, keys);
        else if (!*known)
            tf_unknown_key(reader, key, owner, &suggestion);
        all_known = all_known && *known;
    }
    return all_known;
}

bool tf_spend_goal_nodes(tf_reader *reader, int count, tf_place place)
{
    const int most = 1000000;
    if (reader->goal_nodes + count > most) {
        tf_error(reader->diagnostics, place,
                 "the level's goals expand to more than %d nodes in all", most);
        return false;
    }
    reader->goal_nodes += count;
    return true;
}
