type light = Off | On | Error(string)
type socket = Off | Open | Array(int) | String
let light = (l: light) =>
  switch l {
  | Off => "dark"
  | On => "lit"
  | Error(why) => why
  }
let socket = s =>
  switch s {
  | Off => "closed"
  | Open => "open"
  | Array(n) => Int.toString(n)
  | String => "text"
  }
let pair = p =>
  switch p {
  | (0, _) => "zero"
  | _ => "other"
  }
Console.log4(light(Off), light(Error("fuse")), socket(Off), socket(Array(3)))
Console.log2(socket(String), pair((0, 1)))

// The first arm decides the type, although a later type has a constructor of the second's name.
type metric = Retried | Usual
type route = Usual(string)
let weigh = metric =>
  switch metric {
  | Retried => 2
  | Usual => 1
  }
Console.log(weigh(Retried))
