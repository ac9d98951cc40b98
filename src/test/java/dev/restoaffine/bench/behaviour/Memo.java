package dev.restoaffine.bench.behaviour;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.ObjectMapper;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.Optional;
import java.util.UUID;
import java.util.function.Supplier;

/** Results that are kept between runs, under a hash of everything that they depend on. */
record Memo<T>(Path folder, Class<T> type) {
  private static final ObjectMapper JSON = new ObjectMapper();

  static String key(String... inputs) {
    return UUID.nameUUIDFromBytes(String.join("\0", inputs).getBytes(UTF_8)).toString();
  }

  Optional<T> find(String key) {
    return Optional.of(folder.resolve(key))
        .filter(Files::exists)
        .map(file -> Disk.unchecked(() -> JSON.readValue(file.toFile(), type)));
  }

  T keep(String key, T value) {
    String json = Disk.unchecked(() -> JSON.writeValueAsString(value));
    Path whole = Disk.write(folder.resolve(UUID.randomUUID() + ".part"), json);
    Disk.unchecked(() -> Files.move(whole, folder.resolve(key), StandardCopyOption.ATOMIC_MOVE));
    return value;
  }

  T get(String key, Supplier<T> compute) {
    return find(key).orElseGet(() -> keep(key, compute.get()));
  }
}
