package dev.ivory.cli;

import java.io.PrintWriter;
import java.util.Objects;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.IVersionProvider;
import picocli.CommandLine.ScopeType;

/** The {@code ivory} command. */
@Command(
    name = "ivory",
    mixinStandardHelpOptions = true,
    scope = ScopeType.INHERIT,
    versionProvider = Main.Version.class,
    description =
        "Exact constants for Java: try a formula, identify a number, or find slips in a project.")
public final class Main {
  /** The status for bad usage or input. */
  static final int BAD_INPUT = 2;

  private Main() {}

  /** Runs one command, and exits with its status. */
  public static void main(String[] arguments) {
    System.exit(run(Terminal.system(), Terminal.decoded(arguments)));
  }

  static int run(Terminal terminal, String... arguments) {
    // A formula or a number may start with a minus sign.
    CommandLine eval =
        new CommandLine(new EvalCommand(terminal)).setUnmatchedOptionsArePositionalParams(true);
    CommandLine line =
        new CommandLine(new Main())
            .addSubcommand(eval)
            .addSubcommand(new IdentifyCommand(terminal))
            .addSubcommand(new LintCommand(terminal))
            .addSubcommand(new ScanCommand(terminal))
            .addSubcommand(new CatalogueCommand(terminal));
    line.setExpandAtFiles(false)
        .setCaseInsensitiveEnumValuesAllowed(true)
        .setOut(new PrintWriter(terminal.out(), true, terminal.charset()))
        .setErr(new PrintWriter(terminal.err(), true, terminal.charset()));
    return line.execute(arguments);
  }

  static String version() {
    return Objects.toString(Main.class.getPackage().getImplementationVersion(), "(not packaged)");
  }

  static final class Version implements IVersionProvider {
    @Override
    public String[] getVersion() {
      return new String[] {"Ivory " + version()};
    }
  }
}
