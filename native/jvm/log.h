/* The log file, %LOCALAPPDATA%\Fugax\fugax.log: a guest in another's process prints nothing. */
#ifndef FUGAX_LOG_H
#define FUGAX_LOG_H

#include <wchar.h>

/* Appends one line, whatever characters the arguments hold. The format is that of wprintf. */
void log_line(const wchar_t *format, ...);

#endif
