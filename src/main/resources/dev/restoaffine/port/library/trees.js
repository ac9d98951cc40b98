// Belt's maps and sets are balanced trees: undefined, or a node { k, v, h, l, r } with a key, a value,
// a height and two subtrees. A set's nodes have no k. An entry is anything with a node's k and v.
function $node(l, entry, r) {
  const h = Math.max($height(l), $height(r)) + 1;
  return "k" in entry ? { k: entry.k, v: entry.v, h, l, r } : { v: entry.v, h, l, r };
}

function $leaf(entry) {
  return $node(undefined, entry, undefined);
}

function $height(tree) {
  return tree?.h ?? 0;
}

function $key(entry) {
  return "k" in entry ? entry.k : entry.v;
}

// A new node, rotated if one side is more than two levels taller than the other.
function $balance(l, entry, r) {
  if ($height(l) > $height(r) + 2) {
    if ($height(l.l) >= $height(l.r)) return $node(l.l, l, $node(l.r, entry, r));
    return $node($node(l.l, l, l.r.l), l.r, $node(l.r.r, entry, r));
  }
  if ($height(r) > $height(l) + 2) {
    if ($height(r.r) >= $height(r.l)) return $node($node(l, entry, r.l), r, r.r);
    return $node($node(l, entry, r.l.l), r.l, $node(r.l.r, r, r.r));
  }
  return $node(l, entry, r);
}

// Like $balance, for sides of any heights. With no entry, it only puts the sides together.
function $join(l, entry, r) {
  if (!entry) return l && r ? $join(l, $first(r), $withoutFirst(r)) : l ?? r;
  if (l && (!r || l.h > r.h + 2)) return $balance(l.l, l, $join(l.r, entry, r));
  if (r && (!l || r.h > l.h + 2)) return $balance($join(l, entry, r.l), r, r.r);
  return $node(l, entry, r);
}

function $first(tree) {
  return tree?.l ? $first(tree.l) : tree;
}

function $last(tree) {
  return tree?.r ? $last(tree.r) : tree;
}

function $withoutFirst(tree) {
  return tree.l ? $balance($withoutFirst(tree.l), tree, tree.r) : tree.r;
}

function $withoutRoot(tree) {
  return tree?.l && tree.r ? $balance(tree.l, $first(tree.r), $withoutFirst(tree.r)) : tree?.l ?? tree?.r;
}

function $someKey(node) {
  return node && $some(node.k);
}

function $someValue(node) {
  return node && $some(node.v);
}

function $pairOf(node) {
  return node && [node.k, node.v];
}

function $treeFind(tree, key, compare = $compareScalars) {
  let node = tree;
  while (node) {
    const order = compare(key, $key(node));
    if (order === 0) break;
    node = order < 0 ? node.l : node.r;
  }
  return node;
}

function $treeSize(tree) {
  return tree ? $treeSize(tree.l) + 1 + $treeSize(tree.r) : 0;
}

function $treeEach(tree, f) {
  if (!tree) return;
  $treeEach(tree.l, f);
  f(tree);
  $treeEach(tree.r, f);
}

function $treeToArray(tree, f) {
  const items = [];
  $treeEach(tree, (node) => items.push(f(node)));
  return items;
}

// Tests each node before its subtrees, as Belt does.
function $treeSome(tree, test) {
  return tree !== undefined && (test(tree) || $treeSome(tree.l, test) || $treeSome(tree.r, test));
}

function* $treeNodes(tree) {
  if (!tree) return;
  yield* $treeNodes(tree.l);
  yield tree;
  yield* $treeNodes(tree.r);
}

// The smaller tree comes first, whatever it holds.
function $treeCompare(a, b, compareKeys = $compareScalars, compareValues = () => 0) {
  const bySize = Math.sign($treeSize(a) - $treeSize(b));
  if (bySize !== 0) return bySize;
  const others = $treeNodes(b);
  for (const node of $treeNodes(a)) {
    const other = others.next().value;
    if (!other) break;
    const order = compareKeys($key(node), $key(other)) || compareValues(node.v, other.v);
    if (order !== 0) return order;
  }
  return 0;
}

