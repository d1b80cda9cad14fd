/* One thread of a host and one of its child, who take turns at a block of shared memory. The block
   and its two events have no names, so only a process that is handed them can reach them. */
#ifndef FUGAX_CHANNEL_H
#define FUGAX_CHANNEL_H

#include "message.h"

typedef enum { HOST, CHILD } Side;

/* The event that wakes a side has that side's index. */
enum { SECTION = 2, CHANNEL_HANDLES };

typedef struct Channel Channel;

struct Channel {
  Side side;
  HANDLE handles[CHANNEL_HANDLES];
  HANDLE other_process; /* Lent. */
  struct Block *block;
  int64_t busy_until, busy_while; /* Microseconds; see watch_for_turn. */

  /* Answers a request of the other side, whose subject has been taken. */
  void (*answer)(Channel *channel, Subject subject, Message *request, Message *reply);
};

/* For the host, who has the first turn. */
bool channel_create(Channel *channel);

/* For the child, once it has filled in the handles. */
bool channel_join(Channel *channel);

void channel_close(Channel *channel);

/* Sends the message, answers the requests that this leads to, and leaves the reply in its place,
   taken up to the HRESULT. False if the other process has ended. */
bool channel_ask(Channel *channel, Message *message);

/* Answers requests until the other process ends. */
void channel_serve(Channel *channel);

#endif
