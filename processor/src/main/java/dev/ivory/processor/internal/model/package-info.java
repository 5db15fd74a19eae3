/**
 * Ivory's annotations, and small questions about elements, in the model that all compilers share.
 */
@NullMarked
package dev.ivory.processor.internal.model;

import org.jspecify.annotations.NullMarked;
