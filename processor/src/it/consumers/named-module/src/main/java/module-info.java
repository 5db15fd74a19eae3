/** A consumer. */
module example {
  requires transitive dev.ivory;

  exports example;
}
