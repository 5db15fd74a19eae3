/** The command line. It is a program, and none of its classes is an API. */
@NullMarked
package dev.ivory.cli;

import org.jspecify.annotations.NullMarked;
