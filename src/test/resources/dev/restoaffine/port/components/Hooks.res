@val external page: Dom.element = "document.body"
@get external html: Dom.element => string = "innerHTML"
@send external click: Dom.element => unit = "click"
@get external tagName: Dom.element => string = "tagName"

module Theme = {
  let context = React.createContext("light")
  let make = React.Context.provider(context)
}

module Label = {
  @react.component
  let make = React.memo((~text) => {
    Console.log("render " ++ text)
    <b className={React.useContext(Theme.context)}> {React.string(text)} </b>
  })
}

module Field = {
  @react.component
  let make = React.forwardRef((~name, ref) =>
    <input name ref=?{ref->Nullable.toOption->Option.map(ReactDOM.Ref.domRef)} />
  )
}

module Row = {
  @react.component
  let make = (~name) => {
    React.useEffect(() => {
      Console.log("mount " ++ name)
      Some(() => Console.log("unmount " ++ name))
    }, [])
    <li> {React.string(name)} </li>
  }
}

type action = Add(string) | DropFirst

module App = {
  @react.component
  let make = () => {
    let (picked, setPicked) = React.useState(() => None)
    let (rows, send) = React.useReducer((rows, action) =>
      switch action {
      | Add(name) => [name, ...rows]
      | DropFirst => rows->Array.slice(~start=1)
      }
    , ["a"])
    let field = React.useRef(Nullable.null)
    let renders = React.useRef(0)
    renders.current = renders.current + 1

    // An equal option is the same state, and the same dependency.
    React.useEffect(() => {
      Console.log2("picked", picked)
      None
    }, [picked])
    React.useEffect0(() => {
      field.current->Nullable.forEach(element => Console.log(tagName(element)))
      None
    })
    let count = React.useMemo(() => {
      Console.log("count")
      Array.length(rows)
    }, [rows])
    let pick = React.useCallback(event => {
      ReactEvent.Mouse.preventDefault(event)
      Console.log2(ReactEvent.Mouse.type_(event), ReactEvent.Mouse.target(event)["id"])
      setPicked(_ => Some(1))
    }, [])

    <Theme value="dark">
      <button id="pick" onClick=pick> {React.int(renders.current)} </button>
      <button id="add" onClick={_ => send(Add("row" ++ Int.toString(count)))} />
      <button id="drop" onClick={_ => send(DropFirst)} />
      <Label text="fixed" />
      <Field name="field" ref=field />
      <ul> {rows->Array.map(name => <Row key=name name />)->React.array} </ul>
    </Theme>
  }
}

let step = async action => {
  await React.act(async () => action())
  Console.log(html(page))
}
let press = id => step(() => ReactDOM.querySelector(id)->Option.forEach(click))

let root = ReactDOM.Client.createRoot(ReactDOM.querySelector("#root")->Option.getOrThrow)
await step(() => root->ReactDOM.Client.Root.render(<App />))
await press("#pick")
await press("#pick")
await press("#add")
await press("#drop")
await step(() => ReactDOM.Client.Root.unmount(root, ()))
