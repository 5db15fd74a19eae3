package dev.ivory.inspector.slips;

import dev.ivory.inspector.reading.Table;

/** A structure that a table can have, and that shows a bad entry without any formula. */
interface TableRule {
  /** All entries of the table are literals. */
  void inspect(Table table, Inspection inspection);
}
