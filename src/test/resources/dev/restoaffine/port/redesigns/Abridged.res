type command = Start | Stop | Other(string)

// res-to-affine-ignore oversized-function: the sample is about the other findings
let run = (command: command, limit: int) => {
  let name = "worker"
  Console.log2(name, 0)
  Console.log2(name, 1)
  Console.log2(name, 2)
  Console.log2(name, 3)
  Console.log2(name, 4)
  Console.log2(name, 5)
  Console.log2(name, 6)
  Console.log2(name, 7)
  Console.log2(name, 8)
  Console.log2(name, 9)
  Console.log2(name, 10)
  Console.log2(name, 11)
  Console.log2(name, 12)
  Console.log2(name, 13)
  Console.log2(name, 14)
  Console.log2(name, 15)
  Console.log2(name, 16)
  Console.log2(name, 17)
  Console.log2(name, 18)
  Console.log2(name, 19)
  Console.log2(name, 20)
  Console.log2(name, 21)
  Console.log2(name, 22)
  Console.log2(name, 23)
  Console.log2(name, 24)
  Console.log2(name, 25)
  Console.log2(name, 26)
  Console.log2(name, 27)
  Console.log2(name, 28)
  Console.log2(name, 29)
  Console.log2(name, 30)
  Console.log2(name, 31)
  Console.log2(name, 32)
  Console.log2(name, 33)
  Console.log2(name, 34)
  Console.log2(name, 35)
  Console.log2(name, 36)
  Console.log2(name, 37)
  Console.log2(name, 38)
  Console.log2(name, 39)
  switch command {
  | Start =>
    Console.log2("start", 0)
    Console.log2("start", 1)
    Console.log2("start", 2)
    Console.log2("start", 3)
    Console.log2("start", 4)
    Console.log2("start", 5)
    Console.log2("start", 6)
    Console.log2("start", 7)
    Console.log2("start", 8)
    Console.log2("start", 9)
    Console.log2("start", 10)
    Console.log2("start", 11)
    Console.log2("start", 12)
    Console.log2("start", 13)
    Console.log2("start", 14)
    Console.log2("start", 15)
    Console.log2("start", 16)
    Console.log2("start", 17)
    Console.log2("start", 18)
    Console.log2("start", 19)
    Console.log2("start", 20)
    Console.log2("start", 21)
    Console.log2("start", 22)
    Console.log2("start", 23)
    Console.log2("start", 24)
    Console.log2("start", 25)
    Console.log2("start", 26)
    Console.log2("start", 27)
    Console.log2("start", 28)
    Console.log2("start", 29)
    Console.log2("start", 30)
    Console.log2("start", 31)
    Console.log2("start", 32)
    Console.log2("start", 33)
    Console.log2("start", 34)
    Console.log2("start", 35)
    Console.log2("start", 36)
    Console.log2("start", 37)
    Console.log2("start", 38)
    Console.log2("start", 39)
    limit
  | Stop =>
    try Int.fromString(name)->Option.getOrThrow catch {
    | _ =>
      Console.log("not a number")
      0
    }
  | Other(word) => failwith(`${name} does not know ${word}`)
  }
}

let connect = (host: string, port: int, user: string, retries: int) =>
  Socket.listen(
    ~onOpen=() => Console.log4(host, port, user, retries),
    ~onError=reason => Console.log2(host, reason),
    ~onClose=() => Console.log(user),
  )
