package org.fugax.com;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** One slot of an interface. A property's getter and setter share their name and DISPID. */
record Member(Kind kind, int dispid, String name, List<Parameter> parameters) {
  enum Kind {
    METHOD,
    GETTER,
    SETTER
  }

  static Member method(int dispid, String name, Parameter... parameters) {
    return new Member(Kind.METHOD, dispid, name, List.of(parameters));
  }

  static Member getter(int dispid, String name, Parameter... parameters) {
    return new Member(Kind.GETTER, dispid, name, List.of(parameters));
  }

  static Member setter(int dispid, String name, Parameter... parameters) {
    return new Member(Kind.SETTER, dispid, name, List.of(parameters));
  }

  /** The last parameter, if it is the return value. */
  @Nullable Parameter result() {
    Parameter last = parameters.isEmpty() ? null : parameters.get(parameters.size() - 1);
    return last != null && last.isResult() ? last : null;
  }

  /** The signature, as native/com/signatures.h spells it. */
  String letters() {
    StringBuilder letters = new StringBuilder();
    for (Parameter parameter : parameters) {
      letters.append(parameter.letter);
    }
    return letters.toString();
  }
}
