/**
 * The HTML pages: a run's report and the index of a folder of runs.
 *
 * <p>Every run writes a report, so this package only copies: the numbers go in as bytes, and the
 * browser draws the charts and tables ({@code report.js}).
 */
@NullMarked
package org.ctqec.host.internal.report;

import org.jspecify.annotations.NullMarked;
