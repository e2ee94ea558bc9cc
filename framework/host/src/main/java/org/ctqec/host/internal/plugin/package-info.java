/** Loads plugins and finds their components. */
@NullMarked
package org.ctqec.host.internal.plugin;

import org.jspecify.annotations.NullMarked;
