#include "report/html/html.h"

#include "base/embedded.h"
#include "report/html/markup.h"
#include "report/html/stepper.h"
#include "report/scan.h"

#include <string.h>

enum { MOST_DIAGNOSTICS_SHOWN = 10 }; /* more would push the findings off the screen */

typedef struct {
    Arena *arena;
    Text *out;
    const json_t *report;
    const json_t *methods;
    Listings listings;
} Page;

static void add_place(const Page *page, SourcePlace place)
{
    const Listing *listing = listing_named(page->listings, place.file);
    if (listing)
        markup(page->out, "<a href=\"#file-%d-%d\">%s:%d</a>", listing->index, place.line,
               place.file, place.line);
    else if (*place.file)
        markup(page->out, "%s:%d", place.file, place.line);
}

static const char *summary(const Page *page)
{
    Text text = {.arena = page->arena};
    size_t errors = report_errors(page->report);
    if (errors)
        text_format(&text, "%zu error%s", errors, errors == 1 ? "" : "s");
    for (Verdict verdict = 0; verdict < VERDICT_COUNT; verdict++) {
        size_t count = report_count(page->report, verdict);
        if (count)
            text_format(&text, "%s%zu %s", text.length ? ", " : "", count, verdict_name(verdict));
    }
    return text.length ? text_string(&text) : "no methods";
}

static void add_head(const Page *page)
{
    markup(page->out,
           "<!DOCTYPE html>\n<html lang=\"en\">\n<head>\n<meta charset=\"utf-8\">\n"
           "<meta name=\"viewport\" content=\"width=device-width, initial-scale=1\">\n"
           "<meta http-equiv=\"Content-Security-Policy\" content=\"default-src 'none'; "
           "style-src 'unsafe-inline'; script-src 'unsafe-inline'\">\n"
           "<title>Bohne: %s</title>\n<style>\n%m</style>\n</head>\n<body>\n"
           "<header><h1>Bohne: %s</h1>"
           "<button type=\"button\" id=\"theme\">Light or dark</button></header>\n<main>\n",
           summary(page), embedded_file("report/html/page.css")->text, summary(page));
}

static void add_diagnostics(const Page *page)
{
    const json_t *diagnostics = json_object_get(page->report, "diagnostics");
    if (!json_array_size(diagnostics))
        return;
    markup(page->out,
           "<details%m><summary>Errors and warnings (%d)</summary><ul class=\"diagnostics\">\n",
           json_array_size(diagnostics) <= MOST_DIAGNOSTICS_SHOWN ? " open" : "",
           (int)json_array_size(diagnostics));
    for (size_t i = 0; i < json_array_size(diagnostics); i++) {
        const json_t *diagnostic = json_array_get(diagnostics, i);
        const char *severity = json_text_at(diagnostic, "severity");
        markup(page->out, "<li><span class=\"badge %s\">%s</span> ", severity, severity);
        add_place(page, place_of(diagnostic));
        markup(page->out, " %s</li>\n", json_text_at(diagnostic, "message"));
    }
    text_add(page->out, "</ul></details>\n");
}

/* What the filter goes by. */
static const char *filter_keys(const Page *page, const json_t *method)
{
    const char *name = json_text_at(method, "signature");
    const char *owner = arena_string(page->arena, name, strcspn(name, "("));
    const char *dot = strrchr(owner, '.');
    Text keys = {.arena = page->arena};
    markup(&keys, "data-verdict=\"%s\" data-class=\"%s\"", json_text_at(method, "verdict"),
           dot ? arena_string(page->arena, owner, (size_t)(dot - owner)) : owner);
    return text_string(&keys);
}

static void add_filter(const Page *page)
{
    if (!json_array_size(page->methods))
        return;
    text_add(page->out,
             "<form id=\"filter\" role=\"search\"><label>Verdict <select name=\"verdict\">"
             "<option value=\"\">any</option>");
    for (Verdict verdict = 0; verdict < VERDICT_COUNT; verdict++)
        if (report_count(page->report, verdict))
            markup(page->out, "<option>%s</option>", verdict_name(verdict));
    text_add(page->out,
             "</select></label> <label>Class <input type=\"search\" name=\"owner\"></label>"
             " <output name=\"count\"></output></form>\n");
}

