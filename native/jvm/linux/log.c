#include "../log.h"

#include <stdarg.h>
#include <stdio.h>

void log_line(const Letter *format, ...) {
  char line[3000];
  va_list arguments;
  va_start(arguments, format);
  vsnprintf(line, sizeof line, format, arguments);
  va_end(arguments);
  for (char *c = line; *c; c++) {
    if ((unsigned char)*c < 0x20 || *c == 0x7F) {
      *c = ' ';
    }
  }
  log_tell_listener(line);
}
