/* A look at Fugax's child process from outside. */
#ifndef HOST_PROCESSES_H
#define HOST_PROCESSES_H

#include "support.h"

/* The running fugax-server.exe that this process has started; NULL if there is none. */
HANDLE server_of(DWORD parent);

/* Ends it as the Task Manager would, waits for that, and closes the handle. */
void kill_process(HANDLE process);

#endif
