/* The words of the event log's entries, and which entries pass its filters. */
#ifndef TF_APP_DEBUGGER_LOG_INDEX_H
#define TF_APP_DEBUGGER_LOG_INDEX_H

#include "debug/event_log.h"
#include "ui/action.h"

typedef enum tf_log_part {
    TF_LOG_AGENT,       /* "raiders-1" */
    TF_LOG_HEADLINE,    /* "chase wing failed" */
    TF_LOG_REASON,      /* "no route: ..." */
    TF_LOG_CONSEQUENCE, /* "took down until, sequence" */
    TF_LOG_PARTS
} tf_log_part;

/** A part of an entry in words, which may be none. It replaces the scratch text. */
tf_text *tf_log_words(tf_app *app, const tf_log_entry *entry, tf_log_part part);

/** Brings the log's index up to date. It looks only at new entries, unless a filter has changed
 * or entries have gone. */
void tf_index_log(tf_app *app);

/** How many rows begin at or before `tick`. */
int tf_log_rows_until(const tf_app *app, int tick);

#endif
