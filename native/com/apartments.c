#define COBJMACROS
#include "apartments.h"

#include <stdbool.h>
#include <stdlib.h>
#include <string.h>

#include "signatures.h"

HRESULT WINAPI query_marshaler(IUnknown *object, IUnknown **marshaler, void **result) {
  if (!*marshaler) {
    IUnknown *made;
    if (FAILED(CoCreateFreeThreadedMarshaler(object, &made))) {
      return E_OUTOFMEMORY;
    }
    if (InterlockedCompareExchangePointer((void **)marshaler, made, NULL)) {
      IUnknown_Release(made);
    }
  }
  return IUnknown_QueryInterface(*marshaler, &IID_IMarshal, result);
}

void WINAPI release_marshaler(IUnknown **marshaler) {
  if (*marshaler) {
    IUnknown_Release(*marshaler);
  }
}

/* For one interface of a proxy, which is lodged in the global interface table. */
typedef struct {
  IUnknown face;
  LONG references;
  IGlobalInterfaceTable *table;
  DWORD cookie;
  IID iid;
  IUnknown *proxy; /* Never called, but while it lives its own apartment needs no new one. */
} StandIn;

/* A counted pointer for the calling thread. */
static HRESULT fetch(StandIn *stand_in, IUnknown **here) {
  return IGlobalInterfaceTable_GetInterfaceFromGlobal(stand_in->table, stand_in->cookie,
                                                      &stand_in->iid, (void **)here);
}

static ULONG WINAPI add_ref(IUnknown *self) {
  return InterlockedIncrement(&((StandIn *)self)->references);
}

static ULONG WINAPI release(IUnknown *self) {
  StandIn *stand_in = (StandIn *)self;
  LONG left = InterlockedDecrement(&stand_in->references);
  if (left == 0) {
    IGlobalInterfaceTable_RevokeInterfaceFromGlobal(stand_in->table, stand_in->cookie);
    IGlobalInterfaceTable_Release(stand_in->table);
    IUnknown_Release(stand_in->proxy);
    free(stand_in);
  }
  return left;
}

/* The host never sees it, and QueryInterface goes to the proxy like any other method. */
static IUnknownVtbl vtable = {NULL, add_ref, release};

static bool is_stand_in(const IUnknown *object) { return object && object->lpVtbl == &vtable; }

/* Only COM's proxies offer IClientSecurity. */
static bool is_proxy(IUnknown *object) {
  IUnknown *security = NULL;
  if (FAILED(IUnknown_QueryInterface(object, &IID_IClientSecurity, (void **)&security)) ||
      !security) {
    return false;
  }
  IUnknown_Release(security);
  return true;
}

/* Takes over the reference. A proxy that cannot be lodged still serves in its own apartment. */
static IUnknown *stand_in_for(IUnknown *proxy, const IID *iid) {
  StandIn *made = malloc(sizeof *made);
  if (!made) {
    return proxy;
  }
  *made = (StandIn){{&vtable}, 1, .iid = *iid, .proxy = proxy};
  if (SUCCEEDED(CoCreateInstance(&CLSID_StdGlobalInterfaceTable, NULL, CLSCTX_INPROC_SERVER,
                                 &IID_IGlobalInterfaceTable, (void **)&made->table))) {
    if (SUCCEEDED(IGlobalInterfaceTable_RegisterInterfaceInGlobal(made->table, proxy, iid,
                                                                  &made->cookie))) {
      return &made->face;
    }
    IGlobalInterfaceTable_Release(made->table);
  }
  free(made);
  return proxy;
}

/* SetMaterial and CopyFromMaterial hand a material back to the host. */
static HRESULT call_with_real_argument(int signature, void *object, int slot,
                                       void *const *arguments) {
  IUnknown *passed = signature & PASSES_OBJECT         ? arguments[0]
                     : signature & PASSES_OBJECT_PLACE ? *(void **)arguments[0]
                                                       : NULL;
  if (!is_stand_in(passed)) {
    return call_slot(signature, object, slot, arguments);
  }
  IUnknown *here;
  HRESULT result = fetch((StandIn *)passed, &here);
  if (SUCCEEDED(result)) {
    void *real[MOST_HOST_ARGUMENTS];
    memcpy(real, arguments, sizeof real);
    real[0] = signature & PASSES_OBJECT ? (void *)here : &here;
    result = call_slot(signature, object, slot, real);
    IUnknown_Release(here);
  }
  return result;
}

static HRESULT keep(IUnknown *object, IUnknown **kept) {
  IUnknown_AddRef(object);
  *kept = !is_stand_in(object) && is_proxy(object) ? stand_in_for(object, &IID_IDispatch) : object;
  return S_OK;
}

static HRESULT lend(IUnknown *object, IUnknown **lent) {
  if (is_stand_in(object)) {
    return fetch((StandIn *)object, lent);
  }
  IUnknown_AddRef(object);
  *lent = object;
  return S_OK;
}

static HRESULT call_here(int signature, void *object, int slot, void *const *arguments) {
  if (!is_stand_in(object) || slot == ADD_REF_SLOT || slot == RELEASE_SLOT) {
    return call_with_real_argument(signature, object, slot, arguments);
  }
  IUnknown *here;
  HRESULT result = fetch(object, &here);
  if (SUCCEEDED(result)) {
    result = call_with_real_argument(signature, here, slot, arguments);
    IUnknown_Release(here);
  }
  return result;
}

HRESULT call_from_any_apartment(int signature, void *object, int slot, void *const *arguments) {
  if (slot == KEEP_SLOT) {
    return keep(object, arguments[0]);
  }
  if (slot == LEND_SLOT) {
    return lend(object, arguments[0]);
  }
  HRESULT result = call_here(signature, object, slot, arguments);
  if (slot == QUERY_INTERFACE_SLOT && SUCCEEDED(result)) {
    const IID *iid = arguments[0];
    IUnknown **found = arguments[1];
    /* IUnknown is asked for only to compare it. */
    if (*found && !IsEqualIID(iid, &IID_IUnknown) && is_proxy(*found)) {
      *found = stand_in_for(*found, iid);
    }
  }
  return result;
}
