/** All the Java source that Ivory writes, as JavaPoet's specs. It is ASCII, and valid Java 8. */
@NullMarked
package dev.ivory.generator;

import org.jspecify.annotations.NullMarked;
