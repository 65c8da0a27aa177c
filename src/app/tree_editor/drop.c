#include "app/tree_editor/drop.h"

#include "app/tree_editor/lines.h"

static const double EDGE = 7; /* of a line's head, within which a drop goes beside it and not in */

static int line_at(const tf_tree_editor *editor, tf_vec2 pointer)
{
    int line = 0;
    while (line + 1 < editor->lines.count && editor->lines.items[line + 1].rect.y <= pointer.y)
        line++;
    return line;
}

/* The line that the node would go beside: a row goes beside a row, wherever in that the pointer is.
 */
static int neighbour_line(const tf_tree_editor *editor, int line, const tf_tree_node *node)
{
    int fitting = TF_NONE;
    for (; line != TF_NONE; line = editor->lines.items[line].parent) {
        const tf_tree_cell *head = tf_head_of_line(editor, line);
        if (head->kind != TF_NODE_CELL || !tf_fits_slot(head->node->in, node))
            continue;
        if (!tf_is_row(node->kind) || head->node->kind == node->kind)
            return line;
        fitting = fitting == TF_NONE ? line : fitting;
    }
    return fitting;
}

static double bottom_of_branch(const tf_tree_editor *editor, int line)
{
    int last = line;
    while (last + 1 < editor->lines.count &&
           editor->lines.items[last + 1].depth > editor->lines.items[line].depth)
        last++;
    return editor->lines.items[last].rect.y + editor->lines.items[last].rect.height;
}

static tf_tree_slot *room_within(const tf_tree_node *parent, const tf_tree_node *node)
{
    for (int i = 0; i < parent->slot_count; i++)
        if ((parent->slots[i].is_list || !parent->slots[i].first) &&
            tf_fits_slot(&parent->slots[i], node))
            return &parent->slots[i];
    return NULL;
}

tf_drop tf_drop_at(const tf_tree_editor *editor, tf_vec2 pointer)
{
    const tf_tree_node *node = editor->cells.items[editor->drag.cell].node;
    if (!tf_rect_contains(editor->view, pointer))
        return (tf_drop){0};
    int under = line_at(editor, pointer);
    for (int i = editor->lines.items[under].first_cell; i < tf_end_of_line(editor, under); i++) {
        const tf_tree_cell *cell = &editor->cells.items[i];
        if (cell->kind == TF_GAP_CELL && tf_fits_slot(cell->path.slot, node))
            return (tf_drop){{cell->path.slot, NULL}, cell->rect};
    }
    const tf_tree_cell *head = tf_head_of_line(editor, under);
    tf_tree_slot *room = head->kind == TF_NODE_CELL ? room_within(head->node, node) : NULL;
    tf_rect rect = editor->lines.items[under].rect;
    if (room && pointer.y > rect.y + EDGE)
        return (tf_drop){{room, room->first}, head->rect};
    int line = neighbour_line(editor, under, node);
    if (line == TF_NONE || tf_head_of_line(editor, line)->node == node)
        return (tf_drop){0};
    tf_tree_node *other = tf_head_of_line(editor, line)->node;
    rect = editor->lines.items[line].rect;
    double bottom = bottom_of_branch(editor, line);
    bool is_before = pointer.y < (rect.y + bottom) / 2;
    return (tf_drop){{other->in, is_before ? other : other->next},
                     {rect.x, is_before ? rect.y : bottom, rect.width, 0}};
}
