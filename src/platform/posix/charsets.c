/* Character set conversion with iconv. */
#include "platform/platform.h"

#include <errno.h>
#include <iconv.h>

bool tf_convert_charset(const char *from, const char *to, const char *bytes, int size,
                        tf_text *output)
{
    iconv_t converter = iconv_open(to, from);
    if ((intptr_t)converter == -1)
        return false;
    /* iconv does not write to its input, but its prototype lacks the `const`. */
    union {
        const char *given;
        char *rest;
    } input = {bytes};
    size_t left = (size_t)size;
    for (bool goes_on = true; goes_on;) {
        char block[4096];
        char *end = block;
        size_t room = sizeof block;
        /* A last call with no input flushes a letter that was waiting for a combining accent. */
        bool is_last = left == 0;
        size_t result = iconv(converter, is_last ? NULL : &input.rest, &left, &end, &room);
        goes_on = !is_last && (result != (size_t)-1 || errno == E2BIG);
        tf_text_add_bytes(output, block, (int)(end - block));
    }
    iconv_close(converter);
    return left == 0;
}
