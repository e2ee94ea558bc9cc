package org.ctqec.acceptance.trust;

import static java.util.stream.Collectors.joining;
import static org.junit.jupiter.api.Assertions.assertAll;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.ctqec.acceptance.Product;
import org.ctqec.acceptance.reference.Reference;
import org.ctqec.acceptance.trust.Audit.Finding;
import org.ctqec.acceptance.trust.Audit.Verdict;
import org.ctqec.api.Solver;
import org.ctqec.api.model.Problem;
import org.ctqec.api.model.Schedule;
import org.ctqec.api.model.SyndromeChannel;
import org.ctqec.host.internal.experiment.component.ChosenComponent;
import org.ctqec.host.internal.experiment.sweep.SweepPoint;
import org.ctqec.host.internal.plugin.Catalog;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/**
 * On random models, every result is right or warned of, and few are warned of. {@code
 * -Dmodels.seeds=17} or {@code =0-199} chooses seeds, {@code -Dmodels.solvers=exact,dense} chooses
 * solvers ({@code sectors} is {@code exact} on Pauli noise), and {@code -Dmodels.warnings} prints
 * the warnings too.
 */
class RandomModelsTest {
  private static final Catalog CATALOG = Catalog.load(List.of(Product.HOME.resolve("plugins")));

  /** Fewer results than this say little about a share. */
  private static final int ENOUGH_FOR_A_SHARE = 30;

  /** A model as the solvers get it, with its reference. */
  private record Trial(Model model, Problem problem, double rate, Reference reference) {
    /** Pauli noise and a syndrome recovery without errors. */
    boolean hasSectors() {
      return problem
              .withoutAncillas()
              .flatMap(own -> own.noise().pauliJumps(own.code()))
              .isPresent()
          && problem.recovery().action() instanceof SyndromeChannel syndrome
          && syndrome.measurementError() == 0;
    }

    /** What a series in κ/γ assumes. */
    boolean isPerturbative() {
      return problem.withoutAncillas().isPresent()
          && model.hasIdempotentRecovery()
          && rate >= 100 * reference.noiseNorm();
    }
  }

  /**
   * A method under test.
   *
   * @param solver the YAML that chooses it
   * @param mayWarn the share of its results that it may warn of or refuse
   */
  private record Subject(String name, String solver, double mayWarn, Predicate<Trial> applies) {}

  private static final List<Subject> SUBJECTS =
      List.of(
          new Subject("sectors", "exact", 0.02, Trial::hasSectors),
          new Subject("exact", "exact", 0.1, trial -> !trial.hasSectors()),
          new Subject(
              "shift-invert",
              "{type: exact, method: shift-invert}",
              0.25,
              trial ->
                  !trial.hasSectors() && trial.problem.recovery().schedule() == Schedule.POISSON),
          new Subject("dense", "dense", 0.3, trial -> true),
          new Subject(
              "perturbative",
              "{type: perturbative, order: 4, resum: true}",
              0.1,
              Trial::isPerturbative));

  private record Outcome(long seed, Subject subject, List<Finding> findings) {
    Verdict verdict() {
      return Collections.max(findings.stream().map(Finding::verdict).toList());
    }

    String describe(Verdict verdict) {
      return "\n# seed %d\n%s%s"
          .formatted(
              seed,
              RandomModel.draw(seed).yaml(subject.solver),
              findings.stream()
                  .filter(finding -> finding.verdict() == verdict)
                  .map(f -> "# %s %d %s %s\n".formatted(verdict, seed, subject.name, f.detail()))
                  .collect(joining()));
    }
  }

  @AfterAll
  static void closePlugins() {
    CATALOG.close();
  }

  @Test
  void aFewDozenModels() {
    check(System.getProperty("models.seeds", "0-35"));
  }

  /** Three modes nearly coincide, and rounding moves them a thousand times as far as usual. */
  @Test
  void denseWarnsOfAnIllConditionedModel() {
    Model model =
        new Model(
            """
            code: {type: stabilizer, generators: [ZZ]}
            noise:
              - {type: lindblad, jumps: [{operator: X0, rate: 1}]}
              - {type: lindblad, hamiltonian: 2.99e-10*(X0 + 0.7*Y1)}
              - {type: lindblad, jumps: [{operator: a0 + a1, rate: 0.0996}]}
            recovery: {rate: 5.8e6, type: syndrome}
            time: [0.0416]
            """,
            List.of(
                "0.5*(1 + Z0*Z1)",
                "0.4999992649994598*X0*(1 - Z0*Z1)",
                "8.573214099741124e-4*X1*(1 - Z0*Z1)"));
    Outcome outcome = audit(0, model, subjects("dense")).get(0);
    assertEquals(Verdict.WARNED, outcome.verdict(), outcome.findings::toString);
  }

