type t = {mutable items: list<Price.t>}
@val external round: float => float = "Math.round"
let empty = () => {items: list{}}
let add = (cart, ~price, ~times=1) =>
  for _ in 1 to times {
    cart.items = list{price, ...cart.items}
  }
let items = cart => List.toArray(cart.items)
