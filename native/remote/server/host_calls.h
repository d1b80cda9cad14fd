/* Java's calls of the host, as the child makes them: over the channel that the thread serves. */
#ifndef FUGAX_HOST_CALLS_H
#define FUGAX_HOST_CALLS_H

#include "../../com/bridge.h"
#include "../channel.h"

extern const HostCalls REMOTE_HOST;

/* Makes the channel this thread's. */
void host_calls_use(Channel *channel);

/* What this thread's call has left for the host's IErrorInfo, or NULL. The caller frees it. */
BSTR host_calls_take_error(void);

#endif
