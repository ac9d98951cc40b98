type token = Plus(int) | Minus(int) | Word(string) | End
let size = token =>
  switch token {
  | Plus(n) | Minus(n) => n
  | Word("a" | "b") | End => 0
  | Word(w) => String.length(w)
  }
let either = pair =>
  switch pair {
  | (Some(x), None) | (None, Some(x)) => x
  | (Some(_), Some(_)) | (None, None) => -1
  }
let named = n =>
  switch n {
  | (1 | 2) as small => small * 10
  | other => other
  }
let number = (Ok(n) | Error(n)) => n
Console.log4(size(Plus(1)), size(Minus(2)), size(Word("b")), size(Word("long")))
Console.log3(either((Some(1), None)), either((None, Some(2))), either((None, None)))
Console.log4(named(2), named(3), number(Ok(1)), number(Error(2)))
