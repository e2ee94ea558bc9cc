/**
 * Descriptions of codes, noise and recoveries. All are immutable and thread-safe. Sites count from
 * 0; site 0 is leftmost, and the most significant digit of a basis state's index.
 */
@NullMarked
package org.ctqec.api.model;

import org.jspecify.annotations.NullMarked;
