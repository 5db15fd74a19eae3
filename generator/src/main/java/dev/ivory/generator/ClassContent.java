package dev.ivory.generator;

import dev.ivory.engine.Referent;
import dev.ivory.engine.Result;
import java.util.List;

/**
 * All that goes into one generated class.
 *
 * @param ownerName the name of the annotated type within its package
 * @param sources the other classes that the formulas use, in the order of their names
 */
public record ClassContent(
    String packageName,
    String className,
    String ownerName,
    boolean isPublic,
    List<Result> results,
    StoredText stored,
    List<Referent.Source> sources) {}
