/** JMH benchmarks of the loops in which large runs spend their time. */
@NullMarked
package org.ctqec.benchmarks;

import org.jspecify.annotations.NullMarked;
