type config = {host: string, port: int}
exception BadPort(string)

let parse = text => {
  if text == "" {
    failwith("no port")
  }
  switch Int.fromString(text) {
  | Some(port) => port
  | None => throw(BadPort(text))
  }
}

let configOf = (host: string, port: option<int>) => {
  host: String.trim(host),
  port: switch port {
  | Some(0) => 80
  | Some(given) => given
  | None => JsError.throwWithMessage("no port for " ++ host)
  },
}

let rec depth = (n: int) =>
  if n < 0 {
    throw(Not_found)
  } else if n == 0 {
    0
  } else {
    1 + depth(n - 1)
  }

let checkAll = (names: array<string>, limit: int) =>
  names->Array.forEach(name =>
    if String.length(name) > limit {
      failwith(name)
    }
  )

// No Err can leave a loop, so nothing is shown.
let inLoop = (limit: int) =>
  for i in 0 to 3 {
    if i > limit {
      failwith("over")
    }
  }
