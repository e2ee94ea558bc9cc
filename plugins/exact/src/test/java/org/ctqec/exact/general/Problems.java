package org.ctqec.exact.general;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.ctqec.api.model.Channel;
import org.ctqec.api.model.Code;
import org.ctqec.api.model.CodeSpaceChannel;
import org.ctqec.api.model.Complex;
import org.ctqec.api.model.Decoding;
import org.ctqec.api.model.Dissipation;
import org.ctqec.api.model.Jump;
import org.ctqec.api.model.Ket;
import org.ctqec.api.model.KrausChannel;
import org.ctqec.api.model.Lindbladian;
import org.ctqec.api.model.Operator;
import org.ctqec.api.model.PauliString;
import org.ctqec.api.model.Problem;
import org.ctqec.api.model.Recovery;
import org.ctqec.api.model.Schedule;
import org.ctqec.api.model.SiteOperator;
import org.ctqec.api.model.StabilizerCode;
import org.ctqec.api.model.SyndromeChannel;
import org.ctqec.api.parameter.Arguments;
import org.ctqec.codes.FiveQubit;
import org.ctqec.codes.Steane;
import org.ctqec.codes.ThreeQubit;
import org.ctqec.decoders.AutoDecoder;

/** Problems for the tests, named and random. */
final class Problems {
  static final StabilizerCode THREE =
      (StabilizerCode) new ThreeQubit().create(Arguments.defaults());
  static final StabilizerCode FIVE = (StabilizerCode) new FiveQubit().create(Arguments.defaults());
  static final StabilizerCode STEANE = (StabilizerCode) new Steane().create(Arguments.defaults());

  private static final List<List<Integer>> DIMENSIONS =
      List.of(List.of(2, 2, 2), List.of(5), List.of(2, 3), List.of(3, 3), List.of(2, 2));

  /** Those that need a qubit come first. */
  private static final List<SiteOperator> LETTERS = List.copyOf(EnumSet.allOf(SiteOperator.class));

  private Problems() {}

  static StabilizerCode repetition(int size) {
    List<PauliString> checks =
        IntStream.range(1, size).mapToObj(q -> PauliString.of(size, 'Z', q - 1, q)).toList();
    return StabilizerCode.of(size, checks, List.of(), List.of());
  }

  /** The jump, in which # stands for the site, at this rate on every site. */
  static Lindbladian onEach(Code code, String jump, double rate) {
    return Lindbladian.of(
        IntStream.range(0, code.sites())
            .mapToObj(site -> new Jump(Operator.parse(jump.replace("#", "" + site)), rate))
            .toList());
  }

  static Lindbladian depolarizing(Code code) {
    return onEach(code, "X#", 0.25).plus(onEach(code, "Y#", 0.25)).plus(onEach(code, "Z#", 0.25));
  }

  static Lindbladian hamiltonian(String operator) {
    return Lindbladian.of(Operator.parse(operator), List.of());
  }

  static Problem syndrome(StabilizerCode code, Lindbladian noise) {
    return syndrome(code, noise, 0, Schedule.POISSON);
  }

  static Problem syndrome(StabilizerCode code, Lindbladian noise, double error, Schedule schedule) {
    Decoding decoding = new AutoDecoder().create(Arguments.defaults(), code, noise, schedule, 1);
    SyndromeChannel flawless = new SyndromeChannel(decoding, 0);
    return new Problem(
        code, noise, new Recovery(new SyndromeChannel(decoding, error), schedule, flawless));
  }

  /** The three-qubit code, with a jump that pumps each single flip back. */
  static Problem pumped(Lindbladian noise) {
    List<Jump> jumps = new ArrayList<>();
    for (int q = 0; q < 3; q++) {
      String jump = "0.25*X%1$d*(1 - Z%1$d*Z%2$d)*(1 - Z%1$d*Z%3$d)";
      jumps.add(new Jump(Operator.parse(jump.formatted(q, (q + 1) % 3, (q + 2) % 3)), 1));
    }
    Channel readout = syndrome(THREE, noise).recovery().readout();
    return new Problem(
        THREE,
        noise,
        new Recovery(new Dissipation(Lindbladian.of(jumps)), Schedule.POISSON, readout));
  }

