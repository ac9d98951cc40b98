function $insertionSort(items, compare) {
  const sorted = [];
  for (const item of items) {
    let place = sorted.length;
    while (place > 0 && compare(sorted[place - 1], item) > 0) place--;
    sorted.splice(place, 0, item);
  }
  return sorted;
}

// A stable sort into a new array. It compares the same pairs in the same order as Belt does,
// so that a comparator which is not a true ordering still gives Belt's result.
function $mergeSort(items, compare) {
  if (items.length <= 5) return $insertionSort(items, compare);
  const half = items.length >> 1;
  const back = $mergeSort(items.slice(half), compare);
  const front = $mergeSort(items.slice(0, half), compare);
  const merged = [];
  let i = 0, j = 0;
  while (i < front.length && j < back.length) merged.push(compare(front[i], back[j]) <= 0 ? front[i++] : back[j++]);
  return merged.concat(front.slice(i), back.slice(j));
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

function $isSorted(items, compare) {
  return !$rangeSome(1, items.length - 1, 1, (index) => compare(items[index - 1], items[index]) > 0);
}

// The index of the key, or the complement (~) of the index where it belongs.
function $binarySearch(sorted, key, compare) {
  let low = 0, high = sorted.length - 1;
  if (high < 0 || compare(key, sorted[low]) < 0) return ~0;
  if (compare(key, sorted[high]) > 0) return ~sorted.length;
  for (;;) {
    const middle = (low + high) >> 1;
    const order = compare(key, sorted[middle]);
    if (order === 0) return middle;
    if (middle === (order < 0 ? high : low)) return compare(sorted[high], key) === 0 ? high : ~high;
    if (order < 0) high = middle;
    else low = middle;
  }
}

// The "union", "intersect" or "diff" of two sorted arrays.
function $combineSorted(operation, a, b, compare) {
  const items = [];
  let i = 0, j = 0;
  while (i < a.length && j < b.length) {
    const order = compare(a[i], b[j]);
    if (order < 0) {
      if (operation !== "intersect") items.push(a[i]);
      i++;
    } else if (order === 0) {
      if (operation !== "diff") items.push(a[i]);
      i++, j++;
    } else {
      if (operation === "union") items.push(b[j]);
      j++;
    }
  }
  return items.concat(operation === "intersect" ? [] : a.slice(i), operation === "union" ? b.slice(j) : []);
}

// Combines two sorted ranges into the target, and returns the index after the last item written.
function $combineRanges(operation, [a, fromA, lengthA, b, fromB, lengthB, target, to, compare = $compareScalars]) {
  const items = $combineSorted(operation, a.slice(fromA, fromA + lengthA), b.slice(fromB, fromB + lengthB), compare);
  $blitUnsafe(items, 0, target, to, items.length);
  return to + items.length;
}
