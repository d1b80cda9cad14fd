package org.fugax.com;

import static org.fugax.com.Member.getter;
import static org.fugax.com.Member.method;
import static org.fugax.com.Member.setter;
import static org.fugax.com.Parameter.BOOLEAN_RESULT;
import static org.fugax.com.Parameter.BYTES;
import static org.fugax.com.Parameter.COUNT;
import static org.fugax.com.Parameter.DOUBLE;
import static org.fugax.com.Parameter.DOUBLE_RESULT;
import static org.fugax.com.Parameter.FLAG;
import static org.fugax.com.Parameter.IID;
import static org.fugax.com.Parameter.INT;
import static org.fugax.com.Parameter.INT_RESULT;
import static org.fugax.com.Parameter.LONG;
import static org.fugax.com.Parameter.OBJECT;
import static org.fugax.com.Parameter.OBJECT_REFERENCE;
import static org.fugax.com.Parameter.OBJECT_RESULT;
import static org.fugax.com.Parameter.OUT_BYTES;
import static org.fugax.com.Parameter.OUT_COUNT;
import static org.fugax.com.Parameter.OUT_DOUBLE;
import static org.fugax.com.Parameter.OUT_GUID;
import static org.fugax.com.Parameter.OUT_SIZE;
import static org.fugax.com.Parameter.OUT_STRING;
import static org.fugax.com.Parameter.OUT_VARIANT;
import static org.fugax.com.Parameter.STREAM;
import static org.fugax.com.Parameter.STRING;
import static org.fugax.com.Parameter.STRING_RESULT;
import static org.fugax.com.Parameter.VARIANT;
import static org.fugax.com.Parameter.VARIANT_RESULT;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.UUID;

/**
 * The one table of interfaces, from which come our vtables, our IDispatch and our calls to the
 * host. The values are those of CO-LaN's type library, version 1.1. Members stand in the order of
 * their slots, after those of the base.
 */
