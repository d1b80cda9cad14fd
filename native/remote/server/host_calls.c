#include "host_calls.h"

#include "../arguments.h"
#include "../objects.h"

enum { MOST_SIGNATURES = 64 };

static _Thread_local Channel *channel;
static _Thread_local BSTR error;

static SRWLOCK signatures_lock = SRWLOCK_INIT;
static Signature signatures[MOST_SIGNATURES];
static int signature_count;

void host_calls_use(Channel *served) { channel = served; }

static void WINAPI keep_error(const wchar_t *description) {
  SysFreeString(error);
  error = SysAllocString(description);
}

BSTR host_calls_take_error(void) {
  BSTR taken = error;
  error = NULL;
  return taken;
}

/* The host needs the letters themselves, where a call in one process needs only their shape. */
static int WINAPI number_signature(const wchar_t *letters) {
  if (find_host_signature(letters) < 0) {
    return -1;
  }
  AcquireSRWLockExclusive(&signatures_lock);
  int number = 0;
  while (number < signature_count && wcscmp(signatures[number].letters, letters) != 0) {
    number++;
  }
  if (number == MOST_SIGNATURES) {
    number = -1;
  } else if (number == signature_count) {
    wcscpy(signatures[signature_count++].letters, letters);
  }
  ReleaseSRWLockExclusive(&signatures_lock);
  return number;
}

/* The reply's HRESULT. */
static HRESULT ask(Message *message) {
  return channel && channel_ask(channel, message) ? take_int(message) : RPC_E_DISCONNECTED;
}

static HRESULT WINAPI call_remote(int number, void *object, int slot, void *a, void *b, void *c,
                                  void *d, void *e, void *f) {
  const Cell cells[] = {{(intptr_t)a}, {(intptr_t)b}, {(intptr_t)c},
                        {(intptr_t)d}, {(intptr_t)e}, {(intptr_t)f}};
  Message message;
  message_open(&message);
  message_begin(&message, CALL);
  put_object(channel, &message, object, LENT);
  put_int(&message, slot);
  put_arguments(channel, &message, &signatures[number], cells);
  HRESULT result = ask(&message);
  take_outputs(channel, &message, &signatures[number], cells, result);
  if (message.failed && SUCCEEDED(result)) {
    result = E_OUTOFMEMORY;
  }
  message_close(&message);
  return result;
}

static HWND WINAPI find_remote_owner(void) {
  Message message;
  message_open(&message);
  message_begin(&message, FIND_OWNER);
  HWND owner = SUCCEEDED(ask(&message)) ? LongToHandle(take_int(&message)) : NULL;
  message_close(&message);
  return owner;
}

static void WINAPI wait_remotely(HWND owner, const volatile LONG *finished) {
  Message message;
  message_open(&message);
  message_begin(&message, WAIT_MODALLY);
  put_int(&message, HandleToLong(owner));
  put_long(&message, (intptr_t)finished);
  ask(&message);
  message_close(&message);
  if (owner) { /* The dialog had the foreground, so only this process may give it away. */
    SetForegroundWindow(owner);
  }
}

const HostCalls REMOTE_HOST = {number_signature, call_remote, find_remote_owner, wait_remotely,
                               keep_error};

/* Java never looks behind a host's pointer, so the marked name serves it as one. */
void put_object(Channel *unused, Message *message, void *object, Passing passing) {
  (void)unused, (void)passing;
  put_long(message, (intptr_t)object);
  if (object && !((intptr_t)object & HOST_MARK)) {
    put_long(message, bridge_interfaces_of(object));
  }
}

void *take_object(Channel *unused, Message *message, Passing passing) {
  (void)unused, (void)passing;
  return (void *)(intptr_t)take_long(message);
}
