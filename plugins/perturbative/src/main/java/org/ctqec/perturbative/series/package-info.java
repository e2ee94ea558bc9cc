/** What the Dyson series has in common for every kind of noise. */
@NullMarked
package org.ctqec.perturbative.series;

import org.jspecify.annotations.NullMarked;
