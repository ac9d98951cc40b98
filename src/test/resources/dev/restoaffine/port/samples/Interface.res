type t = {items: array<float>}
let scale = 2.
let make = items => {items: items}
let first = (~fallback, stack) => stack.items[0]->Option.getOr(fallback)
let same = x => x
module Text = {
  let secret = "!"
  let show = x => x
}
