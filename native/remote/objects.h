/* Interface pointers in a message. The host and the child each have these functions in their own
   way: the host makes proxies of the child's objects, and the child only names the host's. */
#ifndef FUGAX_OBJECTS_H
#define FUGAX_OBJECTS_H

#include "channel.h"

/* Set in the name of a host's object, which is otherwise its address there. */
#define HOST_MARK ((int64_t)1 << 62)

/* An argument is lent for the call; a result brings a reference with it. */
typedef enum { LENT, GIVEN } Passing;

void put_object(Channel *channel, Message *message, void *object, Passing passing);
void *take_object(Channel *channel, Message *message, Passing passing);

#endif
