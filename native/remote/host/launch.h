/* Starts fugax-server.exe. */
#ifndef FUGAX_LAUNCH_H
#define FUGAX_LAUNCH_H

#include "../channel.h"

/* The process, which has the channel's handles and no others but one to see the host end by.
   NULL after a line in the log. */
HANDLE launch_child(const Channel *first);

#endif
