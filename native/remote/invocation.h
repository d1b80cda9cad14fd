/* The structures of IDispatch::Invoke in a message. Only the host calls it. */
#ifndef FUGAX_INVOCATION_H
#define FUGAX_INVOCATION_H

#include "channel.h"

/* The child's copy of a DISPPARAMS, which it begins with. */
typedef struct Invocation Invocation;

void put_invocation(Channel *channel, Message *request, const DISPPARAMS *parameters);
Invocation *take_invocation(Channel *channel, Message *request);
void invocation_free(Invocation *invocation);

/* The arguments by reference that Java has written. */
void put_invocation_outputs(Message *reply, const Invocation *invocation);
void take_invocation_outputs(Message *reply, const DISPPARAMS *parameters);

void put_exception(Message *reply, const EXCEPINFO *exception);
void take_exception(Message *reply, EXCEPINFO *exception);

#endif
