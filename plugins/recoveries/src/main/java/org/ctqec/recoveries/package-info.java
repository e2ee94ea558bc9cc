/** The recoveries that an experiment can name. They describe R; solvers compute with it. */
@NullMarked
package org.ctqec.recoveries;

import org.jspecify.annotations.NullMarked;
