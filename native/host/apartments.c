/* apartments PACKAGE: makes each class on a window's thread and solves on a worker, as .NET hosts
   do. Then the streams live in a third apartment, and Fugax is given proxies of them. The package
   must have three compounds. It prints nothing unless a check fails. */
#include "unit.h"

static const double Z[] = {0.5, 0.3, 0.2};
static const Given WARM = {L"temperature", 300};
static Thermo *thermo;

/* Its messages are handled meanwhile. */
static void run_on_worker(LPTHREAD_START_ROUTINE work, void *argument) {
  HANDLE worker = CreateThread(NULL, 0, work, argument, 0, NULL);
  EXPECT(worker && CoWaitForMultipleHandles(0, INFINITE, 1, &worker, &(DWORD){0}) == S_OK);
  CloseHandle(worker);
}

typedef struct {
  const GUID *iid;
  IStream *marshaled;
  void *original;
} Parcel;

static Parcel pack(void *object, const GUID *iid) {
  Parcel parcel = {iid, NULL, query(object, iid)};
  HRESULT result = CoMarshalInterThreadInterfaceInStream(iid, parcel.original, &parcel.marshaled);
  if (result != S_OK) {
    fail("An interface cannot be marshaled: 0x%08lX.", result);
  }
  release(parcel.original);
  return parcel;
}

static void *unpack(Parcel *parcel) {
  void *object;
  EXPECT(CoGetInterfaceAndReleaseStream(parcel->marshaled, parcel->iid, &object) == S_OK);
  return object;
}

static DWORD WINAPI expect_no_proxy(void *parcel) {
  EXPECT(CoInitializeEx(NULL, COINIT_MULTITHREADED) == S_OK);
  void *object = unpack(parcel);
  EXPECT(object == ((Parcel *)parcel)->original);
  release(object);
  CoUninitialize();
  return 0;
}

static void check_agile(void *object, const GUID *iid) {
  IAgileObject *agile = QUERY(object, IAgileObject);
  EXPECT(agile);
  release(agile);
  Parcel parcel = pack(object, iid);
  run_on_worker(expect_no_proxy, &parcel);
}

static void check_every_class(const wchar_t *name) {
  for (int version = 10; version <= 11; version++) {
    IDispatch *manager = manager_new(version), *package = manager_package(manager, name);
    check_agile(manager, &IID_ICapeUtilities);
    check_agile(package, version == 10 ? &IID_ICapeThermoPropertyPackage
                                       : &IID_ICapeThermoEquilibriumRoutine);
    EXPECT(release(manager) == 0 && release(package) == 0);
  }
  ICapeUnit *unit = separator_new();
  ICapeUnitPort *port = ITEM(unit_ports(unit), text_argument(L"Vapor"), ICapeUnitPort);
  check_agile(unit, &IID_ICapeUnit);
  check_agile(port, &IID_ICapeUnitPort);
  release(port);
  EXPECT(release(unit) == 0);
}

/* COM makes proxies from a type library. A method is a letter for each argument: s a BSTR,
   v a VARIANT, V and D the places of a VARIANT and a double, r and O an object in and out. */
static const struct {
  const GUID *iid;
  const char *methods[14];
} STREAM_INTERFACES[] = {
    {&IID_ICapeThermoMaterial,
     {"", "r", "O", "ssV", "DDV", "VV", "sssV", "sDDV", "svsV", "ssv", "vv", "sssv", "svsv"}},
    {&IID_ICapeThermoCompounds, {"vvV", "VVVVVV"}},
    {&IID_ICapeThermoPhases, {"", "ssV", "VVV"}},
    {&IID_ICapeThermoPropertyRoutine, {"", "vs"}},
    {&IID_ICapeThermoEquilibriumRoutine, {"vvs"}}};
static const GUID LIBRARY_ID = {
    0x5B0F3C52, 0x8E0B, 0x4C4D, {0x9A, 0x31, 0x6F, 0x20, 0x7D, 0xC1, 0x44, 0x09}};
#define SYSTEM_KIND (sizeof(void *) == 8 ? SYS_WIN64 : SYS_WIN32)