@SuppressWarnings("ImmutableEnumChecker") // The lists come from List.of.
enum ComInterface {
  DISPATCH("IDispatch", "00020400-0000-0000-C000-000000000046"),
  IDENTIFICATION(
      "ICapeIdentification",
      "678C0990-7D66-11D2-A67D-00105A42887F",
      getter(1, "ComponentName", STRING_RESULT),
      setter(1, "ComponentName", STRING),
      getter(2, "ComponentDescription", STRING_RESULT),
      setter(2, "ComponentDescription", STRING)),
  UTILITIES(
      "ICapeUtilities",
      "678C0A9B-0100-11D2-A67D-00105A42887F",
      getter(1, "parameters", OBJECT_RESULT),
      setter(2, "simulationContext", OBJECT),
      method(3, "Initialize"),
      method(4, "Terminate"),
      method(5, "Edit")),
  MANAGER(
      "ICapeThermoPropertyPackageManager",
      "678C0AA2-7D66-11D2-A67D-00105A42887F",
      method(1, "GetPropertyPackageList", VARIANT_RESULT),
      method(2, "GetPropertyPackage", STRING, OBJECT_RESULT)),
  MATERIAL_CONTEXT(
      "ICapeThermoMaterialContext",
      "678C0A9C-7D66-11D2-A67D-00105A42887F",
      method(1, "SetMaterial", OBJECT),
      method(2, "UnsetMaterial")),
  COMPOUNDS(
      "ICapeThermoCompounds",
      "678C0A9D-7D66-11D2-A67D-00105A42887F",
      method(1, "GetCompoundConstant", VARIANT, VARIANT, VARIANT_RESULT),
      method(
          2,
          "GetCompoundList",
          OUT_VARIANT,
          OUT_VARIANT,
          OUT_VARIANT,
          OUT_VARIANT,
          OUT_VARIANT,
          OUT_VARIANT),
      method(3, "GetConstPropList", VARIANT_RESULT),
      method(4, "GetNumCompounds", INT_RESULT),
      method(5, "GetPDependentProperty", VARIANT, DOUBLE, VARIANT, OUT_VARIANT),
      method(6, "GetPDependentPropList", VARIANT_RESULT),
      method(7, "GetTDependentProperty", VARIANT, DOUBLE, VARIANT, OUT_VARIANT),
      method(8, "GetTDependentPropList", VARIANT_RESULT)),
  PHASES(
      "ICapeThermoPhases",
      "678C0A9E-7D66-11D2-A67D-00105A42887F",
      method(1, "GetNumPhases", INT_RESULT),
      method(2, "GetPhaseInfo", STRING, STRING, VARIANT_RESULT),
      method(3, "GetPhaseList", OUT_VARIANT, OUT_VARIANT, OUT_VARIANT)),
  PROPERTY_ROUTINE(
      "ICapeThermoPropertyRoutine",
      "678C0A9F-7D66-11D2-A67D-00105A42887F",
      method(
          1,
          "CalcAndGetLnPhi",
          STRING,
          DOUBLE,
          DOUBLE,
          VARIANT,
          INT,
          OUT_VARIANT,
          OUT_VARIANT,
          OUT_VARIANT,
          OUT_VARIANT),
      method(2, "CalcSinglePhaseProp", VARIANT, STRING),
      method(3, "CalcTwoPhaseProp", VARIANT, VARIANT),
      method(4, "CheckSinglePhasePropSpec", STRING, STRING, BOOLEAN_RESULT),
      method(5, "CheckTwoPhasePropSpec", STRING, VARIANT, BOOLEAN_RESULT),
      method(6, "GetSinglePhasePropList", VARIANT_RESULT),
      method(7, "GetTwoPhasePropList", VARIANT_RESULT)),
  EQUILIBRIUM_ROUTINE(
      "ICapeThermoEquilibriumRoutine",
      "678C0AA0-7D66-11D2-A67D-00105A42887F",
      method(1, "CalcEquilibrium", VARIANT, VARIANT, STRING),
      method(2, "CheckEquilibriumSpec", VARIANT, VARIANT, STRING, BOOLEAN_RESULT)),
  UNIVERSAL_CONSTANT(
      "ICapeThermoUniversalConstant",
      "678C0AA1-7D66-11D2-A67D-00105A42887F",
      method(1, "GetUniversalConstant", STRING, VARIANT_RESULT),
      method(2, "GetUniversalConstantList", VARIANT_RESULT)),
  MATERIAL(
      "ICapeThermoMaterial",
      "678C0A9B-7D66-11D2-A67D-00105A42887F",
      method(1, "ClearAllProps"),
      method(2, "CopyFromMaterial", OBJECT_REFERENCE),
      method(3, "CreateMaterial", OBJECT_RESULT),
      method(4, "GetOverallProp", STRING, STRING, OUT_VARIANT),
      method(5, "GetOverallTPFraction", OUT_DOUBLE, OUT_DOUBLE, OUT_VARIANT),
      method(6, "GetPresentPhases", OUT_VARIANT, OUT_VARIANT),
      method(7, "GetSinglePhaseProp", STRING, STRING, STRING, OUT_VARIANT),
      method(8, "GetTPFraction", STRING, OUT_DOUBLE, OUT_DOUBLE, OUT_VARIANT),
      method(9, "GetTwoPhaseProp", STRING, VARIANT, STRING, OUT_VARIANT),
      method(10, "SetOverallProp", STRING, STRING, VARIANT),
      method(11, "SetPresentPhases", VARIANT, VARIANT),
      method(12, "SetSinglePhaseProp", STRING, STRING, STRING, VARIANT),
      method(13, "SetTwoPhaseProp", STRING, VARIANT, STRING, VARIANT)),
  SYSTEM(
      "ICapeThermoSystem",
      "678C0995-7D66-11D2-A67D-00105A42887F",
      method(1, "GetPropertyPackages", VARIANT_RESULT),
      method(2, "ResolvePropertyPackage", STRING, OBJECT_RESULT)),
  PACKAGE_10(
      "ICapeThermoPropertyPackage",
      "678C0996-7D66-11D2-A67D-00105A42887F",
      method(1, "GetPhaseList", VARIANT_RESULT),
      method(
          2,
          "GetComponentList",
          OUT_VARIANT,
          OUT_VARIANT,
          OUT_VARIANT,
          OUT_VARIANT,
          OUT_VARIANT,
          OUT_VARIANT),
      method(3, "GetUniversalConstant", OBJECT, VARIANT, VARIANT_RESULT),
      method(4, "GetComponentConstant", OBJECT, VARIANT, VARIANT_RESULT),
      method(5, "CalcProp", OBJECT, VARIANT, VARIANT, STRING),
      method(6, "CalcEquilibrium", OBJECT, STRING, VARIANT),
      method(7, "PropCheck", OBJECT, VARIANT, VARIANT_RESULT),
      method(8, "ValidityCheck", OBJECT, VARIANT, VARIANT_RESULT),
      method(9, "GetPropList", VARIANT_RESULT)),
  MATERIAL_10(
      "ICapeThermoMaterialObject",
      "678C0994-7D66-11D2-A67D-00105A42887F",
      getter(1, "ComponentIds", VARIANT_RESULT),
      getter(2, "PhaseIds", VARIANT_RESULT),
      method(3, "GetUniversalConstant", VARIANT, VARIANT_RESULT),
      method(4, "GetComponentConstant", VARIANT, VARIANT, VARIANT_RESULT),
      method(5, "CalcProp", VARIANT, VARIANT, STRING),
      method(6, "GetProp", STRING, STRING, VARIANT, STRING, STRING, VARIANT_RESULT),
      method(7, "SetProp", STRING, STRING, VARIANT, STRING, STRING, VARIANT),
      method(8, "CalcEquilibrium", STRING, VARIANT),
      method(9, "SetIndependentVar", VARIANT, VARIANT),
      method(10, "GetIndependentVar", VARIANT, VARIANT_RESULT),
      method(11, "PropCheck", VARIANT, VARIANT_RESULT),
      method(12, "AvailableProps", VARIANT_RESULT),
      method(13, "RemoveResults", VARIANT),
      method(14, "CreateMaterialObject", OBJECT_RESULT),
      method(15, "Duplicate", OBJECT_RESULT),
      method(16, "ValidityCheck", VARIANT, VARIANT_RESULT),
      method(17, "GetPropList", VARIANT_RESULT),
      method(18, "GetNumComponents", INT_RESULT)),
  UNIT(
      "ICapeUnit",
      "678C0998-0100-11D2-A67D-00105A42887F",
      getter(1, "ports", OBJECT_RESULT),
      getter(2, "ValStatus", INT_RESULT),
      method(3, "Calculate"),
      method(4, "Validate", OUT_STRING, BOOLEAN_RESULT)),
  PORT(
      "ICapeUnitPort",
      "678C0999-0093-11D2-A67D-00105A42887F",
      getter(1, "portType", INT_RESULT),
      getter(2, "direction", INT_RESULT),
      getter(3, "connectedObject", OBJECT_RESULT),
      method(4, "Connect", OBJECT),
      method(5, "Disconnect")),
  REPORT(
      "ICapeUnitReport",
      "678C099B-0093-11D2-A67D-00105A42887F",
      getter(1, "reports", VARIANT_RESULT),
      getter(2, "selectedReport", STRING_RESULT),
      setter(2, "selectedReport", STRING),
      method(3, "ProduceReport", OUT_STRING)),
  COLLECTION(
      "ICapeCollection",
      "678C099A-0093-11D2-A67D-00105A42887F",
      method(1, "Item", VARIANT, OBJECT_RESULT),
      method(2, "Count", INT_RESULT)),
  PARAMETER(
      "ICapeParameter",
      "678C09A0-0093-11D2-A67D-00105A42887F",
      getter(1, "Specification", OBJECT_RESULT),
      getter(2, "value", VARIANT_RESULT),
      setter(2, "value", VARIANT),
      getter(3, "ValStatus", INT_RESULT),
      getter(4, "Mode", INT_RESULT),
      setter(4, "Mode", LONG),
      method(5, "Validate", OUT_STRING, BOOLEAN_RESULT),
      method(6, "Reset")),
  SPECIFICATION(
      "ICapeParameterSpec",
      "678C099C-0093-11D2-A67D-00105A42887F",
      getter(1, "Type", INT_RESULT),
      getter(2, "Dimensionality", VARIANT_RESULT)),
  REAL_SPECIFICATION(
      "ICapeRealParameterSpec",
      "678C099D-0093-11D2-A67D-00105A42887F",
      getter(1, "DefaultValue", DOUBLE_RESULT),
      getter(2, "LowerBound", DOUBLE_RESULT),
      getter(3, "UpperBound", DOUBLE_RESULT),
      method(4, "Validate", DOUBLE, OUT_STRING, BOOLEAN_RESULT)),
  OPTION_SPECIFICATION(
      "ICapeOptionParameterSpec",
      "678C099F-0093-11D2-A67D-00105A42887F",
      getter(1, "DefaultValue", STRING_RESULT),
      getter(2, "OptionList", VARIANT_RESULT),
      getter(3, "RestrictedToList", BOOLEAN_RESULT),
      method(4, "Validate", STRING, OUT_STRING, BOOLEAN_RESULT)),
  DIAGNOSTIC(
      "ICapeDiagnostic",
      "678C0A9D-0100-11D2-A67D-00105A42887F",
      method(1, "PopUpMessage", STRING),
      method(2, "LogMessage", STRING)),
  PERSIST(
      "IPersist",
      "0000010C-0000-0000-C000-000000000046",
      Base.UNKNOWN,
      method(0, "GetClassID", OUT_GUID)),
  PERSIST_STREAM(
      "IPersistStream",
      "00000109-0000-0000-C000-000000000046",
      Base.UNKNOWN,
      method(0, "GetClassID", OUT_GUID),
      method(0, "IsDirty"),
      method(0, "Load", STREAM),
      method(0, "Save", STREAM, FLAG),
      method(0, "GetSizeMax", OUT_SIZE)),
  PERSIST_STREAM_INIT(
      "IPersistStreamInit",
      "7FD52380-4E07-101B-AE2D-08002B2EC713",
      Base.UNKNOWN,
      method(0, "GetClassID", OUT_GUID),
      method(0, "IsDirty"),
      method(0, "Load", STREAM),
      method(0, "Save", STREAM, FLAG),
      method(0, "GetSizeMax", OUT_SIZE),
      method(0, "InitNew")),
  SEQUENTIAL_STREAM(
      "ISequentialStream",
      "0C733A30-2A1C-11CE-ADE5-00AA0044773D",
      Base.UNKNOWN,
      method(0, "Read", OUT_BYTES, COUNT, OUT_COUNT),
      method(0, "Write", BYTES, COUNT, OUT_COUNT)),
  SCRIPT_PACKAGE(
      "Fugax package",
      "0-0-0-0-0",
      Base.NONE,
      method(1, "Flash", STRING, DOUBLE, DOUBLE, VARIANT, OBJECT_RESULT)),
  SCRIPT_FLASH(
      "Fugax flash",
      "0-0-0-0-0",
      Base.NONE,
      getter(1, "Phases", VARIANT_RESULT),
      method(2, "Value", STRING, STRING, DOUBLE_RESULT),
      method(3, "Values", STRING, STRING, VARIANT_RESULT)),
  ERROR_ROOT("ECapeRoot", "678C0B10-7D66-11D2-A67D-00105A42887F", getter(1, "name", STRING_RESULT)),
  ERROR_USER(
      "ECapeUser",
      "678C0B11-7D66-11D2-A67D-00105A42887F",
      getter(1, "code", INT_RESULT),
      getter(2, "description", STRING_RESULT),
      getter(3, "scope", STRING_RESULT),
      getter(4, "interfaceName", STRING_RESULT),
      getter(5, "operation", STRING_RESULT),
      getter(6, "moreInfo", STRING_RESULT)),
  ERROR_UNKNOWN("ECapeUnknown", "678C0B12-7D66-11D2-A67D-00105A42887F"),
  ERROR_INVALID_ARGUMENT("ECapeInvalidArgument", "678C0B17-7D66-11D2-A67D-00105A42887F"),
  ERROR_OUT_OF_BOUNDS("ECapeOutOfBounds", "678C0B18-7D66-11D2-A67D-00105A42887F"),
  ERROR_NO_IMPL("ECapeNoImpl", "678C0B1A-7D66-11D2-A67D-00105A42887F"),
  ERROR_LIMITED_IMPL("ECapeLimitedImpl", "678C0B1B-7D66-11D2-A67D-00105A42887F"),
  ERROR_FAILED_INITIALISATION("ECapeFailedInitialisation", "678C0B20-7D66-11D2-A67D-00105A42887F"),
  ERROR_SOLVING("ECapeSolvingError", "678C0B21-7D66-11D2-A67D-00105A42887F"),
  ERROR_BAD_INV_ORDER(
      "ECapeBadInvOrder",
      "678C0B22-7D66-11D2-A67D-00105A42887F",
      getter(1, "requestedOperation", STRING_RESULT)),
  ERROR_PERSISTENCE("ECapePersistence", "678C0B24-7D66-11D2-A67D-00105A42887F"),
  ERROR_PROPERTY_NOT_AVAILABLE(
      "ECapeThrmPropertyNotAvailable", "678C09B6-7D66-11D2-A67D-00105A42887F"),
  ERROR_INFO(
      "ISupportErrorInfo",
      "DF0B3D60-548F-101B-8E65-08002B2BD119",
      Base.UNKNOWN,
      method(0, "InterfaceSupportsErrorInfo", IID)),
  AGILE("IAgileObject", "94EA2B94-E9CC-49E0-C0FF-EE64CA8F5B90", Base.UNKNOWN);

