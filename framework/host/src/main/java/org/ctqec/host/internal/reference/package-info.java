/** Help, the JSON Schema and the reference page, all made from the components' declarations. */
@NullMarked
package org.ctqec.host.internal.reference;

import org.jspecify.annotations.NullMarked;
