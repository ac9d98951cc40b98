Console.log("Stock loads")

type t = dict<int>

module Limits = {
  let most = 10
}

@val external min: (int, int) => int = "Math.min"

let shelves = Dict.make()

let put = (stock, name, count) => stock->Dict.set(name, min(count, Limits.most))

let count = (stock, name) => stock->Dict.get(name)
