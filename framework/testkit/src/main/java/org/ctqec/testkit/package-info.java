/**
 * Contract tests, one for each extension point. A plugin's test extends the one that fits and says
 * which component to try; JUnit Jupiter runs the rest.
 */
@NullMarked
package org.ctqec.testkit;

import org.jspecify.annotations.NullMarked;
