package units;

import dev.ivory.IvoryDefine;
import dev.ivory.IvoryShared;
import java.time.Duration;

@IvoryShared
@IvoryDefine("attempts(total) = floor(total/READ)")
public final class Timeouts {
  public static final Duration READ = Duration.ofSeconds(30);
}
