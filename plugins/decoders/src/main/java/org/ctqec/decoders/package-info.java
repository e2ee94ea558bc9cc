/** Decoders for syndrome recovery. */
@NullMarked
package org.ctqec.decoders;

import org.jspecify.annotations.NullMarked;
