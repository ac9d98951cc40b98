exception BadPort(string)
@val external parse: string => int = "parse"
@val external load: string => promise<string> = "load"

let parseOr = (text, fallback: int) =>
  try parse(text) catch {
  | BadPort(_) => fallback
  }

let describe = text =>
  switch parse(text) {
  | 80 => "http"
  | port => Int.toString(port)
  | exception BadPort("") => "empty"
  | exception _ => "unknown"
  }

let renamed = text =>
  try parse(text) catch {
  | _ => failwith("not a port")
  }

let logged = text =>
  try {
    if text == "" {
      throw(BadPort(text))
    }
    parse(text)
  } catch {
  | BadPort(what) =>
    Console.log(what)
    throw(Not_found)
  }

let greeting = (url: string) =>
  load(url)->Promise.catch(_ => {
    Console.log("offline")
    Promise.resolve("hello")
  })

let make = (~shelf: string) => {
  let refresh = async () =>
    try {
      await Pantry.fetch(shelf)
    } catch {
    | _ => Toast.show("no pantry")
    }
  Button.make(~onClick=refresh)
}

// There is nothing to return here, so nothing is shown.
let reason = error => JsExn.message(error)

@react.component
let card = (~url: string, ~retries: int, ~onDone: string => unit) => {
  let save = async () =>
    try {
      onDone(await load(url ++ Int.toString(retries)))
    } catch {
    | JsExn(_) => onDone("")
    }
  <button onClick={_ => save()->ignore} />
}
