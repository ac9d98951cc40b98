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
