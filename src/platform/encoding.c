/* Detecting a text file's encoding, by its byte-order mark, a declaration or a guess. */
#include "platform/platform.h"

#include <limits.h>
#include <stdio.h>
#include <string.h>

#include "platform/charset_detection.h"

/* UTF-32LE's mark begins with UTF-16LE's, so it comes first. */
static const tf_encoding MARKED[] = {
    {"UTF-32LE", "\xff\xfe\0\0", 4, false}, {"UTF-32BE", "\0\0\xfe\xff", 4, false},
    {"UTF-16LE", "\xff\xfe", 2, false},     {"UTF-16BE", "\xfe\xff", 2, false},
    {"UTF-8", "\xef\xbb\xbf", 3, false},
};

/* Of two that read equally well, the earlier wins. */
static const char *const CODE_PAGES[] = {"windows-1252", "windows-1250", "windows-1251",
                                         "CP932",        "CP936",        "windows-1253"};

enum {
    SAMPLE_BYTES = 4096 /* of those beyond ASCII and their neighbours, to guess from */
};

static tf_encoding unmarked(const char *name)
{
    tf_encoding encoding = {.mark = ""};
    snprintf(encoding.name, sizeof encoding.name, "%s", name);
    return encoding;
}

/* A few bad bytes among good characters are damage, and no sign of another encoding. */
static bool is_mostly_utf8(const char *text)
{
    int balance = 0;
    while (*text) {
        uint32_t character = tf_next_character(&text);
        balance += character == TF_BAD_CHARACTER ? -1 : character >= 0x80;
    }
    return balance >= 0;
}

static bool find_declared(const char *text, tf_encoding *encoding)
{
    const char *name = strstr(text, "# encoding: ");
    name = name ? name : strstr(text, "// encoding: ");
    if (!name)
        return false;
    name = strchr(name, ':') + 2;
    *encoding = unmarked("");
    snprintf(encoding->name, sizeof encoding->name, "%.*s", (int)strcspn(name, " /\r\n"), name);
    return *encoding->name != '\0';
}

static void take_sample(const char *text, tf_text *sample)
{
    while (*text && sample->count < SAMPLE_BYTES) {
        int length = (int)strcspn(text, " \r\n");
        bool is_ascii = true;
        for (int i = 0; i < length; i++)
            is_ascii = is_ascii && (unsigned char)text[i] < 0x80;
        if (!is_ascii && length < SAMPLE_BYTES)
            tf_text_format(sample, "%.*s ", length, text);
        text += length + (text[length] != '\0');
    }
}

static tf_encoding guess_code_page(const char *text)
{
    tf_text sample = {0};
    tf_text reading = {0};
    take_sample(text, &sample);
    tf_encoding best = TF_UTF8;
    int least = INT_MAX;
    for (int i = 0; i < TF_COUNT_OF(CODE_PAGES); i++) {
        tf_text_clear(&reading);
        int penalty = tf_convert_charset(CODE_PAGES[i], "UTF-8", tf_text_string(&sample),
                                         sample.count, &reading)
                          ? tf_charset_penalty(tf_text_string(&reading))
                          : INT_MAX;
        if (penalty < least) {
            least = penalty;
            best = unmarked(CODE_PAGES[i]);
            best.is_guess = true;
        }
    }
    TF_RELEASE(sample);
    TF_RELEASE(reading);
    return best;
}

static tf_encoding detect(const tf_text *bytes)
{
    const char *text = tf_text_string(bytes);
    for (int i = 0; i < TF_COUNT_OF(MARKED); i++)
        if (bytes->count >= MARKED[i].mark_size &&
            memcmp(text, MARKED[i].mark, (size_t)MARKED[i].mark_size) == 0)
            return MARKED[i];
    /* A level begins with an ASCII character, which UTF-16 pairs with a zero. */
    if (bytes->count >= 2 && !text[0] != !text[1])
        return unmarked(text[0] ? "UTF-16LE" : "UTF-16BE");
    tf_encoding encoding = TF_UTF8;
    if (strlen(text) != (size_t)bytes->count || is_mostly_utf8(text) ||
        find_declared(text, &encoding))
        return encoding;
    return guess_code_page(text);
}

tf_encoding tf_decode(const tf_text *bytes, tf_text *text)
{
    tf_encoding encoding = detect(bytes);
    const char *body = tf_text_string(bytes) + encoding.mark_size;
    int size = bytes->count - encoding.mark_size;
    if (strcmp(encoding.name, "UTF-8") == 0)
        tf_text_add_bytes(text, body, size);
    else if (!tf_convert_charset(encoding.name, "UTF-8", body, size, text))
        tf_text_add(text, "\xff");
    return encoding;
}

bool tf_encode(const tf_encoding *encoding, const tf_text *text, tf_text *bytes)
{
    tf_text_add_bytes(bytes, encoding->mark, encoding->mark_size);
    return tf_convert_charset("UTF-8", encoding->name, tf_text_string(text), text->count, bytes);
}
