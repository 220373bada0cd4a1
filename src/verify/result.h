/* What is known of one method, as the JSON object that every report is made from. Its shape is
 * "method" in schema/report.schema.json. Beyond the keys that scripts rely on:
 * - "column" of the name, "end_line" of the declaration, and "cached";
 * - "warnings": diagnostics that verifying it gave;
 * - "internal_error": true, with the verdict "unknown", if Bohne itself failed;
 * - an obligation has "file", "column", "end_line" and "end_column";
 * - an invariant has "file", "column", "offset" (the byte in the source's text of the loop's
 *   keyword, or of the method's closing brace), "method" (the signature of the method whose body
 *   has it), "is_inlined", and "clauses": the inferred conjuncts, one string each. "written"
 *   lists the user's own; "formula" joins both. */
#ifndef BOHNE_VERIFY_RESULT_H
#define BOHNE_VERIFY_RESULT_H

#include "base/statistics.h"
#include "program/program.h"

#include <jansson.h>

typedef enum {
    VERDICT_VERIFIED,
    VERDICT_VIOLATED,
    VERDICT_VACUOUS,
    VERDICT_UNKNOWN,
    VERDICT_UNSUPPORTED,
    VERDICT_CONDITIONAL, /* of a scan: verified, if callers keep what "requires" lists */
    VERDICT_COUNT
} Verdict;

/* The "prover" of an obligation that was true as it stood. */
#define TRIVIAL_PROVER "simplifier"

const char *verdict_name(Verdict verdict);

/* With every list empty and every counter zero. `reason` may be NULL. */
json_t *result_new(const Method *method, Verdict verdict, const char *reason);

/* VERDICT_UNKNOWN for anything that is no verdict. */
Verdict result_verdict(const json_t *result);
void result_set_verdict(json_t *result, Verdict verdict, const char *reason);
void result_set_internal_error(json_t *result, const char *reason);
void result_set_statistics(json_t *result, const Statistics *statistics);

/* Any bytes as a JSON string, those that are not UTF-8 read as Latin-1; NULL gives null. */
json_t *string_to_json(const char *bytes);

/* Sets "file", "line", "column", "end_line" and "end_column"; for no place, null and zeros. */
void json_set_place(json_t *object, Span span);

/* Has the place, "severity", "message" and the text of the line as "source_line". */
json_t *diagnostic_to_json(const Diagnostic *diagnostic);

/* The place of the first element that equals `value`, or else the array's size. */
size_t json_array_find(const json_t *array, const json_t *value);

/* "" for anything but a string. */
const char *json_text_of(const json_t *value);

/* The string or the number under `key`; "" and 0 if there is none. */
const char *json_text_at(const json_t *object, const char *key);
double json_number_at(const json_t *object, const char *key);
int json_int_at(const json_t *object, const char *key);

#endif
