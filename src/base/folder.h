#ifndef BOHNE_BASE_FOLDER_H
#define BOHNE_BASE_FOLDER_H

#include <stdbool.h>

/* Makes the folder and those above it, where they are missing. On failure, errno says why. */
bool make_folders(const char *path);

#endif
