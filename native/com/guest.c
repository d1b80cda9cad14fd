#include "guest.h"

#include "../jvm/float_mode.h"
#include "apartments.h"
#include "bridge.h"
#include "error_info.h"
#include "modal.h"

/* After each of these the host's code may have set its own floating-point mode again. */

static HRESULT WINAPI call_host(int signature, void *object, int slot, void *a, void *b, void *c,
                                void *d, void *e, void *f) {
  HRESULT result = call_from_any_apartment(signature, object, slot, (void *[]){a, b, c, d, e, f});
  float_mode_mask();
  return result;
}

static bool is_set(const void *flag) { return *(const volatile LONG *)flag; }

static void WINAPI wait_for_flag(HWND owner, const volatile LONG *finished) {
  wait_modally(owner, is_set, (const void *)finished);
  float_mode_mask();
}

HRESULT guest_create(const wchar_t *prog_id, const CLSID *clsid, IUnknown **object) {
  static const HostCalls HOST = {find_host_signature, call_host, find_owner_window, wait_for_flag,
                                 leave_error};
  stub_target = bridge_call;
  return bridge_start(&HOST) ? bridge_create(prog_id, clsid, object) : CO_E_SERVER_EXEC_FAILURE;
}
