/**
 * Solves the Pauli sectors at any γ and t. Rates are in units of the noise rate ν, and times of
 * 1/ν.
 */
@NullMarked
package org.ctqec.exact.pauli;

import org.jspecify.annotations.NullMarked;