static void add_table(const Page *page)
{
    if (!json_array_size(page->methods))
        return;
    text_add(page->out, "<div class=\"scroll\"><table id=\"summary\">\n<thead><tr><th>Verdict</th>"
                        "<th>Method</th><th>Place</th><th>Seconds</th></tr></thead>\n<tbody>\n");
    for (size_t i = 0; i < json_array_size(page->methods); i++) {
        const json_t *method = json_array_get(page->methods, i);
        markup(page->out, "<tr %m><td>", filter_keys(page, method));
        add_badge(page->out, method);
        markup(page->out, "</td><td><a href=\"#method-%d\">%s</a></td><td>", (int)i,
               json_text_at(method, "signature"));
        add_place(page, place_of(method));
        text_format(page->out, "</td><td>%.2f</td></tr>\n", json_number_at(method, "seconds"));
    }
    text_add(page->out, "</tbody></table></div>\n");
}

static void add_obligations(const Page *page, const json_t *method, bool is_open)
{
    const json_t *obligations = json_object_get(method, "obligations");
    if (!json_array_size(obligations))
        return;
    markup(page->out,
           "<details%m><summary>Obligations (%d)</summary><div class=\"scroll\"><table>\n<tr>"
           "<th>Status</th><th>Kind</th><th>Line</th><th>Text</th><th>Prover</th></tr>\n",
           is_open ? " open" : "", (int)json_array_size(obligations));
    for (size_t i = 0; i < json_array_size(obligations); i++) {
        const json_t *obligation = json_array_get(obligations, i);
        markup(page->out,
               "<tr><td>%s</td><td>%s</td><td>%d</td><td><code>%s</code></td><td>%s</td></tr>\n",
               json_text_at(obligation, "status"), json_text_at(obligation, "kind"),
               json_int_at(obligation, "line"), json_text_at(obligation, "text"),
               json_text_at(obligation, "prover"));
    }
    text_add(page->out, "</table></div></details>\n");
}

static void add_proof(const Page *page, const json_t *method)
{
    const json_t *invariants = json_object_get(method, "invariants");
    for (size_t i = 0; i < json_array_size(invariants); i++) {
        const json_t *invariant = json_array_get(invariants, i);
        markup(
            page->out,
            "<details><summary>Invariant at the %s on line %d</summary><pre>%s</pre></details>\n",
            json_text_at(invariant, "at"), json_int_at(invariant, "line"),
            invariant_lines(page->arena, invariant));
    }
    const json_t *measures = json_object_get(method, "measures");
    for (size_t i = 0; i < json_array_size(measures); i++) {
        const json_t *measure = json_array_get(measures, i);
        markup(page->out,
               "<details><summary>Measure of the %s on line %d</summary><pre>%s</pre></details>\n",
               json_text_at(measure, "at"), json_int_at(measure, "line"),
               join_strings(page->arena, json_object_get(measure, "terms"), "\n"));
    }
    const json_t *assumptions = json_object_get(method, "assumptions");
    if (json_array_size(assumptions))
        markup(page->out,
               "<details class=\"assumptions\"><summary>Assumptions</summary>%s.</details>\n",
               join_strings(page->arena, assumptions, "; "));
}

static void add_heading(const Page *page, const json_t *object, const char *name)
{
    text_add(page->out, "<h3>");
    add_badge(page->out, object);
    markup(page->out, " %s <small>", name);
    add_place(page, place_of(object));
    text_add(page->out, "</small></h3>\n");
}

static void add_clauses(const Page *page, const char *title, const json_t *clauses)
{
    if (json_array_size(clauses))
        markup(page->out, "<div class=\"clauses\">%s<pre>%s</pre></div>\n", title,
               join_strings(page->arena, clauses, "\n"));
}

/* A scan shows a failing run once, among its findings, however many methods share it. */
static void add_method(const Page *page, int index)
{
    const json_t *method = json_array_get(page->methods, (size_t)index);
    markup(page->out, "<section class=\"method\" id=\"method-%d\" %m>", index,
           filter_keys(page, method));
    add_heading(page, method, json_text_at(method, "signature"));
    add_clauses(page, "Requires", json_object_get(method, "requires"));
    const Finding *finding = finding_of(page->arena, method);
    if (finding)
        markup(page->out, "<p class=\"message\">%s</p>\n", finding->message);
    if (finding && finding->verdict == VERDICT_VIOLATED && !report_is_scan(page->report))
        add_stepper(page->out, page->listings, method, finding, index);
    else
        add_proof(page, method);
    add_obligations(page, method, finding && finding->verdict == VERDICT_UNKNOWN);
    text_add(page->out, "</section>\n");
}

