/** Reduces any noise on any code to the small space that encoded states explore. */
@NullMarked
package org.ctqec.krylov;

import org.jspecify.annotations.NullMarked;
