/* What the player's fleet sees. It is a matter for the view alone: goals ask the world for
 * themselves. */
#ifndef TF_RENDER_FOG_H
#define TF_RENDER_FOG_H

#include "app/view.h"

bool tf_is_foggy(const tf_view *view);

/** Works out who is hidden. Call at the start of a frame. */
void tf_peer_through_fog(tf_view *view);

/** The light of what the fleet sees. */
void tf_draw_fleet_sight(tf_view *view);

/** What each threat sees, and where a hidden one, or anyone who is of no group, was last seen. */
void tf_draw_watches(tf_view *view);

#endif
