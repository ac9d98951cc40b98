package dev.restoaffine.generator;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.SplittableRandom;

/** Every choice of one program. */
final class Dice {
  /** Few, so that they shadow each other. Some are taken in AffineScript or JavaScript. */
  private static final List<String> NAMES =
      List.of(
          ("a b c n x y z k v w acc item left right found next value entry x' "
                  + "total fn self get set len class new error main")
              .split(" ", -1));

  private final Random random;
  private int counter;

  Dice(long seed) {
    // Random's first numbers are alike for neighbouring seeds.
    random = new Random(new SplittableRandom(seed).nextLong());
  }

  boolean percent(int chance) {
    return random.nextInt(100) < chance;
  }

  int between(int least, int most) {
    return least + random.nextInt(most - least + 1);
  }

  <T> T pick(List<T> choices) {
    return choices.get(random.nextInt(choices.size()));
  }

  <T> List<T> shuffled(List<T> items) {
    List<T> copy = new ArrayList<>(items);
    Collections.shuffle(copy, random);
    return copy;
  }

  int nextNumber() {
    return ++counter;
  }

  String nameOtherThan(Collection<String> taken) {
    return pick(NAMES.stream().filter(name -> !taken.contains(name)).toList());
  }

  Visible.Name declare(String text, ValueType type) {
    return new Visible.Name(text, type, text + "#" + nextNumber());
  }

  /** Adds a variable to some that are bound together, and so must differ in name. */
  Visible.Name declareAmong(List<Visible.Name> others, ValueType type) {
    Visible.Name name =
        declare(nameOtherThan(others.stream().map(Visible.Name::text).toList()), type);
    others.add(name);
    return name;
  }
}
