/** Plans and runs checked experiments. */
@NullMarked
package org.ctqec.host.internal.run;

import org.jspecify.annotations.NullMarked;
