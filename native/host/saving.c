/* saving save|open PACKAGE FILE: saves a flowsheet with both Thermo versions of the package, or
   opens it, in the order of DWSIM's calls. It prints the bits of a flash by each. The package must
   have three compounds. */
#include <inttypes.h>
#include <stdio.h>

#include "unit.h"

#include <shlwapi.h> /* After COBJMACROS. */

static const char HOSTS_OWN[] = "the host's own data";

static void print_flash(Thermo *thermo) {
  Stream *stream = stream_new(thermo);
  stream_flash(stream, 1, (double[]){0.5, 0.3, 0.2}, 2e6, (Given){L"temperature", 320});
  double values[] = {stream_value(stream, L"Vapor", L"phaseFraction"), stream_enthalpy(stream)};
  uint64_t bits[2];
  memcpy(bits, values, sizeof bits);
  printf("%d %ls %016" PRIx64 " %016" PRIx64 "\n", thermo->version, thermo->compounds.at[2],
         bits[0], bits[1]);
  release(stream);
}

static void check_class(void *object, int version) {
  IPersist *persistent = QUERY(object, IPersist);
  CLSID found, wanted;
  MUST(persistent, GetClassID, &found);
  CLSIDFromProgID(version == 10 ? L"Fugax.ThermoSystem" : L"Fugax.PropertyPackageManager", &wanted);
  EXPECT(IsEqualCLSID(&found, &wanted) && CALL(persistent, GetClassID, NULL) == E_POINTER);
  release(persistent);
}

static HRESULT WINAPI disk_full(void *self, const void *buffer, ULONG size, ULONG *done) {
  (void)self, (void)buffer, (void)size, (void)done;
  return STG_E_MEDIUMFULL;
}

/* None of these may change the package, which is flashed afterwards. */
static void check_bad_streams(void *package) {
  IPersistStream *persistent = QUERY(package, IPersistStream);
  IStream broken = {&(IStreamVtbl){.Read = (void *)disk_full, .Write = (void *)disk_full}};
  HRESULT dirty = CALL(persistent, IsDirty);
  REFUSES(ECapePersistence, "0x80030070", persistent, Save, &broken, TRUE);
  REFUSES(ECapePersistence, "0x80030070", persistent, Load, &broken);
  EXPECT(CALL(persistent, Load, NULL) == E_POINTER && CALL(persistent, Save, NULL, 1) == E_POINTER);
  const struct {
    LONGLONG position;
    const char *words;
  } damages[] = {{4, "newer Fugax"}, {200, "checksum"}, {-1, "cut short"}};
  for (size_t i = 0; i < ARRAYSIZE(damages); i++) {
    IStream *bytes = bytes_new();
    MUST(persistent, Save, bytes, FALSE);
    if (damages[i].position < 0) {
      IStream_SetSize(bytes, (ULARGE_INTEGER){.QuadPart = bytes_position(bytes) - 1});
    } else {
      bytes_seek(bytes, damages[i].position);
      CALL(bytes, Write, "\2", 1, NULL);
    }
    bytes_seek(bytes, 0);
    REFUSES(ECapePersistence, damages[i].words, persistent, Load, bytes);
    release(bytes);
  }
  EXPECT(CALL(persistent, IsDirty) == dirty);
  release(persistent);
}

static void save_or_open(bool saves, int version, const wchar_t *name, IStream *file) {
  IDispatch *manager = manager_new(version);
  if (!saves) {
    load_from(manager, file);
  }
  IDispatch *package = manager_package(manager, name);
  ICapeIdentification *identity = QUERY(package, ICapeIdentification);
  IPersistStreamInit *persistent = QUERY(package, IPersistStreamInit);
  char after[sizeof HOSTS_OWN];
  ULONG done;
  if (saves) {
    MUST(persistent, InitNew);
    EXPECT(CALL(persistent, IsDirty) == S_OK);
    MUST(identity, put_ComponentDescription, text(L"For the \u00e9tude"));
    save_to(manager, file);
    save_to(package, file);
    EXPECT(CALL(file, Write, HOSTS_OWN, sizeof HOSTS_OWN, &done) == S_OK);
  } else {
    load_from(package, file);
    MUST(persistent, InitNew); /* Out of order, and harmless. */
    EXPECT(CALL(file, Read, after, sizeof after, &done) == S_OK && !strcmp(after, HOSTS_OWN));
  }
  BSTR description;
  MUST(identity, get_ComponentDescription, &description);
  EXPECT(is_text(description, L"For the \u00e9tude"));
  release(identity);
  release(persistent);
  check_class(manager, version);
  check_class(package, version);
  check_bad_streams(package);
  EXPECT(release(manager) == 0);
  Thermo *thermo = thermo_of(version, package);
  print_flash(thermo);
  thermo_close(thermo);
}

int wmain(int count, wchar_t **arguments) {
  EXPECT(count == 4);
  CoInitializeEx(NULL, COINIT_APARTMENTTHREADED);
  bool saves = wcscmp(arguments[1], L"save") == 0;
  IStream *file;
  EXPECT(SHCreateStreamOnFileW(arguments[3], saves ? STGM_CREATE | STGM_WRITE : STGM_READ, &file) ==
         S_OK);
  save_or_open(saves, 11, arguments[2], file);
  save_or_open(saves, 10, arguments[2], file);
  EXPECT(release(file) == 0);
  CoUninitialize();
  return 0;
}
