#include "cli/progress.h"

#include "base/clock.h"
#include "report/terminal.h"

#include <stdlib.h>
#include <string.h>
#include <sys/ioctl.h>
#include <unistd.h>

enum { USUAL_WIDTH = 80, ROOM_FOR_FIGURES = 36 };

Progress progress_start(void)
{
    const char *terminal = getenv("TERM");
    bool is_dumb = terminal && strcmp(terminal, "dumb") == 0;
    return (Progress){.is_wanted = isatty(STDERR_FILENO) && !is_dumb, .start = clock_now()};
}

void progress_show(Progress *progress, size_t done, size_t total, const char *name)
{
    struct winsize size = {0};
    if (!progress->is_wanted)
        return;
    ioctl(STDERR_FILENO, TIOCGWINSZ, &size);
    int room = (size.ws_col ? size.ws_col : USUAL_WIDTH) - ROOM_FOR_FIGURES;
    fputc('\r', stderr);
    terminal_print((Terminal){stderr, false}, STYLE_PLAIN, "[%zu/%zu, %.0f s] verifying %.*s", done,
                   total, clock_now() - progress->start, room > 0 ? room : 0, name);
    fputs("\033[K", stderr);
    progress->is_shown = true;
}

void progress_hide(Progress *progress)
{
    if (progress->is_shown)
        fputs("\r\033[K", stderr);
    progress->is_shown = false;
}
