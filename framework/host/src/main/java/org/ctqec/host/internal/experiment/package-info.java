/** Reads experiments and checks them against the components' declarations. */
@NullMarked
package org.ctqec.host.internal.experiment;

import org.jspecify.annotations.NullMarked;
