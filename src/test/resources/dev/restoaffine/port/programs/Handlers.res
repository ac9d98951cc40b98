type events = {onOpen: int => string, onText: string => string, onClose: unit => string}
let listen = events => events.onOpen(1) ++ events.onText(", ") ++ events.onClose()
let connect = (~onOpen, ~onText, ~onClose) => listen({onOpen, onText, onClose})
let session = name =>
  listen({onOpen: id => name ++ Int.toString(id), onText: text => text, onClose: () => "closed"})
Console.log(session("socket"))
Console.log(connect(~onOpen=_ => "open", ~onText=t => t ++ t, ~onClose=() => "bye"))
