/* A host's child process: its start, its channels, and its end. */
#ifndef FUGAX_CHILD_H
#define FUGAX_CHILD_H

#include "interfaces.h"
#include "map.h"

#define CHILD_ENDED_ADVICE                                                                         \
  L"The objects that it held are gone. Open the flowsheet again, or choose its package and units " \
  L"anew."

/* Never freed, since proxies outlive the process. */
typedef struct {
  HANDLE process;
  Interfaces interfaces;
  SRWLOCK control_lock;
  Channel control; /* It only opens the others. */

  SRWLOCK lock; /* For all that follows. */
  bool ended;
  int calls;
  struct Line *idle;
  Map proxies; /* By the child's name for the object. */
  Map held;    /* The references that the child holds, by the address of the object. */
} Child;

/* A channel that a thread has for one call, and for all the calls that this leads to. Java's locks
   then see one thread, and the host's objects are called on the thread that called us. */
typedef struct Line {
  Channel channel;
  Child *child;
  int depth;
  struct Line *next;
} Line;

/* The living child, which is started if there is none; NULL after a line in the log. */
Child *child_get(void);

bool child_has_ended(Child *child);

/* NULL if the child has ended, or Windows has no memory for another channel. */
Line *line_take(Child *child);
void line_give(Line *line);

/* As channel_ask. */
bool line_ask(Line *line, Message *message);

/* Records that the child has gained (1) or lost (-1) a reference to an object of the host's. */
void child_count_reference(Child *child, void *object, int change);

/* If the child has ended, releases what it held of the objects that this thread gave it. Another
   thread's may not bear that, and wait for that thread's next call. */
void child_release_held(Child *child);

#endif
