/* The one description of Fugax's registry keys, as rows for the C preprocessor. Keys are below
   Software\Classes, and every value is a REG_SZ. The reader defines DLL_PATH, HELP_PATH, VERSION.

   SERVED(progid, clsid)      a class that fugax.dll creates
   OWNED(key)                 a key of ours: removed, with all below it, on unregistering
   VALUE(key, name, data)     a value at or below an owned key; the name "" is the default value
   SHARED(key, name, data)    a value that all vendors share: written if absent, never removed */

#define MANAGER "Fugax.PropertyPackageManager"
#define MANAGER_NAME "Fugax"
#define MANAGER_CLSID "{2674CBB2-54F1-4F24-8934-7D825EAB5808}"
#define MANAGER_KEY "CLSID\\" MANAGER_CLSID
#define COMPONENT_CATEGORY "{678C09A1-7D66-11D2-A67D-00105A42887F}"
#define MANAGER_CATEGORY "{CF51E383-0110-4ED8-ACB7-B50CFDE6908E}"

SERVED(MANAGER, MANAGER_CLSID)

OWNED(MANAGER)
VALUE(MANAGER, "", MANAGER_NAME)
VALUE(MANAGER "\\CLSID", "", MANAGER_CLSID)

OWNED(MANAGER_KEY)
VALUE(MANAGER_KEY, "", MANAGER_NAME)
VALUE(MANAGER_KEY "\\InprocServer32", "", DLL_PATH)
VALUE(MANAGER_KEY "\\InprocServer32", "ThreadingModel", "Both")
VALUE(MANAGER_KEY "\\ProgID", "", MANAGER)
VALUE(MANAGER_KEY "\\Implemented Categories\\" COMPONENT_CATEGORY, "", "")
VALUE(MANAGER_KEY "\\Implemented Categories\\" MANAGER_CATEGORY, "", "")
/* Hosts read all seven without checking that they exist. */
VALUE(MANAGER_KEY "\\CapeDescription", "Name", MANAGER_NAME)
VALUE(MANAGER_KEY "\\CapeDescription", "Description",
      "Property packages on cubic equations of state")
VALUE(MANAGER_KEY "\\CapeDescription", "CapeVersion", "1.1")
VALUE(MANAGER_KEY "\\CapeDescription", "ComponentVersion", VERSION)
VALUE(MANAGER_KEY "\\CapeDescription", "VendorURL", "")
VALUE(MANAGER_KEY "\\CapeDescription", "HelpURL", HELP_PATH)
VALUE(MANAGER_KEY "\\CapeDescription", "About",
      "Fugax " VERSION ", a Thermo 1.1 property package manager")

SHARED("Component Categories\\" COMPONENT_CATEGORY, "409", "CAPE-OPEN Component")
SHARED("Component Categories\\" MANAGER_CATEGORY, "409", "CAPE-OPEN 1.1 Property Package Manager")
