let listeners: array<unit => unit> = []
let hello = () => Console.log("hello")
listeners->Array.push(hello)
let once = () => {
  let rec handler = () => {
    Console.log(listeners->Array.indexOf(handler))
    listeners->Array.splice(~start=listeners->Array.indexOf(handler), ~remove=1, ~insert=[])
  }
  listeners->Array.push(handler)
}
once()
listeners->Array.copy->Array.forEach(listener => listener())
Console.log((listeners, listeners->Array.includes(hello)))
