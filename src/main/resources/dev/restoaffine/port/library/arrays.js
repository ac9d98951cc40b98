function $arrayInit(length, f) {
  const array = [];
  for (let index = 0; index < length; index++) array.push(f(index));
  return array;
}

function $arrayMake(length, value) {
  return new Array(Math.max(length, 0)).fill(value);
}

// Unlike forEach, this visits holes, and goes on to the first length if the array shrinks.
function $arrayEach(array, f) {
  for (let index = 0, length = array.length; index < length; index++) f(array[index], index);
}

function $arrayZipBy(a, b, f) {
  return $arrayInit(Math.min(a.length, b.length), (index) => f(a[index], b[index]));
}

function $arrayUnzip(pairs) {
  return [pairs.map((pair) => pair[0]), pairs.map((pair) => pair[1])];
}

function $arrayFilterMap(array, f) {
  const kept = [];
  $arrayEach(array, (item, index) => {
    const option = f(item, index);
    if (option !== undefined) kept.push($valueOf(option));
  });
  return kept;
}

function $arrayFindMap(array, f) {
  for (const item of array) {
    const option = f(item);
    if (option !== undefined) return option;
  }
}

function $arrayPartition(array, test) {
  const passed = [], failed = [];
  $arrayEach(array, (item) => (test(item) ? passed : failed).push(item));
  return [passed, failed];
}

function $arrayEvery2(a, b, test) {
  for (let index = 0, length = Math.min(a.length, b.length); index < length; index++) {
    if (!test(a[index], b[index])) return false;
  }
  return true;
}

// The shorter array is the smaller, whatever it holds.
function $arrayCompare(a, b, compare) {
  let order = Math.sign(a.length - b.length);
  for (let index = 0, length = a.length; order === 0 && index < length; index++) order = compare(a[index], b[index]);
  return order === 0 ? 0 : order;
}

// Shuffles in place, and returns the array.
function $shuffle(array) {
  for (let index = 0; index < array.length; index++) {
    const other = $randomInt(index, array.length);
    [array[index], array[other]] = [array[other], array[index]];
  }
  return array;
}

function $intRange(start, end, { step = start > end ? -1 : 1, inclusive = false } = {}) {
  if (step === 0) {
    if (start !== end) throw new RangeError("Incorrect range arguments");
    return inclusive ? [start] : [];
  }
  if (start > end !== step < 0) return [];
  const span = (Math.abs(end - start) + Number(inclusive)) | 0;
  return $arrayInit(Math.ceil(span / (Math.abs(step) | 0)), (index) => (start + index * step) | 0);
}
