/**
 * What solutions can offer. With d logical dimensions, the σ_a are the d² logical Paulis, supported
 * on the code space and numbered as in {@code PauliString.atIndex}; Λ is the evolution up to a
 * time, followed by the read-out.
 */
@NullMarked
package org.ctqec.api.capability;

import org.jspecify.annotations.NullMarked;
