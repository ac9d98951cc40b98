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

let inLoop = (limit: int) =>
  for i in 0 to 3 {
    if i > limit {
      failwith("over")
    }
  }

let drain = (queue: array<int>) => {
  let total = ref(0)
  while Array.length(queue) > 0 {
    let next = queue->Array.pop->Option.getOr(0)
    if next < 0 {
      failwith("negative")
    }
    total := total.contents + next
  }
  total.contents
}

let isOpen = (port: int) => port > 0 && (port < 65536 || failwith("too large"))

let throwUnknownHost = (host: string) => JsError.throwWithMessage(`No host is named ${host}`)
