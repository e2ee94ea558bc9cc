/** Arithmetic in as many digits as a sum with cancellation needs. */
@NullMarked
package org.ctqec.sectors.number;

import org.jspecify.annotations.NullMarked;
