type step = Move({x: int, y: int}) | Say({text: string, loud?: bool}) | Stop
let describe = step =>
  switch step {
  | Move({x: 0, y}) => `up ${Int.toString(y)}`
  | Move(m) => `to ${Int.toString(m.x + m.y)}`
  | Say({text, loud: true}) => String.toUpperCase(text)
  | Say({text}) => text
  | Stop => "stop"
  }
[Move({x: 0, y: 2}), Move({x: 1, y: 2}), Say({text: "hi", loud: true}), Say({text: "hi"}), Stop]
->Array.map(describe)
->Array.forEach(line => Console.log(line))
