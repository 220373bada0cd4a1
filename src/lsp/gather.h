/* Which files make up the program of an open file. */
#ifndef BOHNE_LSP_GATHER_H
#define BOHNE_LSP_GATHER_H

#include "verify/session.h"

/* Adds `buffer` to the session first. If it lies in one of the `configured` files and folders, all
 * of those follow. Otherwise the files follow that it names, directly or not, found as javac finds
 * them on a source path. The open `buffers` stand in for their files. */
void gather_program(Session *session, const Source *buffer, SourceList buffers,
                    StringList configured);

#endif
