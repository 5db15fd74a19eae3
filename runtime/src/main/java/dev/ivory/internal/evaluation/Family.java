package dev.ivory.internal.evaluation;

import java.util.List;

/** Operations that belong together, in one file. */
public interface Family {
  List<Operation> operations();
}
