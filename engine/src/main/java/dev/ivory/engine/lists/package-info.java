/** Lists and texts: making, searching and sorting them, and numbers as digits. */
@NullMarked
package dev.ivory.engine.lists;

import org.jspecify.annotations.NullMarked;
