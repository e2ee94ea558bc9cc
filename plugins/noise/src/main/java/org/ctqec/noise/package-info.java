/** Noise models. A jump L at rate r contributes r (LρL† − ½{L†L, ρ}). */
@NullMarked
package org.ctqec.noise;

import org.jspecify.annotations.NullMarked;
