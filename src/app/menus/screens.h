/* What each menu holds. */
#ifndef TF_APP_MENUS_SCREENS_H
#define TF_APP_MENUS_SCREENS_H

#include "app/app.h"

enum {
    TF_CARDS_ON_A_PAGE = 12
};

/** Fills the menu in, if it has changed. Call before drawing it or passing it input. */
void tf_refresh_menu(tf_app *app);

#endif
