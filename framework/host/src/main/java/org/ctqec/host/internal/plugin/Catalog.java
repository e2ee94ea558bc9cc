package org.ctqec.host.internal.plugin;

import java.nio.file.Path;
import java.util.List;
import org.ctqec.api.Component;

/** The installed components. Thread-safe. */
public interface Catalog extends AutoCloseable {
  /** A plugin that loaded. */
  record Source(String id, String version, Path jar) {}

  /** A component and the plugin that gave it. */
  record Entry<C extends Component>(C component, Source source) {}

  /**
   * Loads the plugins in these folders, then those in {@code CTQEC_PLUGINS}, then those of the
   * {@link Installation}. A broken plugin is left out and listed in {@link #failures}.
   *
   * @param folders folders of JARs, or single JARs
   * @throws org.ctqec.api.InputException if one of them does not exist
   */
  static Catalog load(List<Path> folders) {
    return new JarCatalog(folders);
  }

  /** The components of one extension point, by name. Two plugins may offer the same name. */
  <C extends Component> List<Entry<C>> entries(Class<C> kind);

  List<Source> plugins();

  /** One message for each plugin that is broken, naming its JAR and the cure. */
  List<String> failures();

  @Override
  void close();
}
