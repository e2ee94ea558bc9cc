package org.ctqec.host.internal.plugin;

import java.io.IOException;
import java.io.InputStream;
import java.net.URL;
import java.security.CodeSigner;
import java.security.CodeSource;
import java.security.ProtectionDomain;
import java.util.ArrayList;
import java.util.List;
import java.util.jar.Attributes;
import java.util.jar.JarEntry;
import java.util.jar.JarFile;
import java.util.jar.Manifest;
import java.util.zip.ZipFile;
import org.ctqec.api.Component;
import org.ctqec.numerics.internal.Libraries;
import org.jspecify.annotations.Nullable;
import org.pf4j.PluginClassLoader;
import org.pf4j.PluginDependency;
import org.pf4j.PluginManager;

/**
 * Prefers the plugin's own classes, so that it may bundle any version of any library. The API,
 * numerics and logging always come from the host: with a bundled copy, the plugin would have other
 * types than the host and the other plugins.
 */
final class JarClassLoader extends PluginClassLoader {
  private final JarFile file;
  private final Manifest manifest;
  private final URL location;
  private final ProtectionDomain domain;
  private final List<JarClassLoader> dependencies = new ArrayList<>();

  /** The plugins that this one needs must have been loaded. */
  JarClassLoader(PluginManager manager, PluginJar jar) throws IOException {
    super(manager, jar.descriptor(), Component.class.getClassLoader());
    location = jar.path().toFile().getCanonicalFile().toURI().toURL();
    addURL(location);
    domain = new ProtectionDomain(new CodeSource(location, (CodeSigner[]) null), null, this, null);
    file = new JarFile(jar.path().toFile(), false, ZipFile.OPEN_READ, Runtime.version());
    manifest = file.getManifest();
    for (PluginDependency dependency : jar.descriptor().getDependencies()) {
      if (manager.getPluginClassLoader(dependency.getPluginId()) instanceof JarClassLoader loader) {
        dependencies.add(loader);
      }
    }
  }

  /** Setting up ojAlgo takes longer than a short run, so it waits until a plugin uses it. */
  @Override
  public Class<?> loadClass(String name) throws ClassNotFoundException {
    if (name.startsWith("org.ojalgo.")) {
      Libraries.useCallingThread();
    }
    return super.loadClass(name);
  }

  @Override
  protected boolean shouldDelegateToParent(String name) {
    return name.startsWith("org.ctqec.api.")
        || name.startsWith("org.ctqec.numerics.")
        || name.startsWith("org.slf4j.")
        || super.shouldDelegateToParent(name);
  }

  /**
   * Reads the JAR directly, since the inherited search makes a URL and permissions for each class,
   * which a short run notices. That search is left for a manifest with a {@code Class-Path}, or
   * with sections, as a signed JAR has.
   */
  @Override
  protected Class<?> findClass(String name) throws ClassNotFoundException {
    if (needsSearch()) {
      return super.findClass(name);
    }
    JarEntry entry = entry(name);
    if (entry == null) {
      throw new ClassNotFoundException(name);
    }
    int dot = name.lastIndexOf('.');
    if (dot > 0 && getDefinedPackage(name.substring(0, dot)) == null) {
      definePackage(name.substring(0, dot), manifest, location);
    }
    try (InputStream in = file.getInputStream(entry)) {
      byte[] bytes = in.readAllBytes();
      return defineClass(name, bytes, 0, bytes.length, domain);
    } catch (IOException e) {
      throw new ClassNotFoundException(name, e);
    }
  }

  /**
   * Goes straight to the plugin that has the class. PF4J asks each in turn, and the first that
   * lacks it then opens every JAR of the host.
   */
  @Override
  protected @Nullable Class<?> loadClassFromDependencies(String name) {
    JarClassLoader owner = dependencyWith(name);
    try {
      return owner == null ? null : owner.loadClass(name);
    } catch (ClassNotFoundException unreadable) {
      return null;
    }
  }

  /** In PF4J's order: each dependency, and then those that it needs, before the next. */
  private @Nullable JarClassLoader dependencyWith(String className) {
    for (JarClassLoader dependency : dependencies) {
      JarClassLoader owner =
          dependency.has(className) ? dependency : dependency.dependencyWith(className);
      if (owner != null) {
        return owner;
      }
    }
    return null;
  }

  private boolean has(String className) {
    return needsSearch() ? findResource(fileOf(className)) != null : entry(className) != null;
  }

  private boolean needsSearch() {
    return manifest.getMainAttributes().containsKey(Attributes.Name.CLASS_PATH)
        || !manifest.getEntries().isEmpty();
  }

  private @Nullable JarEntry entry(String className) {
    try {
      return file.getJarEntry(fileOf(className));
    } catch (IllegalStateException closed) {
      // A plugin's shutdown hook or thread may still ask for classes of the host.
      return null;
    }
  }

  private static String fileOf(String className) {
    return className.replace('.', '/') + ".class";
  }

  @Override
  public void close() throws IOException {
    try (file) {
      super.close();
    }
  }
}
