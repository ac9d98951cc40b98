Console.log([1, 2]->Array.reduce(0, \"+"))
Console.log([1.5, 2.]->Array.reduce(1., \"*."))
Console.log(["a", "b"]->Array.reduce("", \"++"))

module Vector = {
  type t = {x: int}
  let \"+" = (a, b) => {x: a.x * b.x}
}

let product = () => {
  open Vector
  ({x: 2} + {x: 5}).x
}

let shorter = (a, b) => {
  let \"<=" = (a, b) => String.length(a) <= String.length(b)
  a <= b
}

let path = (a, b, c) => {
  let \"++" = (a, b) => `${a}/${b}`
  a ++ b ++ c
}

Console.log4(product(), shorter("z", "aa"), path("a", "b", "c"), 2 + 5)

let \"-" = (a: int, b) => a * b
Console.log2(3 - 4, [2, 3]->Array.reduce(1, \"-"))
