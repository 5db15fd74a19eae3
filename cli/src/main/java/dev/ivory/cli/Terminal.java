package dev.ivory.cli;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.PrintStream;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.CodingErrorAction;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/**
 * The standard streams, and what they can show.
 *
 * @param folder against which paths are resolved
 */
record Terminal(
    InputStream in,
    PrintStream out,
    PrintStream err,
    Charset charset,
    boolean isInteractive,
    Path folder) {
  private static final String SUPERSCRIPTS = "⁰¹²³⁴⁵⁶⁷⁸⁹";
  private static final String SUBSCRIPTS = "₀₁₂₃₄₅₆₇₈₉";

  static Terminal system() {
    String name =
        System.getProperty(
            "stdout.encoding",
            System.getProperty(
                "sun.stdout.encoding", System.getProperty("native.encoding", "US-ASCII")));
    return new Terminal(
        System.in,
        System.out,
        System.err,
        Charset.isSupported(name) ? Charset.forName(name) : ISO_8859_1,
        isTerminal(),
        Path.of("").toAbsolutePath());
  }

  /** From JDK 22 there can be a console without a terminal. */
  @SuppressWarnings("SystemConsoleNull")
  private static boolean isTerminal() {
    try {
      return System.console() != null
          && (Runtime.version().feature() < 22
              || (Boolean) java.io.Console.class.getMethod("isTerminal").invoke(System.console()));
    } catch (ReflectiveOperationException unknown) {
      return false;
    }
  }

  /** In an ASCII locale the JVM drops the other bytes of its arguments, which Linux still has. */
  static String[] decoded(String[] arguments) {
    try {
      if (String.join("", arguments).indexOf('\uFFFD') >= 0) {
        String[] all =
            new String(Files.readAllBytes(Path.of("/proc/self/cmdline")), UTF_8).split("\0", -1);
        return all.length > arguments.length
            ? Arrays.copyOfRange(all, all.length - 1 - arguments.length, all.length - 1)
            : arguments;
      }
    } catch (IOException elsewhere) {
      // The formula then gets an encoding error.
    }
    return arguments;
  }

  /**
   * Standard input: UTF-8 if it is that, UTF-16 by its mark, and else in the terminal's encoding.
   */
  String read() throws IOException {
    byte[] bytes = in.readAllBytes();
    try {
      return UTF_8
          .newDecoder()
          .onMalformedInput(CodingErrorAction.REPORT)
          .decode(ByteBuffer.wrap(bytes))
          .toString();
    } catch (CharacterCodingException other) {
      return new String(
          bytes, (bytes[0] & 0xFE) == 0xFE ? java.nio.charset.StandardCharsets.UTF_16 : charset);
    }
  }

  void print(String line) {
    write(out, line + System.lineSeparator());
  }

  void tell(String line) {
    write(err, line + System.lineSeparator());
  }

  /** A file's name may hold line breaks and a terminal's escapes, which must stay text. */
  static String oneLine(String text) {
    return Pattern.compile("[\\p{Cc}\\u2028\\u2029]")
        .matcher(text)
        .replaceAll(
            control -> String.format(Locale.ROOT, "\\\\u%04x", (int) control.group().charAt(0)));
  }

  /** Overwrites the line before it, on a terminal only. */
  void progress(String line) {
    if (isInteractive) {
      write(err, "\r" + line + " ".repeat(Math.max(0, 40 - line.length())) + "\r");
    }
  }

  private void write(PrintStream stream, String text) {
    stream.writeBytes(
        (charset.newEncoder().canEncode(text) ? text : ascii(text)).getBytes(charset));
    stream.flush();
  }

  /** The same formulas, in words that Ivory reads too. */
  private static String ascii(String text) {
    String plain =
        text.replaceAll("(?<=\\d)(?=[√∛∜π])", "*")
            .replaceAll("√(\\d+)", "sqrt($1)")
            .replaceAll("∛(\\d+)", "cbrt($1)")
            .replaceAll("∜(\\d+)", "root($1, 4)")
            .replace("√", "sqrt")
            .replace("π", "pi")
            .replaceAll("[·×]", "*")
            .replace("…", "...")
            .replace("≠", "!=")
            .replace("≤", "<=")
            .replace("≥", ">=");
    return digits(digits(plain, SUBSCRIPTS, "_"), SUPERSCRIPTS, "^");
  }

  private static String digits(String text, String small, String mark) {
    return Pattern.compile("[" + small + "]+")
        .matcher(text)
        .replaceAll(
            run ->
                run.group()
                    .chars()
                    .mapToObj(c -> Integer.toString(small.indexOf(c)))
                    .collect(Collectors.joining("", mark, "")));
  }
}
