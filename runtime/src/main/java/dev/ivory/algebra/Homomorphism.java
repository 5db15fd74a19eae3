package dev.ivory.algebra;

import static java.util.Objects.requireNonNull;

import java.math.BigInteger;
import java.util.function.Function;

/**
 * A map between rings that keeps sums, products and 1. It may be partial.
 *
 * @param <S> the type of the source's elements
 * @param <T> the type of the target's elements
 */
public final class Homomorphism<S, T> {
  private final Ring<S> source;
  private final Ring<T> target;
  private final Function<? super S, ? extends T> map;

  private Homomorphism(Ring<S> source, Ring<T> target, Function<? super S, ? extends T> map) {
    this.source = requireNonNull(source);
    this.target = requireNonNull(target);
    this.map = requireNonNull(map);
  }

  /** Returns a function as a homomorphism. The caller vouches that it is one. */
  public static <S, T> Homomorphism<S, T> of(
      Ring<S> source, Ring<T> target, Function<? super S, ? extends T> map) {
    return new Homomorphism<>(source, target, map);
  }

  /** Returns the only homomorphism from the integers to a ring. */
  public static <T> Homomorphism<BigInteger, T> fromIntegers(Ring<T> target) {
    return of(Rings.integers(), target, target::of);
  }

  /** Returns the ring that the map starts at. */
  public Ring<S> source() {
    return source;
  }

  /** Returns the ring that the map ends in. */
  public Ring<T> target() {
    return target;
  }

  /**
   * Returns an element's image.
   *
   * @throws ArithmeticException if the map is partial and the element has none
   */
  public T apply(S element) {
    return map.apply(element);
  }

  /**
   * Returns this map followed by another.
   *
   * @throws IllegalArgumentException if the other does not start where this one ends
   */
  public <U> Homomorphism<S, U> andThen(Homomorphism<T, U> next) {
    next.checkSource(target);
    return of(source, next.target, element -> next.apply(apply(element)));
  }

  /** Returns the two rings, with an arrow between them. */
  @Override
  public String toString() {
    return source + " → " + target;
  }

  void checkSource(Ring<S> wanted) {
    if (!source.equals(wanted)) {
      throw new IllegalArgumentException("the map " + this + " does not start at " + wanted);
    }
  }
}
