package dev.ivory.cli;

import dev.ivory.inspector.Identification;
import dev.ivory.inspector.Proposal;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

/** Proposes formulas for numbers. */
@Command(
    name = "identify",
    description = "Proposes the simplest formulas that agree with a number's digits, best first.")
final class IdentifyCommand implements Callable<Integer> {
  private static final int MOST_SHOWN = 3;

  private final Terminal terminal;

  @Parameters(
      paramLabel = "NUMBER",
      arity = "1..*",
      description = "A decimal, such as 0.7071068, or a Java literal, such as 0x9E3779B9.")
  List<String> numbers = new ArrayList<>();

  IdentifyCommand(Terminal terminal) {
    this.terminal = terminal;
  }

  @Override
  public Integer call() {

    int status = 0;
    for (String number : numbers) {
      List<Proposal> proposals =
          Identification.of(number.strip().replace("_", "").replace('−', '-'));
      if (proposals == null) {
        terminal.tell(number + " is no number; write one such as 0.7071068, 6.02e23 or 0x9E3779B9");
        status = Main.BAD_INPUT;
      } else if (proposals.isEmpty()) {
        terminal.print(number + ": no formula stands out");
      } else {
        terminal.print(number + " may be (proposals, best first):");
        proposals.stream()
            .limit(MOST_SHOWN)
            .forEach(
                proposal ->
                    terminal.print("  " + proposal.formula() + "    " + proposal.evidence()));
      }
    }
    return status;
  }
}
