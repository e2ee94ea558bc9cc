package org.ctqec.perturbative.pauli;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.ctqec.api.capability.DecaySeries;
import org.ctqec.perturbative.series.DysonWeights;
import org.ctqec.sectors.DecayExpansion;
import org.ctqec.sectors.Mixture;
import org.ctqec.sectors.PauliProblem;
import org.ctqec.sectors.Sectors;

/**
 * The products N^a (R N^b₁) … (R N^b_p) of {@link DysonWeights}, which are numbers in a sector: R
 * N^b R is the moment M_b of φ, and the last N^a is the moment F_a of what is observed. Those of
 * order m with p recoveries add up to the u^m term of F(u) (M(u) − 1)^p, a whole number of ticks^m.
 * Thread-safe.
 */
final class MomentProducts {
  private final PauliProblem problem;
  private final int order;
  private final int lastOrder;
  private final int recoveries;
  private final Map<Mixture, List<BigInteger>> moments = new ConcurrentHashMap<>();
  private final Map<List<List<BigInteger>>, BigInteger[][]> tables = new ConcurrentHashMap<>();

  private final Map<Mixture, List<DecaySeries.Fraction>> decays = new ConcurrentHashMap<>();

  MomentProducts(Sectors sectors, int order) {
    this.problem = sectors.problem();
    this.order = order;
    int last = order + 2;
    for (Mixture sector : sectors.distinct().keySet()) {
      for (int leading : leadingOrders(sector, problem)) {
        last = Math.max(last, (order / leading + 1) * leading);
      }
    }
    lastOrder = last;
    recoveries =
        sectors.effectiveness().isEmpty() ? 0 : last / (sectors.effectiveness().getAsInt() + 1);
  }

  /**
   * The first order of a sector, and each later one at which stronger jumps begin to fail. Failures
   * of one kind add a jump at a total rate of at most 2ν in any of m places, so a moment M_m that
   * passes 2mν times the one before holds a new kind.
   */
  private static List<Integer> leadingOrders(Mixture sector, PauliProblem problem) {
    List<Integer> orders = new ArrayList<>();
    int first = sector.leadingOrder();
    if (first > 0) {
      orders.add(first);
      BigInteger[] moments = sector.moments(problem.maxLeadingOrder());
      for (int m = first + 1; m < moments.length; m++) {
        BigInteger growth = BigInteger.valueOf(2L * m).shiftLeft(problem.scale().exponent());
        if (moments[m].abs().compareTo(moments[m - 1].abs().multiply(growth)) > 0) {
          orders.add(m);
        }
      }
    }
    return orders;
  }

  /** The last order that is kept. */
  int order() {
    return order;
  }

  /**
   * The last order that is looked at: far enough for the next power of t of every leading order.
   */
  int lastOrder() {
    return lastOrder;
  }

  /** The most recoveries in a non-zero product. */
  int recoveries() {
    return recoveries;
  }

  /** The moments through {@link #lastOrder}. */
  List<BigInteger> moments(Mixture mixture) {
    return doubleMoments(mixture).subList(0, lastOrder + 1);
  }

  /** The moments through twice {@link #lastOrder}, as a squared norm needs. */
  List<BigInteger> doubleMoments(Mixture mixture) {
    return moments.computeIfAbsent(mixture, key -> List.of(key.moments(2 * lastOrder)));
  }

  /** The series of a sector's decay rate, through {@link #lastOrder}. */
  List<DecaySeries.Fraction> decaySeries(Mixture sector) {
    return decays.computeIfAbsent(
        sector, key -> DecayExpansion.of(key.moments(lastOrder), problem));
  }

  /** The sums of the products, by p and then m. */
  BigInteger[][] sums(List<BigInteger> sector, List<BigInteger> observed) {
    return tables.computeIfAbsent(List.of(sector, observed), key -> tabulate(sector, observed));
  }

  private BigInteger[][] tabulate(List<BigInteger> sector, List<BigInteger> observed) {
    BigInteger[][] sums = new BigInteger[recoveries + 1][lastOrder + 1];
    sums[0] = observed.toArray(new BigInteger[0]);
    for (int p = 1; p <= recoveries; p++) {
      for (int m = 0; m <= lastOrder; m++) {
        BigInteger sum = BigInteger.ZERO;
        for (int b = 1; b <= m; b++) {
          sum = sum.add(sector.get(b).multiply(sums[p - 1][m - b]));
        }
        sums[p][m] = sum;
      }
    }
    return sums;
  }
}
