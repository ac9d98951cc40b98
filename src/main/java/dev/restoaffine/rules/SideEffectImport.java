package dev.restoaffine.rules;

final class SideEffectImport {
  static final RuleGuide GUIDE =
      new RuleGuide(
          "A top-level `let _ = …` that runs another module's code at load",
          "Move this into a register function and call it from the entry point.",
          """
          A top-level `let _ = Module.value` is there for what happens when the file loads, so the program
          depends on which files are imported, and in what order. An AffineScript module has no top-level
          statements and runs nothing at load. Put the work in a function, and call that from the entry
          point, where the order can be read.
          """,
          """
          let _ = Plugins.install("audio")
          """,
          """
          fn register_audio(plugins: [String]) -> [String] {
            plugins ++ ["audio"]
          }

          fn main() -> () {
            let plugins = register_audio([]);
            println(plugins[0]);
          }
          """);

  private SideEffectImport() {}
}
