#include "infer/heaps/tree_drawing.h"

#include "base/text.h"
#include "front/spec/spec.h"

#include <ctype.h>
#include <errno.h>
#include <stdio.h>
#include <string.h>

enum { COLUMN_LIMIT = 24 };

typedef struct {
    Analysis *analysis;
    PrintScope scope;
    Text text;
} Drawing;

/* Labels are HTML-like, and Graphviz reads backslashes in them too. */
static void add_escaped(Drawing *drawing, const char *bytes)
{
    Text valid = {.arena = drawing->analysis->arena};
    text_add_unicode(&valid, bytes, strlen(bytes));
    for (const char *next = text_string(&valid); *next; next++)
        if (*next == '\\')
            text_add(&drawing->text, "\\\\");
        else if (strchr("&<>\"[]", *next))
            text_format(&drawing->text, "&#%d;", *next);
        else
            text_add_bytes(&drawing->text, (unsigned char)*next < ' ' ? " " : next, 1);
}

static void read_at(Drawing *drawing, const Location *location)
{
    const Graph *graph = drawing->analysis->graph;
    drawing->scope = spec_print_scope(drawing->analysis->arena, graph->program,
                                      location->loop ? location->method : graph->method,
                                      location->loop ? location->loop->scope : NULL);
}

static void add_term(Drawing *drawing, Term term)
{
    Analysis *analysis = drawing->analysis;
    add_escaped(drawing, term_print(analysis->logic, analysis->arena, term, &drawing->scope));
}

/* Cubes, as general as they can be, that cover the heap or else are one more than the limit. */
static CubeList covering_cubes(Arena *arena, BooleanHeap heap, size_t predicates)
{
    CubeList cubes = {0};
    for (BooleanHeap left = heap; left != HEAP_EMPTY && cubes.count <= COLUMN_LIMIT;) {
        Cube cube = heap_pick(left, first_predicates(predicates));
        for (size_t i = 0; i < predicates; i++) {
            Cube general = cube_without(cube, predicate_bit(i));
            cube = heap_within(heap_of_cube(general), heap) ? general : cube;
        }
        PUSH(arena, &cubes, cube);
        left = heap_minus(left, heap_of_cube(cube));
    }
    return cubes;
}

static const char *cell(Cube cube, size_t column, size_t predicate)
{
    if (column == COLUMN_LIMIT)
        return "<td>...</td>";
    if (!(cube.occurring & predicate_bit(predicate)))
        return "<td>*</td>";
    return cube.positive & predicate_bit(predicate) ? "<td bgcolor=\"lightblue\">1</td>"
                                                    : "<td>0</td>";
}

static void draw_heap(Drawing *drawing, const Site *site, BooleanHeap heap)
{
    CubeList cubes = covering_cubes(drawing->analysis->arena, heap, site->predicates.count);
    text_add(&drawing->text, "<tr><td><table border=\"0\" cellborder=\"1\" cellspacing=\"0\">\n");
    for (size_t row = 0; row < site->predicates.count; row++) {
        text_add(&drawing->text, "<tr><td align=\"left\">");
        add_term(drawing, site->predicates.items[row]);
        text_add(&drawing->text, "</td>");
        for (size_t column = 0; column < cubes.count; column++)
            text_add(&drawing->text, cell(cubes.items[column], column, row));
        text_add(&drawing->text, "</tr>\n");
    }
    text_add(&drawing->text, "</table></td></tr>\n");
}

static void draw_node(Drawing *drawing, const ReachNode *node)
{
    const Site *site = node->site;
    read_at(drawing, site->location);
    text_format(&drawing->text, "n%zu [color=%s, label=<<table border=\"0\">\n", node->number,
                node->unproved ? "red" : "black");
    text_format(&drawing->text, "<tr><td><b>%zu: %s</b></td></tr>\n", node->number,
                location_description(drawing->analysis->arena, site->location));
    if (node->unproved) {
        text_add(&drawing->text, "<tr><td>too weak for: ");
        add_escaped(drawing, node->unproved->text);
        text_add(&drawing->text, "</td></tr>\n");
    }
    for (size_t i = 0; i < node->states.count && site->predicates.count > 0; i++)
        draw_heap(drawing, site, node->states.items[i]);
    text_add(&drawing->text, "</table>>];\n");
}

static void draw_command(Drawing *drawing, const Command *command)
{
    for (size_t i = 0; i < command->guard.count; i++) {
        text_add(&drawing->text, "assume ");
        add_term(drawing, command->guard.items[i]);
        text_add(&drawing->text, "<br align=\"left\"/>");
    }
    for (size_t i = 0; i < command->update.symbols.count; i++) {
        const Symbol *symbol = command->update.symbols.items[i];
        Term value = command->update.values.items[i];
        if (!symbol->is_old && !symbol->definition && value != symbol->term) {
            add_term(drawing, symbol->term);
            text_add(&drawing->text, " := ");
            add_term(drawing, value);
            text_add(&drawing->text, "<br align=\"left\"/>");
        }
    }
}

static void draw_edge(Drawing *drawing, const ReachNode *node)
{
    text_format(&drawing->text, "n%zu -> n%zu [", node->parent->number, node->number);
    if (node->command) {
        text_add(&drawing->text, "label=<<br/>");
        read_at(drawing, node->command->source);
        draw_command(drawing, node->command);
        text_add(&drawing->text, ">];\n");
    } else {
        text_add(&drawing->text, "style=dashed, label=\" runs\"];\n");
    }
}

const char *tree_drawing(Analysis *analysis, const ReachTree *tree)
{
    const Method *method = analysis->graph->method;
    Drawing drawing = {.analysis = analysis, .text = {.arena = analysis->arena}};
    text_add(&drawing.text, "digraph reach {\nlabelloc=t;\nnode [shape=box];\nlabel=<");
    add_escaped(&drawing, method->signature);
    text_add(&drawing.text, ">;\n");
    for (size_t i = 0; i < tree->nodes.count; i++) {
        const ReachNode *node = tree->nodes.items[i];
        draw_node(&drawing, node);
        if (node->parent)
            draw_edge(&drawing, node);
    }
    text_add(&drawing.text, "}\n");
    return text_string(&drawing.text);
}

/* "List.add(int,Node[])" becomes "List.add-int-Node++", so overloads get files of their own. */
static const char *file_stem(Arena *arena, const char *signature)
{
    Text stem = {.arena = arena};
    for (const char *next = signature; *next; next++)
        if (*next == '[' || *next == ']')
            text_add(&stem, "+");
        else if (*next == ',' || (*next == '(' && next[1] != ')'))
            text_add(&stem, "-");
        else if (isalnum((unsigned char)*next) || (unsigned char)*next > 127 ||
                 strchr("._$", *next))
            text_add_bytes(&stem, next, 1);
    return text_string(&stem);
}

void write_tree_drawing(Analysis *analysis, const ReachTree *tree, const char *folder)
{
    const char *stem = file_stem(analysis->arena, analysis->graph->method->signature);
    const char *path = arena_format(analysis->arena, "%s/%s.dot", folder, stem);
    const char *drawing = tree_drawing(analysis, tree);
    FILE *file = fopen(path, "we");
    bool is_written = file && fputs(drawing, file) != EOF;
    if ((file && fclose(file) != 0) || !is_written)
        (void)fprintf(stderr, "bohne: warning: cannot write %s: %s\n", path, strerror(errno));
}
