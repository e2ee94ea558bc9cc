/** How components declare their parameters and receive the values. */
@NullMarked
package org.ctqec.api.parameter;

import org.jspecify.annotations.NullMarked;
