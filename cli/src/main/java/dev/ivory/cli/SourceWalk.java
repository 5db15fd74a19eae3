package dev.ivory.cli;

import dev.ivory.inspector.SourceFile;
import dev.ivory.inspector.SourceParser;
import java.io.IOException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentMap;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Semaphore;
import java.util.function.Consumer;
import java.util.function.Function;
import javax.tools.ToolProvider;
import org.jspecify.annotations.Nullable;

/** Takes Java files through a piece of work on all cores, and hands the results over in order. */
final class SourceWalk<T> {
  /** Files are parsed together up to this size, which bounds the trees that a thread holds. */
  private static final long BATCH_BYTES = 1 << 20;

  /** Trees take up to twenty times their source, so this much source is under way at most. */
  private static final int KILOBYTES_UNDER_WAY = 16 << 10;

  /** A long chain of operators is as deep a tree. */
  private static final long STACK_BYTES = 256L << 20;

  private final Terminal terminal;
  private final Function<SourceFile, T> work;
  private final ConcurrentMap<Path, Set<String>> typesByFolder = new ConcurrentHashMap<>();
  private final Semaphore room = new Semaphore(KILOBYTES_UNDER_WAY, true);

  /**
   * How many files were worked on, and how many could not be.
   *
   * @param failed how many of those are Java that Ivory should have read
   */
  record Counts(int read, int skipped, int failed) {}

  private record Outcome<T>(String name, Optional<T> result, String note, boolean hasFailed) {}

  /** The work runs on any thread, and its result must not hold on to the file. */
  SourceWalk(Terminal terminal, Function<SourceFile, T> work) {
    this.terminal = terminal;
    this.work = work;
  }

  /** Null after bad usage, which is told. The first task runs beside the first files. */
  @Nullable Counts run(List<Path> paths, Runnable first, Consumer<T> results) throws IOException {
    for (Path path : paths) {
      if (!Files.exists(terminal.folder().resolve(path))) {
        terminal.tell(Terminal.oneLine(path + ": no such file or folder"));
        return null;
      }
    }
    if (ToolProvider.getSystemJavaCompiler() == null) {
      terminal.tell("this needs javac's parser, so run it on a JDK");
      return null;
    }
    ExecutorService threads =
        Executors.newFixedThreadPool(
            Runtime.getRuntime().availableProcessors(),
            task -> new Thread(null, task, "ivory", STACK_BYTES));
    try {
      threads.execute(first);
      SortedMap<String, Path> files =
          JavaFileFinder.under(
              terminal.folder(), paths, note -> terminal.tell(Terminal.oneLine(note)));
      Deque<CompletableFuture<List<Outcome<T>>>> batches = new ArrayDeque<>();
      batches(files)
          .forEach(
              batch -> batches.add(CompletableFuture.supplyAsync(() -> withRoom(batch), threads)));
      return collect(batches, files.size(), results);
    } finally {
      threads.shutdownNow();
    }
  }

  private static List<Map<String, Path>> batches(SortedMap<String, Path> files) {
    List<Map<String, Path>> batches = new ArrayList<>();
    long bytes = BATCH_BYTES;
    for (Map.Entry<String, Path> file : files.entrySet()) {
      long size = file.getValue().toFile().length();
      if (bytes + size >= BATCH_BYTES) {
        batches.add(new TreeMap<>());
        bytes = 0;
      }
      batches.get(batches.size() - 1).put(file.getKey(), file.getValue());
      bytes += size;
    }
    return batches;
  }

  private Counts collect(
      Deque<CompletableFuture<List<Outcome<T>>>> batches, int total, Consumer<T> results) {
    int done = 0;
    int read = 0;
    int failed = 0;
    while (!batches.isEmpty()) {
      terminal.progress("file " + (done + 1) + " of " + total);
      List<Outcome<T>> outcomes = batches.remove().join();
      terminal.progress("");
      for (Outcome<T> outcome : outcomes) {
        if (!outcome.note.isEmpty()) {
          terminal.tell(Terminal.oneLine(outcome.name + ": " + outcome.note));
        }
        outcome.result.ifPresent(results);
        read += outcome.result.isPresent() ? 1 : 0;
        failed += outcome.hasFailed ? 1 : 0;
        done++;
      }
    }
    return new Counts(read, total - read, failed);
  }

  private List<Outcome<T>> withRoom(Map<String, Path> batch) {
    int kilobytes =
        (int)
            Math.min(
                KILOBYTES_UNDER_WAY,
                batch.values().stream().mapToLong(path -> path.toFile().length()).sum() >> 10);
    room.acquireUninterruptibly(kilobytes);
    try {
      return outcomes(batch);
    } finally {
      room.release(kilobytes);
    }
  }

  /**
   * If anything in a batch fails, each of its files is tried alone, so that one cannot stop the
   * rest.
   */
  private List<Outcome<T>> outcomes(Map<String, Path> batch) {
    try {
      List<SourceParser.Text> texts = new ArrayList<>();
      for (Map.Entry<String, Path> file : batch.entrySet()) {
        texts.add(SourceParser.read(file.getKey(), file.getValue(), typesByFolder));
      }
      return SourceParser.parse(texts).stream().map(this::outcome).toList();
    } catch (IOException | RuntimeException | StackOverflowError | OutOfMemoryError failure) {
      if (batch.size() == 1) {
        return List.of(
            new Outcome<>(
                batch.keySet().iterator().next(),
                Optional.empty(),
                "skipped: " + reason(failure),
                !(failure instanceof IOException) || failure.getCause() != null));
      }
      return batch.entrySet().stream()
          .flatMap(file -> outcomes(Map.ofEntries(file)).stream())
          .toList();
    }
  }

  private Outcome<T> outcome(SourceFile file) {
    if (file.problem() != null && file.text().chars().noneMatch(Character::isDigit)) {
      return new Outcome<>(file.name(), Optional.empty(), "skipped: " + file.problem(), false);
    }
    return new Outcome<>(
        file.name(),
        Optional.of(work.apply(file)),
        file.problem() == null ? "" : "read only in part: " + file.problem(),
        false);
  }

  private static String reason(Throwable failure) {
    if (failure instanceof FileSystemException) {
      return "it cannot be read";
    }
    if (failure instanceof VirtualMachineError
        || failure.getCause() instanceof VirtualMachineError) {
      return "it is too large or too deeply nested";
    }
    return failure instanceof IOException
        ? String.valueOf(failure.getMessage())
        : "Ivory failed on it, with " + failure;
  }
}
