/* The bytes of one request or reply between a host and its child. Every field has the same width
   in a 32-bit program as in a 64-bit one. */
#ifndef FUGAX_MESSAGE_H
#define FUGAX_MESSAGE_H

#include <stdbool.h>
#include <stdint.h>
#include <windows.h>

/* The first field. A reply goes on with an HRESULT. */
typedef enum {
  REPLY,
  CALL,         /* Either way: a method of one of the other side's objects. */
  HELLO,        /* To the child: the version. It answers with its table of interfaces. */
  OPEN_CHANNEL, /* To the child: the handles of one more channel. */
  CREATE,       /* To the child: a ProgID and its CLSID. */
  FIND_OWNER,   /* To the host: find_owner_window. */
  WAIT_MODALLY, /* To the host: wait_modally, which asks... */
  IS_FINISHED,  /* ...the child this. */
} Subject;

/* It must not be copied. Once it has failed, for want of memory or of bytes to take, it takes
   nothing more and gives zeros, so that one check at the end is enough. */
typedef struct {
  BYTE *bytes;
  size_t size, capacity, taken;
  bool failed;
  BYTE first[1024];
} Message;

void message_open(Message *message);
void message_close(Message *message);

/* Empties it, and puts the subject. */
void message_begin(Message *message, Subject subject);
void message_reply(Message *message, HRESULT result);

void put_bytes(Message *message, const void *bytes, size_t count);
void put_int(Message *message, int32_t value);
void put_long(Message *message, int64_t value);

/* NULL stays NULL. */
void put_text(Message *message, const wchar_t *text);

void take_bytes(Message *message, void *bytes, size_t count);
int32_t take_int(Message *message);
int64_t take_long(Message *message);

/* The caller frees it. */
BSTR take_text(Message *message);

#endif
