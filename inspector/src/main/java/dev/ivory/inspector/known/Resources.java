package dev.ivory.inspector.known;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.List;

/** The tables of this package. */
final class Resources {
  private Resources() {}

  /** The cells of each row below the heading; none if there is no such file. */
  static List<List<String>> rows(String name) {
    try (InputStream in = Resources.class.getResourceAsStream(name)) {
      return in == null
          ? List.of()
          : new String(in.readAllBytes(), UTF_8)
              .lines()
              .skip(1)
              .map(row -> List.of(row.split("\t", -1)))
              .toList();
    } catch (IOException cause) {
      throw new UncheckedIOException(cause);
    }
  }
}
