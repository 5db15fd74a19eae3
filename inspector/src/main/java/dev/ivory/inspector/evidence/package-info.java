/**
 * What the digits of a number tell: one scale of evidence, one tolerance, and one model of a typing
 * error.
 */
@NullMarked
package dev.ivory.inspector.evidence;

import org.jspecify.annotations.NullMarked;
