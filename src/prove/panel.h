/* Several provers at work on one query. Each is started when it is first asked. */
#ifndef BOHNE_PROVE_PANEL_H
#define BOHNE_PROVE_PANEL_H

#include "prove/prover.h"

typedef struct Panel Panel;

/* With no names, Z3 answers, and the others get only what it gives up on at full effort. */
Panel *panel_open(Work *work, StringList names);
void panel_close(Panel *panel);

bool panel_gives_models(const Panel *panel);

/* Changes whenever the answers might. */
const char *panel_identity(const Panel *panel);

/* A first prover that gives models gets the whole query. Then the goal is split, and each piece
 * goes to the provers that it suits, in turn; a piece that none proves goes to the last resort. */
Answer panel_ask(Panel *panel, const Query *query);

#endif
