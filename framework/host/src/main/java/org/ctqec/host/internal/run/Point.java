package org.ctqec.host.internal.run;

import java.util.List;
import java.util.StringJoiner;
import org.ctqec.host.internal.experiment.CheckedExperiment;
import org.ctqec.host.internal.experiment.SweepPoint;
import org.ctqec.host.internal.store.Csv;

/**
 * What a run keeps of every sweep point. The problem is left out, since it may come to hold large
 * tables; it is made again when the point's turn comes.
 */
record Point(
    int index, List<Object> coordinates, double rate, List<SweepPoint.Quantity> observables) {
  /** Such as {@code code.size = 3, recovery.rate = 100}; empty without a sweep. */
  String place(CheckedExperiment experiment) {
    StringJoiner words = new StringJoiner(", ");
    for (int i = 0; i < coordinates.size(); i++) {
      Object value = coordinates.get(i);
      Object spelled = value instanceof Double real ? Csv.number(real) : value;
      words.add(experiment.sweepKeys().get(i) + " = " + spelled);
    }
    return words.toString();
  }
}
