let shape = items =>
  switch items {
  | [] => "empty"
  | [0] => "zero"
  | [a, b] => Int.toString(a + b)
  | _ => "many"
  }
let ratio = x =>
  switch x {
  | 0.5 => "half"
  | -1. => "minus one"
  | _ => "other"
  }
let kind = c =>
  switch c {
  | 'a' .. 'z' => "lower"
  | '\n' | '\'' => "special"
  | _ => "other"
  }
let sign = n =>
  switch n {
  | -1 => "minus"
  | _ => "plus"
  }
Console.log4(shape([]), shape([0]), shape([1, 2]), shape([1]))
Console.log3(ratio(0.5), ratio(-1.), ratio(2.))
Console.log4(kind('q'), kind('\''), kind('Q'), 'a' < 'b')
Console.log(sign(-1))
