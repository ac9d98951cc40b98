module type Ordered = {
  type t
  let compare: (t, t) => int
}
module Ranking = (Item: Ordered) => {
  exception Empty
  let calls = ref(0)
  let best = items => {
    incr(calls)
    switch items->Array.toSorted((a, b) => Item.compare(b, a)->Int.toFloat)->Array.get(0) {
    | Some(item) => item
    | None => throw(Empty)
    }
  }
}
module Both = (A: Ordered, B: Ordered) => {
  type t = (A.t, B.t)
  let compare = ((a, b): t, (c, d): t) => A.compare(a, c) == 0 ? B.compare(b, d) : A.compare(a, c)
}
module Ints = {
  type t = int
  let compare = (a: int, b) => a - b
}
module Words = {
  type t = string
  let compare = (a: string, b) => compare(a, b)
}
module Numbers = Ranking(Ints)
module Pairs = Ranking(Both(Ints, Words))
Console.log((Numbers.best([2, 9]), Pairs.best([(1, "a"), (1, "b")]), Numbers.calls.contents))
try Numbers.best([])->ignore catch {
| Pairs.Empty => Console.log("the other one")
| Numbers.Empty => Console.log("its own")
}
let inside = sign => {
  module Signed = Ranking({
    type t = int
    let compare = (a, b) => sign * (a - b)
  })
  Signed.best([1, 2, 3])
}
Console.log((inside(1), inside(-1)))