  /** Three successive bases agree, while all lump the same modes that turn 9000 radians. */
  @Test
  void shiftInvertResolvesCloseFastModes() {
    Outcome outcome = audit(10113, RandomModel.draw(10113), subjects("shift-invert")).get(0);
    assertNotEquals(Verdict.WRONG, outcome.verdict(), outcome.findings::toString);
  }

  @Test
  @Tag("long")
  void modelsWithAncillas() {
    check(RandomModel.WITH_ANCILLAS + "-" + (RandomModel.WITH_ANCILLAS + 8));
  }

  @Test
  @Tag("long")
  void manyModelsWithAncillas() {
    check(RandomModel.WITH_ANCILLAS + "-" + (RandomModel.WITH_ANCILLAS + 59));
  }

  @Test
  @Tag("long")
  void modelsWithCircuits() {
    check(RandomModel.WITH_CIRCUITS + "-" + (RandomModel.WITH_CIRCUITS + 47));
  }

  @Test
  @Tag("long")
  void aThousandModels() {
    check("0-999");
  }

  private static void check(String range) {
    String[] ends = range.split("-", 2);
    String chosen =
        System.getProperty("models.solvers", "sectors,exact,shift-invert,dense,perturbative");
    List<Subject> subjects = subjects(chosen);
    List<Outcome> outcomes =
        LongStream.rangeClosed(Long.parseLong(ends[0]), Long.parseLong(ends[ends.length - 1]))
            .parallel()
            .mapToObj(seed -> audit(seed, RandomModel.draw(seed), subjects))
            .flatMap(List::stream)
            .toList();
    assertTrue(!outcomes.isEmpty(), "no solver of " + chosen + " applies to " + range);
    assertAll(
        subjects.stream()
            .map(
                s -> () -> report(s, outcomes.stream().filter(o -> o.subject.equals(s)).toList())));
  }

  private static List<Subject> subjects(String names) {
    return SUBJECTS.stream().filter(s -> List.of(names.split(",", -1)).contains(s.name)).toList();
  }

  private static List<Outcome> audit(long seed, Model model, List<Subject> subjects) {
    try {
      SweepPoint first = model.point(CATALOG, "dense");
      Problem problem = model.problem(first);
      Reference reference = new Reference(problem, first.rate());
      Trial trial = new Trial(model, problem, first.rate(), reference);
      List<Outcome> outcomes = new ArrayList<>();
      Optional<StateProbe> probe = StateProbe.draw(seed, problem, first.rate());
      for (Subject subject : subjects) {
        if (!subject.applies.test(trial)) {
          continue;
        }
        ChosenComponent<Solver> solver = model.point(CATALOG, subject.solver).solvers().get(0);
        Audit audit =
            new Audit(solver.component(), solver.arguments(), problem, first.rate(), reference);
        List<Finding> findings = new ArrayList<>(audit.findings(first.times()));
        // The series starts from the code space, so it refuses other states.
        probe
            .filter(state -> !(state.outside() && subject.name.equals("perturbative")))
            .ifPresent(state -> findings.addAll(audit.findings(first.times(), state)));
        outcomes.add(new Outcome(seed, subject, findings));
      }
      return outcomes;
    } catch (RuntimeException e) {
      throw new AssertionError("seed " + seed + " cannot be checked:\n" + model.yaml("dense"), e);
    }
  }

  private static void report(Subject subject, List<Outcome> outcomes) {
    List<Verdict> models = outcomes.stream().map(Outcome::verdict).toList();
    List<Verdict> results =
        outcomes.stream().flatMap(o -> o.findings.stream()).map(Finding::verdict).toList();
    if (System.getProperty("models.warnings") != null) {
      System.out.println(describe(outcomes, Verdict.WARNED));
    }
    System.out.printf(
        "%s, right/warned/wrong: models %s, results %s%n",
        subject.name, counts(models), counts(results));
    System.out.print(describe(outcomes, Verdict.WRONG));
    assertEquals(
        List.of(),
        outcomes.stream().filter(o -> o.verdict() == Verdict.WRONG).map(Outcome::seed).toList(),
        "seeds that " + subject.name + " gets wrong, printed above");
    assertTrue(
        results.size() < ENOUGH_FOR_A_SHARE
            || Collections.frequency(results, Verdict.WARNED) <= subject.mayWarn * results.size(),
        subject.name + " warns of more than " + subject.mayWarn + " of its results");
  }

  private static String describe(List<Outcome> outcomes, Verdict verdict) {
    return outcomes.stream()
        .filter(outcome -> outcome.verdict() == verdict)
        .map(outcome -> outcome.describe(verdict))
        .collect(joining());
  }

  private static String counts(List<Verdict> verdicts) {
    return Stream.of(Verdict.values())
        .map(verdict -> Integer.toString(Collections.frequency(verdicts, verdict)))
        .collect(joining("/"));
  }
}
