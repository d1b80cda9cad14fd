/* A guest in another's process prints nothing. On Windows its lines go to the log file,
   %LOCALAPPDATA%\Fugax\fugax.log; on Linux only to a listener. */
#ifndef FUGAX_LOG_H
#define FUGAX_LOG_H

#include "platform.h"

/* Appends one line, whatever characters the arguments hold. The format is that of printf,
   or of wprintf on Windows. */
void log_line(const Letter *format, ...);

/* Until it is called with NULL, this thread's lines are also added to the string, in UTF-8. */
void log_listen(char *text, size_t size);

/* For log_line to call, with the line in UTF-8. */
void log_tell_listener(const char *line);

#endif
