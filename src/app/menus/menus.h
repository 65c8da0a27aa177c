/* The menus: title, levels, briefing, pause, result, settings and keys. screens.c lists the
 * items of each and acts on the one that is taken, and draw.c lays them out. */
#ifndef TF_APP_MENUS_MENUS_H
#define TF_APP_MENUS_MENUS_H

#include "app/app.h"
#include "app/menus/level_catalogue.h"
#include "app/profile.h"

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

typedef struct tf_thumbnail_shape {
    tf_shape shape;
    tf_color color;
    bool is_zone;
} tf_thumbnail_shape;

/** A level at tick 0, in brief. */
typedef struct tf_thumbnail {
    tf_bounds bounds;
    const tf_thumbnail_shape *shapes;
    int count;
} tf_thumbnail;

typedef enum tf_item_kind {
    TF_BUTTON_ITEM,
    TF_TAB_ITEM,
    TF_CARD_ITEM
} tf_item_kind;

typedef struct tf_menu_item {
    const char *label;
    const char *value; /* shown at its right end; or NULL */
    tf_item_kind kind;
    bool is_current; /* of a tab */
    bool is_setting; /* Left and Right step it */
    bool has_stars;
    unsigned stars;
    tf_thumbnail thumbnail;
    tf_rect rect; /* where it was last drawn */
} tf_menu_item;

typedef struct tf_menu {
    tf_screen screen;
    bool is_stale; /* `tf_refresh_menu` is yet to fill it in */
    tf_arena arena;
    const char *title;
    const char *body;           /* or NULL */
    const char *star_labels[3]; /* what each star is for; or NULL */
    unsigned stars;
    TF_ARRAY(tf_menu_item) items;
    int chosen; /* the item with the focus */
    int taken;  /* the item that is being acted on; `TF_NONE` in the menu that is shown */
    int step;   /* by which that is stepped, if it is a setting; 0 for a click or Enter */
} tf_menu;

typedef struct tf_menus {
    tf_menu menu;
    const char *shipped; /* the folder of the levels that come with the game */
    tf_listing campaign;
    tf_progress_record progress;
    double decided_seconds; /* since the game was won or lost */

    tf_collection collection; /* that the levels screen shows */
    tf_listing listing;       /* of that */
    int page;

    const tf_ui_command *rebinding; /* waits for its new key; or NULL */
    tf_key_page key_page;
} tf_menus;

extern const tf_feature tf_feature_menus;

/** Lists the campaign, and loads the player's progress. `shipped` outlives the app. */
void tf_load_campaign(tf_app *app, const char *shipped, tf_text *problems);

/** Fills the menu in, if it has changed. Call before drawing it or passing it input. */
void tf_refresh_menu(tf_app *app);

/** Acts on the chosen item. `step` is -1 or 1 to step a setting that way, and else 0. */
void tf_take_menu_item(tf_app *app, int step);

void tf_draw_menu(tf_app *app);

/** What the player would see of it: in fog, no stranger. */
tf_thumbnail tf_make_thumbnail(const tf_world *world, tf_arena *arena);
void tf_draw_thumbnail(tf_app *app, const tf_thumbnail *thumbnail, tf_rect frame);

#endif
