package org.fugax.capeopen;

import org.fugax.text.UserText;

/** ICapeIdentification. Unless an object says otherwise, its name is fixed. */
public interface Identified {
  String name();

  String description();

  default void setName(String name) {
    requireUnchanged(name, name());
  }

  default void setDescription(String description) {
    requireUnchanged(description, description());
  }

  private void requireUnchanged(String given, String kept) {
    if (!given.equals(kept)) {
      throw CapeError.NO_IMPL.because(
          UserText.quote(name()) + " keeps its name and description. Rename the unit instead.");
    }
  }
}
