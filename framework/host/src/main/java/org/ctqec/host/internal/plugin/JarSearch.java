package org.ctqec.host.internal.plugin;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Consumer;
import org.ctqec.api.InputException;

/** Finds plugin JARs in folders. Of several with one id, the first folder's newest is kept. */
final class JarSearch {
  private final Set<Path> seen = new HashSet<>();
  private final Map<String, PluginJar> byId = new LinkedHashMap<>();
  private final Consumer<BrokenPluginException> failures;

  JarSearch(Consumer<BrokenPluginException> failures) {
    this.failures = failures;
  }

  /** Adds the JARs that lie directly in a folder, or one JAR, and says whether there were any. */
  boolean add(Path place) {
    List<Path> jars = jarsIn(identity(place));
    for (Path path : jars) {
      try {
        if (seen.add(identity(path))) {
          keep(PluginJar.read(path));
        }
      } catch (BrokenPluginException e) {
        failures.accept(e);
      }
    }
    return !jars.isEmpty();
  }

  /** What was found, by id. */
  Map<String, PluginJar> found() {
    return byId;
  }

  private static List<Path> jarsIn(Path place) {
    if (Files.isRegularFile(place)) {
      return List.of(place);
    }
    String[] names = place.toFile().list();
    if (names == null) {
      throw new InputException("the plugin folder " + place + " cannot be read");
    }
    Arrays.sort(names);
    List<Path> jars = new ArrayList<>();
    for (String name : names) {
      if (isPluginName(name.toLowerCase(Locale.ROOT))) {
        jars.add(place.resolve(name));
      }
    }
    return jars;
  }

  /**
   * Hidden files are passed over, and so is what Maven leaves beside a JAR in its target folder.
   */
  private static boolean isPluginName(String name) {
    return name.endsWith(".jar")
        && !name.startsWith(".")
        && !name.startsWith("original-")
        && !name.endsWith("-sources.jar")
        && !name.endsWith("-javadoc.jar")
        && !name.endsWith("-tests.jar");
  }

  /** One file that is reached by two routes is no duplicate. */
  private static Path identity(Path path) {
    try {
      return path.toRealPath();
    } catch (IOException e) {
      return path; // reading it will say what is wrong
    }
  }

  private void keep(PluginJar jar) throws BrokenPluginException {
    PluginJar earlier = byId.putIfAbsent(jar.id(), jar);
    if (earlier == null) {
      return;
    }
    if (Objects.equals(jar.path().getParent(), earlier.path().getParent())
        && Versions.isNewer(jar.version(), earlier.version())) {
      byId.put(jar.id(), jar);
      throw duplicate(earlier, jar);
    }
    throw duplicate(jar, earlier);
  }

  private static BrokenPluginException duplicate(PluginJar ignored, PluginJar used) {
    return new BrokenPluginException(
        ignored.path(),
        "has the duplicate id '" + used.id() + "' and is ignored in favour of " + used.path(),
        "remove one of the two, or give it another Plugin-Id");
  }
}
