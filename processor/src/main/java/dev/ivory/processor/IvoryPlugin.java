package dev.ivory.processor;

import com.google.auto.service.AutoService;
import com.sun.source.util.JavacTask;
import com.sun.source.util.Plugin;
import dev.ivory.processor.internal.checks.CheckContext;
import dev.ivory.processor.internal.rounds.AttributionListener;

/**
 * Checks the annotations where the processor cannot: where javac never starts it, or where a
 * wrapper hides the trees from it. javac finds and starts it by itself, so no program has a use for
 * it.
 */
@AutoService(Plugin.class)
public final class IvoryPlugin implements Plugin {
  /** Called by the compiler. */
  public IvoryPlugin() {}

  @Override
  public String getName() {
    return "Ivory";
  }

  @Override
  public boolean autoStart() {
    return true;
  }

  @Override
  public void init(JavacTask task, String... arguments) {
    task.addTaskListener(new AttributionListener(task, CheckContext.ofPlugin(task), () -> false));
  }
}
