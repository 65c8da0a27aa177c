/* The colours and text styles of everything on screen. */
#ifndef TF_UI_THEME_H
#define TF_UI_THEME_H

#include "ui/text.h"

#define TF_VOID tf_rgb(0x070a12)
#define TF_SPACE tf_rgb(0x17223d)
#define TF_SPACE_LIT tf_rgb(0x26396a)
#define TF_SHADOW tf_rgb(0x0c1222)
#define TF_HULL tf_rgb(0x04050a)
#define TF_PANEL tf_rgb(0x111726)
#define TF_RAISED tf_rgb(0x222c46)
#define TF_BORDER tf_rgb(0x2a3552)
#define TF_ACCENT tf_rgb(0x2b4679)
#define TF_INK tf_rgb(0xe8ecf6)
#define TF_MUTED tf_rgb(0x94a0ba)
#define TF_TEAL tf_rgb(0x55d0c2)
#define TF_VIOLET tf_rgb(0xc39bff)
#define TF_AMBER tf_rgb(0xffb257)
#define TF_GREEN tf_rgb(0x8fd46a)
#define TF_RED tf_rgb(0xff6b78)
#define TF_BLUE tf_rgb(0x62aefc)
#define TF_CLEAR ((tf_color){0})

#define TF_TITLE_TEXT ((tf_style){TF_BOLD, 18, TF_INK})
#define TF_HEADING_TEXT ((tf_style){TF_BOLD, 11, TF_MUTED})
#define TF_BODY_TEXT ((tf_style){TF_SANS, 13, TF_INK})
#define TF_NOTE_TEXT ((tf_style){TF_SANS, 12, TF_MUTED})
#define TF_CODE_TEXT(color) ((tf_style){TF_MONO, 13, color})
#define TF_SMALL_CODE_TEXT(color) ((tf_style){TF_MONO, 12, color})

#endif
