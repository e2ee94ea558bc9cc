/** The Java entry point: run experiments and get typed tables. */
@NullMarked
package org.ctqec.host;

import org.jspecify.annotations.NullMarked;
