/**
 * The Dyson series for any noise and any idempotent recovery. Matrices act on rows, as
 * [input][output].
 */
@NullMarked
package org.ctqec.perturbative.general;

import org.jspecify.annotations.NullMarked;
