package dev.ivory.engine.functions;

import dev.ivory.engine.lists.Notations;
import dev.ivory.engine.lists.Queries;
import dev.ivory.internal.evaluation.Family;
import dev.ivory.internal.evaluation.Operation;
import java.util.List;

/** The families that most builds never enter, so that their classes are not even loaded. */
enum RareFamily implements Family {
  LOGIC,
  BITS,
  QUERIES,
  NOTATIONS,
  NUMBER_THEORY,
  DERIVED,
  MATRICES,
  ALGEBRA,
  CALCULUS;

  @Override
  public List<Operation> operations() {
    Family family =
        switch (this) {
          case LOGIC -> new Logic();
          case QUERIES -> new Queries();
          case NOTATIONS -> new Notations();
          case BITS -> new Bits();
          case NUMBER_THEORY -> new NumberTheory();
          case DERIVED -> new DerivedFunctions();
          case MATRICES -> new Matrices();
          case ALGEBRA -> new Algebra();
          case CALCULUS -> new Calculus();
        };
    return family.operations();
  }
}
