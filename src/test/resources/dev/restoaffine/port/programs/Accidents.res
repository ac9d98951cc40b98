type box<'a> = {label: string, content: 'a}
type person = {"age": int, "name": string}
let say = (step, value) => {
  Console.log(step)
  value
}
let add = (a, b) => a + b
let last = (a, ()) => a
let ratio = () => {
  let whole = {
    let a = 7
    let b = 2
    a / b
  }
  (whole, [(7., 2.)]->Array.reduce(0., (_, (a, b)) => a /. b))
}
let person: person = {"name": "n", "age": 1}
let none = None
Console.log((mod(-4, 4), 2147483647 * 2147483647, 0xFFFFFFFF, 1->(add(2)), 1->last(), ratio()))
Console.log((person, {...{label: "l", content: 1}, content: "text"}))
Console.log((none == Some(1), none == Some("a"), 'é', 1e999))
Console.log(say("first", "a")->String.replace("a-b", say("second", "a"), _))
Console.log(switch 'g' { | 'a' .. 'e' => "low" | _ => "high" })
Console.log(())
type cell = Cell({mutable n: int})
let cell = Cell({n: 1})
let again = switch cell { | Cell(fields) => Cell(fields) }
let absent: bool = %raw("undefined")
Console.log((again === cell, switch (absent, 1) { | (true, _) => "yes" | (false, _) => "no" }))

// Constant constructors are ordered as declared, and any others by their names.
type rank = Second | First
let second = Second
let ranks = [Second, First]
Console.log((second < First, First <= Second, ranks->Array.getUnsafe(0) < First))
