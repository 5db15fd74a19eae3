/**
 * javac's trees in, numbers and findings out. The other modules use only this package, and nothing
 * in the inspector is promised to users.
 */
@NullMarked
package dev.ivory.inspector;

import org.jspecify.annotations.NullMarked;
