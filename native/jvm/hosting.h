/* Where Java runs for a Windows program: in its own process, or in a child. */
#ifndef FUGAX_HOSTING_H
#define FUGAX_HOSTING_H

#include <stdbool.h>

typedef enum { NO_HOSTING, LIBRARY_HOSTING, PROCESS_HOSTING } Hosting;

/* By FUGAX_HOSTING, or else by what this process can bear. NO_HOSTING after a line in the log. */
Hosting hosting_choose(void);

/* Whether starting a JVM would leave this process alive; if not, says so in the log. */
bool hosting_survives_java(void);

#endif
