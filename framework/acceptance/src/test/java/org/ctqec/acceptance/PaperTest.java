package org.ctqec.acceptance;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** One run of {@code configs/paper}, held to arXiv:1411.2285. κ = 1 throughout. */
@Tag("long")
class PaperTest {
  private static final Path CONFIGS = Product.ROOT.resolve("configs/paper");

  @TempDir static Path out;

  private record Row(Map<String, String> cells) {
    double get(String column) {
      return Double.parseDouble(cells.get(column));
    }

    double gamma() {
      return get("recovery.rate");
    }

    double chi() {
      return Math.sqrt(gamma() * gamma() + 8 * gamma() + 4);
    }
  }

  @BeforeAll
  static void runTheFolder() {
    Product.run(out, "run", CONFIGS, "--out", out).expect(0);
  }

  private static List<Row> rows(String config, String table, String solver) {
    List<Row> rows =
        Csv.read(out.resolve(config).resolve(table + ".csv")).stream()
            .filter(cells -> cells.get("solver").equals(solver))
            .map(Row::new)
            .toList();
    assertFalse(rows.isEmpty());
    return rows;
  }

  @Test
  void theIndexLinksToAllTenFiguresInEveryFormat() throws IOException {
    String index = Files.readString(out.resolve("index.html"));
    for (int figure = 1; figure <= 10; figure++) {
      for (String format : List.of("png", "svg", "pdf")) {
        String file = String.format(Locale.ROOT, "/figure-%02d.%s", figure, format);
        assertTrue(index.contains(file), file);
      }
    }
  }

  @Test
  void distancesFollowTheFirstAndSecondOrderLaws() {
    for (Row row : rows("figure-01-first-order", "channel-distance", "first order")) {
      double t = row.get("t");
      assertEquals(row.gamma() == 0 ? t : 1 - Math.exp(-t), row.get("value"), 1e-12);
    }
    for (Row row : rows("figure-02-second-order", "channel-distance", "second order")) {
      double t = row.get("t");
      assertEquals(row.gamma() == 0 ? t * t / 2 : t - 1 + Math.exp(-t), row.get("value"), 1e-12);
    }
  }

  /** Table II, as the parts of a, b, c and d that are even and odd under the logical flip. */
  @Test
  void coefficientsMatchTheirTable() {
    for (Row row : rows("figure-03-coefficients", "error-probability", "exact")) {
      double gamma = row.gamma();
      double chi = row.chi();
      double slow = Math.exp(-(gamma + 4 - chi) / 2 * row.get("t"));
      double fast = Math.exp(-(gamma + 4 + chi) / 2 * row.get("t"));
      double leaked = Math.exp(-(gamma + 2) * row.get("t"));
      String error = row.cells.get("error");
      boolean inCodeSpace = error.equals("III") || error.equals("XXX");
      double even = (inCodeSpace ? 1 + 2 * gamma + 3 * leaked : 1 - leaked) / (4 * (gamma + 2));
      double odd =
          (inCodeSpace ? (chi + gamma + 1) * slow + (chi - gamma - 1) * fast : slow - fast)
              / (4 * chi);
      assertEquals(error.endsWith("II") ? even + odd : even - odd, row.get("value"), 1e-12);
    }
  }

  @Test
  void tiltsMatchTheirClosedForms() {
    for (Row row : rows("figure-06-tilt", "slow-modes", "exact")) {
      double lean = 1 + row.gamma() + (row.get("mode") < 2 ? row.gamma() : row.chi());
      assertEquals(1, Math.tan(row.get("tilt")) * lean / Math.sqrt(3), 1e-9, row::toString);
    }
  }

  @ParameterizedTest
  @CsvSource({"figure-07-three-qubit-error, 1.63, 2.34", "figure-10-five-qubit-error, 7.9, 0.94"})
  void secondOrderErrsAsTheFitsSay(String config, double slope, double shift) {
    List<Row> rows =
        rows(config, "infidelity", "perturbative").stream()
            .filter(row -> row.gamma() == 1e4 && (row.get("t") == 1 || row.get("t") == 5))
            .toList();
    assertEquals(2, rows.size());
    for (Row row : rows) {
      assertEquals(1, row.get("relative_error") / (slope / 1e4 * (row.get("t") + shift)), 0.1);
    }
  }

  @Test
  void theFiveQubitCodeMatchesItsClosedForm() {
    for (Row row : rows("figure-08-five-qubit-fidelity", "fidelity", "exact")) {
      double sum = row.gamma() + 8;
      double root = Math.sqrt(sum * sum - 60);
      double slow = (sum - root) / 2;
      double fast = (sum + root) / 2;
      double t = row.get("t");
      double transfer = (fast * Math.exp(-slow * t) - slow * Math.exp(-fast * t)) / root;
      assertEquals((1 + transfer) / 2, row.get("value"), 1e-12);
    }
  }

  @Test
  void decayRatesLeadWithThreeAndFifteen() {
    for (Row row : rows("text-decay-rate", "decay-rate", "second order")) {
      assertEquals(3, row.get("value") * row.gamma(), 1e-12);
    }
    assertEquals(15, rows("table-3-syndromes", "decay-series", "exact").get(1).get("value"));
  }

  @Test
  void theResummedSeriesHoldsAtAllTimes() {
    for (Row row : rows("text-validity", "infidelity", "resummed")) {
      assertEquals(0, row.get("relative_error"), 0.015, row::toString);
    }
  }

  @Test
  void inspectPrintsTheSyndromeTable() {
    String printed =
        Product.run(out, "inspect", CONFIGS.resolve("table-3-syndromes.yaml")).expect(0).out();
    String[] corrections =
        "IIIII XIIII IIZII IIIIX IIIIZ IZIII IIIXI IIIIY IXIII IIIZI ZIIII YIIII IIXII IYIII IIYII IIIYI"
            .split(" ", -1);
    for (int syndrome = 0; syndrome < corrections.length; syndrome++) {
      String line =
          Integer.toBinaryString(16 + syndrome).substring(1) + "\\W+" + corrections[syndrome];
      assertTrue(Pattern.compile(line).matcher(printed).find(), line + " in " + printed);
    }
  }
}
