package dev.ivory.processor;

import java.util.concurrent.Callable;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.function.Supplier;

/**
 * Work on plain data, on a thread of its own. A compiler runs on one core, and most of what Ivory
 * costs a cold one is loading and interpreting code.
 */
final class Background<T> implements Supplier<T> {
  private final FutureTask<T> task;

  Background(Callable<T> work) {
    this.task = new FutureTask<>(work);
    Thread thread = new Thread(task, "Ivory");
    thread.setDaemon(true);
    thread.start();
  }

  /** Waits for the result, and throws what the work threw. */
  @Override
  public T get() {
    try {
      return task.get();
    } catch (InterruptedException cancelled) {
      Thread.currentThread().interrupt();
      throw new IllegalStateException(cancelled);
    } catch (ExecutionException failed) {
      if (failed.getCause() instanceof Error error) {
        throw error;
      }
      throw failed.getCause() instanceof RuntimeException cause
          ? cause
          : new IllegalStateException(failed);
    }
  }
}
