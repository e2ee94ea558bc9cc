/**
 * Reduces Pauli noise on a stabilizer code to one mixture of exponentials for each logical Pauli.
 */
@NullMarked
package org.ctqec.sectors;

import org.jspecify.annotations.NullMarked;
