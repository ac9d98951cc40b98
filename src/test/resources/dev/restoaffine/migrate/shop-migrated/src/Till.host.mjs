// The JavaScript behind the externs of Till. affine-build.mjs links the two.

function $compareScalars(a, b) {
  return a < b ? -1 : a === b ? 0 : 1;
}

// How many items at the start rise strictly; negative if they fall.
function $sortedLength(items, less) {
  if (items.length < 2) return items.length;
  const rising = less(items[0], items[1]);
  if (!rising && !less(items[1], items[0])) return 1;
  const inOrder = rising ? less : (a, b) => less(b, a);
  let length = 2;
  while (length < items.length && inOrder(items[length - 1], items[length])) length++;
  return rising ? length : -length;
}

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

function $setOf(values, compare) {
  return $treeOf(values.map((v) => ({ v })), compare);
}

function $setValues(tree) {
  return $treeToArray(tree, (node) => node.v);
}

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

function $constant(literal) {
  return { make: () => literal, is: (value) => value === literal };
}

// What is used of other modules, as JSON. One that has an .affine file is linked to that.
export const $modules = {
  "Shop.Cart": {
    "affine": "./Cart.affine",
    "rescript": "./Cart.res.mjs",
    "functions": {
      "Cart_default": ["default"],
      "Cart_make": ["make"]
    }
  },
  "Shop.Ids": {
    "affine": "./Ids.affine",
    "rescript": "./Ids.res.mjs",
    "functions": {
      "Ids_Counter_step": ["Counter", "step"],
      "Ids_Tickets_minus": ["Tickets", "minus"],
      "Ids_Tickets_next": ["Tickets", "next"]
    },
    "values": {
      "Ids_Counter_start": ["Counter", "start"],
      "Ids_Names": ["Names"]
    }
  }
};

// The constructors that are not laid out in ReScript's usual way.
export const $cases = {
  Small: $constant("small"),
  Large: $constant("large"),
};

export const $externs = {
  Belt_Set_fromArray: (values, id) => ({ cmp: id.cmp, data: $setOf(values, id.cmp) }),
  Belt_Set_toArray: (set) => $setValues(set.data),
  Cart_version: () => 2,
  unchecked_cast: (value) => value,
};
