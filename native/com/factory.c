/* COM's way in: the class factory. The objects that it makes are Java. */
#define COBJMACROS
#include <stdlib.h>
#include <windows.h>

#include "../jvm/hosting.h"
#include "../remote/host/proxy.h"
#include "guest.h"
#include "registration.h"

typedef struct {
  IClassFactory face;
  LONG references;
  const wchar_t *prog_id;
  CLSID clsid;
} Factory;

static LONG ever_asked;

static HRESULT WINAPI query(IClassFactory *self, REFIID iid, void **object) {
  if (!object) {
    return E_POINTER;
  }
  *object = NULL;
  if (!iid || !(IsEqualIID(iid, &IID_IUnknown) || IsEqualIID(iid, &IID_IClassFactory))) {
    return E_NOINTERFACE;
  }
  IClassFactory_AddRef(self);
  *object = self;
  return S_OK;
}

static ULONG WINAPI add_ref(IClassFactory *self) {
  return InterlockedIncrement(&((Factory *)self)->references);
}

static ULONG WINAPI release(IClassFactory *self) {
  LONG left = InterlockedDecrement(&((Factory *)self)->references);
  if (left == 0) {
    free(self);
  }
  return left;
}

/* A process keeps to its first choice, since its objects meet each other. */
static Hosting hosting(void) {
  static SRWLOCK lock = SRWLOCK_INIT;
  static Hosting chosen;
  AcquireSRWLockExclusive(&lock);
  Hosting found = chosen = chosen == NO_HOSTING ? hosting_choose() : chosen;
  ReleaseSRWLockExclusive(&lock);
  return found;
}

static HRESULT create_object(const Factory *factory, IUnknown **object) {
  switch (hosting()) {
#ifdef _WIN64
    case LIBRARY_HOSTING:
      return guest_create(factory->prog_id, &factory->clsid, object);
#endif
    case PROCESS_HOSTING:
      return proxy_create(factory->prog_id, &factory->clsid, object);
    default:
      return CO_E_SERVER_EXEC_FAILURE;
  }
}

static HRESULT WINAPI create(IClassFactory *self, IUnknown *outer, REFIID iid, void **object) {
  if (!object) {
    return E_POINTER;
  }
  *object = NULL;
  if (outer) {
    return CLASS_E_NOAGGREGATION;
  }
  IUnknown *created = NULL;
  HRESULT result = create_object((Factory *)self, &created);
  if (SUCCEEDED(result)) {
    result = IUnknown_QueryInterface(created, iid, object);
    IUnknown_Release(created);
  }
  return result;
}

static HRESULT WINAPI lock_server(IClassFactory *self, BOOL lock) {
  (void)self;
  (void)lock;
  return S_OK;
}

static IClassFactoryVtbl vtable = {query, add_ref, release, create, lock_server};

STDAPI DllGetClassObject(REFCLSID clsid, REFIID iid, void **object) {
  if (!object) {
    return E_POINTER;
  }
  *object = NULL;
  const wchar_t *prog_id = clsid ? registered_prog_id(clsid) : NULL;
  if (!prog_id) {
    return CLASS_E_CLASSNOTAVAILABLE;
  }
  Factory *factory = malloc(sizeof *factory);
  if (!factory) {
    return E_OUTOFMEMORY;
  }
  InterlockedExchange(&ever_asked, TRUE);
  *factory = (Factory){{&vtable}, 1, prog_id, *clsid};
  HRESULT result = query(&factory->face, iid, object);
  release(&factory->face);
  return result;
}

/* A factory leads to a JVM or a child, which stays until the process ends. */
STDAPI DllCanUnloadNow(void) { return ever_asked ? S_FALSE : S_OK; }
