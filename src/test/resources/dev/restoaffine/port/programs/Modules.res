module Stack = {
  type t = {items: array<int>}
  let empty = {items: []}
  let push = (stack, n) => {items: [...stack.items, n]}
  module Show = {
    let text = stack => stack.items->Array.joinUnsafe("|")
  }
}
module Names = {
  type t = string
  let empty: t = "nobody"
  let push = (names, name) => names ++ "," ++ name
}
module S = Stack
module More = {
  include Names
  let shout = names => String.toUpperCase(push(names, "!"))
}
open Stack
Console.log(empty->push(1)->S.push(2)->Show.text)
Console.log2(Names.empty->Names.push("Ann"), More.shout(More.empty))
