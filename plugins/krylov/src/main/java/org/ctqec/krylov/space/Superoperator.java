package org.ctqec.krylov.space;

import java.util.function.BiFunction;
import org.ctqec.api.Context;

/** A linear map on Hermitian operators. Thread-safe. */
public interface Superoperator {
  /** Returns the image as a new vector. */
  BlockVector apply(BlockVector operator, Context context);

  /** An estimate from above of how much it can stretch a vector. */
  double norm();

  /** The map with this action and this {@link #norm}. */
  static Superoperator of(double norm, BiFunction<BlockVector, Context, BlockVector> action) {
    return new Superoperator() {
      @Override
      public BlockVector apply(BlockVector operator, Context context) {
        return action.apply(operator, context);
      }

      @Override
      public double norm() {
        return norm;
      }
    };
  }

  /** Returns this + weight · other. */
  default Superoperator plus(double weight, Superoperator other) {
    return weight == 0
        ? this
        : of(
            norm() + weight * other.norm(),
            (operator, context) ->
                apply(operator, context).add(weight, other.apply(operator, context)));
  }

  /** Returns this − I. */
  default Superoperator minusIdentity() {
    return of(norm() + 1, (operator, context) -> apply(operator, context).add(-1, operator));
  }

  /** Returns this ∘ first. */
  default Superoperator after(Superoperator first) {
    return of(
        norm() * first.norm(),
        (operator, context) -> apply(first.apply(operator, context), context));
  }
}
