// A queue is a chain of { content, next } cells, with its two ends and its length.
function $queueOf(items) {
  const queue = { length: 0, first: undefined, last: undefined };
  for (const item of items) $queueAdd(queue, item);
  return queue;
}

function $queueAppend(queue, first, last, length) {
  if (queue.last) queue.last.next = first;
  else queue.first = first;
  queue.last = last;
  queue.length += length;
}

function $queueAdd(queue, content) {
  const cell = { content, next: undefined };
  $queueAppend(queue, cell, cell, 1);
}

function $queueClear(queue) {
  Object.assign(queue, { length: 0, first: undefined, last: undefined });
}

// Takes off the first cell, and returns it.
function $queuePop(queue) {
  const cell = queue.first;
  if (cell?.next) {
    queue.first = cell.next;
    queue.length--;
  } else {
    $queueClear(queue);
  }
  return cell;
}

function $queueTransfer(source, target) {
  if (source.length === 0) return;
  $queueAppend(target, source.first, source.last, source.length);
  $queueClear(source);
}

// Items added during the walk are visited too.
function $queueReduce(queue, initial, f) {
  let result = initial;
  for (let cell = queue.first; cell; cell = cell.next) result = f(result, cell.content);
  return result;
}

function $queueMap(queue, f) {
  const { length } = queue, mapped = $queueOf([]);
  for (let cell = queue.first; cell; cell = cell.next) $queueAdd(mapped, f(cell.content));
  return { ...mapped, length };
}

function $someContent(cell) {
  return cell && $some(cell.content);
}

// A stack's root is a chain of { head, tail } cells. Takes off the top cell, and returns it.
function $stackPop(stack) {
  const cell = stack.root;
  stack.root = cell?.tail;
  return cell;
}