  static final UUID IUNKNOWN = UUID.fromString("00000000-0000-0000-C000-000000000046");

  /** Windows' free-threaded marshaler serves this one for each of our objects. */
  static final UUID IMARSHAL = UUID.fromString("00000003-0000-0000-C000-000000000046");

  /** The signatures of IUnknown's three slots and IDispatch's four. */
  static final List<String> INHERITED = List.of("gO", "", "", "4", "iiO", "gNiiD", "igiiPRX4");

  /** Those with a vtable of ours, IDispatch first. The others are the host's, or for scripts. */
  static final List<ComInterface> SERVED = served();

  /** What an interface derives from. One with no base has no vtable: scripts call it by name. */
  enum Base {
    DISPATCH,
    UNKNOWN,
    NONE
  }

  final String title;
  final UUID iid;
  final Base base;
  final int firstSlot;
  final List<Member> members;

  ComInterface(String title, String iid, Member... members) {
    this(title, iid, Base.DISPATCH, members);
  }

  ComInterface(String title, String iid, Base base, Member... members) {
    this.title = title;
    this.iid = UUID.fromString(iid);
    this.base = base;
    this.firstSlot = base == Base.UNKNOWN ? 3 : 7;
    this.members = List.of(members);
  }

  private static List<ComInterface> served() {
    Set<ComInterface> served =
        EnumSet.complementOf(EnumSet.of(MATERIAL, MATERIAL_10, DIAGNOSTIC, SEQUENTIAL_STREAM));
    served.removeIf(type -> type.base == Base.NONE);
    return List.copyOf(served);
  }

  /** Of every slot, the inherited ones too. */
  List<String> signatures() {
    List<String> signatures = new ArrayList<>(INHERITED.subList(0, firstSlot));
    for (Member member : members) {
      signatures.add(member.letters());
    }
    return signatures;
  }

  int slotOf(String memberName) {
    for (int i = 0; i < members.size(); i++) {
      if (members.get(i).name().equals(memberName)) {
        return firstSlot + i;
      }
    }
    throw new IllegalArgumentException(title + " has no member " + memberName);
  }

  Member at(int slot) {
    return members.get(slot - firstSlot);
  }
}
