package dev.restoaffine.syntax;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import org.treesitter.utils.NativeUtils;

/** Loads the library that build.sh put in the jar, and tree-sitter-ng's runtime beneath it. */
final class NativeLibrary {
  static final String FILE_NAME = System.mapLibraryName("tree-sitter-rescript");

  private NativeLibrary() {}

  /** The name that build.sh gives to this machine's kind. */
  static String platform() {
    String os = System.getProperty("os.name").toLowerCase(Locale.ROOT);
    String architecture = System.getProperty("os.arch");
    return String.join(
        "-",
        os.startsWith("mac") ? "macos" : os.split(" ", 2)[0],
        architecture.equals("amd64") ? "x86_64" : architecture);
  }

  static void load(String platform) {
    String resource = String.join("/", "/native", platform, FILE_NAME);
    try (InputStream library = NativeLibrary.class.getResourceAsStream(resource)) {
      if (library == null) {
        throw new GrammarUnavailableException(
            "this jar has no grammar for " + platform + "; build it on that platform");
      }
      unpackAndLoad(library);
    } catch (IOException | UnsatisfiedLinkError e) {
      throw new GrammarUnavailableException(
          "cannot run the grammar from "
              + System.getProperty("java.io.tmpdir")
              + " (-Djava.io.tmpdir must name a folder that allows writing and executing)",
          e);
    }
    bindRuntime();
  }

  /** Each process unpacks a copy of its own, so that several can start at once. */
  private static void unpackAndLoad(InputStream library) throws IOException {
    Path copy = Files.createTempFile("res-to-affine-", FILE_NAME);
    try {
      try (OutputStream out = Files.newOutputStream(copy)) {
        library.transferTo(out);
      }
      System.load(copy.toAbsolutePath().toString());
    } finally {
      Files.delete(copy);
    }
  }

  private static void bindRuntime() {
    try {
      NativeParser.bindRuntime(NativeUtils.libFile("lib/tree-sitter").toAbsolutePath().toString());
    } catch (RuntimeException | UnsatisfiedLinkError e) {
      throw new GrammarUnavailableException("cannot load the tree-sitter runtime", e);
    }
  }
}