static ELEMDESC parameter(char letter) {
  static TYPEDESC variant = {.vt = VT_VARIANT}, number = {.vt = VT_R8},
                  object = {.vt = VT_DISPATCH};
  if (letter == 's' || letter == 'v') {
    return (ELEMDESC){{.vt = letter == 's' ? VT_BSTR : VT_VARIANT},
                      .paramdesc.wParamFlags = PARAMFLAG_FIN};
  }
  TYPEDESC *target = letter == 'V' ? &variant : letter == 'D' ? &number : &object;
  return (ELEMDESC){{.lptdesc = target, .vt = VT_PTR},
                    .paramdesc.wParamFlags =
                        (letter == 'O' ? 0 : PARAMFLAG_FIN) | (letter == 'r' ? 0 : PARAMFLAG_FOUT)};
}

static void describe(ICreateTypeLib2 *library, ITypeInfo *dispatch, int index) {
  ICreateTypeInfo *type;
  HREFTYPE base;
  wchar_t name[] = {L'A' + index, L'\0'};
  EXPECT(CALL(library, CreateTypeInfo, name, TKIND_INTERFACE, &type) == S_OK);
  EXPECT(CALL(type, SetGuid, STREAM_INTERFACES[index].iid) == S_OK);
  EXPECT(CALL(type, SetTypeFlags, TYPEFLAG_FOLEAUTOMATION) == S_OK);
  EXPECT(CALL(type, AddRefTypeInfo, dispatch, &base) == S_OK);
  EXPECT(CALL(type, AddImplType, 0, base) == S_OK);
  const char *letters;
  for (int k = 0; (letters = STREAM_INTERFACES[index].methods[k]); k++) {
    ELEMDESC parameters[6];
    FUNCDESC method = {
        k + 1,      .lprgelemdescParam = parameters,    FUNC_PUREVIRTUAL, INVOKE_FUNC,
        CC_STDCALL, .elemdescFunc.tdesc.vt = VT_HRESULT};
    for (; *letters; letters++) {
      parameters[method.cParams++] = parameter(*letters);
    }
    EXPECT(CALL(type, AddFuncDesc, k, &method) == S_OK);
  }
  EXPECT(CALL(type, LayOut) == S_OK);
  release(type);
}

static void register_proxies(void) {
  wchar_t file[] = L"C:\\apartments.tlb";
  ITypeLib *standard, *made;
  ITypeInfo *dispatch;
  ICreateTypeLib2 *library;
  EXPECT(LoadTypeLib(L"stdole2.tlb", &standard) == S_OK);
  EXPECT(CALL(standard, GetTypeInfoOfGuid, &IID_IDispatch, &dispatch) == S_OK);
  EXPECT(CreateTypeLib2(SYSTEM_KIND, file, &library) == S_OK);
  EXPECT(CALL(library, SetGuid, &LIBRARY_ID) == S_OK && CALL(library, SetName, L"Streams") == S_OK);
  EXPECT(CALL(library, SetVersion, 1, 0) == S_OK);
  for (size_t i = 0; i < ARRAYSIZE(STREAM_INTERFACES); i++) {
    describe(library, dispatch, (int)i);
  }
  EXPECT(CALL(library, SaveAllChanges) == S_OK);
  release(library);
  EXPECT(LoadTypeLibEx(file, REGKIND_REGISTER, &made) == S_OK);
}

enum { FEED, VAPOR, LIQUID, STREAMS };
static Stream *streams[STREAMS];
static Parcel parcels[STREAMS];
static DWORD home;

static ICapeUnitPort *feed_port;
static LONG looks;

/* As a window that repaints itself does, while a worker is in the middle of Calculate. */
static void look_at_port(void) {
  EXPECT(GetCurrentThreadId() == home);
  if (feed_port && looks++ == 0) {
    IDispatch *connected;
    MUST(feed_port, get_connectedObject, &connected);
    EXPECT(connected == stream_object(streams[FEED]));
    release(connected);
  }
}

