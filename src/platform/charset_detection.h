/* Charset detection: scoring decoded text, to tell real words from mojibake. Private to platform.
 */
#ifndef TF_PLATFORM_CHARSET_DETECTION_H
#define TF_PLATFORM_CHARSET_DETECTION_H

/** How unlike real writing some UTF-8 text is: 0 for plain words, and more for each thing that is
 * wrong. */
int tf_charset_penalty(const char *text);

#endif
