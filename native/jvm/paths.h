/* Where the product's files are. */
#ifndef FUGAX_PATHS_H
#define FUGAX_PATHS_H

#include <stdbool.h>

#include "platform.h"

typedef struct {
  Letter text[1024]; /* Empty if the path does not fit, which no file then matches. */
} Path;

/* The folder that holds this library, or for the 32-bit one the folder above. */
Path path_of_product(void);

/* Windows only. Keeps this library loaded until the process ends. */
void path_pin_library(void);

/* Windows only. Whether the path has a name in this process's ANSI code page. */
bool path_fits_code_page(Path path);

Path path_join(Path folder, const Letter *name);

bool path_exists(Path path);

/* Whether a JVM can load libraries from the folder; if not, says so in the log. On Windows it
   needs an ANSI name, and a short (8.3) one does not help, since Java turns that back into the long
   one. */
bool path_suits_java(Path folder);

/* A caller's path in UTF-8, so that Java finds it from the present working directory: the path
   itself, or the buffer. */
const char *path_for_java(const char *path, char *buffer, size_t size);

#endif
