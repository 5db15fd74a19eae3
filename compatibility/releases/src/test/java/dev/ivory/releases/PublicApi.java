package dev.ivory.releases;

import java.lang.annotation.Repeatable;
import java.lang.annotation.Retention;
import java.lang.annotation.Target;
import java.lang.reflect.Executable;
import java.lang.reflect.Field;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.lang.reflect.Type;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;

/** What a program can rely on in a type, and what a later version of the type takes away. */
final class PublicApi {
  private PublicApi() {}

  static List<String> breaks(Class<?> released, Class<?> current) {
    Set<String> lost = offers(released);
    lost.removeAll(offers(current));
    Set<String> added = demands(current);
    added.removeAll(demands(released));
    return Stream.concat(
            lost.stream().map("lost: "::concat), added.stream().map("demands: "::concat))
        .toList();
  }

  static boolean isVisible(int modifiers) {
    return Modifier.isPublic(modifiers) || Modifier.isProtected(modifiers);
  }

  private static Set<String> offers(Class<?> type) {
    Set<String> offers = new TreeSet<>();
    if (!isVisible(type.getModifiers())) {
      return offers;
    }
    offers.add(
        (type.isInterface() ? "interface " : "class ")
            + type.getName()
            + Arrays.toString(type.getTypeParameters()));
    if (isExtensible(type)) {
      offers.add("extensible");
    }
    addSupertypes(type, offers);
    Target target = type.getAnnotation(Target.class);
    if (target != null) {
      Arrays.stream(target.value()).forEach(place -> offers.add("target " + place));
      offers.add(
          type.getAnnotation(Retention.class) + " " + type.isAnnotationPresent(Repeatable.class));
    }
    for (Field field : type.getFields()) {
      offers.add(field.toGenericString());
    }
    Stream.of(type.getDeclaredConstructors(), type.getDeclaredMethods(), type.getMethods())
        .flatMap(Arrays::stream)
        .filter(member -> isVisible(member.getModifiers()))
        .forEach(member -> offers.add(signature(member)));
    return offers;
  }

  private static void addSupertypes(Class<?> type, Set<String> offers) {
    List<Type> parents = new ArrayList<>(List.of(type.getGenericInterfaces()));
    List<Class<?>> erased = new ArrayList<>(List.of(type.getInterfaces()));
    if (type.getSuperclass() != null) {
      parents.add(type.getGenericSuperclass());
      erased.add(type.getSuperclass());
    }
    for (int k = 0; k < parents.size(); k++) {
      if (isVisible(erased.get(k).getModifiers())) {
        offers.add("is " + parents.get(k).getTypeName());
      }
      addSupertypes(erased.get(k), offers);
    }
  }

  /** What users must write: abstract methods that they implement, and members with no default. */
  private static Set<String> demands(Class<?> type) {
    Set<String> demands = new TreeSet<>();
    for (Method method : isExtensible(type) ? type.getMethods() : new Method[0]) {
      if (Modifier.isAbstract(method.getModifiers()) && method.getDefaultValue() == null) {
        demands.add(signature(method));
      }
    }
    return demands;
  }

  private static boolean isExtensible(Class<?> type) {
    return !type.isSealed() && !Modifier.isFinal(type.getModifiers());
  }

  /** Without the declaring class, since a method may move up. */
  private static String signature(Executable member) {
    int kept = Modifier.PUBLIC | Modifier.PROTECTED | Modifier.STATIC;
    return Modifier.toString(member.getModifiers() & kept)
        + " "
        + (member instanceof Method method ? method.getGenericReturnType().getTypeName() + " " : "")
        + member.getName()
        + Arrays.toString(member.getGenericParameterTypes())
        + (member.isVarArgs() ? "..." : "")
        + Arrays.toString(member.getGenericExceptionTypes());
  }
}
