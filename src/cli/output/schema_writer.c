#include "cli/output/schema_writer.h"

#include <string.h>

#include "cli/output/json.h"

void tf_schema_raw(tf_text *json, const char *members)
{
    tf_text_add(json, strchr("{[", TF_LAST(*json)) ? "" : ",");
    for (; *members; members++)
        tf_text_add_bytes(json, *members == '\'' ? "\"" : members, 1);
}

void tf_schema_reference(tf_text *json, const char *key, const char *definition)
{
    tf_json_open(json, key, "{");
    tf_text_format(json, "\"$ref\":\"#/definitions/%s\"}", definition);
}

/* Draft 7 ignores whatever stands beside a bare "$ref". */
void tf_schema_as(tf_text *json, const char *definition, bool may_be_null)
{
    tf_json_open(json, may_be_null ? "anyOf" : "allOf", "[");
    tf_schema_reference(json, NULL, definition);
    if (may_be_null)
        tf_schema_raw(json, "{'type':'null'}");
    tf_json_close(json, "]");
}

void tf_schema_or(tf_text *json)
{
    tf_text_add(json, "},{");
}

/* Patterns have no flag for ignoring letter case. */
void tf_schema_pattern(tf_text *json, const char *before, const char *const *words,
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
void tf_schema_words(tf_text *json, const char *const *words)
{
    tf_schema_raw(json, "'type':'string','anyOf':[{'enum':[");
    for (int i = 0; words[i]; i++)
        tf_json_string(json, NULL, words[i]);
    tf_json_close(json, "]");
    tf_schema_or(json);
    tf_schema_pattern(json, "^", words, "$");
    tf_json_close(json, "}]");
}
