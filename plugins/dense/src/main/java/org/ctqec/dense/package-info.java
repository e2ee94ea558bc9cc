/**
 * The whole Liouville matrix in double precision. It shares no code with the other solvers, so that
 * it is a real check on them.
 */
@NullMarked
package org.ctqec.dense;

import org.jspecify.annotations.NullMarked;
