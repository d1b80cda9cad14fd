#include "../paths.h"

#include <dlfcn.h>
#include <langinfo.h>
#include <limits.h>
#include <locale.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#include "../log.h"

static Path library;

/* On loading, since the name may be relative to a directory that the host then leaves. */
static __attribute__((constructor)) void find_library(void) {
  Dl_info info;
  char real[PATH_MAX];
  if (dladdr(&library, &info) && realpath(info.dli_fname, real) &&
      strlen(real) < sizeof library.text) {
    strcpy(library.text, real);
  }
}

Path path_of_product(void) {
  Path path = library;
  char *last = strrchr(path.text, '/');
  if (last) {
    last[last == path.text] = '\0';
  }
  return path;
}

Path path_join(Path folder, const Letter *name) {
  size_t length = strlen(folder.text);
  if (length == 0 || length + 1 + strlen(name) >= sizeof folder.text) {
    return (Path){0};
  }
  strcat(strcat(folder.text, "/"), name);
  return folder;
}

bool path_exists(Path path) { return access(path.text, F_OK) == 0; }

bool path_suits_java(Path folder) {
  bool ascii = true;
  for (const char *c = folder.text; *c; c++) {
    ascii = ascii && (unsigned char)*c < 0x80;
  }
  /* Java takes the encoding of file names from the environment, whatever the host has set. */
  locale_t locale = newlocale(LC_CTYPE_MASK, "", (locale_t)0);
  bool utf8 = locale && strcmp(nl_langinfo_l(CODESET, locale), "UTF-8") == 0;
  if (locale) {
    freelocale(locale);
  }
  if (!ascii && !utf8) {
    log_line("Java cannot read from %s in this locale. Set LC_ALL=C.UTF-8, or move the folder.",
             folder.text);
  }
  return ascii || utf8;
}

/* Here Java leaves a relative path to the system. */
const char *path_for_java(const char *path, char *buffer, size_t size) {
  (void)buffer;
  (void)size;
  return path;
}
