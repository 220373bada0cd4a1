#include "scan/container.h"
#include "scan/proof/templates.h"

static bool is_kept(const Site *site, SiteWord word)
{
    return java_is_collection(site->lexis->program, word.type) && word.is_news && !word.is_remote &&
           (site->form.class ? site_keeps(site, word) : !word.field);
}

/* One of unknown class may refuse every change. Of a private field the proof knows it already. */
static void offer_class(Site *site, SiteWord word)
{
    ClassList made = site->lexis->made;
    if (!java_is_collection(site->lexis->program, word.type) || !word.type->class->is_interface ||
        !word.is_news || word.is_remote || (word.field && word.field->access == ACCESS_PRIVATE))
        return;
    for (size_t i = 0; i < made.count; i++)
        if (class_is_subtype(made.items[i], word.type->class))
            site_offer(site, term_member(site->logic, word.term, made.items[i]->symbol->term));
}

void offer_collection_facts(Site *site)
{
    const Program *program = site->lexis->program;
    for (size_t i = 0; i < site->references.count; i++) {
        SiteWord word = site->references.items[i];
        offer_class(site, word);
        if (!is_kept(site, word))
            continue;
        site_offer(site, collection_lacks_null(program, word.term, false, site->lexis->index));
        if (java_is_map(program, word.type))
            site_offer(site, collection_lacks_null(program, word.term, true, site->lexis->index));
        for (size_t j = 0; site->form.is_instance && j <= i; j++) {
            SiteWord other = site->references.items[j];
            if (!is_kept(site, other))
                continue;
            site_offer(site,
                       for_other_instances(site, term_differ(site->logic, word.term,
                                                             of_other_instance(site, other.term))));
            site_offer(site, term_differ(site->logic, word.term, other.term));
        }
    }
}
