type rec node = {name: string, next: unit => node}
let rec ring = {name: "only", next: () => ring}
let rec countdown = {
  let step = 1
  n => n <= 0 ? "done" : countdown(n - step)
}
Console.log((ring.next().next().name, countdown(3)))
