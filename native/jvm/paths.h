/* Where the product's files are. */
#ifndef FUGAX_PATHS_H
#define FUGAX_PATHS_H

#include <stdbool.h>
#include <wchar.h>

typedef struct {
  wchar_t text[1024]; /* Empty if the path does not fit, which no file then matches. */
} Path;

Path path_of_library(void);

/* The folder that holds this library. */
Path path_of_product(void);

Path path_join(Path folder, const wchar_t *name);

bool path_exists(Path path);

/* Whether a JVM can load libraries from the folder; if not, says so in the log. It needs an ANSI
   name, and a short (8.3) one does not help, since Java turns that back into the long one. */
bool path_suits_java(Path folder);

#endif