function $treeCheck(tree) {
  if (!$treeSome(tree, (node) => Math.abs($height(node.l) - $height(node.r)) > 2)) return;
  $raise("Assert_failure", "k" in tree ? ["Belt_internalAVLtree.res", 432, 4] : ["Belt_internalAVLset.res", 292, 4]);
}

// Replaces the subtree whose root has the key, or the gap where the key belongs, by change(subtree).
function $treeChange(tree, key, change, compare = $compareScalars) {
  const order = tree ? compare(key, $key(tree)) : 0;
  if (order === 0) return change(tree);
  const l = order < 0 ? $treeChange(tree.l, key, change, compare) : tree.l;
  const r = order < 0 ? tree.r : $treeChange(tree.r, key, change, compare);
  return l === tree.l && r === tree.r ? tree : $balance(l, tree, r);
}

function $treeRemove(tree, key, compare) {
  return $treeChange(tree, key, $withoutRoot, compare);
}

// The tree of the smaller keys, the node with the key if there is one, and the tree of the greater keys.
function $treeSplit(tree, key, compare = $compareScalars) {
  const order = tree ? compare(key, $key(tree)) : 0;
  if (order === 0) return [tree?.l, tree, tree?.r];
  const side = order < 0 ? tree.l : tree.r;
  if (!side) return order < 0 ? [undefined, undefined, tree] : [tree, undefined, undefined];
  const [below, found, above] = $treeSplit(side, key, compare);
  return order < 0 ? [below, found, $join(above, tree, tree.r)] : [$join(tree.l, tree, below), found, above];
}

// Keeps the entries that f returns for the nodes.
function $treeKeepMap(tree, f) {
  return tree && $join($treeKeepMap(tree.l, f), f(tree), $treeKeepMap(tree.r, f));
}

function $treePartition(tree, test) {
  if (!tree) return [undefined, undefined];
  const left = $treePartition(tree.l, test), passed = test(tree), right = $treePartition(tree.r, test);
  return [$join(left[0], passed && tree, right[0]), $join(left[1], !passed && tree, right[1])];
}

function $treeOfSorted(entries, from = 0, to = entries.length) {
  if (from >= to) return undefined;
  const middle = (from + to) >> 1;
  return $node($treeOfSorted(entries, from, middle), entries[middle], $treeOfSorted(entries, middle + 1, to));
}

// Builds the sorted start of the entries in one go, then adds the rest.
function $treeOf(entries, compare = $compareScalars) {
  const run = $sortedLength(entries, (a, b) => compare($key(a), $key(b)) < 0);
  const sorted = entries.slice(0, Math.abs(run));
  const holder = { cmp: compare, data: $treeOfSorted(run < 0 ? sorted.reverse() : sorted) };
  for (const entry of entries.slice(sorted.length)) $put(holder, entry);
  return holder.data;
}

// A map or set with other contents; the same one if they did not change.
function $withData(holder, data) {
  return data === holder.data ? holder : { ...holder, data };
}

function $mapOf(pairs, compare) {
  return $treeOf(pairs.map(([k, v]) => ({ k, v })), compare);
}

function $withValue(node, v) {
  return node.v === v ? node : { ...node, v };
}

function $mapSet(tree, k, v, compare = $compareScalars) {
  if (!tree) return $leaf({ k, v });
  const order = compare(k, tree.k);
  if (order === 0) return $withValue(tree, v);
  if (order < 0) return $balance($mapSet(tree.l, k, v, compare), tree, tree.r);
  return $balance(tree.l, tree, $mapSet(tree.r, k, v, compare));
}

function $mapUpdate(tree, k, f, compare) {
  const change = (node) => {
    const option = f($someValue(node));
    if (option === undefined) return $withoutRoot(node);
    return node ? $withValue(node, $valueOf(option)) : $leaf({ k, v: $valueOf(option) });
  };
  return $treeChange(tree, k, change, compare);
}

