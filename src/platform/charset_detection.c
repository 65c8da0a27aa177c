#include "platform/charset_detection.h"

#include "base/text.h"

typedef enum script {
    NO_LETTER,
    ODD,
    ASCII,
    LATIN,
    GREEK,
    CYRILLIC,
    EAST_ASIAN
} script;
typedef enum letter_case {
    CASELESS,
    UPPER,
    LOWER
} letter_case;

typedef struct range {
    uint32_t first, last;
    script script;
    letter_case letter_case;
} range;

/* The first range that holds a character counts. */
/* clang-format off */
static const range RANGES[] = {
    {'A', 'Z', ASCII, UPPER}, {'a', 'z', ASCII, LOWER}, {0, 0x7f, NO_LETTER, CASELESS},
    {0xa0, 0xa1, NO_LETTER, CASELESS}, {0xab, 0xab, NO_LETTER, CASELESS},
    {0xb0, 0xb0, NO_LETTER, CASELESS}, {0xbb, 0xbb, NO_LETTER, CASELESS},
    {0xd7, 0xd7, NO_LETTER, CASELESS}, {0x2013, 0x2014, NO_LETTER, CASELESS},
    {0x2018, 0x2019, NO_LETTER, CASELESS}, {0x201c, 0x201e, NO_LETTER, CASELESS},
    {0x2026, 0x2026, NO_LETTER, CASELESS}, {0x20ac, 0x20ac, NO_LETTER, CASELESS},
    {0x3000, 0x300f, NO_LETTER, CASELESS}, {0xff01, 0xff1f, NO_LETTER, CASELESS},
    {0xc0, 0xde, LATIN, UPPER}, {0xdf, 0xff, LATIN, LOWER}, {0x100, 0x17f, LATIN, CASELESS},
    {0x386, 0x3ab, GREEK, UPPER}, {0x3ac, 0x3ce, GREEK, LOWER},
    {0x401, 0x401, CYRILLIC, UPPER}, {0x410, 0x42f, CYRILLIC, UPPER},
    {0x430, 0x451, CYRILLIC, LOWER}, {0x454, 0x457, CYRILLIC, LOWER},
    {0x3040, 0x30ff, EAST_ASIAN, CASELESS}, {0x4e00, 0x9fff, EAST_ASIAN, CASELESS},
    {0, UINT32_MAX, ODD, CASELESS},
};
/* clang-format on */

static const range *range_of(uint32_t character)
{
    const range *found = RANGES;
    while (character < found->first || character > found->last)
        found++;
    return found;
}

static int pair_penalty(const range *first, const range *second)
{
    if (first->script < ASCII || second->script < ASCII ||
        (first->script == ASCII && second->script == ASCII))
        return 0;
    int penalty = first->letter_case == LOWER && second->letter_case == UPPER ? 2 : 0;
    penalty += first->letter_case == UPPER && second->letter_case == UPPER;
    if (first->script <= LATIN && second->script <= LATIN)
        return penalty + (first->script == second->script); /* accents seldom come in a row */
    return penalty + (first->script == second->script ? 0 : 3);
}

int tf_charset_penalty(const char *text)
{
    int penalty = 0;
    for (const range *previous = range_of(' '); *text;) {
        const range *next = range_of(tf_next_character(&text));
        penalty += next->script == ODD ? 3 : pair_penalty(previous, next);
        previous = next;
    }
    return penalty;
}
