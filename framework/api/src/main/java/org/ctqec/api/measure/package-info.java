/** The steps from solutions to tables. */
@NullMarked
package org.ctqec.api.measure;

import org.jspecify.annotations.NullMarked;
