/* A menu as data. The game fills it in, and the view lays it out. */
#ifndef TF_APP_MENUS_STATE_H
#define TF_APP_MENUS_STATE_H

#include "base/arena.h"
#include "app/actions.h"
#include "ui/canvas.h"

typedef enum tf_screen {
    TF_NO_SCREEN,
    TF_TITLE_SCREEN,
    TF_LEVELS_SCREEN,
    TF_BRIEFING_SCREEN,
    TF_PAUSE_SCREEN,
    TF_RESULT_SCREEN,
    TF_SETTINGS_SCREEN,
    TF_KEYS_SCREEN,
} tf_screen;

typedef struct tf_blot {
    tf_shape shape;
    tf_color color;
    bool is_zone;
} tf_blot;

/** A level at tick 0, in brief. */
typedef struct tf_thumbnail {
    tf_bounds bounds;
    const tf_blot *blots;
    int count;
} tf_thumbnail;

typedef enum tf_item_kind {
    TF_BUTTON_ITEM,
    TF_TAB_ITEM,
    TF_CARD_ITEM
} tf_item_kind;

typedef struct tf_menu_item {
    const char *label;
    tf_action action;
    const char *value; /* shown at its right end; or NULL */
    tf_item_kind kind;
    bool is_current; /* of a tab */
    bool has_stars;
    unsigned stars;
    tf_thumbnail thumbnail;
    tf_rect rect; /* where it was last drawn */
} tf_menu_item;

typedef struct tf_menu {
    tf_screen screen;
    bool hides_game; /* but for its world */
    tf_arena arena;
    const char *title;
    const char *body;     /* or NULL */
    const char *feats[3]; /* what each star is for; or NULL */
    unsigned stars;
    TF_ARRAY(tf_menu_item) items;
    int chosen;
} tf_menu;

#endif
