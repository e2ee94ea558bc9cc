/**
 * The result folder: saved points, the lock, and the files that a run publishes. {@code
 * docs/results.md} describes the format.
 */
@NullMarked
package org.ctqec.host.internal.store;

import org.jspecify.annotations.NullMarked;
