type point = {x: int, y: int}
let noisy = label => {
  Console.log(label)
  1
}
let subtract = (~a, ~b) => a - b
Console.log(subtract(~b=noisy("b"), ~a=noisy("a")))
Console.log({y: noisy("y"), x: noisy("x")}.x)
Console.log((false && noisy("never") > 0) || noisy("else") > 0)
Console.log2(10 - (3 - 2) - 1 * (2 + 3), 1. /. (2. *. 4.) -. -1.)