static DWORD WINAPI keep_streams(void *ready) {
  EXPECT(CoInitializeEx(NULL, COINIT_APARTMENTTHREADED) == S_OK);
  for (int k = 0; k < STREAMS; k++) {
    streams[k] = stream_new(thermo);
    streams[k]->store->on_read = look_at_port;
    parcels[k] = pack(stream_object(streams[k]), &IID_IDispatch);
  }
  stream_flash(streams[FEED], 10, Z, 2e6, WARM);
  SetEvent(ready);
  for (MSG message; GetMessageW(&message, NULL, 0, 0) > 0;) {
    DispatchMessageW(&message);
  }
  /* First, because Wine keeps references to a proxy that has been in the global interface table. */
  CoUninitialize();
  for (int k = 0; k < STREAMS; k++) {
    EXPECT(release(streams[k]) == 0);
  }
  return 0;
}

static Package *package;
static ICapeUnit *unit;

static DWORD WINAPI solve(void *unused) {
  (void)unused;
  EXPECT(CoInitializeEx(NULL, COINIT_MULTITHREADED) == S_OK);
  MUST(package->equilibrium, CalcEquilibrium, AT_T, AT_P, NULL);
  feed_port = ITEM(unit_ports(unit), text_argument(L"Feed 1"), ICapeUnitPort);
  MUST(unit, Calculate);

  IDispatch *connected;
  VARIANT pressure = {0};
  MUST(feed_port, get_connectedObject, &connected);
  ICapeThermoMaterial *feed = QUERY(connected, ICapeThermoMaterial);
  EXPECT(CALL(feed, GetOverallProp, text(L"pressure"), NULL, &pressure) == S_OK && looks > 1);
  EXPECT(*ELEMENTS(pressure, double) == 2e6);
  release(feed), release(connected), release(feed_port);
  package_close(package);
  EXPECT(release(unit) == 0);
  CoUninitialize();
  return 0;
}

static void connect_port(const wchar_t *name, IDispatch *stream) {
  ICapeUnitPort *port = ITEM(unit_ports(unit), text_argument(name), ICapeUnitPort);
  MUST(port, Connect, stream);
  release(port);
  release(stream);
}

static void check_streams_behind_proxies(const wchar_t *name) {
  register_proxies();
  thermo = thermo_open(11, name);
  HANDLE ready = CreateEventW(NULL, TRUE, FALSE, NULL);
  HANDLE keeper = CreateThread(NULL, 0, keep_streams, ready, 0, &home);
  EXPECT(keeper && WaitForSingleObject(ready, INFINITE) == WAIT_OBJECT_0);
  double split = stream_value(streams[FEED], L"Vapor", L"phaseFraction");
  material_set(streams[FEED]->store, L"Vapor", L"phaseFraction", 1, &(double){0});

  package = package_open(name);
  unit = separator_new();
  IDispatch *feed = unpack(&parcels[FEED]);
  EXPECT(feed != stream_object(streams[FEED]));
  MUST(package->context, SetMaterial, feed);
  connect_port(L"Feed 1", feed);
  connect_port(L"Vapor", unpack(&parcels[VAPOR]));
  connect_port(L"Liquid", unpack(&parcels[LIQUID]));
  run_on_worker(solve, NULL);

  EXPECT(split > 0 && stream_value(streams[FEED], L"Vapor", L"phaseFraction") == split);
  EXPECT_NEAR(stream_value(streams[VAPOR], OVERALL, L"totalFlow"), 10 * split, 1e-6);
  thermo_close(thermo);
  PostThreadMessageW(home, WM_QUIT, 0, 0);
  EXPECT(WaitForSingleObject(keeper, INFINITE) == WAIT_OBJECT_0 && live_streams == 0);
  EXPECT(UnRegisterTypeLib(&LIBRARY_ID, 1, 0, 0, SYSTEM_KIND) == S_OK);
}

int wmain(int count, wchar_t **arguments) {
  EXPECT(count == 2 && CoInitializeEx(NULL, COINIT_APARTMENTTHREADED) == S_OK);
  check_every_class(arguments[1]);
  check_streams_behind_proxies(arguments[1]);
  CoUninitialize();
  return 0;
}
