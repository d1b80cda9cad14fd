/* The part of log.h that is the same on every platform: a thread's listener. */
#include <stdio.h>
#include <string.h>

#include "log.h"

static _Thread_local char *heard;
static _Thread_local size_t room;

void log_listen(char *text, size_t size) {
  heard = text;
  room = size;
}

void log_tell_listener(const char *line) {
  if (heard) {
    size_t used = strlen(heard);
    snprintf(heard + used, room - used, "%s%s", used ? " " : "", line);
  }
}
