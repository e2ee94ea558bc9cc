package org.ctqec.host.internal.run;

import java.io.IOException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.zip.ZipFile;
import org.ctqec.api.InputException;
import org.ctqec.host.internal.experiment.Choice;
import org.ctqec.host.internal.experiment.ComponentKind;
import org.ctqec.host.internal.plugin.Catalog;
import org.ctqec.host.internal.store.StorageException;
import org.jspecify.annotations.Nullable;

/** Lays what a component throws at the door of the plugin whose code threw it. Thread-safe. */
final class Blame {
  private final List<Catalog.Source> plugins;
  private final Map<String, Optional<Catalog.Source>> homes = new HashMap<>();

  /** A component failed through no mistake of the user's. The message names its plugin. */
  static final class Fault extends RuntimeException {
    private static final long serialVersionUID = 1;

    Fault(String message, @Nullable Throwable cause) {
      super(message, cause);
    }
  }

  Blame(Catalog catalog) {
    plugins = catalog.plugins();
  }

  /** Such as {@code solver 'exact' of plugin exact 1.0.0 (exact.jar)}. */
  static String name(Choice<?> choice) {
    return ComponentKind.of(choice.component().getClass()).noun()
        + (" '" + choice.label() + "' of " + name(choice.source()));
  }

  private static String name(Catalog.Source plugin) {
    return "plugin " + plugin.id() + " " + plugin.version() + " (" + plugin.jar() + ")";
  }

  /** Runs a component's code. What it throws becomes a {@link Fault}, unless it has other cause. */
  <T> T during(Choice<?> choice, Supplier<T> call) {
    try {
      return call.get();
    } catch (Fault | InputException | StorageException | OutOfMemoryError notItsFault) {
      throw notItsFault;
    } catch (Throwable thrown) {
      throw fault(choice, thrown);
    }
  }

  /** One component runs others' code too: an observable the solver's, a solver the decoder's. */
  private Fault fault(Choice<?> called, Throwable thrown) {
    String culprit = name(called) + " failed";
    for (StackTraceElement frame : thrown.getStackTrace()) {
      Optional<Catalog.Source> home = home(frame.getClassName());
      if (home.isPresent()) {
        if (!home.get().id().equals(called.source().id())) {
          culprit = name(home.get()) + " failed in the service of " + name(called);
        }
        break;
      }
    }
    return new Fault(culprit + ": " + thrown, thrown);
  }

  private synchronized Optional<Catalog.Source> home(String type) {
    return homes.computeIfAbsent(type, this::search);
  }

  private Optional<Catalog.Source> search(String type) {
    String entry = type.replace('.', '/') + ".class";
    // A plugin may bundle the API or a library of the host's, but it is the host's copy that runs.
    if (Blame.class.getClassLoader().getResource(entry) != null) {
      return Optional.empty();
    }
    return plugins.stream().filter(plugin -> holds(plugin.jar(), entry)).findFirst();
  }

  private static boolean holds(Path jar, String entry) {
    try (ZipFile files = new ZipFile(jar.toFile())) {
      return files.getEntry(entry) != null;
    } catch (IOException gone) {
      return false;
    }
  }
}
