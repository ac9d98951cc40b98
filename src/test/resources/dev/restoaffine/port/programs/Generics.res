type box<'a> = Empty | Full('a)
type pair<'a, 'b> = {first: 'a, second: 'b}
type mapper<'a> = 'a => 'a
type scaled = box<float>
let map = (box, f) =>
  switch box {
  | Empty => Empty
  | Full(x) => Full(f(x))
  }
let getOr = (box, fallback) =>
  switch box {
  | Full(x) => x
  | Empty => fallback
  }
let double = (box: scaled) =>
  switch box {
  | Full(x) => x *. 2.
  | Empty => 0.
  }
let swap = p => {first: p.second, second: p.first}
let twice = (f: mapper<'a>, x) => f(f(x))
Console.log2(Full(2)->map(n => Int.toString(n) ++ "!")->getOr(""), double(Full(1.5)->map(x => x +. 1.)))
Console.log2(swap({first: 1, second: "a"}).first, swap({first: true, second: 2.5}).first *. 2.)
Console.log2(twice(n => n * 3, 1), twice(s => s ++ s, "ab"))

// An annotated name for a generic function is generic too.
let itself = value => value
let renamed: 'a => 'a = itself
Console.log((renamed(1), renamed("one")))
