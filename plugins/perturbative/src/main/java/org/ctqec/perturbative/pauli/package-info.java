/**
 * The Dyson series of the Pauli sectors, from their moments. Rates are in units of the noise rate
 * ν, and times of 1/ν.
 */
@NullMarked
package org.ctqec.perturbative.pauli;

import org.jspecify.annotations.NullMarked;
