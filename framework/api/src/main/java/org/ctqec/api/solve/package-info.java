/** The steps from a problem to its solutions. */
@NullMarked
package org.ctqec.api.solve;

import org.jspecify.annotations.NullMarked;
