let collatz = (start, limit) => {
  let rec steps = (n, taken) =>
    if n == 1 || taken >= limit {
      taken
    } else {
      steps(mod(n, 2) == 0 ? n / 2 : 3 * n + 1, taken + 1)
    }
  steps(start, 0)
}
let parity = (words, numbers) => {
  let (even, odd) = words
  let rec isEven = n => n == 0 ? even : isOdd(n - 1)
  and isOdd = n => n == 0 ? odd : isEven(n - 1)
  numbers->Array.map(isEven)->Array.join(" ")
}
let rec ping = n => n <= 0. ? 0. : pong(n -. 1.) *. 2.
and pong = n => ping(n) +. 1.
Console.log3(collatz(27, 1000), collatz(27, 5), ping(3.))
Console.log(parity(("even", "odd"), [0, 3, 4]))
