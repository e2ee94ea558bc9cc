package org.ctqec.testkit;

import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.stream.Stream;
import org.ctqec.api.CodeFamily;
import org.ctqec.api.Component;
import org.ctqec.api.Context;
import org.ctqec.api.Decoder;
import org.ctqec.api.InputException;
import org.ctqec.api.NoiseModel;
import org.ctqec.api.Observable;
import org.ctqec.api.RecoveryScheme;
import org.ctqec.api.Solver;
import org.ctqec.api.measure.Column;
import org.ctqec.api.measure.Evaluation;
import org.ctqec.api.measure.Measurement;
import org.ctqec.api.model.Channel;
import org.ctqec.api.model.Code;
import org.ctqec.api.model.CodeSpaceChannel;
import org.ctqec.api.model.Decoding;
import org.ctqec.api.model.KrausChannel;
import org.ctqec.api.model.Lindbladian;
import org.ctqec.api.model.Operator;
import org.ctqec.api.model.PauliString;
import org.ctqec.api.model.Problem;
import org.ctqec.api.model.Recovery;
import org.ctqec.api.model.Schedule;
import org.ctqec.api.model.StabilizerCode;
import org.ctqec.api.parameter.Arguments;
import org.ctqec.api.parameter.Parameter;
import org.ctqec.api.parameter.ValueType;
import org.ctqec.api.solve.Plan;
import org.ctqec.api.solve.Reduction;
import org.ctqec.api.solve.Request;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.function.Executable;

/** Each contract is shown a component with the fault that it is there to find. */
class ContractsCatchFaultsTest {
  private abstract static class Named implements Component {
    @Override
    public String name() {
      return "Faulty Name";
    }

    @Override
    public String summary() {
      return "A component with a fault";
    }
  }

  private abstract static class Family extends Named implements CodeFamily {}

  private abstract static class Noise extends Named implements NoiseModel {}

  private abstract static class Scheme extends Named implements RecoveryScheme {}

  private abstract static class Corrector extends Named implements Decoder {}

  private abstract static class Method extends Named implements Solver {}

  private abstract static class Quantity extends Named implements Observable {}

  @Test
  void codeThatChangesBetweenCalls() {
    var codes = List.of(SmallCodes.THREE_QUBIT, SmallCodes.FIVE_QUBIT).iterator();
    var contract =
        new CodeFamilyContract() {
          @Override
          protected CodeFamily component() {
            return new Family() {
              @Override
              public Code create(Arguments arguments) {
                return codes.next();
              }
            };
          }
        };
    assertCaught("anew", contract::makesTheSameCodeEveryTime);
    assertCaught("lower case", contract::describesItself);
    assertCaught("@Extension", contract::isAnExtension);
  }

  @Test
  void noiseThatIsNotHermitianOrHasABadDefault() {
    var parameter = Parameter.of("rate", ValueType.nonNegative(), "A rate").orElse("-1");
    var contract =
        new NoiseModelContract() {
          @Override
          protected NoiseModel component() {
            return new Noise() {
              @Override
              public List<Parameter<?>> parameters() {
                return List.of(parameter);
              }

              @Override
              public Lindbladian create(Arguments arguments, Code code) {
                return Lindbladian.of(Operator.parse("a0"), List.of());
              }
            };
          }
        };
    assertCaught("the Hamiltonian", contract::describesAValidLindbladian);
    assertCaught("the default of rate", contract::declaresItsParameters);
  }

  @Test
  void recoveryThatLosesTrace() {
    recovery((code, rate) -> kraus("0.6*X0", "0.8*Z1")).preservesTheTrace();
    assertCaught("Σ K†K", recovery((code, rate) -> kraus("0.6*X0", "0.7*Z1"))::preservesTheTrace);
  }

  @Test
  void recoveryWhoseBranchesOverlap() {
    recovery((code, rate) -> branches(code, 1)).preservesTheTrace();
    assertCaught("Σ WW†", recovery((code, rate) -> branches(code, 2))::preservesTheTrace);
  }

