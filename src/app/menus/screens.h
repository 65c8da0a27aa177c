/* What each menu holds. */
#ifndef TF_APP_MENUS_SCREENS_H
#define TF_APP_MENUS_SCREENS_H

#include "app/app.h"

typedef enum tf_setting {
    TF_VOLUME_SETTING,
    TF_SCALE_SETTING,
    TF_MOTION_SETTING
} tf_setting;

enum {
    TF_CARDS_ON_A_PAGE = 12
};

/** Fills the view's menu. If that is the screen that is up already, the same item stays chosen. */
void tf_show_screen(tf_app *app, tf_screen screen);

/** Where the level being played stands in the campaign, or `TF_NONE`. */
int tf_place_in_campaign(const tf_app *app);

/** The first that has not been won; or else the first. */
int tf_next_in_campaign(const tf_app *app);

#endif
