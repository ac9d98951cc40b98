let x = 1
let x = x + 10
let bump = x => {
  let x = x * 2
  let x = {
    let x = x + 1
    x * 3
  }
  x
}
let len = text => String.length(text) + 100
let inner = () => {
  let len = "a local named as a built-in"
  let bump = len ++ "!"
  bump
}
let after = () => bump(1) + len("ab") + Array.length([1])
Console.log3(x, bump(x), inner())
Console.log(after())
