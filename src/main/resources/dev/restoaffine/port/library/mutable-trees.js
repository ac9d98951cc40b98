function $updateHeight(node) {
  node.h = Math.max($height(node.l), $height(node.r)) + 1;
  return node;
}

// Lifts the child on one side ("l" or "r") above the node, and returns that child.
function $rotate(node, side, opposite) {
  const child = node[side];
  node[side] = child[opposite];
  child[opposite] = $updateHeight(node);
  return $updateHeight(child);
}

// Mutable maps and sets change their nodes in place, so a walk in progress sees what it would in Belt.
function $rebalance(node) {
  const lean = $height(node.l) - $height(node.r);
  if (Math.abs(lean) <= 2) return $updateHeight(node);
  const [tall, short] = lean > 0 ? "lr" : "rl";
  if ($height(node[tall][tall]) < $height(node[tall][short])) node[tall] = $rotate(node[tall], short, tall);
  return $rotate(node, tall, short);
}

// Replaces the subtree whose root has the key, or the gap where the key belongs, by change(subtree).
// Tells whether the key was there.
function $mutate(holder, key, change) {
  const { cmp: compare = $compareScalars, data: root } = holder;
  let present;
  const descend = (node) => {
    const order = node ? compare(key, $key(node)) : 0;
    if (order === 0) {
      present = node !== undefined;
      return change(node);
    }
    const side = order < 0 ? "l" : "r";
    node[side] = descend(node[side]);
    return $rebalance(node);
  };
  const changed = descend(root);
  if (changed !== root) holder.data = changed;
  return present;
}

// A key that is already there stays, and in a map takes the new value.
function $put(holder, entry) {
  return $mutate(holder, $key(entry), (node) => {
    if (node && "k" in node) node.v = entry.v;
    return node ?? $leaf(entry);
  });
}

// Takes a node's entry out of its subtree, by moving the next entry up into the node.
function $unlink(node) {
  if (!node?.l || !node.r) return node?.l ?? node?.r;
  const moveFirst = (tree) => {
    if (tree.l) {
      tree.l = moveFirst(tree.l);
      return $rebalance(tree);
    }
    if ("k" in node) node.k = tree.k;
    node.v = tree.v;
    return tree.r;
  };
  node.r = moveFirst(node.r);
  return $rebalance(node);
}

function $updateInPlace(map, k, f) {
  $mutate(map, k, (node) => {
    const option = f($someValue(node));
    if (option === undefined) return $unlink(node);
    return Object.assign(node ?? $leaf({ k }), { v: $valueOf(option) });
  });
}

function $treeCopy(tree) {
  return $mapValues(tree, (value) => value);
}

// The values that pass the test and those that fail it, each as a new set.
function $partitionCopy(set, test) {
  const passed = [], failed = [];
  const visit = ({ v, l, r }) => {
    if (l) visit(l);
    (test(v) ? passed : failed).push(v);
    if (r) visit(r);
  };
  if (set.data) visit(set.data);
  return [passed, failed].map((values) => ({ ...set, data: $setOfSorted(values) }));
}

function $splitCopy(set, key) {
  const values = $setValues(set.data);
  const index = $binarySearch(values, key, set.cmp ?? $compareScalars);
  const parts = index < 0 ? [values.slice(0, ~index), values.slice(~index)] : [values.slice(0, index), values.slice(index + 1)];
  return [parts.map((part) => ({ ...set, data: $setOfSorted(part) })), index >= 0];
}

// The "union", "intersect" or "diff" of two trees, sharing no node with either.
function $combineCopy(operation, a, b, compare = $compareScalars) {
  const valuesA = $setValues(a), valuesB = $setValues(b);
  const before = (first, second) => compare(first.at(-1), second[0]) < 0;
  if (operation === "union") {
    if (!a || !b) return $treeCopy(a ?? b);
    if (before(valuesA, valuesB)) return $setOfSorted(valuesA.concat(valuesB));
  } else if (!a || !b || before(valuesA, valuesB) || before(valuesB, valuesA)) {
    return operation === "diff" ? $treeCopy(a) : undefined;
  }
  return $setOfSorted($combineSorted(operation, valuesA, valuesB, compare));
}
