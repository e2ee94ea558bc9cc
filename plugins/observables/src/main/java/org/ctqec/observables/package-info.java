/** Observables. With d logical dimensions, T is the logical transfer matrix. */
@NullMarked
package org.ctqec.observables;

import org.jspecify.annotations.NullMarked;
