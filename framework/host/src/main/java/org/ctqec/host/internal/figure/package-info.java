/**
 * Figure files. A plot request selects rows ({@code Selection}), which become styled curves ({@code
 * Chart}), laid out once ({@code Sheet}) and drawn on a PNG, SVG or PDF {@code Canvas}.
 *
 * <p>Lengths are in points, with y growing downwards. Nothing here is loaded by a run without
 * {@code plots}.
 */
@NullMarked
package org.ctqec.host.internal.figure;

import org.jspecify.annotations.NullMarked;
