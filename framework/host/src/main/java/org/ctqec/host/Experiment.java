package org.ctqec.host;

import com.google.gson.Gson;
import com.google.gson.GsonBuilder;
import com.google.gson.JsonSerializer;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import org.ctqec.host.internal.experiment.CheckedExperiment;
import org.ctqec.host.internal.experiment.ExperimentReader;
import org.ctqec.host.internal.plugin.Catalog;

/**
 * An experiment, as a file, a text or maps and lists describe it. Immutable. It is read and checked
 * when a {@link Simulator} runs it, since only the plugins know what is valid.
 */
public final class Experiment {
  /** JSON is YAML, so values built in Java take the same way in as a file. */
  private static final Gson JSON =
      new GsonBuilder()
          .disableHtmlEscaping()
          .serializeNulls()
          .serializeSpecialFloatingPointValues()
          .setPrettyPrinting()
          .registerTypeHierarchyAdapter(
              Path.class,
              (JsonSerializer<Path>) (path, type, context) -> context.serialize(path.toString()))
          .create();

  private final BiFunction<ExperimentReader, List<String>, CheckedExperiment> source;
  private final List<String> settings;

  private Experiment(
      BiFunction<ExperimentReader, List<String>, CheckedExperiment> source, List<String> settings) {
    this.source = source;
    this.settings = settings;
  }

  /** The experiment in a file. The files that it names are found beside it. */
  public static Experiment load(Path file) {
    return new Experiment((reader, settings) -> reader.read(file, settings), List.of());
  }

  /** The experiment in a YAML text. The files that it names are found in the working directory. */
  public static Experiment parse(String yaml) {
    return new Experiment(
        (reader, settings) -> reader.read("experiment", yaml, Path.of(""), settings), List.of());
  }

  /**
   * The experiment with these keys, whose values are maps, lists, arrays, strings, paths, numbers
   * and booleans. The order of a sweep's keys is that of the rows, so give several in a map that
   * keeps its order.
   */
  public static Experiment of(Map<String, ?> keys) {
    return parse(JSON.toJson(keys));
  }

  /**
   * This experiment with one value changed or added, as by {@code --set}.
   *
   * @param path such as {@code recovery.rate}, {@code code} or {@code sweep.code.distance}
   * @param value of any of the kinds that {@link #of} takes
   */
  public Experiment with(String path, Object value) {
    List<String> more = new ArrayList<>(settings);
    more.add(path + "=" + JSON.toJson(value));
    return new Experiment(source, List.copyOf(more));
  }

  CheckedExperiment check(Catalog catalog) {
    return source.apply(new ExperimentReader(catalog), settings);
  }
}
