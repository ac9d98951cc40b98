module rec Even: {let holds: int => bool} = {
  let holds = n => n == 0 || Odd.holds(n - 1)
}
and Odd: {let holds: int => bool} = {
  let holds = n => n != 0 && Even.holds(n - 1)
}
Console.log((Even.holds(4), Odd.holds(4)))
