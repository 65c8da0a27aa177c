/* The whole of libtrifleet. */
#ifndef TRIFLEET_TRIFLEET_H
#define TRIFLEET_TRIFLEET_H

#include "trifleet/agents.h"
#include "trifleet/diagnostics.h"
#include "trifleet/events.h"
#include "trifleet/goal.h"
#include "trifleet/level.h"
#include "trifleet/planets.h"
#include "trifleet/sim.h"
#include "trifleet/types.h"
#include "trifleet/ways.h"

#endif
