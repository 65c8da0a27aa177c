#include "base/dictionary.h"

#include <string.h>

#include "base/hash.h"
#include "base/text.h"
#include "trifleet/types.h"

enum {
    FIRST_CAPACITY = 16
};

struct tf_dictionary_slot {
    const char *key;
    int index;
};

static uint64_t hash_of(const tf_dictionary *dictionary, const char *key)
{
    if (!dictionary->ignores_case)
        return tf_hash(0, key, strlen(key));
    uint64_t hash = 0;
    for (; *key; key++)
        hash = tf_hash(hash, &(char){tf_lower(*key)}, 1);
    return hash;
}

static struct tf_dictionary_slot *slot_for(const tf_dictionary *dictionary, const char *key)
{
    uint64_t mask = (uint64_t)dictionary->capacity - 1;
    for (uint64_t probe = hash_of(dictionary, key);; probe++) {
        struct tf_dictionary_slot *slot = &dictionary->slots[probe & mask];
        if (!slot->key ||
            (dictionary->ignores_case ? tf_same_word(slot->key, key) : strcmp(slot->key, key) == 0))
            return slot;
    }
}

int tf_dictionary_find(const tf_dictionary *dictionary, const char *key)
{
    const struct tf_dictionary_slot *slot = dictionary->count ? slot_for(dictionary, key) : NULL;
    return slot && slot->key ? slot->index : TF_NONE;
}

static void grow(tf_dictionary *dictionary)
{
    tf_dictionary old = *dictionary;
    dictionary->capacity = old.capacity ? old.capacity * 2 : FIRST_CAPACITY;
    dictionary->slots = TF_NEW(struct tf_dictionary_slot, dictionary->capacity);
    for (int i = 0; i < old.capacity; i++)
        if (old.slots[i].key)
            *slot_for(dictionary, old.slots[i].key) = old.slots[i];
    free(old.slots);
}

void tf_dictionary_set(tf_dictionary *dictionary, const char *key, int index)
{
    if (dictionary->count * 2 >= dictionary->capacity)
        grow(dictionary);
    struct tf_dictionary_slot *slot = slot_for(dictionary, key);
    dictionary->count += !slot->key;
    *slot = (struct tf_dictionary_slot){key, index};
}

void tf_dictionary_release(tf_dictionary *dictionary)
{
    free(dictionary->slots);
    *dictionary = (tf_dictionary){0};
}
