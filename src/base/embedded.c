#include "base/embedded.h"

#include "base/fatal.h"

#include <string.h>

const EmbeddedFile *embedded_file(const char *path)
{
    for (const EmbeddedFile *file = embedded_files; file->path; file++)
        if (strcmp(file->path, path) == 0)
            return file;
    fatal("%s was not built into this program", path);
}
