Console.log("Cart loads")

type t = {items: array<Price.t>, mutable total: int}

let opened = ref(0)

let make = () => {
  opened := opened.contents + 1
  {items: [], total: 0}
}

let add = (cart, cents) =>
  switch Price.make(cents) {
  | price =>
    cart.items->Array.push(price)
    cart.total = cart.total + Price.round(Int.toFloat(cents))
    Ok(price)
  | exception Price.Negative(_) => Error("negative")
  }

let first = items => items[0]

let inStock = name => Stock.shelves->Stock.count(name)->Option.isSome

let rec sum = prices =>
  switch prices {
  | list{} => 0
  | list{price, ...rest} => price.Price.cents + sum(rest)
  }

let later = async cart => await Promise.resolve(cart.total)

let (low, high) = (1, 99)

let new = make

let default = (size: [#small | #large]) => size == #small ? low : high

@inline let version = 2
