package org.ctqec.host;

import java.util.List;
import org.ctqec.api.measure.Column;
import org.jspecify.annotations.Nullable;

/**
 * The results of one observable.
 *
 * @param label the observable's label, which names its file
 * @param title what is measured, in words
 * @param columns the sweep keys, {@code solver}, the observable's own columns, then {@code
 *     uncertainty} and {@code relative_error} where there are any
 * @param rows one cell per column; a cell is null where a solver gives no uncertainty or comparison
 */
public record Table(
    String label, String title, List<Column> columns, List<List<@Nullable Object>> rows) {}
