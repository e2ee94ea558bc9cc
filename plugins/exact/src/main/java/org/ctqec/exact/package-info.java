/** The exact solver, which picks a reduction from the structure of the problem. */
@NullMarked
package org.ctqec.exact;

import org.jspecify.annotations.NullMarked;
