package org.ctqec.noise.calibration;

import java.util.SortedMap;
import org.ctqec.api.InputException;
import org.ctqec.api.Location;
import org.ctqec.api.internal.arrays.NumberLiteral;
import org.ctqec.api.internal.arrays.TextLine;
import org.ctqec.api.parameter.InputFile;

/**
 * T1 and T2 of one qubit as a file gives them. Devices list broken qubits without times, so these
 * are judged only when they are used.
 *
 * @param operational false where the file says that the qubit is out of service
 */
public record QubitTimes(Time t1, Time t2, boolean operational, Location place) {
  /**
   * Whether this entry under the name "operational" leaves a qubit in service; an empty one does.
   */
  static boolean isOperational(String entry) {
    return !entry.matches("(?i)no?|false|0(?:[.,]0*+)?");
  }

  /** A time as it was written, which may be empty, and its unit. */
  public record Time(String text, TimeScale unit) {
    /** The time in another unit, or NaN unless it is a number above 0. */
    public double in(TimeScale to) {
      double time =
          text.matches("(?i)\\+?\\.?inf(?:inity)?|∞")
              ? Double.POSITIVE_INFINITY
              : NumberLiteral.real(text).stream().filter(Double::isFinite).findAny().orElse(0);
      double converted = unit.convert(time, to);
      return converted >= Double.MIN_NORMAL ? converted : Double.NaN;
    }

    /** For a message about a time that cannot be used. */
    public String found() {
      return text.isEmpty() ? "none" : TextLine.quote(text);
    }
  }

  /** The qubits of a Qiskit backend-properties JSON or of a table, by their numbers. */
  public static SortedMap<Integer, QubitTimes> read(InputFile file) {
    // Comment lines and fences of Markdown are emptied, so that lines keep their numbers.
    String text = file.text().replace('\u00A0', ' ').replaceAll("(?m)^(?:#|//|```).*+", "");
    SortedMap<Integer, QubitTimes> qubits =
        text.strip().startsWith("{") || text.strip().startsWith("[")
            ? BackendProperties.read(text, new Location(file.name(), 0))
            : CalibrationTable.read(file);
    if (qubits.isEmpty()) {
      throw new InputException(new Location(file.name(), 0), "this lists no qubits");
    }
    return qubits;
  }
}
