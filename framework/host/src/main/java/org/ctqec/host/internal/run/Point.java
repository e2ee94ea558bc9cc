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
    int index, List<Object> coordinates, double rate, List<SweepPoint.Quantity> observables) {}
