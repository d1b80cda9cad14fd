package org.fugax.cli;

import java.util.Iterator;
import org.fugax.eos.catalog.Model;
import org.fugax.eos.catalog.Models;

/** What a shell offers after --model. */
final class ModelIds implements Iterable<String> {
  @Override
  public Iterator<String> iterator() {
    return Models.all().stream().map(Model::id).iterator();
  }
}
