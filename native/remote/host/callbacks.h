/* What the child asks of its host, while it serves a call. */
#ifndef FUGAX_CALLBACKS_H
#define FUGAX_CALLBACKS_H

#include "../channel.h"

/* The channel is that of a Line. */
void answer_child(Channel *channel, Subject subject, Message *request, Message *reply);

#endif
