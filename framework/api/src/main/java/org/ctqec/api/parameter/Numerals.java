package org.ctqec.api.parameter;

import java.math.BigDecimal;
import org.ctqec.api.InputException;

/** Reads numbers as people write them, the same in every locale. */
final class Numerals {
  private static final int MAX_LENGTH = 400;

  private Numerals() {}

  static BigDecimal parse(String text) {
    if (text.length() > MAX_LENGTH) {
      throw new InputException("expected a number, found " + text.length() + " characters");
    }
    String plain = text.strip().replace('−', '-').replace('–', '-');
    if (plain.indexOf('_') >= 0) {
      plain = plain.replaceAll("(?<=\\d)_(?=\\d)", "");
    }
    BigDecimal number;
    try {
      number = new BigDecimal(plain);
    } catch (NumberFormatException e) {
      throw new InputException("expected a number, found '" + text + "'" + advice(plain));
    }
    double rounded = number.doubleValue();
    if (Double.isInfinite(rounded)
        || (number.signum() != 0 && Math.abs(rounded) < Double.MIN_NORMAL)) {
      throw new InputException(text + " is out of range: sizes go from 1e-307 to 1e308");
    }
    return number.signum() == 0 ? BigDecimal.ZERO : number;
  }

  static String show(double value) {
    return value == (long) value
        ? Long.toString((long) value)
        : Double.toString(value).replace(".0E", "E").replace('E', 'e');
  }

  private static String advice(String text) {
    if (text.matches("[-+]?[\\d.]*,[\\d,.]+([eE][-+]?\\d+)?")) {
      return ": write a decimal point, not a decimal comma, and no comma between thousands";
    }
    if (text.matches("(?i)[-+]?\\.?(inf|infinity|nan|∞)")) {
      return ": it must be finite";
    }
    if (text.matches("[-+]?[\\d.]+([eE][-+]?\\d+)?\\s*(/\\s*)?[\\p{L}%][\\p{L}/^⁻¹\\d\\s-]*")) {
      return ": leave out the unit, and give all rates and times in one unit of your choice";
    }
    return "";
  }
}
