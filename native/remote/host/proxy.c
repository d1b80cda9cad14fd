#include "proxy.h"

#include <stdlib.h>

#include "../../com/apartments.h"
#include "../../com/error_info.h"
#include "../objects.h"
#include "child.h"
#include "orphan.h"

typedef struct Proxy Proxy;

typedef struct {
  void *const *vtable; /* NULL where the object lacks the interface. */
  Proxy *proxy;
} Face;

/* It answers IUnknown by itself, and holds one reference to the child's object. */
struct Proxy {
  Child *child;
  int64_t name;
  LONG references;
  IUnknown *marshaler;
  Face faces[]; /* In the order of the table. */
};

/* False if no reply came. Otherwise the result is the method's. */
static bool call_child(Child *child, int64_t name, int type, int slot, const Cell *cells,
                       HRESULT *result) {
  const Signature *signature = &child->interfaces.at[type].signatures[slot];
  Line *line = line_take(child);
  if (!line) {
    child_release_held(child);
    return false;
  }
  Message message;
  message_open(&message);
  message_begin(&message, CALL);
  put_long(&message, name);
  put_int(&message, type);
  put_int(&message, slot);
  put_arguments(&line->channel, &message, signature, cells);
  BSTR error = NULL;
  bool answered = line_ask(line, &message);
  if (answered) {
    *result = take_int(&message);
    error = take_text(&message);
    take_outputs(&line->channel, &message, signature, cells, *result);
    answered = !message.failed;
  }
  message_close(&message);
  line_give(line);
  if (!answered) {
    child_release_held(child);
  }
  if (error) {
    leave_error(error);
    SysFreeString(error);
  }
  return answered;
}

static void release_in_child(Child *child, int64_t name) {
  call_child(child, name, 0, RELEASE_SLOT, NULL, &(HRESULT){0});
}

static Proxy *new_proxy(Child *child, int64_t name, uint64_t offered) {
  const Interfaces *table = &child->interfaces;
  Proxy *proxy = calloc(1, sizeof *proxy + table->count * sizeof(Face));
  if (!proxy || !map_set(&child->proxies, name, (intptr_t)proxy)) {
    free(proxy);
    return NULL;
  }
  proxy->child = child;
  proxy->name = name;
  for (int i = 0; i < table->count; i++) {
    proxy->faces[i] = (Face){offered >> i & 1 ? table->at[i].vtable : NULL, proxy};
  }
  return proxy;
}

/* An object has one proxy, since hosts compare pointers. Takes over the child's reference. */
static Face *proxy_of(Child *child, int64_t name, uint64_t offered) {
  AcquireSRWLockExclusive(&child->lock);
  Proxy *known = (Proxy *)(intptr_t)map_get(&child->proxies, name);
  Proxy *proxy = known ? known : new_proxy(child, name, offered);
  if (proxy) {
    InterlockedIncrement(&proxy->references);
  }
  ReleaseSRWLockExclusive(&child->lock);
  if (known || !proxy) {
    release_in_child(child, name);
  }
  return proxy ? proxy->faces : NULL;
}

static ULONG release(Proxy *proxy) {
  Child *child = proxy->child;
  AcquireSRWLockExclusive(&child->lock);
  LONG left = InterlockedDecrement(&proxy->references);
  if (left == 0) {
    map_set(&child->proxies, proxy->name, 0);
  }
  ReleaseSRWLockExclusive(&child->lock);
  if (left == 0) {
    proxy->references = LONG_MAX / 2; /* The material may call us as it goes. */
    release_in_child(child, proxy->name);
    release_marshaler(&proxy->marshaler);
    free(proxy);
  }
  return left;
}

static HRESULT query(Proxy *proxy, const IID *iid, void **found) {
  if (found) {
    *found = NULL;
  }
  if (!iid || !found) {
    return E_POINTER;
  }
  if (IsEqualIID(iid, &IID_IMarshal)) {
    return query_marshaler((IUnknown *)proxy->faces, &proxy->marshaler, found);
  }
  int type = IsEqualIID(iid, &IID_IUnknown) ? 0 : interfaces_find(&proxy->child->interfaces, iid);
  if (type < 0 || !proxy->faces[type].vtable) {
    return E_NOINTERFACE;
  }
  InterlockedIncrement(&proxy->references);
  *found = &proxy->faces[type];
  return S_OK;
}

static HRESULT proxy_call(void *self, int slot, const Cell *arguments) {
  Proxy *proxy = ((Face *)self)->proxy;
  switch (slot) {
    case QUERY_INTERFACE_SLOT:
      return query(proxy, pointer_in(arguments[0]), pointer_in(arguments[1]));
    case ADD_REF_SLOT:
      return InterlockedIncrement(&proxy->references);
    case RELEASE_SLOT:
      return release(proxy);
  }
  Child *child = proxy->child; /* The host may release the proxy during the call. */
  int type = (int)((Face *)self - proxy->faces);
  HRESULT result;
  return call_child(child, proxy->name, type, slot, arguments, &result)
             ? result
             : answer_without_child(&child->interfaces.at[type], slot, arguments,
                                    child_has_ended(child));
}

HRESULT proxy_create(const wchar_t *prog_id, const CLSID *clsid, IUnknown **object) {
  stub_target = proxy_call;
  Child *child = child_get();
  Line *line = child ? line_take(child) : NULL;
  if (!line) {
    return CO_E_SERVER_EXEC_FAILURE;
  }
  Message message;
  message_open(&message);
  message_begin(&message, CREATE);
  put_text(&message, prog_id);
  put_bytes(&message, clsid, sizeof *clsid);
  HRESULT result = line_ask(line, &message) ? take_int(&message) : CO_E_SERVER_EXEC_FAILURE;
  if (SUCCEEDED(result) && !(*object = take_object(&line->channel, &message, GIVEN))) {
    result = E_OUTOFMEMORY;
  }
  message_close(&message);
  line_give(line);
  return result;
}

/* Whatever the host passes counts as its own, even one of these proxies. */
void put_object(Channel *channel, Message *message, void *object, Passing passing) {
  put_long(message, object ? HOST_MARK | (uintptr_t)object : 0);
  if (object && passing == GIVEN) {
    child_count_reference(((Line *)channel)->child, object, 1);
  }
}

void *take_object(Channel *channel, Message *message, Passing passing) {
  Child *child = ((Line *)channel)->child;
  int64_t name = take_long(message);
  if (name != 0 && !(name & HOST_MARK)) {
    Face *face = proxy_of(child, name, take_long(message));
    message->failed |= !face;
    return face;
  }
  void *object = (void *)(uintptr_t)(name & ~HOST_MARK);
  if (object && passing == GIVEN) {
    child_count_reference(child, object, -1);
  }
  return object;
}
