type shape = Dot | Circle(float) | Box(int, int)
let describe = shape =>
  switch shape {
  | Dot => "dot"
  | Circle(r) => `circle ${Float.toString(r)}`
  | Box(w, h) if w == h => "square"
  | Box(_) => "box"
  }
[Dot, Circle(1.5), Box(2, 2), Box(2, 3)]->Array.forEach(s => Console.log(describe(s)))
Console.log2(Dot == Dot, Box(1, 2) != Dot)
