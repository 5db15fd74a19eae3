/** All that differs among javac, ecj, kapt and Gradle, behind {@link Host}. */
@NullMarked
package dev.ivory.processor.internal.hosts;

import org.jspecify.annotations.NullMarked;
