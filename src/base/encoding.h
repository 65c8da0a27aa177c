/* The encodings that people save text in. Everything else in the game sees only UTF-8. */
#ifndef TF_BASE_ENCODING_H
#define TF_BASE_ENCODING_H

#include "base/text.h"

typedef struct tf_encoding {
    char name[32];    /* as iconv knows it */
    const char *mark; /* the byte-order mark that the file begins with */
    int mark_size;
    bool is_guess;
} tf_encoding;

#define TF_UTF8 ((tf_encoding){.name = "UTF-8", .mark = ""})

/** Works out the encoding of `bytes`, and adds them to `text` as UTF-8. Where they stop being well
 * formed, it adds a byte that is not, and ends. */
tf_encoding tf_decode(const tf_text *bytes, tf_text *text);

/** Adds the mark and the text to `bytes`. False if the encoding lacks one of its characters. */
bool tf_encode(const tf_encoding *encoding, const tf_text *text, tf_text *bytes);

#endif
