/** Hermitian operators as real vectors, and the maps that act on them without being formed. */
@NullMarked
package org.ctqec.krylov.space;

import org.jspecify.annotations.NullMarked;
