package org.ctqec.exact.general;

import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.Predicate;
import org.ctqec.krylov.ReducedModel;

/**
 * Approximations on 2, 4, 6, 8, 11… levels, of which two neighbours are compared until they agree.
 * The sequence is fixed, so a result does not depend on how far the basis had grown before.
 */
final class Refinement {
  /** Past this, the small matrices are no longer small. */
  static final int MAX_SIZE = 2048;

  /** Only approximations up to this size are kept for the next search. */
  private static final int KEPT_SIZE = 128;

  /** A value and, to judge its error by, the same value on fewer levels. */
  record Pair<T>(T fine, T coarse) {
    <U> Pair<U> map(Function<T, U> function) {
      U value = function.apply(fine);
      return new Pair<>(value, coarse.equals(fine) ? value : function.apply(coarse));
    }
  }

  private final IntFunction<Approximation> approximations;
  private final int maxOrder;
  private final Map<Integer, Approximation> kept = new ConcurrentHashMap<>();

  /** If no logical error shows within {@code maxOrder} levels, there is none. */
  Refinement(IntFunction<Approximation> approximations, int maxOrder) {
    this.approximations = approximations;
    this.maxOrder = maxOrder;
  }

  /** The same sequence, whose further members come from another source. */
  Refinement continuedBy(IntFunction<Approximation> source) {
    Refinement continued = new Refinement(source, maxOrder);
    continued.kept.putAll(kept);
    return continued;
  }

  /**
   * The first pair whose values agree, or the last one that memory and {@code affordable} sizes
   * allow. In a space that has closed, both values are the same.
   */
  <T> Pair<T> until(
      Function<Approximation, T> value, Predicate<Pair<T>> agree, Predicate<Integer> affordable) {
    int levels = 2;
    ReducedModel model = approximation(levels).model();
    T first = value.apply(approximation(levels));
    Pair<T> pair = new Pair<>(first, model.depth().closed() ? first : value.apply(approximation(1)));
    while (!model.depth().closed()) {
      levels += Math.max(2, levels * 3 / 8);
      int size = model.size() * levels / model.depth().levels();
      if (size > MAX_SIZE || !affordable.test(size)) {
        break;
      }
      Approximation next = approximation(levels);
      if (next.model().size() == model.size()) {
        break;
      }
      model = next.model();
      T fine = value.apply(next);
      pair = new Pair<>(fine, model.depth().closed() ? fine : pair.fine());
      boolean blind = model.depth().firstEscape() == levels && levels < maxOrder;
      if (!model.depth().closed() && !blind && agree.test(pair)) {
        break;
      }
    }
    return pair;
  }

  private Approximation approximation(int levels) {
    Approximation approximation = kept.get(levels);
    if (approximation == null) {
      approximation = approximations.apply(levels);
      if (approximation.model().size() <= KEPT_SIZE) {
        kept.put(levels, approximation);
      }
    }
    return approximation;
  }
}
