package dev.restoaffine.port.facade;

import dev.restoaffine.port.common.Obstacle;
import java.util.List;

/** The new text of {@code X.res}. It may be used only if there is no obstacle. */
public record Facade(String text, List<Obstacle> obstacles) {}
