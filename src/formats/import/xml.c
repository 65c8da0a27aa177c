#include "formats/import/xml.h"

#include <expat.h>
#include <string.h>

#include "formats/yaml/builder.h"

enum {
    MAX_NODES = 2000000 /* elements and attributes, which bounds the memory */
};

typedef struct open_element {
    tf_element *element, *last_child;
    tf_text text;
} open_element;

typedef struct parser {
    XML_Parser expat;
    tf_arena *arena;
    const tf_source *source;
    open_element open[TF_DEEPEST_NESTING + 1]; /* the first stands for the document */
    int depth, nodes;
    const char *refusal; /* Expat may still call a handler after it is stopped */
    tf_place refused_at;
} parser;

static tf_place place_now(const parser *p)
{
    return (tf_place){p->source, (int)XML_GetCurrentLineNumber(p->expat),
                      (int)XML_GetCurrentColumnNumber(p->expat) + 1, 1};
}

static void refuse(parser *p, const char *why)
{
    if (p->refusal)
        return;
    p->refusal = why;
    p->refused_at = place_now(p);
    XML_StopParser(p->expat, XML_FALSE);
}

static const tf_yaml *read_attributes(parser *p, tf_yaml_builder builder, const char **pairs)
{
    tf_items items = {0};
    for (; *pairs; pairs += 2, p->nodes++)
        TF_PUSH(items,
                (tf_yaml_item){tf_make_word(builder, pairs[0]), tf_make_word(builder, pairs[1])});
    const tf_yaml *mapping = tf_make_collection(builder, TF_YAML_MAPPING, items.items, items.count);
    TF_RELEASE(items);
    return mapping;
}

static void begin_element(void *data, const char *name, const char **attributes)
{
    parser *p = data;
    if (p->depth == TF_DEEPEST_NESTING)
        refuse(p, tf_arena_format(p->arena, "this is nested deeper than the limit of %d",
                                  TF_DEEPEST_NESTING));
    if (++p->nodes > MAX_NODES)
        refuse(p, tf_arena_format(
                      p->arena, "this file holds more than the limit of %d elements and attributes",
                      MAX_NODES));
    if (p->refusal)
        return;
    tf_yaml_builder builder = {p->arena, place_now(p)};
    builder.place.length += (int)strlen(name);
    tf_element *element = TF_ARENA_NEW(p->arena, tf_element, 1);
    element->name = tf_arena_string(p->arena, name);
    element->attributes = read_attributes(p, builder, attributes);
    open_element *parent = &p->open[p->depth++];
    *(parent->last_child ? &parent->last_child->next : &parent->element->first_child) = element;
    parent->last_child = element;
    p->open[p->depth] = (open_element){.element = element};
}

static void end_element(void *data, const char *name)
{
    (void)name;
    parser *p = data;
    if (p->refusal)
        return;
    open_element *ended = &p->open[p->depth--];
    ended->element->text = ended->text.count ? tf_arena_take_text(p->arena, &ended->text) : "";
    TF_RELEASE(ended->text);
}

static void add_text(void *data, const char *text, int length)
{
    parser *p = data;
    tf_text_add_bytes(&p->open[p->depth].text, text, length);
}

/* Entities and default attributes, which can both multiply a file's size, are declared only in the
 * internal subset or in an external DTD. With no handler for those, Expat opens no file. */
static void check_doctype(void *data, const char *name, const char *system_id,
                          const char *public_id, int has_internal_subset)
{
    (void)name, (void)system_id, (void)public_id;
    if (has_internal_subset)
        refuse(data, "a DOCTYPE may not declare entities or anything else; remove it");
}

static void refuse_entity(void *data, const char *name, int is_parameter)
{
    (void)is_parameter;
    parser *p = data;
    refuse(p, tf_arena_format(p->arena, "the entity &%s; is not defined; a DTD is never loaded",
                              name));
}

static void report(const parser *p, tf_diagnostics *diagnostics)
{
    enum XML_Error code = XML_GetErrorCode(p->expat);
    const tf_element *unclosed = p->depth > 0 ? p->open[p->depth].element : NULL;
    if (code == XML_ERROR_NO_MEMORY)
        tf_exit_out_of_memory();
    if (p->refusal)
        tf_error(diagnostics, p->refused_at, "%s", p->refusal);
    else if (unclosed && (code == XML_ERROR_TAG_MISMATCH || code == XML_ERROR_NO_ELEMENTS))
        tf_error(diagnostics, place_now(p), "broken XML: the <%s> on line %d is not closed",
                 unclosed->name, unclosed->attributes->place.line);
    else
        tf_error(diagnostics, place_now(p), "broken XML: %s", XML_ErrorString(code));
}

const tf_element *tf_xml_parse(tf_arena *arena, const tf_source *source,
                               tf_diagnostics *diagnostics)
{
    tf_element document = {0};
    /* A source is decoded already, whatever encoding it declares. */
    parser p = {XML_ParserCreate("UTF-8"), arena, source, .open = {{.element = &document}}};
    if (!p.expat)
        tf_exit_out_of_memory();
    XML_SetUserData(p.expat, &p);
    XML_SetElementHandler(p.expat, begin_element, end_element);
    XML_SetCharacterDataHandler(p.expat, add_text);
    XML_SetStartDoctypeDeclHandler(p.expat, check_doctype);
    XML_SetSkippedEntityHandler(p.expat, refuse_entity);
    bool ok = XML_Parse(p.expat, source->text, (int)strlen(source->text), 1) == XML_STATUS_OK;
    if (!ok)
        report(&p, diagnostics);
    for (int i = 0; i <= p.depth; i++)
        TF_RELEASE(p.open[i].text);
    XML_ParserFree(p.expat);
    return ok ? document.first_child : NULL;
}

const tf_element *tf_xml_child(const tf_element *parent, const char *name)
{
    const tf_element *child = parent->first_child;
    while (child && strcmp(child->name, name) != 0)
        child = child->next;
    return child;
}
