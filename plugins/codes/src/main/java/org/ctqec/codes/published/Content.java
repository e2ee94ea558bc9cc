package org.ctqec.codes.published;

import java.util.List;
import org.ctqec.api.parameter.InputFile;

/** What a code file holds. Its form is told from its content, so it may have any name. */
sealed interface Content {
  /** Lines of Pauli strings, still to be read. */
  record Strings(List<Line> lines, Place place) implements Content {}

  /** Matrices; from a file, at least one. */
  record Matrices(List<BitMatrix> matrices) implements Content {}

  /** One matrix, or its transpose. */
  record EitherWay(Alist alist) implements Content {}

  static Content of(InputFile file) {
    Place whole = new Place.InFile(file.name(), 0);
    byte[] bytes = file.bytes();
    Limit.BYTES.check(bytes.length, whole);
    if (Npy.recognizes(bytes)) {
      return new Matrices(List.of(Npy.read(bytes, whole)));
    }
    List<Line> lines = Line.of(file);
    List<Line> filled = filled(lines);
    if (MatrixMarket.recognizes(filled)) {
      return new Matrices(List.of(MatrixMarket.read(filled)));
    }
    List<Section> sections = Section.of(lines);
    List<Line> data = filled(sections.stream().flatMap(part -> part.lines().stream()).toList());
    if (Alist.recognizes(file.name(), data)) {
      return new EitherWay(Alist.read(data, whole));
    }
    return Section.holdPaulis(sections)
        ? new Strings(data, whole)
        : new Matrices(PrintedMatrices.read(sections, whole));
  }

  private static List<Line> filled(List<Line> lines) {
    return lines.stream().filter(line -> !line.text().isEmpty()).toList();
  }
}
