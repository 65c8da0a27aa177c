#include "api/options.h"

tf_level_options *tf_level_options_create(void)
{
    return &TF_NEW(tf_owned_options, 1)->plain;
}

void tf_level_options_destroy(tf_level_options *options)
{
    tf_owned_options *owned = (tf_owned_options *)options;
    if (!owned)
        return;
    TF_RELEASE(owned->settings);
    TF_RELEASE(owned->reasons);
    TF_RELEASE(owned->goals);
    tf_arena_release(&owned->arena);
    free(owned);
}

void tf_level_options_set(tf_level_options *options, const char *setting)
{
    tf_owned_options *owned = (tf_owned_options *)options;
    TF_PUSH(owned->settings, tf_arena_string(&owned->arena, setting));
    options->settings = owned->settings.items;
    options->setting_count = owned->settings.count;
}

void tf_level_options_play(tf_level_options *options, const char *orders_path)
{
    options->orders_path = tf_arena_string(&((tf_owned_options *)options)->arena, orders_path);
}
