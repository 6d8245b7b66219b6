/* The command hotnu on Linux. It runs on any CPU, and calls Program.Main in the library that suits this one. */

#define _GNU_SOURCE
#include "cpu.h"

#include <dlfcn.h>
#include <libgen.h>
#include <limits.h>
#include <stdio.h>
#include <stdlib.h>
#include <sys/auxv.h>

typedef int (*entry_point)(int argc, char **argv);

static int fail(const char *message, const char *advice)
{
    fprintf(stderr, "error: %s%s\n", message, advice);
    return EXIT_FAILURE;
}

int main(int argc, char **argv)
{
    /* Links are followed, so that a link to the command can lie anywhere on the PATH. */
    char program[PATH_MAX];
    if (!realpath("/proc/self/exe", program) && !realpath((const char *)getauxval(AT_EXECFN), program))
    {
        return fail("hotnu cannot find its own folder.", " Is /proc mounted?");
    }

    char choice[PATH_MAX + NAME_MAX];
    if (!hotnu_choose_library(dirname(program), choice, sizeof choice))
    {
        return fail(choice, "");
    }

    void *library = dlopen(choice, RTLD_NOW);
    entry_point managed_main = library ? (entry_point)dlsym(library, "__managed__Main") : NULL;
    if (!managed_main)
    {
        return fail(dlerror(), ". Keep the files of HotNu together, and make a link to the command, not a copy.");
    }

    return managed_main(argc, argv);
}