static const Verdict worst_first[] = {VERDICT_VIOLATED,    VERDICT_VACUOUS,     VERDICT_UNKNOWN,
                                      VERDICT_UNSUPPORTED, VERDICT_CONDITIONAL, VERDICT_VERIFIED};

/* Those of a scanned class, or with NULL all. */
static void add_methods(const Page *page, const json_t *class)
{
    VECTOR(int) indices = {0};
    for (size_t i = 0; i < json_array_size(page->methods); i++)
        if (!class || method_belongs_to(json_array_get(page->methods, i), class))
            PUSH(page->arena, &indices, (int)i);
    for (size_t i = 0; i < COUNT_OF(worst_first); i++)
        for (size_t j = 0; j < indices.count; j++)
            if (result_verdict(json_array_get(page->methods, (size_t)indices.items[j])) ==
                worst_first[i])
                add_method(page, indices.items[j]);
}

static void add_findings(const Page *page)
{
    const json_t *findings = json_object_get(page->report, "findings");
    if (json_array_size(findings))
        markup(page->out, "<h2>Findings (%d)</h2>\n", (int)json_array_size(findings));
    for (size_t i = 0; i < json_array_size(findings); i++) {
        const json_t *method = method_of_finding(page->report, json_array_get(findings, i));
        const Finding *finding = finding_of(page->arena, method);
        markup(page->out, "<section class=\"finding\" %m>", filter_keys(page, method));
        add_heading(page, method, json_text_at(method, "signature"));
        markup(page->out, "<p class=\"message\">%s</p>\n", finding->message);
        add_stepper(page->out, page->listings, method, finding, (int)i);
        text_add(page->out, "</section>\n");
    }
}

static void add_class(const Page *page, const json_t *class)
{
    text_add(page->out, "<details class=\"class\"><summary>");
    add_heading(page, class, json_text_at(class, "name"));
    add_clauses(page, "Invariant", json_object_get(class, "invariant"));
    text_add(page->out, "</summary>\n");
    add_methods(page, class);
    text_add(page->out, "</details>\n");
}

static void add_classes(const Page *page)
{
    const json_t *classes = json_object_get(page->report, "classes");
    if (json_array_size(classes))
        text_add(page->out, "<h2>Classes</h2>\n");
    for (size_t i = 0; i < COUNT_OF(worst_first); i++)
        for (size_t j = 0; j < json_array_size(classes); j++)
            if (result_verdict(json_array_get(classes, j)) == worst_first[i])
                add_class(page, json_array_get(classes, j));
}

static void add_sources(const Page *page)
{
    for (size_t i = 0; i < page->listings.sources.count; i++) {
        const Listing *listing = page->listings.of_source[i];
        markup(page->out,
               "<section class=\"source\"><h2>%s</h2>\n"
               "<div class=\"listing\" tabindex=\"0\" role=\"group\" aria-label=\"%s\">\n",
               listing->source->path, listing->source->path);
        listing_add_annotated(page->out, listing, page->report);
        text_add(page->out, "</div></section>\n");
    }
}

void write_html(FILE *out, const json_t *report, const Presentation *presentation)
{
    Arena *arena = arena_new();
    Text text = {.arena = arena};
    SourceList sources = presentation->sources;
    Page page = {arena, &text, report, json_object_get(report, "methods"),
                 (Listings){sources, NEW_ARRAY(arena, Listing *, sources.count)}};
    for (size_t i = 0; i < sources.count; i++)
        page.listings.of_source[i] = listing_new(arena, sources.items[i], (int)i);
    add_head(&page);
    add_diagnostics(&page);
    add_filter(&page);
    if (report_is_scan(report)) {
        add_findings(&page);
        add_classes(&page);
    } else if (json_array_size(page.methods)) {
        add_table(&page);
        text_add(&text, "<h2>Methods</h2>\n");
        add_methods(&page, NULL);
    }
    add_sources(&page);
    markup(&text, "</main>\n<footer>Bohne %s</footer>\n<script>\n%m</script>\n</body>\n</html>\n",
           json_text_at(report, "version"), embedded_file("report/html/page.js")->text);
    fwrite(text_string(&text), 1, text.length, out);
    arena_free(arena);
}
