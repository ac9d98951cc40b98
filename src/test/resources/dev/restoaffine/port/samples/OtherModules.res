open Utils

let greeting = (user: Session.user) => `${capitalise(user.name)} (${Int.toString(user.age)})`

let price = item => Catalogue.priceOf(item, ~currency="EUR") *. 1.2
let plain = item => Catalogue.priceOf(item)

let label = status =>
  switch status {
  | Api.Loading => "…"
  | Error(reason) => reason
  | Done => Strings.done
  }

let sameUser = (a: Session.user, b) => a == b
let rename = (user: Session.user, name) => {...user, name}

module Ids = Belt.Id.MakeComparable({
  type t = int
  let cmp = (a: int, b) => a - b
})

module Make = (Item: Item.S) => {
  let describe = (item: Item.t) => "item " ++ Item.name(item)
}

@react.component
let make = (~name, ~onClose=() => ()) => {
  // Shown until it is dismissed.
  let (visible, setVisible) = React.useState(() => true)
  let dismiss = _ => {
    setVisible(_ => false)
    onClose()
  }
  visible ? <button onClick=dismiss> {React.string(name)} </button> : React.null
}
