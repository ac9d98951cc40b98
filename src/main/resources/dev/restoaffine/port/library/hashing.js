// Belt's variant of MurmurHash3, for an int or a string. It decides the order in which a table is walked.
function $hash(key) {
  const rotate = (word, bits) => (word << bits) | (word >>> (32 - bits));
  const mix = (state, word) => {
    const scrambled = Math.imul(rotate(Math.imul(word, 0xcc9e2d51), 15), 0x1b873593);
    return (Math.imul(rotate(state ^ scrambled, 13), 5) + 0xe6546b64) | 0;
  };
  let hash = 0;
  if (typeof key === "string") {
    const byte = (start, place) => key.charCodeAt(start + place) << (8 * place);
    for (let at = 0; at < key.length; at += 4) hash = mix(hash, byte(at, 0) | byte(at, 1) | byte(at, 2) | byte(at, 3));
    hash ^= key.length;
  } else {
    hash = mix(hash, key);
  }
  hash = Math.imul(hash ^ (hash >>> 16), 0x85ebca6b);
  hash = Math.imul(hash ^ (hash >>> 13), 0xc2b2ae35);
  return hash ^ (hash >>> 16);
}

// Each bucket is a chain of { key, value, next } cells; a set's cells have no value.
// A table of ints or strings has no hash or eq of its own.
function $tableMake(hintSize, { hash, eq } = {}) {
  let length = 16;
  while (length < hintSize && length < 2 ** 30) length *= 2;
  return { size: 0, buckets: new Array(length), hash, eq };
}

function $bucketOf(table, key) {
  return (table.hash ?? $hash)(key) & (table.buckets.length - 1);
}

// The key's bucket, its cell if it has one, and the cell before that.
function $tableSeek(table, key, equal = table.eq) {
  const bucket = $bucketOf(table, key);
  let previous, cell = table.buckets[bucket];
  while (cell && !(equal ? equal(cell.key, key) : cell.key === key)) {
    previous = cell;
    cell = cell.next;
  }
  return { bucket, previous, cell };
}

// Belt gives eq the wanted key first here, and last everywhere else.
function $tableGet(table, key) {
  const { cell } = $tableSeek(table, key, table.eq && ((stored, wanted) => table.eq(wanted, stored)));
  return cell && $some(cell.value);
}

// Makes a cell follow the previous one, or start the bucket if there is none.
function $link(table, bucket, previous, cell) {
  if (previous) previous.next = cell;
  else table.buckets[bucket] = cell;
}

// Counts a new cell. Past two cells a bucket, the buckets double and the cells keep their order.
function $tableGrow(table) {
  if (++table.size <= table.buckets.length * 2) return;
  const old = { ...table }, tails = [];
  table.buckets = new Array(old.buckets.length * 2);
  $tableEach(old, (cell) => {
    const bucket = $bucketOf(table, cell.key);
    $link(table, bucket, tails[bucket], cell);
    tails[bucket] = cell;
  });
  tails.forEach((tail) => (tail.next = undefined));
}

// A map's new cell goes first in its bucket.
function $tableSet(table, key, value) {
  const { bucket, cell } = $tableSeek(table, key);
  if (cell) {
    cell.value = value;
  } else {
    table.buckets[bucket] = { key, value, next: table.buckets[bucket] };
    $tableGrow(table);
  }
}

// A set's new cell goes last in its bucket.
function $tableAdd(table, key) {
  const { bucket, previous, cell } = $tableSeek(table, key);
  if (cell) return;
  $link(table, bucket, previous, { key, next: undefined });
  $tableGrow(table);
}

function $tableSetAll(table, pairs) {
  for (const [key, value] of pairs) $tableSet(table, key, value);
  return table;
}

function $tableAddAll(table, keys) {
  for (const key of keys) $tableAdd(table, key);
  return table;
}

function $tableRemove(table, key) {
  const { bucket, previous, cell } = $tableSeek(table, key);
  if (!cell) return;
  $link(table, bucket, previous, cell.next);
  table.size--;
}

function $tableEach(table, f) {
  for (const first of table.buckets) for (let cell = first; cell; cell = cell.next) f(cell);
}

function $tableReduce(table, initial, f) {
  let result = initial;
  $tableEach(table, (cell) => (result = f(result, cell)));
  return result;
}

function $tableToArray(table, f) {
  const items = [];
  $tableEach(table, (cell) => items.push(f(cell)));
  return items;
}

function $chain(first) {
  const cells = [];
  for (let cell = first; cell; cell = cell.next) cells.push(cell);
  return cells;
}

function $tableCopy(table) {
  const copy = (first) => $chain(first).reduceRight((next, cell) => ({ ...cell, next }), undefined);
  return { ...table, buckets: Array.from(table.buckets, copy) };
}

function $tableKeepMap(table, f) {
  table.buckets.forEach((first, bucket) => {
    let previous;
    for (const cell of $chain(first)) {
      const option = f(cell.key, cell.value);
      if (option === undefined) {
        $link(table, bucket, previous, cell.next);
        table.size--;
      } else {
        cell.value = $valueOf(option);
        previous = cell;
      }
    }
  });
}

// How many buckets hold no cell, one cell, and so on.
function $histogram(table) {
  const counts = [];
  for (const first of table.buckets) {
    const { length } = $chain(first);
    counts[length] = (counts[length] ?? 0) + 1;
  }
  return Array.from(counts, (count) => count ?? 0);
}
