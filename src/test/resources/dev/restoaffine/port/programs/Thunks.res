let five = () => 5
let call = thunk => thunk()
let later = () => () => "later"
let orElse = (value, fallback: unit => string) =>
  switch value {
  | Some(text) => text
  | None => fallback()
  }
Console.log3(five(), call(five), call(() => "inline"))
Console.log2(later()(), orElse(None, later()))
