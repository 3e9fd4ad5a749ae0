package dev.aion.cli;

import java.lang.reflect.Constructor;
import java.lang.reflect.Executable;
import java.lang.reflect.Field;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.lang.reflect.Type;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** What a program may rely on in a class, one line for each thing. */
final class Signatures {
  private Signatures() {}

  /**
   * Inherited members count as the class's own. One line lists all that a subclass must implement,
   * so that adding to that changes the line.
   */
  static SortedSet<String> of(Class<?> type) {
    SortedSet<String> lines = new TreeSet<>(Set.of(type.isInterface() ? "interface" : "class"));
    Set<String> implemented = new HashSet<>();
    SortedSet<String> unimplemented = new TreeSet<>();
    for (Class<?> each : ancestry(type)) {
      if (each != type && isVisible(each.getModifiers())) {
        lines.add("is " + each.getName());
      }
      if (!each.getName().startsWith("dev.aion")) {
        continue;
      }
      for (Field field : each.getDeclaredFields()) {
        if (isVisible(field.getModifiers())) {
          lines.add(
              kind(field.getModifiers()) + brief(field.getGenericType()) + " " + field.getName());
        }
      }
      for (Method method : each.getDeclaredMethods()) {
        if (isVisible(method.getModifiers()) && !method.isSynthetic()) {
          lines.add(line(brief(method.getGenericReturnType()) + " " + method.getName(), method));
          String name = method.getName() + "/" + method.getParameterCount();
          if (implemented.add(name) && Modifier.isAbstract(method.getModifiers())) {
            unimplemented.add(name);
          }
        }
      }
    }
    boolean constructible = false;
    for (Constructor<?> constructor : type.getDeclaredConstructors()) {
      if (isVisible(constructor.getModifiers())) {
        lines.add(line("new", constructor));
        constructible = true;
      }
    }
    if ((constructible || type.isInterface())
        && !type.isSealed()
        && !Modifier.isFinal(type.getModifiers())) {
      lines.add("extended by implementing " + unimplemented);
    }
    return lines;
  }

  static boolean isVisible(int modifiers) {
    return Modifier.isPublic(modifiers) || Modifier.isProtected(modifiers);
  }

  /** The class and all its supertypes, the superclasses first. */
  private static Set<Class<?>> ancestry(Class<?> type) {
    Set<Class<?>> all = new LinkedHashSet<>(List.of(type));
    Stream.concat(Stream.ofNullable(type.getSuperclass()), Stream.of(type.getInterfaces()))
        .filter(parent -> parent != Object.class)
        .forEach(parent -> all.addAll(ancestry(parent)));
    return all;
  }

  private static String line(String head, Executable member) {
    return kind(member.getModifiers())
        + head
        + list(member.getGenericParameterTypes())
        + (member.getExceptionTypes().length == 0
            ? ""
            : " throws " + list(member.getExceptionTypes()));
  }

  private static String kind(int modifiers) {
    return (Modifier.isProtected(modifiers) ? "protected " : "")
        + (Modifier.isStatic(modifiers) ? "static " : "");
  }

  private static String list(Type[] types) {
    return Stream.of(types).map(Signatures::brief).collect(Collectors.joining(", ", "(", ")"));
  }

  private static String brief(Type type) {
    return type.getTypeName().replaceAll("\\b(java\\.(lang|util)|dev\\.aion)\\.", "");
  }
}
