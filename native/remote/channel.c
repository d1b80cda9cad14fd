#include "channel.h"

#include <string.h>

enum { WINDOW = 60 << 10 };

/* Waking a thread costs more than most calls do, so a side first watches for its turn. Meanwhile it
   yields, in case the other needs its core. But on a busy machine a yield loses a whole time slice
   to other work. After one such, it only glances for a while before it sleeps. In microseconds: */
enum {
  WATCH = 200,
  GLANCE = 20,
  LOST_SLICE = 1000,
  SHORTEST_WHILE = 20000,
  LONGEST_WHILE = 1000000
};
enum { PAUSES_PER_LOOK = 32 };

struct Block {
  volatile LONG turn, asleep[2];
  uint32_t count, still_to_come; /* A long message passes the window in parts. */
  BYTE window[WINDOW];
};

static bool map_block(Channel *channel) {
  channel->block = MapViewOfFile(channel->handles[SECTION], FILE_MAP_WRITE, 0, 0, 0);
  return channel->block != NULL;
}

bool channel_create(Channel *channel) {
  HANDLE *handles = channel->handles;
  channel->side = HOST;
  handles[HOST] = CreateEventW(NULL, FALSE, FALSE, NULL);
  handles[CHILD] = CreateEventW(NULL, FALSE, FALSE, NULL);
  handles[SECTION] =
      CreateFileMappingW(INVALID_HANDLE_VALUE, NULL, PAGE_READWRITE, 0, sizeof(struct Block), NULL);
  return handles[HOST] && handles[CHILD] && handles[SECTION] && map_block(channel);
}

bool channel_join(Channel *channel) {
  channel->side = CHILD;
  return map_block(channel);
}

void channel_close(Channel *channel) {
  if (channel->block) {
    UnmapViewOfFile(channel->block);
  }
  for (int i = 0; i < CHANNEL_HANDLES; i++) {
    if (channel->handles[i]) {
      CloseHandle(channel->handles[i]);
    }
  }
}

static bool has_turn(const Channel *channel) {
  return __atomic_load_n(&channel->block->turn, __ATOMIC_SEQ_CST) == (LONG)channel->side;
}

static void pass_turn(Channel *channel) {
  Side other = channel->side == HOST ? CHILD : HOST;
  InterlockedExchange(&channel->block->turn, other);
  if (channel->block->asleep[other]) {
    SetEvent(channel->handles[other]);
  }
}

static int64_t microseconds(void) {
  LARGE_INTEGER count, frequency;
  QueryPerformanceFrequency(&frequency);
  QueryPerformanceCounter(&count);
  return count.QuadPart / frequency.QuadPart * 1000000 +
         count.QuadPart % frequency.QuadPart * 1000000 / frequency.QuadPart;
}

/* The while doubles for as long as the first yields after it are lost too. */
static void note_lost_slice(Channel *channel, int64_t before, int64_t now) {
  bool again = before < channel->busy_until + channel->busy_while;
  channel->busy_while = again ? min(2 * channel->busy_while, LONGEST_WHILE) : SHORTEST_WHILE;
  channel->busy_until = now + channel->busy_while;
}

static bool watch_for_turn(Channel *channel) {
  int64_t start = microseconds();
  bool yields = start >= channel->busy_until;
  for (int64_t now = start; now - start < (yields ? WATCH : GLANCE);) {
    for (int i = 0; i < PAUSES_PER_LOOK; i++) {
      if (has_turn(channel)) {
        return true;
      }
      YieldProcessor();
    }
    int64_t before = now;
    if (yields) {
      SwitchToThread();
    }
    now = microseconds();
    if (yields && now - before > LOST_SLICE) {
      note_lost_slice(channel, before, now);
    }
  }
  return has_turn(channel);
}

static bool await_turn(Channel *channel) {
  if (watch_for_turn(channel)) {
    return true;
  }
  const HANDLE signs[] = {channel->handles[channel->side], channel->other_process};
  InterlockedExchange(&channel->block->asleep[channel->side], TRUE);
  while (!has_turn(channel) &&
         WaitForMultipleObjects(ARRAYSIZE(signs), signs, FALSE, INFINITE) == WAIT_OBJECT_0) {
  }
  InterlockedExchange(&channel->block->asleep[channel->side], FALSE);
  return has_turn(channel);
}

static bool send_message(Channel *channel, const Message *message) {
  struct Block *block = channel->block;
  for (size_t left = message->size;;) {
    size_t count = min(left, WINDOW);
    memcpy(block->window, message->bytes + message->size - left, count);
    left -= count;
    block->count = (uint32_t)count;
    block->still_to_come = (uint32_t)left;
    pass_turn(channel);
    if (left == 0 || !await_turn(channel)) {
      return left == 0;
    }
  }
}

/* A message that memory cannot hold is read to its end all the same, to keep the turns. */
static bool receive_message(Channel *channel, Message *message, Subject *subject) {
  struct Block *block = channel->block;
  message_close(message);
  for (bool first = true; await_turn(channel); first = false) {
    if (first) {
      int32_t field;
      memcpy(&field, block->window, sizeof field);
      *subject = field;
      message->taken = sizeof field;
    }
    put_bytes(message, block->window, min(block->count, WINDOW));
    if (block->still_to_come == 0) {
      return true;
    }
    pass_turn(channel);
  }
  return false;
}

static bool await_reply(Channel *channel, Message *message) {
  for (Subject subject = REPLY; receive_message(channel, message, &subject);) {
    if (subject == REPLY) {
      if (message->failed) {
        message_reply(message, E_OUTOFMEMORY);
        take_int(message);
      }
      return true;
    }
    Message reply;
    message_open(&reply);
    if (!message->failed) {
      channel->answer(channel, subject, message, &reply);
    }
    if (message->failed || reply.failed) {
      message_reply(&reply, E_OUTOFMEMORY);
    }
    bool sent = send_message(channel, &reply);
    message_close(&reply);
    if (!sent) {
      break;
    }
  }
  return false;
}

bool channel_ask(Channel *channel, Message *message) {
  if (message->failed) {
    message_reply(message, E_OUTOFMEMORY);
    take_int(message);
    return true;
  }
  return send_message(channel, message) && await_reply(channel, message);
}

void channel_serve(Channel *channel) {
  Message request;
  message_open(&request);
  await_reply(channel, &request); /* None comes. */
  message_close(&request);
}
