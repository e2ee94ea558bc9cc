package org.ctqec.host.internal.run;

import java.util.function.Supplier;
import org.ctqec.api.InputException;
import org.ctqec.host.internal.experiment.Choice;
import org.ctqec.host.internal.experiment.ComponentFault;
import org.ctqec.host.internal.experiment.Culprits;
import org.ctqec.host.internal.plugin.Catalog;
import org.ctqec.host.internal.store.StorageException;

/** Lays what a component throws at the door of the plugin whose code threw it. Thread-safe. */
final class Blame {
  private final Culprits culprits;

  Blame(Catalog catalog) {
    culprits = new Culprits(catalog);
  }

  /** What the call throws becomes a {@link ComponentFault}, unless it has another cause. */
  <T> T during(Choice<?> choice, Supplier<T> call) {
    try {
      return call.get();
    } catch (InputException | StorageException | OutOfMemoryError notItsFault) {
      throw notItsFault;
    } catch (Throwable thrown) {
      throw culprits.fault(choice, thrown);
    }
  }
}
