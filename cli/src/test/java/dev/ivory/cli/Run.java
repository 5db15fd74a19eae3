package dev.ivory.cli;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.PrintStream;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;

/** One run of the command, in a folder and in a terminal of some encoding. */
record Run(int status, String bytes, String errors) {
  static Run of(String... arguments) {
    return in(Path.of(""), UTF_8, "", arguments);
  }

  static Run in(Path folder, String... arguments) {
    return in(folder, UTF_8, "", arguments);
  }

  static Run in(Path folder, Charset charset, String input, String... arguments) {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    ByteArrayOutputStream err = new ByteArrayOutputStream();
    int status =
        Main.run(
            new Terminal(
                new ByteArrayInputStream(input.getBytes(UTF_8)),
                new PrintStream(out, true, charset),
                new PrintStream(err, true, charset),
                charset,
                false,
                folder.toAbsolutePath()),
            arguments);
    return new Run(status, out.toString(ISO_8859_1), err.toString(charset));
  }

  String output() {
    return new String(bytes.getBytes(ISO_8859_1), UTF_8).replace(System.lineSeparator(), "\n");
  }

  /** Applies its output as a patch. */
  void apply(Path folder) throws IOException, InterruptedException {
    Files.writeString(folder.resolve("ivory.patch"), bytes, ISO_8859_1);
    Process git =
        new ProcessBuilder("git", "apply", "--whitespace=nowarn", "ivory.patch")
            .directory(folder.toFile())
            .redirectErrorStream(true)
            .start();
    assertEquals("", new String(git.getInputStream().readAllBytes(), UTF_8));
    assertEquals(0, git.waitFor());
  }
}
