package org.fugax.com;

import static org.fugax.com.Member.getter;
import static org.fugax.com.Member.method;
import static org.fugax.com.Member.setter;
import static org.fugax.com.Parameter.BOOLEAN_RESULT;
import static org.fugax.com.Parameter.DOUBLE;
import static org.fugax.com.Parameter.INT;
import static org.fugax.com.Parameter.INT_RESULT;
import static org.fugax.com.Parameter.OBJECT;
import static org.fugax.com.Parameter.OBJECT_REFERENCE;
import static org.fugax.com.Parameter.OBJECT_RESULT;
import static org.fugax.com.Parameter.OUT_DOUBLE;
import static org.fugax.com.Parameter.OUT_VARIANT;
import static org.fugax.com.Parameter.STRING;
import static org.fugax.com.Parameter.STRING_RESULT;
import static org.fugax.com.Parameter.VARIANT;
import static org.fugax.com.Parameter.VARIANT_RESULT;

import java.util.List;
import java.util.UUID;

/**
 * The one table of interfaces, from which come our vtables, our IDispatch and our calls to the
 * host. The values are those of CO-LaN's type library, version 1.1. Members stand in the order of
 * their slots, after those of IDispatch.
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
  ERROR_NO_IMPL("ECapeNoImpl", "678C0B1A-7D66-11D2-A67D-00105A42887F"),
  ERROR_LIMITED_IMPL("ECapeLimitedImpl", "678C0B1B-7D66-11D2-A67D-00105A42887F"),
  ERROR_FAILED_INITIALISATION("ECapeFailedInitialisation", "678C0B20-7D66-11D2-A67D-00105A42887F"),
  ERROR_SOLVING("ECapeSolvingError", "678C0B21-7D66-11D2-A67D-00105A42887F"),
  ERROR_BAD_INV_ORDER(
      "ECapeBadInvOrder",
      "678C0B22-7D66-11D2-A67D-00105A42887F",
      getter(1, "requestedOperation", STRING_RESULT)),
  ERROR_PROPERTY_NOT_AVAILABLE(
      "ECapeThrmPropertyNotAvailable", "678C09B6-7D66-11D2-A67D-00105A42887F");

  static final UUID IUNKNOWN = UUID.fromString("00000000-0000-0000-C000-000000000046");
  static final int FIRST_SLOT = 7;

  final String title;
  final UUID iid;
  final List<Member> members;

  ComInterface(String title, String iid, Member... members) {
    this.title = title;
    this.iid = UUID.fromString(iid);
    this.members = List.of(members);
  }

  int slotOf(String memberName) {
    for (int i = 0; i < members.size(); i++) {
      if (members.get(i).name().equals(memberName)) {
        return FIRST_SLOT + i;
      }
    }
    throw new IllegalArgumentException(title + " has no member " + memberName);
  }

  Member at(int slot) {
    return members.get(slot - FIRST_SLOT);
  }
}
