package dev.ivory.inspector;

import com.sun.source.tree.ClassTree;
import com.sun.source.tree.VariableTree;
import java.util.List;

/**
 * A variable and the formula that is proposed for it.
 *
 * @param topLevel the type on which its definitions go
 * @param isShared whether its declaration has other names, which an annotation would reach too
 * @param tolerance the annotation's member that allows what is no slip, after a comma; or nothing
 * @param line what a scan says of it
 */
public record Explained(
    VariableTree declaration,
    ClassTree topLevel,
    boolean isShared,
    String formula,
    List<String> definitions,
    String tolerance,
    Verdict verdict,
    String line) {}
