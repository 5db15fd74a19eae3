/** What all of the linter's detectors share. */
@NullMarked
package dev.ivory.inspector.detection;

import org.jspecify.annotations.NullMarked;
