let first = items => items[0]->Option.getOrThrow *. 2.
let checked = n => {
  assert(n > 0)
  switch n {
  | 1 => "one"
  | 2 => "two"
  | _ => assert(false)
  }
}
Console.log2(first([1.25]), checked(2))