  @Test
  void recoveryThatSecretlyDependsOnTheRate() {
    var contract = recovery((code, rate) -> kraus(rate > 10 ? "X0" : "Z0"));
    assertCaught("dependsOnRate", contract::changesWithTheRateOnlyIfDeclared);
  }

  @Test
  void decoderThatIgnoresTheSyndrome() {
    record Heavy(StabilizerCode code, boolean minimumWeight) implements Decoding {
      @Override
      public PauliString correction(BitSet syndrome) {
        return PauliString.parse("X".repeat(code.sites()));
      }
    }
    var contract =
        new DecoderContract() {
          @Override
          protected Decoder component() {
            return new Corrector() {
              @Override
              public Decoding create(
                  Arguments given,
                  StabilizerCode code,
                  Lindbladian noise,
                  Schedule when,
                  double rate) {
                return new Heavy(code, true);
              }
            };
          }
        };
    assertCaught("the syndrome of XXX", contract::correctionsHaveTheirSyndromes);
    assertCaught("outweighs", contract::minimumWeightCorrectionsAreNoHeavierThanTheirErrors);
  }

  @Test
  void solverThatIsSlightlyWrongOrRefusesEverything() {
    solver(5, 1).matchesSolvedSystems();
    assertCaught("five-qubit code", solver(5, 1 + 1e-7)::matchesSolvedSystems);
    assertCaught("no result", solver(7, 1)::matchesSolvedSystems);
  }

  @Test
  void observableThatWritesNaN() {
    record Undefined(String title, Set<Class<?>> needs, List<Column> columns)
        implements Measurement {
      @Override
      public void measure(Evaluation evaluation) {
        evaluation.row(Double.NaN);
      }
    }
    var contract =
        new ObservableContract() {
          @Override
          protected Observable component() {
            return new Quantity() {
              @Override
              public Measurement create(Arguments arguments, Code code) {
                return new Undefined("nothing", Set.of(), List.of(Column.VALUE));
              }
            };
          }
        };
    assertCaught("NaN does not fit", contract::fillsItsColumnsTheSameWayEveryTime);
  }

  private static Channel kraus(String... operators) {
    return new KrausChannel(Stream.of(operators).map(Operator::parse).toList());
  }

  private static Channel branches(Code code, int copies) {
    return new CodeSpaceChannel(() -> Collections.nCopies(copies, code.codewords()));
  }

  private static RecoverySchemeContract recovery(BiFunction<Code, Double, Channel> channel) {
    return new RecoverySchemeContract() {
      @Override
      protected RecoveryScheme component() {
        return new Scheme() {
          @Override
          public Recovery create(Arguments arguments, Code code, Lindbladian noise, double rate) {
            return Recovery.of(channel.apply(code, rate), Schedule.POISSON);
          }
        };
      }
    };
  }

  /** Answers codes of one size with the five-qubit solution, at a multiple of the right γ. */
  private static SolverContract solver(int sites, double factor) {
    record Scaled(String method, Set<Class<?>> capabilities, double factor) implements Plan {
      @Override
      public Reduction prepare(Context context) {
        return (rate, unused) -> SolvedSystem.fiveQubit().solution().apply(rate * factor);
      }
    }
    return new SolverContract() {
      @Override
      protected Solver component() {
        return new Method() {
          @Override
          public Plan plan(Arguments arguments, Problem problem, Request request) {
            if (problem.code().sites() != sites) {
              throw new InputException("refused");
            }
            return new Scaled("closed form", SolvedSystem.CAPABILITIES, factor);
          }
        };
      }
    };
  }

  private static void assertCaught(String complaint, Executable test) {
    String message = assertThrows(AssertionError.class, test).getMessage();
    assertTrue(message.contains(complaint), message);
  }
}
