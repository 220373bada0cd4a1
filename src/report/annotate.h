/* The annotations that put a method's inferred invariants into its source. They are only ever
 * inserted: every byte of the source stays. */
#ifndef BOHNE_REPORT_ANNOTATE_H
#define BOHNE_REPORT_ANNOTATE_H

#include "verify/result.h"

/* Inserts `text`, which is UTF-8 and has the source's line ends, at an empty span. */
typedef struct {
    Span span;
    const char *text;
} Edit;

typedef VECTOR(Edit) EditList;

/* For one of a result's "invariants" that is at a loop in `source`: the annotation that follows the
 * loop's keyword or, in JML, precedes it. False if nothing was inferred, or the keyword is not
 * there. */
bool loop_annotation(Arena *arena, const Source *source, const json_t *invariant, bool shuns_jml,
                     Edit *edit);

/* For one of a result's "measures". False if its class has no JML: no other dialect can say it. */
bool measure_annotation(Arena *arena, const Source *source, const json_t *measure, Edit *edit);

/* For the "contract" of a helper's result, which has a clause. */
Edit helper_annotation(Arena *arena, const Method *method, const json_t *contract, bool is_jml);

/* Those of all the loops in `source` of a method's result. */
EditList annotation_edits(Arena *arena, const Source *source, const json_t *result);

/* The return point's lemmas, as a noteThat before each return and at the end of the body. */
EditList lemma_edits(Arena *arena, const Method *method, const json_t *result);

/* Puts a block comment before the code at `span`, on a line of its own if that starts one. */
Edit comment_before(Arena *arena, Span span, const char *comment);

/* For the "notes" of a scanned class: see scan/contract_notes.h. */
EditList contract_edits(Arena *arena, const Source *source, const json_t *notes);

/* The source's text with those of the edits that are its own, in its own 8-bit encoding. If
 * `places` is not NULL, it gets the start and the end in the new text of each of those edits. */
const char *apply_edits(Arena *arena, const Source *source, EditList edits, size_t *length,
                        Span *places);

#endif
