/**
 * The list of the linter's detectors. Each rule has a folder here, with one class for each
 * detector.
 */
@NullMarked
package dev.ivory.inspector.rules;

import org.jspecify.annotations.NullMarked;
