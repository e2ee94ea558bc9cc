/** The Monte Carlo solver, for Pauli noise on codes too large to enumerate. */
@NullMarked
package org.ctqec.montecarlo;

import org.jspecify.annotations.NullMarked;
