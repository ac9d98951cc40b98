type size = [#small | #large | #"extra-large"]
let pixels = (size: size) =>
  switch size {
  | #small => 8
  | #large => 16
  | #"extra-large" => 32
  }
let align = (side: [#left | #right]) => side == #left ? "<" : ">"
let amount = change =>
  switch change {
  | #add(n) => n
  | #reset => 0
  }
Console.log2(pixels(#small), pixels(#"extra-large"))
Console.log4(align(#left), align(#right), amount(#add(4)), amount(#reset))
let name = (size: size) => (size :> string)
Console.log(name(#"extra-large"))
