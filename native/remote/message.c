#include "message.h"

#include <stdlib.h>
#include <string.h>

enum { NO_TEXT = -1, LARGEST_MESSAGE = 1 << 30 };

void message_open(Message *message) {
  message->bytes = message->first;
  message->capacity = sizeof message->first;
  message->size = message->taken = 0;
  message->failed = false;
}

void message_close(Message *message) {
  if (message->bytes != message->first) {
    free(message->bytes);
  }
  message_open(message);
}

void message_begin(Message *message, Subject subject) {
  message_close(message);
  put_int(message, subject);
}

void message_reply(Message *message, HRESULT result) {
  message_begin(message, REPLY);
  put_int(message, result);
}

static bool grow(Message *message, size_t count) {
  if (count > LARGEST_MESSAGE - message->size) {
    return false;
  }
  size_t capacity = max(message->size + count, 2 * message->size);
  BYTE *larger = malloc(capacity);
  if (!larger) {
    return false;
  }
  memcpy(larger, message->bytes, message->size);
  if (message->bytes != message->first) {
    free(message->bytes);
  }
  message->bytes = larger;
  message->capacity = capacity;
  return true;
}

void put_bytes(Message *message, const void *bytes, size_t count) {
  if (message->failed || (count > message->capacity - message->size && !grow(message, count))) {
    message->failed = true;
    return;
  }
  memcpy(message->bytes + message->size, bytes, count);
  message->size += count;
}

void put_int(Message *message, int32_t value) { put_bytes(message, &value, sizeof value); }

void put_long(Message *message, int64_t value) { put_bytes(message, &value, sizeof value); }

/* Up to its zero, as Java reads it: not every host's string has a BSTR's length before it. */
void put_text(Message *message, const wchar_t *text) {
  size_t length = text ? wcslen(text) : 0;
  put_int(message, text ? (int32_t)length : NO_TEXT);
  if (text) {
    put_bytes(message, text, length * sizeof *text);
  }
}

void take_bytes(Message *message, void *bytes, size_t count) {
  if (message->failed || count > message->size - message->taken) {
    message->failed = true;
    memset(bytes, 0, count);
    return;
  }
  memcpy(bytes, message->bytes + message->taken, count);
  message->taken += count;
}

int32_t take_int(Message *message) {
  int32_t value;
  take_bytes(message, &value, sizeof value);
  return value;
}

int64_t take_long(Message *message) {
  int64_t value;
  take_bytes(message, &value, sizeof value);
  return value;
}

BSTR take_text(Message *message) {
  int32_t length = take_int(message);
  if (length == NO_TEXT || message->failed) {
    return NULL;
  }
  BSTR text = SysAllocStringLen(NULL, length);
  if (text) {
    take_bytes(message, text, length * sizeof *text);
  } else {
    message->failed = true;
  }
  return text;
}
