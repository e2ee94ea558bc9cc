package org.ctqec.noise;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.util.List;
import java.util.Optional;
import org.ctqec.api.InputException;
import org.ctqec.api.Location;
import org.ctqec.api.model.Code;
import org.ctqec.api.model.Jump;
import org.ctqec.api.model.Lindbladian;
import org.ctqec.api.model.Operator;
import org.ctqec.api.model.StabilizerCode;
import org.ctqec.api.parameter.Arguments;
import org.ctqec.api.parameter.PerSite;
import org.junit.jupiter.api.Test;

class NoiseModelsTest {
  private static final Code PAIR = StabilizerCode.of("ZZ");

  private static List<String> jumps(Lindbladian noise) {
    return noise.jumps().stream().map(jump -> jump.operator() + " " + jump.rate()).toList();
  }

  @Test
  void pauliRatesMayDifferByQubit() {
    Arguments arguments =
        Arguments.defaults()
            .with(PauliNoise.X, PerSite.all(2))
            .with(PauliNoise.Z, PerSite.each(List.of(0.0, 3.0)));
    assertEquals(
        List.of("X0 2.0", "X1 2.0", "Z1 3.0"), jumps(new PauliNoise().create(arguments, PAIR)));
  }

  @Test
  void aListOfOneIsNotSpreadOverAllQubits() {
    Arguments arguments =
        Arguments.defaults()
            .with(PauliNoise.X, PerSite.each(List.of(1.0)), new Location("a.yaml", 4), List.of());
    InputException error =
        assertThrows(InputException.class, () -> new PauliNoise().create(arguments, PAIR));
    assertEquals(Optional.of(new Location("a.yaml", 4)), error.location());
  }

  @Test
  void relaxationDephasesByWhatT1DoesNotExplain() {
    Arguments arguments =
        Arguments.defaults()
            .with(Relaxation.T1, PerSite.all(2))
            .with(Relaxation.T2, PerSite.each(List.of(4.0, 1.0)));
    assertEquals(
        List.of("a0 0.5", "a1 0.5", "Z1 0.375"), jumps(new Relaxation().create(arguments, PAIR)));
    assertThrows(
        InputException.class,
        () -> new Relaxation().create(arguments.with(Relaxation.T2, PerSite.all(4.1)), PAIR));
  }

  @Test
  void aJumpOutOfRangeIsPointedAt() {
    List<Jump> listed =
        List.of(new Jump(Operator.parse("a0"), 1), new Jump(Operator.parse("a2"), 1));
    Location second = new Location("a.yaml", 6);
    Arguments arguments =
        Arguments.defaults()
            .with(LindbladNoise.JUMPS, listed, null, List.of(new Location("a.yaml", 5), second));
    assertEquals(
        Optional.of(second),
        assertThrows(InputException.class, () -> new LindbladNoise().create(arguments, PAIR))
            .location());
  }
}
