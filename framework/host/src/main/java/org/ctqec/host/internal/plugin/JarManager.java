package org.ctqec.host.internal.plugin;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import org.pf4j.CompoundPluginRepository;
import org.pf4j.DefaultPluginManager;
import org.pf4j.PluginDependency;
import org.pf4j.PluginRepository;
import org.pf4j.PluginState;
import org.pf4j.PluginWrapper;

/**
 * Starts plugins with PF4J one at a time, each after those that it needs, so that a broken plugin
 * takes only its dependents with it.
 */
final class JarManager extends DefaultPluginManager {
  private final Map<String, PluginJar> found;
  private final Consumer<BrokenPluginException> failures;
  private final Map<String, Boolean> outcomes = new HashMap<>();
  private final Set<String> starting = new HashSet<>();

  JarManager(Map<String, PluginJar> found, Consumer<BrokenPluginException> failures) {
    this.found = found;
    this.failures = failures;
  }

  /** Empty, since {@link JarSearch} finds the JARs. */
  @Override
  protected PluginRepository createPluginRepository() {
    return new CompoundPluginRepository();
  }

  /** Starts the plugin, unless that was tried before, and says whether it runs. */
  boolean start(PluginJar jar) {
    Boolean outcome = outcomes.get(jar.id());
    if (outcome != null) {
      return outcome;
    }
    starting.add(jar.id());
    boolean started = false;
    try {
      Versions.require(jar, "ctqec", jar.descriptor().getRequires(), Installation.VERSION);
      for (PluginDependency dependency : jar.descriptor().getDependencies()) {
        startDependency(jar, dependency);
      }
      load(jar);
      started = true;
    } catch (BrokenPluginException e) {
      failures.accept(e);
    } catch (IOException | RuntimeException | Error e) {
      failures.accept(BrokenPluginException.during(jar.path(), "could not be started", e));
    }
    starting.remove(jar.id());
    outcomes.put(jar.id(), started);
    return started;
  }

  private void startDependency(PluginJar jar, PluginDependency dependency)
      throws BrokenPluginException {
    String id = dependency.getPluginId();
    PluginJar needed = found.get(id);
    if (starting.contains(id)) {
      throw new BrokenPluginException(
          jar.path(),
          "needs the plugin '" + id + "', which in turn needs it",
          "break the cycle in their Plugin-Dependencies");
    }
    if (needed != null && start(needed)) {
      Versions.require(jar, id, dependency.getPluginVersionSupport(), needed.version());
    } else if (!dependency.isOptional()) {
      throw new BrokenPluginException(
          jar.path(),
          "needs the plugin '" + id + "', which is " + (needed == null ? "missing" : "broken"),
          needed == null ? "put its JAR in a plugin folder" : "mend " + needed.path() + " first");
    }
  }

  private void load(PluginJar jar) throws BrokenPluginException, IOException {
    ClassLoader loader = new JarClassLoader(this, jar);
    PluginWrapper plugin = createPluginWrapper(jar.descriptor(), jar.path(), loader);
    plugin.setPluginState(PluginState.RESOLVED);
    plugins.put(jar.id(), plugin);
    pluginClassLoaders.put(jar.id(), loader);
    resolvedPlugins.add(plugin);
    if (startPlugin(jar.id()) != PluginState.STARTED) {
      throw BrokenPluginException.during(
          jar.path(), "could not be started", plugin.getFailedException());
    }
  }

  /** Stops the plugins, each before those that it needs, and closes their JARs. */
  void close() {
    stopPlugins();
    for (ClassLoader loader : pluginClassLoaders.values()) {
      try {
        ((JarClassLoader) loader).close();
      } catch (IOException e) {
        throw new UncheckedIOException(e);
      }
    }
  }
}
