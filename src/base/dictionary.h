/* A hash table from strings to indices. It borrows its keys. */
#ifndef TF_BASE_DICTIONARY_H
#define TF_BASE_DICTIONARY_H

#include <stdbool.h>

/** All zeros is empty. */
typedef struct tf_dictionary {
    struct tf_dictionary_slot *slots;
    int count, capacity;
    bool ignores_case; /* as `tf_same_word` does; set it while the dictionary is empty */
} tf_dictionary;

/** The index stored under `key`, or `TF_NONE`. */
int tf_dictionary_find(const tf_dictionary *dictionary, const char *key);
void tf_dictionary_set(tf_dictionary *dictionary, const char *key, int index);
void tf_dictionary_release(tf_dictionary *dictionary);

#endif
