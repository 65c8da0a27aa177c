/* Errors and warnings about a user's input. The library collects them and never prints. */
#ifndef TRIFLEET_DIAGNOSTICS_H
#define TRIFLEET_DIAGNOSTICS_H

#include "trifleet/types.h"

TF_BEGIN_API

typedef struct tf_diagnostics tf_diagnostics;

tf_diagnostics *tf_diagnostics_create(void);
void tf_diagnostics_destroy(tf_diagnostics *diagnostics);

int tf_diagnostics_error_count(const tf_diagnostics *diagnostics);
int tf_diagnostics_warning_count(const tf_diagnostics *diagnostics);

/** All errors and warnings in file order, each as `FILE:LINE:COLUMN: error: cause` followed by its
 * source line; empty if there are none. Valid until `diagnostics` is next used. */
const char *tf_diagnostics_text(tf_diagnostics *diagnostics);

TF_END_API
#endif
