/**
 * Small dense real matrices. They act on row vectors, so entry [j][i] takes input j to output i.
 */
@NullMarked
package org.ctqec.krylov.matrix;

import org.jspecify.annotations.NullMarked;
