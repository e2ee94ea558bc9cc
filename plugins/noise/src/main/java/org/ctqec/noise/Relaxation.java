package org.ctqec.noise;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.SortedMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.ctqec.api.InputException;
import org.ctqec.api.NoiseModel;
import org.ctqec.api.model.Code;
import org.ctqec.api.model.Lindbladian;
import org.ctqec.api.model.SiteOperator;
import org.ctqec.api.parameter.Arguments;
import org.ctqec.api.parameter.InputFile;
import org.ctqec.api.parameter.Parameter;
import org.ctqec.api.parameter.PerSite;
import org.ctqec.api.parameter.ValueType;
import org.ctqec.noise.calibration.QubitTimes;
import org.ctqec.noise.calibration.TimeScale;
import org.pf4j.Extension;

/** Populations of a bare qubit decay as e^(−t/T1), and its coherences as e^(−t/T2). */
@Extension
public final class Relaxation implements NoiseModel {
  private static final ValueType<PerSite> TIMES = PerSite.of(new ValueType.PositiveOrInfinite());

  static final Parameter<PerSite> T1 =
      Parameter.of("t1", TIMES, "Energy relaxation time, for all qubits or for each").optional();
  static final Parameter<PerSite> T2 =
      Parameter.of("t2", TIMES, "Coherence time, at most 2·t1").optional();
  static final Parameter<InputFile> FILE =
      Parameter.of("file", ValueType.file(), "A device's calibration, in place of t1 and t2")
          .optional();
  static final Parameter<List<Integer>> QUBITS =
      Parameter.of(
              "qubits",
              ValueType.integer(0, Integer.MAX_VALUE).list(),
              "The device's qubit for each site; when absent, all of the file's in order")
          .optional();
  static final Parameter<TimeScale> UNIT =
      Parameter.of(
              "unit",
              ValueType.choice(TimeScale.class),
              "The experiment's unit of time, to which the file's times are converted")
          .orElse("us");
  static final Parameter<Boolean> CAP_T2 =
      Parameter.of("cap-t2", ValueType.flag(), "Lower a T2 above 2·T1 to that, with a warning")
          .orElse("false");

  /** The times of a site, with the number by which the user knows its qubit. */
  private record Qubit(int number, double t1, double t2) {}

  @Override
  public String name() {
    return "relaxation";
  }

  @Override
  public String summary() {
    return "|0⟩⟨1| on each qubit at rate 1/t1, and Z at rate (1/t2 − 1/(2·t1))/2";
  }

  @Override
  public List<Parameter<?>> parameters() {
    return List.of(T1, T2, FILE, QUBITS, UNIT, CAP_T2);
  }

  @Override
  public Lindbladian create(Arguments arguments, Code code) {
    boolean fromFile = arguments.find(FILE).isPresent();
    if (arguments.find(T1).isPresent() == fromFile || arguments.find(T2).isPresent() == fromFile) {
      throw new InputException("relaxation needs either t1 and t2, or file");
    }
    List<Qubit> qubits = fromFile ? measured(arguments, code.sites()) : listed(arguments, code);
    List<Qubit> above = qubits.stream().filter(qubit -> qubit.t2 > 2 * qubit.t1).toList();
    if (!above.isEmpty()) {
      // The cure comes first, since a long message is cut short.
      String named =
          above.stream()
              .map(
                  qubit ->
                      "qubit %s (T2 = %s, 2·T1 = %s)"
                          .formatted(qubit.number, shown(qubit.t2), shown(2 * qubit.t1)))
              .collect(Collectors.joining(", "));
      if (!arguments.get(CAP_T2)) {
        throw arguments.error(
            fromFile ? FILE : T2,
            "no qubit can have T2 above 2·T1; set cap-t2: true to lower it to that for " + named);
      }
      arguments.warn("T2 is above 2·T1, and was lowered to that, for " + named);
    }
    List<Double> damping = qubits.stream().map(qubit -> 1 / qubit.t1).toList();
    List<Double> dephasing =
        qubits.stream().map(qubit -> Math.max(0, 1 / qubit.t2 - 1 / (2 * qubit.t1))).toList();
    return SiteJumps.of(SiteOperator.LOWER, damping, 1, code)
        .plus(SiteJumps.of(SiteOperator.Z, dephasing, 0.5, code));
  }

  private static List<Qubit> listed(Arguments arguments, Code code) {
    if (arguments.find(QUBITS).isPresent() || arguments.get(UNIT) != TimeScale.US) {
      throw arguments.error(
          arguments.find(QUBITS).isPresent() ? QUBITS : UNIT, "this applies only to a file");
    }
    List<Double> t1 = SiteJumps.values(arguments, T1, code);
    List<Double> t2 = SiteJumps.values(arguments, T2, code);
    return IntStream.range(0, code.sites())
        .mapToObj(site -> new Qubit(site, t1.get(site), t2.get(site)))
        .toList();
  }

  private static List<Qubit> measured(Arguments arguments, int sites) {
    SortedMap<Integer, QubitTimes> device = QubitTimes.read(arguments.get(FILE));
    String extent =
        "the file has %s qubits, from %s to %s"
            .formatted(device.size(), device.firstKey(), device.lastKey());
    List<Integer> numbers = arguments.find(QUBITS).orElse(List.copyOf(device.keySet()));
    if (numbers.size() != sites || new HashSet<>(numbers).size() != sites) {
      throw arguments.error(
          QUBITS,
          "expected a list of " + sites + " different qubits, one for each site; " + extent);
    }
    TimeScale unit = arguments.get(UNIT);
    List<Qubit> qubits = new ArrayList<>();
    List<String> unusable = new ArrayList<>();
    List<String> outOfService = new ArrayList<>();
    QubitTimes firstUnusable = null;
    for (int number : numbers) {
      QubitTimes times = device.get(number);
      if (times == null) {
        throw arguments.error(QUBITS, qubits.size(), "there is no qubit " + number + "; " + extent);
      }
      Qubit qubit = new Qubit(number, times.t1().in(unit), times.t2().in(unit));
      if (Double.isNaN(qubit.t1) || Double.isNaN(qubit.t2)) {
        firstUnusable = firstUnusable == null ? times : firstUnusable;
        unusable.add(
            "qubit %s has %s and %s".formatted(number, times.t1().found(), times.t2().found()));
      }
      if (!times.operational()) {
        outOfService.add("qubit " + number);
      }
      qubits.add(qubit);
    }
    if (firstUnusable != null) {
      throw new InputException(
          firstUnusable.place(),
          "T1 and T2 must be numbers above 0, so choose other qubits: "
              + String.join(", ", unusable));
    }
    if (!outOfService.isEmpty()) {
      arguments.warn(
          "%s marks %s as not operational, so those times may be stale; choose others with qubits"
              .formatted(arguments.get(FILE).name(), String.join(", ", outOfService)));
    }
    return qubits;
  }

  private static String shown(double time) {
    if (Double.isInfinite(time)) {
      return ".inf";
    }
    BigDecimal rounded = BigDecimal.valueOf(time).round(new MathContext(6)).stripTrailingZeros();
    return Math.abs(rounded.scale()) < 12 ? rounded.toPlainString() : rounded.toString();
  }
}
