package dev.restoaffine.project;

/**
 * How JSX is compiled.
 *
 * @param version 0 if the package does not configure JSX
 * @param module the module that elements are made with
 */
public record Jsx(int version, Mode mode, String module) {
  public static final String REACT = "React";
  public static final Jsx NONE = new Jsx(0, Mode.AUTOMATIC, REACT);

  public enum Mode {
    /** Through {@code createElement}. */
    CLASSIC,
    /** Through the JSX runtime. */
    AUTOMATIC
  }
}
