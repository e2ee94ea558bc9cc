package org.ctqec.host.internal.run.plan;

import java.io.IOException;
import java.nio.file.FileSystemNotFoundException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Enumeration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.jar.JarEntry;
import java.util.jar.JarFile;
import java.util.jar.Manifest;
import org.ctqec.host.internal.experiment.component.ChosenComponent;
import org.ctqec.host.internal.plugin.Catalog;
import org.ctqec.host.internal.store.BuildDigest;
import org.ctqec.host.internal.store.StorageException;
import org.jspecify.annotations.Nullable;

/**
 * Identifies the code behind a component: its plugin and all that this depends on, each by id,
 * version and the checksums of the files in its JAR and in its {@code Class-Path}. A plugin that is
 * rebuilt with a change gets a new digest even if its version stays.
 */
final class PluginDigests {
  private record Jar(String digest, List<String> dependencies) {}

  private final Map<String, Catalog.Source> plugins = new TreeMap<>();
  private final Map<String, Jar> jars = new HashMap<>();

  PluginDigests(Catalog catalog) {
    for (Catalog.Source plugin : catalog.plugins()) {
      plugins.put(plugin.id(), plugin);
    }
  }

  /** Covers the plugins of nested components too, such as a recovery's decoder. */
  String of(ChosenComponent<?> choice) {
    Map<String, String> digests = new TreeMap<>();
    collect(choice, digests);
    return digests.toString();
  }

  private void collect(ChosenComponent<?> choice, Map<String, String> digests) {
    collect(choice.source().id(), digests);
    for (ChosenComponent<?> nested : choice.nested()) {
      collect(nested, digests);
    }
  }

  private void collect(String id, Map<String, String> digests) {
    Catalog.Source plugin = plugins.get(id);
    if (plugin == null || digests.containsKey(id)) {
      return;
    }
    Jar jar = jars.get(id);
    if (jar == null) {
      jar = read(plugin.jar());
      jars.put(id, jar);
    }
    digests.put(id, plugin.version() + " " + jar.digest());
    for (String dependency : jar.dependencies()) {
      collect(dependency, digests);
    }
  }

  private static Jar read(Path path) {
    if (!Files.isRegularFile(path)) {
      return new Jar("", List.of());
    }
    try (JarFile jar = new JarFile(path.toFile(), false)) {
      // A sum, so that the order of the files does not matter.
      long sum = 0;
      for (Enumeration<JarEntry> entries = jar.entries(); entries.hasMoreElements(); ) {
        JarEntry entry = entries.nextElement();
        if (!entry.isDirectory() && !describesBuild(entry.getName())) {
          sum += entry.getCrc() * (2L * entry.getName().hashCode() + 1);
        }
      }
      Manifest manifest = jar.getManifest();
      List<Path> libraries = new ArrayList<>();
      addClassPath(path.toRealPath(), manifest, libraries);
      return new Jar(Long.toHexString(sum) + BuildDigest.of(libraries), dependencies(manifest));
    } catch (IOException e) {
      throw new StorageException("read the plugin", path, e);
    }
  }

  /** The rest of META-INF counts: it may hold services, and classes for newer versions of Java. */
  private static boolean describesBuild(String name) {
    return name.equals(JarFile.MANIFEST_NAME) || name.startsWith("META-INF/maven/");
  }

  /** The manifest lists URLs relative to the JAR, with spaces between. So may each library's. */
  private static void addClassPath(Path jar, @Nullable Manifest manifest, List<Path> libraries) {
    for (String url : attribute(manifest, "Class-Path").split(" ", -1)) {
      if (url.isEmpty()) {
        continue;
      }
      try {
        Path library = Path.of(jar.toUri().resolve(url));
        if (Files.isReadable(library) && !libraries.contains(library)) {
          libraries.add(library);
          try (JarFile file = new JarFile(library.toFile(), false)) {
            addClassPath(library, file.getManifest(), libraries);
          }
        }
      } catch (IOException | IllegalArgumentException | FileSystemNotFoundException notAJar) {
        // Only a JAR names further libraries, and a plugin's classes come only from files.
      }
    }
  }

  private static String attribute(@Nullable Manifest manifest, String name) {
    String value = manifest == null ? null : manifest.getMainAttributes().getValue(name);
    return Objects.requireNonNullElse(value, "");
  }

  /** PF4J lists them as {@code id}, {@code id?} or {@code id@range}, with commas between. */
  private static List<String> dependencies(@Nullable Manifest manifest) {
    List<String> ids = new ArrayList<>();
    for (String entry : attribute(manifest, "Plugin-Dependencies").split(",", -1)) {
      ids.add(entry.split("@", -1)[0].replace("?", "").strip());
    }
    return ids;
  }
}
