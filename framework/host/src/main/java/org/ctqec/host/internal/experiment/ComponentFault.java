package org.ctqec.host.internal.experiment;

import org.ctqec.api.Component;
import org.ctqec.host.internal.plugin.Catalog;

/** A component failed while an experiment was checked, through no mistake of the user's. */
final class ComponentFault extends RuntimeException {
  private static final long serialVersionUID = 1;

  private ComponentFault(String message, Throwable cause) {
    super(message, cause);
  }

  /** Lays a failure at this component's door, unless a nested one has already been blamed. */
  static ComponentFault of(Component component, Catalog.Source source, Throwable failure) {
    if (failure instanceof ComponentFault blamed) {
      return blamed;
    }
    return new ComponentFault(
        ComponentKind.of(component.getClass()).noun()
            + " '"
            + component.name()
            + "' of plugin "
            + source.id()
            + " ("
            + source.jar()
            + ") failed: "
            + failure,
        failure);
  }
}
