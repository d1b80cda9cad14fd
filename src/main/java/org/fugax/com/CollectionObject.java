package org.fugax.com;

import java.util.List;
import org.fugax.capeopen.CapeError;
import org.fugax.capeopen.Identified;
import org.fugax.text.Numbers;
import org.fugax.text.UserText;

/** ICapeCollection. It holds a reference to each item, which thus keeps its identity. */
final class CollectionObject extends ComObject {
  private final String what;
  private final List<? extends ComObject> items;

  private record Title(String name, String description) implements Identified {}

  CollectionObject(String what, List<? extends ComObject> items) {
    super(new Title(what + "s", "The unit's " + what + "s"), List.of(ComInterface.COLLECTION));
    this.what = what;
    this.items = items;
    items.forEach(ComObject::addRef);
  }

  @Override
  void dispose() {
    items.forEach(ComObject::release);
  }

  @Override
  void answer(Call call) {
    if (call.member.name().equals("Count")) {
      call.answer(items.size());
    } else {
      call.answer(item(call.scalar(0)));
    }
  }

  private ComObject item(Object id) {
    for (int k = 0; k < items.size(); k++) {
      if (id instanceof String name
          ? name.equalsIgnoreCase(items.get(k).name())
          : id.equals(k + 1.0)) {
        return items.get(k);
      }
    }
    throw CapeError.INVALID_ARGUMENT.because(
        "There is no "
            + what
            + " "
            + (id instanceof Double number ? Numbers.brief(number) : UserText.quote(id.toString()))
            + ". Give a number from 1 to "
            + items.size()
            + ", or one of "
            + String.join(", ", items.stream().map(ComObject::name).toList())
            + ".");
  }
}
