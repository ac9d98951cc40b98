package dev.restoaffine.review.compare;

import dev.restoaffine.rules.Engine;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.function.BiFunction;
import java.util.function.BiPredicate;
import java.util.function.Function;
import java.util.stream.IntStream;

/**
 * Pairs earlier findings with present ones, one to one, so that a second copy stays unpaired. Each
 * step works on what the steps before it left; among equals, the first in the list is taken.
 */
public final class Pairing<E extends Fingerprint.Holder, P extends Fingerprint.Holder> {
  /** Comparing each with each is for the few that are left, not for thousands. */
  private static final int MAX_COMPARISONS = 250_000;

  public record Pair<E, P>(E earlier, P present) {}

  private List<E> earlier;
  private List<P> present;
  private final List<Pair<E, P>> pairs = new ArrayList<>();

  public Pairing(List<E> earlier, List<P> present) {
    this.earlier = earlier;
    this.present = present;
  }

  /** From the surest sign to the weakest. */
  public Pairing<E, P> byFingerprint() {
    return by(whole -> List.of(whole.file(), whole.code(), whole.outline()))
        .by(movedInFile -> List.of(movedInFile.file(), movedInFile.code()))
        .by(moved -> moved.code())
        .by(edited -> List.of(edited.file(), edited.outline()))
        .acrossEngines();
  }

  public Pairing<E, P> byKey(Function<E, Object> earlierKey, Function<P, Object> presentKey) {
    Map<Object, Deque<Integer>> waiting = new HashMap<>();
    for (int index = 0; index < earlier.size(); index++) {
      E item = earlier.get(index);
      waiting.computeIfAbsent(keyOf(item, earlierKey), key -> new ArrayDeque<>()).add(index);
    }
    return pair(
        (item, taken) -> {
          Deque<Integer> equals = waiting.get(keyOf(item, presentKey));
          return equals == null || equals.isEmpty()
              ? OptionalInt.empty()
              : OptionalInt.of(equals.remove());
        });
  }

  Pairing<E, P> byLikeness(BiPredicate<E, P> alike) {
    if ((long) earlier.size() * present.size() > MAX_COMPARISONS) {
      return this;
    }
    return pair(
        (item, taken) ->
            IntStream.range(0, earlier.size())
                .filter(index -> !taken.get(index) && alike.test(earlier.get(index), item))
                .findFirst());
  }

  public List<Pair<E, P>> pairs() {
    return pairs;
  }

  public List<E> earlierOnly() {
    return earlier;
  }

  public List<P> presentOnly() {
    return present;
  }

  private Pairing<E, P> by(Function<Fingerprint, Object> key) {
    return byKey(item -> key.apply(item.fingerprint()), item -> key.apply(item.fingerprint()));
  }

  /**
   * The engines draw a construct's span differently, so between them only its line can be compared.
   */
  private Pairing<E, P> acrossEngines() {
    return byKey(
        item ->
            List.of(item.fingerprint().firstLine(), item.fingerprint().engine() == Engine.WALKER),
        item ->
            List.of(item.fingerprint().firstLine(), item.fingerprint().engine() != Engine.WALKER));
  }

  private static <T extends Fingerprint.Holder> Object keyOf(T item, Function<T, Object> key) {
    return List.of(item.fingerprint().rule(), key.apply(item));
  }

  /** The partner function answers with an index into the earlier ones that is not yet taken. */
  private Pairing<E, P> pair(BiFunction<P, BitSet, OptionalInt> partner) {
    BitSet taken = new BitSet();
    List<P> unpaired = new ArrayList<>();
    for (P item : present) {
      OptionalInt index = partner.apply(item, taken);
      if (index.isPresent()) {
        taken.set(index.getAsInt());
        pairs.add(new Pair<>(earlier.get(index.getAsInt()), item));
      } else {
        unpaired.add(item);
      }
    }
    taken.flip(0, earlier.size());
    earlier = taken.stream().mapToObj(earlier::get).toList();
    present = unpaired;
    return this;
  }
}
