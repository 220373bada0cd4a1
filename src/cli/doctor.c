#include "cli/commands.h"

#include "front/java/classfile/jdk_image.h"
#include "prove/detect.h"
#include "report/terminal.h"
#include "verify/cache/cache.h"

static bool write_prover(Terminal terminal, const ProverStatus *prover)
{
    bool works = prover->version && !prover->trouble;
    terminal_print(terminal, STYLE_BOLD, "%-6s", prover->name);
    if (works)
        terminal_print(terminal, STYLE_GOOD, "%-8s", "works");
    else
        terminal_print(terminal, STYLE_BAD, "%-8s", prover->version ? "fails" : "missing");
    terminal_line(terminal, 0, "%s", prover->version ? prover->version : "");
    terminal_line(terminal, 14, "%s", prover->purpose);
    if (prover->version && prover->trouble)
        terminal_line(terminal, 14, "%s", prover->trouble);
    if (!works)
        terminal_line(terminal, 14, "to get it: sudo apt install %s", prover->package);
    return works;
}

static void write_jdk(Terminal terminal, Arena *arena)
{
    JdkImage *jdk = jdk_image_open(arena);
    terminal_print(terminal, STYLE_BOLD, "%-6s", "jdk");
    terminal_print(terminal, jdk ? STYLE_GOOD : STYLE_BAD, "%-8s", jdk ? "works" : "missing");
    terminal_line(terminal, 0, "%s", jdk ? jdk_image_home(jdk) : "");
    terminal_line(terminal, 14, "gives the supertypes and members of Java's own classes");
    if (jdk)
        jdk_image_close(jdk);
    else
        terminal_line(terminal, 14,
                      "to get it: set JAVA_HOME, or sudo apt install default-jdk-headless");
}

static void write_cache(Terminal terminal, const Settings *settings)
{
    terminal_print(terminal, STYLE_BOLD, "%-6s", "cache");
    if (!settings->cache) {
        terminal_line(terminal, 0, "none");
        return;
    }
    CachePlace place =
        cache_place(settings->cache, settings->cache_size, &settings->options, &(Program){0});
    const char *problem = cache_find_results(&place, (MethodList){0}, NULL);
    terminal_print(terminal, problem ? STYLE_BAD : STYLE_GOOD, "%-8s", problem ? "fails" : "works");
    terminal_line(terminal, 0, "%s", settings->cache);
    if (problem)
        terminal_line(terminal, 14, "%s", problem);
}

/* The first prover is enough to verify with, so only its failure is one of the command. */
ExitStatus run_doctor(const Arguments *arguments)
{
    Terminal terminal = {stdout, presentation_for(arguments, NULL, stdout).colour};
    ProverStatusList provers = detect_provers(arguments->arena, &arguments->settings.options);
    terminal_line(terminal, 0, "bohne %s", BOHNE_VERSION);
    ExitStatus status = STATUS_VERIFIED;
    for (size_t i = 0; i < provers.count; i++)
        if (!write_prover(terminal, &provers.items[i]) && i == 0)
            status = STATUS_INTERNAL_ERROR;
    write_jdk(terminal, arguments->arena);
    write_cache(terminal, &arguments->settings);
    return status;
}
