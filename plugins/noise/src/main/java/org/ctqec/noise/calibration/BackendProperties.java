package org.ctqec.noise.calibration;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParseException;
import com.google.gson.JsonParser;
import com.google.gson.JsonPrimitive;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.ctqec.api.InputException;
import org.ctqec.api.Location;
import org.ctqec.api.internal.arrays.TextLine;

/**
 * Reads Qiskit's backend properties, in which {@code qubits} holds for each qubit a list of
 * measurements with {@code name}, {@code unit} and {@code value}.
 */
final class BackendProperties {
  /** Several times the file of a device with 1,000 qubits; its tree takes ten times as much. */
  private static final int MAX_CHARACTERS = 16 << 20;

  private BackendProperties() {}

  static SortedMap<Integer, QubitTimes> read(String text, Location file) {
    JsonElement root = parse(text, file);
    if (root instanceof JsonObject outer && !outer.has("qubits")) {
      root = outer.get("properties");
    }
    if (!(root instanceof JsonObject device && device.get("qubits") instanceof JsonArray list)) {
      throw new InputException(
          file,
          "expected Qiskit's backend properties, with a list under 'qubits'"
              + (text.contains("\"basis_gates\"")
                  ? "; this seems to be the backend's configuration"
                  : ""));
    }
    SortedMap<Integer, QubitTimes> qubits = new TreeMap<>();
    for (int qubit = 0; qubit < list.size(); qubit++) {
      if (!(list.get(qubit) instanceof JsonArray measured)) {
        throw new InputException(
            file, "qubit " + qubit + ": expected a list of measurements with name, unit and value");
      }
      qubits.put(
          qubit,
          new QubitTimes(
              time(measured, "T1", qubit, file),
              time(measured, "T2", qubit, file),
              measured.asList().stream()
                  .filter(entry -> text(entry, "name").equalsIgnoreCase("operational"))
                  .allMatch(entry -> QubitTimes.isOperational(text(entry, "value"))),
              file));
    }
    return qubits;
  }

  private static JsonElement parse(String text, Location file) {
    if (text.length() > MAX_CHARACTERS) {
      throw new InputException(file, "this passes the limit of " + (MAX_CHARACTERS >> 20) + " MiB");
    }
    try {
      return JsonParser.parseString(text);
    } catch (JsonParseException e) {
      Matcher line = Pattern.compile("at line (\\d{1,9})").matcher(String.valueOf(e.getMessage()));
      throw new InputException(
          new Location(file.source(), line.find() ? Integer.parseInt(line.group(1)) : 0),
          "this is not valid JSON: check its commas, brackets and quotes");
    }
  }

  private static QubitTimes.Time time(JsonArray measured, String name, int qubit, Location file) {
    List<JsonElement> named =
        measured.asList().stream()
            .filter(entry -> text(entry, "name").equalsIgnoreCase(name))
            .toList();
    if (named.isEmpty()) {
      return new QubitTimes.Time("", TimeScale.S);
    }
    String subject = name + " of qubit " + qubit;
    if (named.size() > 1) {
      throw new InputException(file, subject + " is given twice");
    }
    String unit = text(named.get(0), "unit");
    return new QubitTimes.Time(
        text(named.get(0), "value"),
        TimeScale.of(unit)
            .orElseThrow(
                () ->
                    new InputException(
                        file,
                        subject
                            + ": expected the unit s, ms, us or ns, found "
                            + TextLine.quote(unit))));
  }

  private static String text(JsonElement entry, String key) {
    return entry instanceof JsonObject fields && fields.get(key) instanceof JsonPrimitive value
        ? value.getAsString().strip()
        : "";
  }
}
