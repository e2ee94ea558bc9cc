/**
 * The codes {@code stabilizer} and {@code css}, read from the forms in which people publish them.
 */
@NullMarked
package org.ctqec.codes.published;

import org.jspecify.annotations.NullMarked;
