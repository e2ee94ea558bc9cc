package org.ctqec.host.internal.experiment;

import java.util.List;
import java.util.Optional;
import org.ctqec.api.Location;

/** One entry of {@code plots}: a figure of the tables with these labels. */
public record PlotSpec(
    List<String> observables,
    Optional<String> x,
    String y,
    boolean logX,
    boolean logY,
    List<String> formats,
    Location location) {}
