%%raw(`import "./theme.css"`)
let _ = Audio.Plugins.install

let hits = ref(0)
let word = /\w+/g
let hit = () => hits := hits.contents + 1
let hasWord = text => word->RegExp.test(text)

let width: int = %raw("window.innerWidth")
let scrollTo = (top: float): unit => %raw(`window.scrollTo(0, top)`)

type config = {port: int}
exception BadPort(string)

let parse = text => {
  if text == "" {
    failwith("no port")
  }
  switch Int.fromString(text) {
  | Some(port) => {port: port}
  | None => throw(BadPort(text))
  }
}

let parseOr = (text, fallback: config) =>
  try parse(text) catch {
  | BadPort(_) => fallback
  }

let connect = (url: string) =>
  Socket.make(
    url,
    ~onOpen=() => Console.log("open " ++ url),
    ~onText=text => Console.log(String.trim(text)),
    ~onClose=code => Console.log(code + 1),
  )
