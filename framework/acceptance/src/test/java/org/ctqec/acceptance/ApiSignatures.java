package org.ctqec.acceptance;

import java.io.IOException;
import java.lang.reflect.Executable;
import java.lang.reflect.Field;
import java.lang.reflect.Member;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.lang.reflect.Type;
import java.lang.reflect.TypeVariable;
import java.nio.file.Path;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.jar.JarEntry;
import java.util.jar.JarFile;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * What outside code can see of a JAR, as lines of the form {@code type: declaration} that are the
 * same on every JDK.
 */
final class ApiSignatures {
  private static final int SHOWN =
      Modifier.PUBLIC | Modifier.PROTECTED | Modifier.STATIC | Modifier.FINAL | Modifier.ABSTRACT;

  private ApiSignatures() {}

  static SortedSet<String> of(Path jar) throws IOException, ClassNotFoundException {
    SortedSet<String> lines = new TreeSet<>();
    try (JarFile file = new JarFile(jar.toFile())) {
      for (String name : file.stream().map(JarEntry::getName).toList()) {
        if (name.endsWith(".class") && !name.contains("/internal/")) {
          String binaryName = name.substring(0, name.lastIndexOf('.')).replace('/', '.');
          Class<?> type = Class.forName(binaryName, false, ApiSignatures.class.getClassLoader());
          if (isVisible(type)) {
            declarations(type).forEach(text -> lines.add(binaryName + ": " + shorten(text)));
          }
        }
      }
    }
    return lines;
  }

  private static Stream<String> declarations(Class<?> type) {
    Stream<String> supertypes =
        Stream.concat(
                Stream.ofNullable(type.getGenericSuperclass()),
                Stream.of(type.getGenericInterfaces()))
            .filter(parent -> !parent.equals(Object.class))
            .map(parent -> "is a " + parent.getTypeName());
    Stream<String> members =
        Stream.<Member[]>of(
                type.getDeclaredFields(), type.getDeclaredConstructors(), type.getDeclaredMethods())
            .flatMap(Stream::of)
            .filter(member -> isVisible(member.getModifiers()) && !member.isSynthetic())
            .filter(member -> !(type.isRecord() && overridesObject(member)))
            .map(ApiSignatures::declaration);
    String kind =
        (type.isSealed() && !type.isEnum() ? "sealed " : "")
            + (type.isInterface() ? "interface" : "class");
    int modifiers = type.getModifiers() & ~(type.isInterface() ? Modifier.ABSTRACT : 0);
    String header = words(modifiers, kind, variables(type.getTypeParameters()));
    return Stream.of(Stream.of(header), supertypes, members).flatMap(Function.identity());
  }

  private static String declaration(Member member) {
    if (member instanceof Field field) {
      return words(field.getModifiers(), field.getGenericType().getTypeName(), field.getName());
    }
    Executable executable = (Executable) member;
    String name =
        executable instanceof Method method
            ? method.getGenericReturnType().getTypeName() + " " + method.getName()
            : "new";
    String parameters = names(executable.getGenericParameterTypes(), ", ");
    String thrown = names(executable.getGenericExceptionTypes(), ", ");
    return words(
        member.getModifiers(),
        variables(executable.getTypeParameters()),
        name
            + "("
            + (executable.isVarArgs() ? parameters.replaceAll("\\[]$", "...") : parameters)
            + ")",
        thrown.isEmpty() ? "" : "throws " + thrown);
  }

  private static String words(int modifiers, String... words) {
    return Stream.concat(Stream.of(Modifier.toString(modifiers & SHOWN)), Stream.of(words))
        .filter(word -> !word.isEmpty())
        .collect(Collectors.joining(" "));
  }

  private static String variables(TypeVariable<?>[] variables) {
    return variables.length == 0
        ? ""
        : Stream.of(variables)
            .map(variable -> variable.getName() + " extends " + names(variable.getBounds(), " & "))
            .collect(Collectors.joining(", ", "<", ">"));
  }

  private static String names(Type[] types, String separator) {
    return Stream.of(types).map(Type::getTypeName).collect(Collectors.joining(separator));
  }

  private static String shorten(String declaration) {
    return declaration.replaceAll(
        " extends java\\.lang\\.Object|java\\.(lang|util)\\.(?=[A-Z])", "");
  }

  /** Whether a record writes these out or leaves them to the compiler makes no difference. */
  private static boolean overridesObject(Member member) {
    return Set.of("equals", "hashCode", "toString").contains(member.getName());
  }

  private static boolean isVisible(Class<?> type) {
    return isVisible(type.getModifiers())
        && (type.getEnclosingClass() == null || isVisible(type.getEnclosingClass()));
  }

  private static boolean isVisible(int modifiers) {
    return Modifier.isPublic(modifiers) || Modifier.isProtected(modifiers);
  }
}
