package dev.restoaffine.port.common;

/** Bounds the work for one file: a few lines can describe a type of exponential size. */
public final class Budget {
  private static final long BASE_STEPS = 2_000_000;
  private static final long STEPS_PER_CHARACTER = 40;

  /** What a step weighs that also makes output. */
  private static final int OUTPUT_WEIGHT = 20;

  /** Ends the translation of the file. */
  public static final class ExhaustedException extends RuntimeException {
    ExhaustedException() {
      super(null, null, false, false);
    }
  }

  private long steps;

  public Budget(int sourceLength) {
    this.steps = BASE_STEPS + STEPS_PER_CHARACTER * sourceLength;
  }

  public void step() {
    spend(1);
  }

  public void output(int nodes) {
    spend((long) OUTPUT_WEIGHT * nodes);
  }

  public void spend(long count) {
    steps -= count;
    if (steps < 0) {
      throw new ExhaustedException();
    }
  }
}
