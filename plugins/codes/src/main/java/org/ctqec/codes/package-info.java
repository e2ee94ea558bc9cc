/** The codes that an experiment can name. */
@NullMarked
package org.ctqec.codes;

import org.jspecify.annotations.NullMarked;