// For === to answer as in Belt, a miss gives a copy if the search went down a right subtree.
function $scalarMapRemove(tree, key) {
  const changed = $treeRemove(tree, key);
  if (changed !== tree) return changed;
  let node = tree;
  while (node && key < node.k) node = node.l;
  return node?.r ? { ...tree } : tree;
}

function $mapValues(tree, f) {
  if (!tree) return undefined;
  const l = $mapValues(tree.l, f), v = f(tree.v), r = $mapValues(tree.r, f);
  return { ...tree, v, l, r };
}

function $mapWithKey(tree, f) {
  if (!tree) return undefined;
  const { k } = tree, l = $mapWithKey(tree.l, f), v = f(k, tree.v), r = $mapWithKey(tree.r, f);
  return { k, v, h: tree.h, l, r };
}

function $mapReduce(tree, initial, f) {
  if (!tree) return initial;
  const { k, v, l, r } = tree;
  return $mapReduce(r, f($mapReduce(l, initial, f), k, v), f);
}

function $mapFindFirst(tree, test) {
  return tree && ($mapFindFirst(tree.l, test) ?? (test(tree.k, tree.v) ? $pairOf(tree) : $mapFindFirst(tree.r, test)));
}

// Splits the shorter tree around the root of the taller one.
function $mapMerge(a, b, f, compare) {
  if (!a && !b) return undefined;
  const { k } = $height(a) >= $height(b) ? a : b;
  const [[belowA, nodeA, aboveA], [belowB, nodeB, aboveB]] =
    $height(a) >= $height(b) ? [[a.l, a, a.r], $treeSplit(b, k, compare)] : [$treeSplit(a, k, compare), [b.l, b, b.r]];
  const l = $mapMerge(belowA, belowB, f, compare);
  const option = f(k, $someValue(nodeA), $someValue(nodeB));
  return $join(l, option !== undefined && { k, v: $valueOf(option) }, $mapMerge(aboveA, aboveB, f, compare));
}

function $setOf(values, compare) {
  return $treeOf(values.map((v) => ({ v })), compare);
}

function $setOfSorted(values) {
  return $treeOfSorted(values.map((v) => ({ v })));
}

function $setValues(tree) {
  return $treeToArray(tree, (node) => node.v);
}

function $setAdd(tree, v, compare) {
  return $treeChange(tree, v, (node) => node ?? $leaf({ v }), compare);
}

function $setReduce(tree, initial, f) {
  let result = initial;
  $treeEach(tree, (node) => (result = f(result, node.v)));
  return result;
}

// Shares every subtree that loses nothing.
function $setKeep(tree, test) {
  if (!tree) return undefined;
  const l = $setKeep(tree.l, test), kept = test(tree.v), r = $setKeep(tree.r, test);
  return kept && l === tree.l && r === tree.r ? tree : $join(l, kept && tree, r);
}

function $setUnion(a, b, compare) {
  if (!a || !b) return a ?? b;
  const [tall, short] = a.h >= b.h ? [a, b] : [b, a];
  if (short.h === 1) return $setAdd(tall, short.v, compare);
  const [below, , above] = $treeSplit(short, tall.v, compare);
  const unite = (ofTall, ofShort) => (tall === a ? $setUnion(ofTall, ofShort, compare) : $setUnion(ofShort, ofTall, compare));
  return $join(unite(tall.l, below), tall, unite(tall.r, above));
}

// The values of a that are in b, or those that are not.
function $setSelect(a, b, inB, compare) {
  if (!a || !b) return inB ? undefined : a;
  const [below, found, above] = $treeSplit(b, a.v, compare);
  return $join($setSelect(a.l, below, inB, compare), Boolean(found) === inB && a, $setSelect(a.r, above, inB, compare));
}

function $subset(a, b, compare = $compareScalars) {
  if (!a || !b) return !a;
  const order = compare(a.v, b.v);
  if (order === 0) return $subset(a.l, b.l, compare) && $subset(a.r, b.r, compare);
  if (order < 0) return $subset($node(a.l, a, undefined), b.l, compare) && $subset(a.r, b, compare);
  return $subset($node(undefined, a, a.r), b.r, compare) && $subset(a.l, b, compare);
}
