/** The exact solver for any noise, code and recovery, on a Krylov space. */
@NullMarked
package org.ctqec.exact.general;

import org.jspecify.annotations.NullMarked;
