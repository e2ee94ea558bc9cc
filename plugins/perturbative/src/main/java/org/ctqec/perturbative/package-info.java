/** The perturbative solver. */
@NullMarked
package org.ctqec.perturbative;

import org.jspecify.annotations.NullMarked;
