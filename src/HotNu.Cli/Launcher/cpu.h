#ifndef HOTNU_CPU_H
#define HOTNU_CPU_H

#include <stdbool.h>
#include <stddef.h>

/*
 * Writes into `text` the path of the library in `folder` with the widest vectors that this CPU has.
 * If the CPU can run none of them, writes a message for the user instead, and returns false.
 * The command and Python both ask this first, since loading the wrong library would abort the process.
 */
bool hotnu_choose_library(const char *folder, char *text, size_t size);

#endif
