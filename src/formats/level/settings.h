/* `KEY=VALUE` settings, made on the document so that they are checked like the file itself. */
#ifndef TF_FORMATS_LEVEL_SETTINGS_H
#define TF_FORMATS_LEVEL_SETTINGS_H

#include "formats/level/reader.h"

/** A copy of `root` with the setting made, or after an error `root` itself. KEY is a dotted path in
 * which a list entry goes by its name or its index; VALUE is YAML. */
const tf_yaml *tf_apply_setting(tf_reader *reader, const tf_yaml *root, const char *setting);

#endif
