/* What a starting JVM would take from its host: signal handlers and the locale. */
#ifndef FUGAX_HOST_STATE_H
#define FUGAX_HOST_STATE_H

#include <stdbool.h>

void host_state_save(void);

/* Gives back all that Java can do without, which is everything if it did not start. */
void host_state_restore(bool started);

#endif
