module type Shape = {
  type t
  let first: t
  let grow: (t, ~by: int=?) => t
  let show: t => string
  module Names: {let plural: string}
}
module Square = {
  type t = int
  let first = 1
  let grow = (side, ~by=1) => side + by
  let show = side => `square ${Int.toString(side)}`
  module Names = {let plural = "squares"}
}
module Word = {
  type t = string
  let first = "a"
  let grow = (word, ~by=1) => String.repeat(word, by + 1)
  let show = word => word
  module Names = {let plural = "words"}
}
let describe = (module(S: Shape)) => S.first->S.grow(~by=2)->S.show ++ " of " ++ S.Names.plural
let shapes: array<module(Shape)> = [module(Square), module(Word)]
Console.log(shapes->Array.map(describe))
let twice = (type a, shape: module(Shape with type t = a), value: a) => {
  module S = unpack(shape)
  S.grow(S.grow(value))
}
Console.log(twice(module(Square), 5) + 1)
module Chosen = unpack(shapes->Array.getUnsafe(1))
Console.log(Chosen.show(Chosen.first))