  /** Any kind of code, noise, recovery and schedule, with the noise multiplied by the scale. */
  static Problem random(long seed, double scale) {
    Random random = new Random(new Random(seed).nextLong());
    Schedule schedule = random.nextInt(3) == 0 ? Schedule.PERIODIC : Schedule.POISSON;
    int kind = random.nextInt(6);
    if (kind < 2) {
      StabilizerCode code =
          List.of(THREE, StabilizerCode.of("-XYZ", "ZZI"), StabilizerCode.of("YZX"))
              .get(random.nextInt(3));
      Lindbladian noise = generator(code.dimensions(), scale, random);
      return syndrome(code, noise, kind * 0.2 * random.nextDouble(), schedule);
    }
    List<Integer> dimensions = DIMENSIONS.get(random.nextInt(DIMENSIONS.size()));
    List<Ket> basis = orthonormal(dimensions, random);
    int words = basis.size() >= 8 && random.nextBoolean() ? 4 : 2;
    Code code = Code.of(dimensions, basis.subList(0, words));
    Lindbladian noise = generator(dimensions, scale, random);
    Channel intoCode = branches(kind == 3 ? orthonormal(dimensions, random) : basis, words);
    Recovery recovery =
        switch (kind) {
          case 4 -> new Recovery(kraus(dimensions, random), schedule, intoCode);
          case 5 ->
              new Recovery(
                  new Dissipation(generator(dimensions, 1, random)), Schedule.POISSON, intoCode);
          default -> Recovery.of(intoCode, schedule);
        };
    return new Problem(code, noise, recovery);
  }

  private static Channel branches(List<Ket> basis, int words) {
    return new CodeSpaceChannel(
        () -> List.of(basis.subList(0, words), basis.subList(words, 2 * words)));
  }

  /** Damps site 0 if it is a qubit; else a mixture of phases, which needs no square root. */
  private static Channel kraus(List<Integer> dimensions, Random random) {
    double angle = random.nextDouble();
    if (dimensions.get(0) != 2) {
      return new KrausChannel(
          List.of(
              Operator.IDENTITY.times(Math.cos(angle)),
              Operator.parse("1j").times(Math.sin(angle))));
    }
    Operator excited = Operator.parse("n0").times(Math.cos(angle) - 1);
    return new KrausChannel(
        List.of(Operator.IDENTITY.plus(excited), Operator.parse("a0").times(Math.sin(angle))));
  }

  private static Lindbladian generator(List<Integer> dimensions, double scale, Random random) {
    Operator half = operator(dimensions, random);
    List<Jump> jumps = new ArrayList<>();
    for (int count = 1 + random.nextInt(3); count > 0; count--) {
      jumps.add(new Jump(operator(dimensions, random), scale * random.nextDouble()));
    }
    return Lindbladian.of(half.plus(half.adjoint()).times(scale), jumps);
  }

  private static Operator operator(List<Integer> dimensions, Random random) {
    Operator sum = Operator.ZERO;
    for (int terms = 1 + random.nextInt(3); terms > 0; terms--) {
      Operator product =
          Operator.scalar(new Complex(random.nextGaussian(), random.nextGaussian()).times(0.4));
      for (int factors = 1 + random.nextInt(2); factors > 0; factors--) {
        int site = random.nextInt(dimensions.size());
        int letter = dimensions.get(site) == 2 ? random.nextInt(6) : 3 + random.nextInt(3);
        product = product.times(Operator.of(LETTERS.get(letter), site));
      }
      sum = sum.plus(product);
    }
    return sum;
  }

  private static List<Ket> orthonormal(List<Integer> dimensions, Random random) {
    int size = dimensions.stream().reduce(1, Math::multiplyExact);
    List<Ket> basis = new ArrayList<>();
    while (basis.size() < size) {
      Ket ket =
          new Ket(random.doubles(size, -1, 1).toArray(), random.doubles(size, -1, 1).toArray());
      for (int pass = 0; pass < 2; pass++) {
        for (Ket earlier : basis) {
          ket = ket.plus(earlier.dot(ket).times(-1), earlier);
        }
      }
      basis.add(ket.times(new Complex(1 / ket.norm(), 0)));
    }
    return basis;
  }
}
