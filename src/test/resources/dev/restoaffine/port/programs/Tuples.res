let divide = (a, b) => (a / b, mod(a, b))
let (quotient, remainder) = divide(17, 5)
let nested = () => {
  let ((_, a), (_, b), _) = ((1, 2), (3, 4), 5)
  let (_, c) = (6, 7)
  a + b + c
}
let swap = ((a, b)) => (b, a)
Console.log3(quotient, remainder, nested())
Console.log2(fst(swap((1, "one"))), snd(swap((1, "one"))))
