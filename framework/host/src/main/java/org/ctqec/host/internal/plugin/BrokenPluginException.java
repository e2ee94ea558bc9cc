package org.ctqec.host.internal.plugin;

import java.lang.reflect.InvocationTargetException;
import java.nio.file.Path;
import org.pf4j.PluginRuntimeException;

/** A plugin cannot be used. The message names its JAR, the fault and the cure. */
final class BrokenPluginException extends Exception {
  private static final long serialVersionUID = 1;

  BrokenPluginException(Path jar, String fault, String cure) {
    super("plugin " + jar + " " + fault + "; " + cure);
  }

  /** The plugin's own code failed during this step, such as "could not create org.example.Foo". */
  static BrokenPluginException during(Path jar, String step, Throwable thrown) {
    Throwable cause = thrown;
    while (isWrapper(cause) && cause.getCause() != null) {
      cause = cause.getCause();
    }
    String where = thrown instanceof ExceptionInInitializerError ? " in a static initialiser" : "";
    return new BrokenPluginException(jar, step + ": " + cause + where + origin(cause), cure(cause));
  }

  private static boolean isWrapper(Throwable thrown) {
    return thrown instanceof InvocationTargetException
        || thrown instanceof ExceptionInInitializerError
        || thrown instanceof PluginRuntimeException;
  }

  /** The line that threw, where it is one of the plugin's own. */
  private static String origin(Throwable cause) {
    StackTraceElement[] trace = cause.getStackTrace();
    boolean own = trace.length > 0 && trace[0].getModuleName() == null;
    return own && !(cause instanceof ClassNotFoundException)
        ? " (" + trace[0].getFileName() + ":" + trace[0].getLineNumber() + ")"
        : "";
  }

  private static String cure(Throwable cause) {
    if (cause instanceof UnsupportedClassVersionError) {
      return "run ctqec on a newer Java, or rebuild the plugin for Java 17";
    }
    if (cause instanceof NoClassDefFoundError || cause instanceof ClassNotFoundException) {
      return "bundle that class in the JAR, or name the plugin that has it in Plugin-Dependencies";
    }
    if (cause instanceof ClassFormatError) {
      return "the JAR is damaged, so build or download it again";
    }
    if (cause instanceof LinkageError) {
      return "rebuild the plugin against ctqec " + Installation.VERSION;
    }
    if (cause instanceof ReflectiveOperationException) {
      return "make the class public, with a public constructor that takes no arguments";
    }
    return "fix the plugin, or remove its JAR";
  }
}
