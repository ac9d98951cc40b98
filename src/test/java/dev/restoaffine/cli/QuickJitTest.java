package dev.restoaffine.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeFalse;

import org.junit.jupiter.api.Test;

class QuickJitTest {
  @Test
  void hotSpotTakesTheDirective() {
    assumeFalse(System.getProperty("java.vm.name").contains("OpenJ9"));

    assertThat(QuickJit.request()).isTrue();
  }
}
