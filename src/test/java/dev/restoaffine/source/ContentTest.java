package dev.restoaffine.source;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.restoaffine.source.Content.Cause;
import java.nio.charset.Charset;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ContentTest {
  private static final String CODE = "let price = \"5 € – café\"\n";

  @ParameterizedTest
  @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE", "UTF-32LE", "UTF-32BE"})
  void followsAByteOrderMark(String charset) {
    assertThat(text(("\uFEFF" + CODE).getBytes(Charset.forName(charset)))).isEqualTo(CODE);
  }

  @ParameterizedTest
  @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE", "windows-1252"})
  void tellsTheEncodingWithoutAMark(String charset) {
    assertThat(text(CODE.getBytes(Charset.forName(charset)))).isEqualTo(CODE);
  }

  @ParameterizedTest
  @ValueSource(strings = {"\0\0\0\0 \0\0\0\u00ff\u00ff\0\0", "RSRC\0\0\0\0\4\0\0\0Texture"})
  void knowsWindowsAndGodotResources(String bytes) {
    assertThat(cause(bytes.getBytes(ISO_8859_1))).isEqualTo(Cause.BINARY);
  }

  @Test
  void keepsToUtf8DespiteAStrayByte() {
    byte[] bytes = (CODE + "// ?").getBytes(UTF_8);
    bytes[bytes.length - 1] = (byte) 0xE9;
    assertThat(text(bytes)).isEqualTo(CODE + "// \uFFFD");
  }

  @Test
  void readsCodeWithAStrayNul() {
    String code = CODE.repeat(10) + "// \0\n";
    assertThat(text(code.getBytes(UTF_8))).isEqualTo(code);
  }

  @Test
  void knowsAnLfsPointer() {
    String pointer = "version https://git-lfs.github.com/spec/v1\noid sha256:00\nsize 9\n";
    assertThat(cause(pointer.getBytes(UTF_8))).isEqualTo(Cause.LFS_POINTER);
  }

  @Test
  void readsUpToTheLimitAndNoFurther() {
    String full = " ".repeat(Content.MAX_BYTES);
    assertThat(text(full.getBytes(UTF_8))).hasSize(Content.MAX_BYTES);
    assertThat(cause((full + " ").getBytes(UTF_8))).isEqualTo(Cause.TOO_LARGE);
  }

  private static String text(byte[] bytes) {
    return ((Content.Text) Content.decode(bytes)).source().text();
  }

  private static Cause cause(byte[] bytes) {
    return ((Content.Unread) Content.decode(bytes)).cause();
  }
}
