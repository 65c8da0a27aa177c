#include "formats/level/rule_parser.h"

#include <string.h>

#include "base/number.h"

enum {
    MAX_WORDS = 200 /* which also bounds how deep a premise goes */
};

static const char SPACES[] = " \t\r\n";

typedef struct parser {
    tf_reader *reader;
    const tf_rulebook *book;
    const tf_yaml *yaml;
    const char *start, *rest; /* of the present word, and after it */
    tf_text word;
    int words;
    bool failed;
} parser;

static const char *word_of(const parser *p)
{
    return tf_text_string(&p->word);
}

static int characters_between(const char *from, const char *to)
{
    int count = 0;
    for (; from < to; count++)
        tf_next_character(&from);
    return count;
}

/* The word's own place, if the rule stands in the file just as it reads, perhaps in quotes. */
static tf_place place_of_word(const parser *p)
{
    tf_place place = p->yaml->place;
    const char *text = p->yaml->text;
    int quotes = place.length - characters_between(text, text + strlen(text));
    if (quotes == 0 || quotes == 2) {
        place.column += quotes / 2 + characters_between(text, p->start);
        place.length = characters_between(p->start, p->rest);
    }
    return place;
}

static void expected(parser *p, const char *wanted, const tf_suggestion *suggestion)
{
    if (!p->failed && p->word.count == 0)
        tf_error(p->reader->diagnostics, place_of_word(p), "this rule ends where it needs %s",
                 wanted);
    else if (!p->failed)
        tf_error(p->reader->diagnostics, place_of_word(p), "this rule needs %s here, not \"%s\"%s",
                 wanted, word_of(p), suggestion ? tf_suggestion_hint(suggestion, "") : "");
    p->failed = true;
}

static void advance(parser *p)
{
    p->start = p->rest + strspn(p->rest, SPACES);
    bool is_bracket = *p->start == '(' || *p->start == ')';
    p->rest = p->start + (is_bracket ? 1 : strcspn(p->start, " \t\r\n()"));
    tf_text_clear(&p->word);
    tf_text_add_bytes(&p->word, p->start, (int)(p->rest - p->start));
    if (++p->words > MAX_WORDS)
        expected(p, "to end, being over 200 words long,", NULL);
}

static bool accept(parser *p, const char *word)
{
    if (p->failed || !tf_same_word(word_of(p), word))
        return false;
    advance(p);
    return true;
}

static const tf_clause *keep(const parser *p, tf_clause clause)
{
    return tf_arena_copy(p->reader->arena, &clause, 1, sizeof clause);
}

static const tf_clause *read_set(parser *p, int variable)
{
    if (accept(p, "very"))
        return keep(p, (tf_clause){TF_CLAUSE_VERY, .left = read_set(p, variable)});
    if (accept(p, "not"))
        return keep(p, (tf_clause){TF_CLAUSE_NOT, .left = read_set(p, variable)});
    const tf_fuzzy_variable *owner = &p->book->variables[variable];
    tf_suggestion suggestion = {.typed = word_of(p)};
    for (int set = 0; set < owner->set_count; set++) {
        if (accept(p, owner->sets[set].name))
            return keep(p, (tf_clause){TF_CLAUSE_IS, .variable = variable, .set = set});
        tf_suggestion_offer(&suggestion, owner->sets[set].name);
    }
    expected(p, "one of that variable's sets", &suggestion);
    return NULL;
}

static const tf_clause *read_premise(parser *p);

static const tf_clause *read_part(parser *p)
{
    if (accept(p, "(")) {
        const tf_clause *inner = read_premise(p);
        if (!accept(p, ")"))
            expected(p, "a closing bracket", NULL);
        return inner;
    }
    tf_suggestion suggestion = {.typed = word_of(p)};
    for (int variable = 0; variable < p->book->variable_count; variable++) {
        if (accept(p, p->book->variables[variable].name)) {
            if (!accept(p, "is"))
                expected(p, "\"is\"", NULL);
            return read_set(p, variable);
        }
        tf_suggestion_offer(&suggestion, p->book->variables[variable].name);
    }
    expected(p, "one of the variables", &suggestion);
    return NULL;
}

static const tf_clause *read_both(parser *p)
{
    const tf_clause *left = read_part(p);
    if (!accept(p, "and"))
        return left;
    return keep(p, (tf_clause){TF_CLAUSE_AND, .left = left, .right = read_both(p)});
}

static const tf_clause *read_premise(parser *p)
{
    const tf_clause *left = read_both(p);
    if (!accept(p, "or"))
        return left;
    return keep(p, (tf_clause){TF_CLAUSE_OR, .left = left, .right = read_premise(p)});
}

static double read_score(parser *p)
{
    static const struct {
        const char *name;
        double peak;
    } scores[] = {{"low", 0.1}, {"medium", 0.5}, {"high", 0.9}};
    for (int i = 0; i < TF_COUNT_OF(scores); i++)
        if (accept(p, scores[i].name))
            return scores[i].peak;
    double number = 0;
    if (!tf_parse_number(word_of(p), &number) || number < 0 || number > 1)
        expected(p, "low, medium, high or a number from 0 to 1", NULL);
    advance(p);
    return number;
}

tf_rule tf_parse_rule(tf_reader *reader, const tf_rulebook *book, const tf_yaml *yaml)
{
    tf_rule rule = {.text = yaml->text};
    if (yaml->kind != TF_YAML_SCALAR) {
        tf_expected(reader, yaml, "a rule", "a line such as: if gap is near then high");
        return rule;
    }
    parser p = {.reader = reader, .book = book, .yaml = yaml, .rest = yaml->text};
    advance(&p);
    if (accept(&p, "if")) {
        rule.premise = read_premise(&p);
        if (!accept(&p, "then"))
            expected(&p, "\"and\", \"or\" or \"then\"", NULL);
    } else if (!accept(&p, "otherwise")) {
        expected(&p, "\"if\" or \"otherwise\"", NULL);
    }
    rule.score = read_score(&p);
    if (p.word.count > 0)
        expected(&p, "to end", NULL);
    TF_RELEASE(p.word);
    return rule;
}
