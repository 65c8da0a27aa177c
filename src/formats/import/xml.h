/* Parsing XML into a tree of elements, with Expat. */
#ifndef TF_FORMATS_IMPORT_XML_H
#define TF_FORMATS_IMPORT_XML_H

#include "formats/yaml/document.h"

typedef struct tf_element {
    const char *name;
    const tf_yaml *attributes; /* a mapping, at the place of the start tag */
    const char *text;          /* all that is directly inside it */
    struct tf_element *first_child, *next;
} tf_element;

/** The root; NULL after an error. No other file is ever read, and no entity is expanded but XML's
 * own five and character references. */
const tf_element *tf_xml_parse(tf_arena *arena, const tf_source *source,
                               tf_diagnostics *diagnostics);

/** The first child of that name, or NULL. */
const tf_element *tf_xml_child(const tf_element *parent, const char *name);

#endif
