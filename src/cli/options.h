/* The command-line options that several commands share, as rows for their tables. An option that
 * only one command reads is in that command's file, stored with `TF_OWN`. */
#ifndef TF_CLI_OPTIONS_H
#define TF_CLI_OPTIONS_H

#include <limits.h>

#include "app/panel_table.h"
#include "cli/arguments.h"
#include "engine/sim/sim.h"
#include "render/layer_table.h"

/* clang-format off */
#define TF_OPTION_TICKS \
    {"--ticks", "N", TF_VALUE_WHOLE, TF_SHARED(ticks), "simulate this many ticks", {0, INT_MAX - 1}}
#define TF_OPTION_SEED \
    {"--seed", "S", TF_VALUE_SEED, TF_SHARED(seed), .help = "use this seed in place of the level's"}
#define TF_OPTION_SET \
    {"--set", "KEY=VALUE", TF_VALUE_SETTING, TF_SHARED(settings), \
     .help = "change a value, as in agents.wing.count=12; may be repeated"}
#define TF_OPTION_ORDERS \
    {"--orders", "FILE", TF_VALUE_TEXT, TF_SHARED(orders), \
     .help = "play the orders in a file, such as a recording"}
#define TF_OPTION_RECORD \
    {"--record", "FILE", TF_VALUE_TEXT, TF_SHARED(record), .help = "save the orders on exit"}
#define TF_OPTION_BREAK \
    {"--break", "A:GOAL:EVENT", TF_VALUE_TEXTS, TF_SHARED(breaks), \
     .help = "stop there, as in wing-2:go_to:failed; * means any; may be repeated"}
#define TF_OPTION_TRACE \
    {"--trace", "FILE", TF_VALUE_TEXT, TF_SHARED(trace), \
     .help = "write the goals in the Chrome trace format, for Perfetto"}
#define TF_OPTION_THREADS \
    {"--threads", "N", TF_VALUE_WHOLE, TF_SHARED(threads), \
     "use this many threads; the result is the same", {1, TF_MAX_THREADS}}
#define TF_OPTION_MEAN_FROM \
    {"--mean-from", "TICK", TF_VALUE_WHOLE, TF_SHARED(mean_from), \
     "average the measures of flocks and species from this tick on", {0, INT_MAX}}
#define TF_OPTION_OUTPUT \
    {"-o", "FILE", TF_VALUE_TEXT, TF_SHARED(output), .help = "the file to write"}
#define TF_OPTION_SIZE \
    {"--size", "WxH", TF_VALUE_SIZE, TF_SHARED(size), "the size in pixels", {16, 8192}}
#define TF_OPTION_OVERLAY \
    {"--overlay", "LAYERS", TF_VALUE_TEXT, TF_SHARED(overlay), \
     .help = "all, none, or some of " TF_LAYER_NAMES "," TF_PANEL_NAMES}
#define TF_OPTION_SELECT \
    {"--select", "NAME", TF_VALUE_TEXT, TF_SHARED(select), \
     .help = "select this agent and show its goal tree"}
#define TF_OPTION_SEARCH \
    {"--search", "STEP", TF_VALUE_WHOLE, TF_SHARED(search), \
     "show the selected agent's last A* search after this many steps", {0, INT_MAX}}
#define TF_OPTION_FLOOD \
    {"--flood", "STEP", TF_VALUE_WHOLE, TF_SHARED(flood), \
     "show the flood fill after this many nodes", {0, INT_MAX}}
#define TF_OPTION_POINTER \
    {"--pointer", "X,Y", TF_VALUE_POINT, TF_SHARED(pointer), \
     "draw as if the mouse were at this pixel", {0, 8192}}
#define TF_OPTION_PAUSED {"--paused", "", TF_VALUE_FLAG, TF_SHARED(paused), .help = "start paused"}
#define TF_OPTION_KEEP_TICK \
    {"--keep-tick", "", TF_VALUE_FLAG, TF_SHARED(keep_tick), \
     .help = "when the file is saved, run the new level on to the same tick"}
#define TF_OPTION_FORCE \
    {"--force", "", TF_VALUE_FLAG, TF_SHARED(force), \
     .help = "replace the output file, whatever is in it"}
#define TF_OPTION_JSON {"--json", "", TF_VALUE_FLAG, TF_SHARED(json), .help = "print JSON Lines"}
/* clang-format on */

#endif
