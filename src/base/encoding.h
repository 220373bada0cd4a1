/* Text from one encoding to another. The names are iconv's, which knows most of javac's. */
#ifndef BOHNE_BASE_ENCODING_H
#define BOHNE_BASE_ENCODING_H

#include "base/text.h"

bool encoding_is_known(const char *name);

/* Adds the bytes, converted. False if it had to stop at a character that one side does not have;
 * `text` then ends with what came before. */
bool text_add_converted(Text *text, const char *to, const char *from, const char *bytes,
                        size_t length);

#endif
