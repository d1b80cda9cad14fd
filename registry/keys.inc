/* The one description of Fugax's registry keys, as rows for the C preprocessor. Keys are below
   Software\Classes, and every value is a REG_SZ. The reader defines DLL_PATH, HELP_PATH, VERSION.
   The rows are written twice, in the 32-bit and the 64-bit view of the registry, each time with
   that view's library as DLL_PATH. Windows parts the views below CLSID only, and shares the rest.

   SERVED(progid, clsid)      a class that fugax.dll creates
   OWNED(key)                 a key of ours: removed, with all below it, on unregistering
   VALUE(key, name, data)     a value at or below an owned key; the name "" is the default value
   SHARED(key, name, data)    a value that all vendors share: written if absent, never removed */

#define COMPONENT_CATEGORY "{678C09A1-7D66-11D2-A67D-00105A42887F}"
#define MANAGER_CATEGORY "{CF51E383-0110-4ED8-ACB7-B50CFDE6908E}"
#define SYSTEM_CATEGORY "{678C09A3-7D66-11D2-A67D-00105A42887F}"
#define UNIT_CATEGORY "{678C09A5-7D66-11D2-A67D-00105A42887F}"
#define CONSUMES_THERMO "{4150C28A-EE06-403F-A871-87AFEC38A249}"
#define SUPPORTS_THERMO_10 "{0D562DC8-EA8E-4210-AB39-B66513C0CD09}"
#define SUPPORTS_THERMO_11 "{4667023A-5A8E-4CCA-AB6D-9D78C5112FED}"

#define MANAGER_CLSID "{2674CBB2-54F1-4F24-8934-7D825EAB5808}"
#define SYSTEM_CLSID "{8041794E-0488-40E1-9086-8165AA89E798}"
#define SEPARATOR_CLSID "{6EC655C1-EBD4-4424-9FEF-B969F6EA95F6}"

#define IN_CATEGORY(clsid, category) \
  VALUE("CLSID\\" clsid "\\Implemented Categories\\" category, "", "")
#define DESCRIBED(clsid, name, data) VALUE("CLSID\\" clsid "\\CapeDescription", name, data)

/* Hosts read all seven descriptions without checking that they exist. */
#define COMPONENT(prog_id, clsid, name, cape_version, description, about) \
  SERVED(prog_id, clsid)                                                  \
  OWNED(prog_id)                                                          \
  VALUE(prog_id, "", name)                                                \
  VALUE(prog_id "\\CLSID", "", clsid)                                     \
  OWNED("CLSID\\" clsid)                                                  \
  VALUE("CLSID\\" clsid, "", name)                                        \
  VALUE("CLSID\\" clsid "\\InprocServer32", "", DLL_PATH)                 \
  VALUE("CLSID\\" clsid "\\InprocServer32", "ThreadingModel", "Both")     \
  VALUE("CLSID\\" clsid "\\ProgID", "", prog_id)                          \
  IN_CATEGORY(clsid, COMPONENT_CATEGORY)                                  \
  DESCRIBED(clsid, "Name", name)                                          \
  DESCRIBED(clsid, "Description", description)                            \
  DESCRIBED(clsid, "CapeVersion", cape_version)                           \
  DESCRIBED(clsid, "ComponentVersion", VERSION)                           \
  DESCRIBED(clsid, "VendorURL", "")                                       \
  DESCRIBED(clsid, "HelpURL", HELP_PATH)                                  \
  DESCRIBED(clsid, "About", "Fugax " VERSION ", " about)

COMPONENT("Fugax.PropertyPackageManager", MANAGER_CLSID, "Fugax", "1.1",
          "Property packages on cubic equations of state", "a Thermo 1.1 property package manager")
IN_CATEGORY(MANAGER_CLSID, MANAGER_CATEGORY)

COMPONENT("Fugax.ThermoSystem", SYSTEM_CLSID, "Fugax (Thermo 1.0)", "1.0",
          "Property packages on cubic equations of state", "a Thermo 1.0 system")
IN_CATEGORY(SYSTEM_CLSID, SYSTEM_CATEGORY)

COMPONENT("Fugax.FlashSeparator", SEPARATOR_CLSID, "Fugax flash separator", "1.1",
          "Mixes its feeds, flashes them, and parts a vapor from one or two liquids",
          "a unit operation")
IN_CATEGORY(SEPARATOR_CLSID, UNIT_CATEGORY)
IN_CATEGORY(SEPARATOR_CLSID, CONSUMES_THERMO)
IN_CATEGORY(SEPARATOR_CLSID, SUPPORTS_THERMO_10)
IN_CATEGORY(SEPARATOR_CLSID, SUPPORTS_THERMO_11)

SHARED("Component Categories\\" COMPONENT_CATEGORY, "409", "CAPE-OPEN Component")
SHARED("Component Categories\\" MANAGER_CATEGORY, "409", "CAPE-OPEN 1.1 Property Package Manager")
SHARED("Component Categories\\" SYSTEM_CATEGORY, "409", "CAPE-OPEN Thermo System")
SHARED("Component Categories\\" UNIT_CATEGORY, "409", "CAPE-OPEN Unit Operation")
SHARED("Component Categories\\" CONSUMES_THERMO, "409", "Consumes Thermodynamics")
SHARED("Component Categories\\" SUPPORTS_THERMO_10, "409", "Supports Thermodynamics 1.0")
SHARED("Component Categories\\" SUPPORTS_THERMO_11, "409", "Supports Thermodynamics 1.1")
