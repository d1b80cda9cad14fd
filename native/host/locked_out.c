/* locked_out LIBRARY KEY: registers a library while a key of HKEY_LOCAL_MACHINE refuses writing, as
   they all do for a user who is no administrator. Wine has no such user. */
#include "support.h"

#include <sddl.h>

int wmain(int count, wchar_t **arguments) {
  EXPECT(count == 3);
  HMODULE library = LoadLibraryW(arguments[1]);
  HRESULT(WINAPI * register_server)(void) = (void *)GetProcAddress(library, "DllRegisterServer");
  EXPECT(library && register_server);

  HKEY key;
  PSECURITY_DESCRIPTOR read_only;
  EXPECT(ConvertStringSecurityDescriptorToSecurityDescriptorW(L"D:P(A;;KR;;;WD)", SDDL_REVISION_1,
                                                              &read_only, NULL));
  EXPECT(RegCreateKeyExW(HKEY_LOCAL_MACHINE, arguments[2], 0, NULL, 0, KEY_ALL_ACCESS, NULL, &key,
                         NULL) == ERROR_SUCCESS);
  EXPECT(RegSetKeySecurity(key, DACL_SECURITY_INFORMATION, read_only) == ERROR_SUCCESS);

  HRESULT result = register_server();

  SECURITY_DESCRIPTOR open;
  InitializeSecurityDescriptor(&open, SECURITY_DESCRIPTOR_REVISION);
  SetSecurityDescriptorDacl(&open, TRUE, NULL, FALSE);
  RegSetKeySecurity(key, DACL_SECURITY_INFORMATION, &open);
  RegDeleteKeyW(HKEY_LOCAL_MACHINE, arguments[2]);
  if (result != S_OK) {
    fail("DllRegisterServer gave 0x%08lX.", result);
  }
  return 0;
}
