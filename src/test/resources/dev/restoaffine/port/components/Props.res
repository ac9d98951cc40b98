let show = element => Console.log(ReactDOMServer.renderToStaticMarkup(element))

module Badge = {
  type tone = Calm | Loud(int)

  @react.component
  let make = (~label, ~tone=Calm, ~count: option<int>=?, ~width=String.length(label), ~children=?) =>
    <span className={tone == Calm ? "calm" : "loud"} tabIndex=width>
      {React.string(label)}
      {count->Option.mapOr(React.null, React.int)}
      {children->Option.getOr(React.null)}
    </span>
}
show(<Badge label="plain" />)
show(<Badge count=3 tone=Loud(2) label="full" width=9> <hr /> </Badge>)
show(<Badge {...{Badge.label: "spread", count: 1}} count=?None />)

// An optional prop that is given None is not absent.
module Choice = {
  @react.component
  let make = (~picked: option<option<int>>=?) =>
    switch picked {
    | None => React.string("absent")
    | Some(None) => React.string("nothing")
    | Some(Some(number)) => React.int(number)
    }
}
show(<> <Choice /> <Choice picked=None /> <Choice picked=Some(4) /> </>)

module Each = {
  @react.component
  let make = (~items: array<'item>, ~children as row: 'item => React.element) =>
    items->Array.map(row)->React.array
}
show(<Each items=[1, 2]> {n => <b key={Int.toString(n)}> {React.int(n * 2)} </b>} </Each>)
show(<Each items=["x"]> {text => <b key=text> {React.string(text)} </b>} </Each>)

%%raw(`function showProps(props) { return JSON.stringify(props) }`)
module Native = {
  @val @react.component
  external make: (~first: int, @as("aria-label") ~label: string=?, ~last: bool=?) => React.element =
    "showProps"
}
show(<Native last=true label="named" first=1 />)

module Countdown = {
  @react.component
  let rec make = (~from: int) =>
    from == 0 ? React.null : <i> {React.int(from)} {React.createElement(make, {from: from - 1})} </i>
}
show(<Countdown from=2 />)

module Sealed: {
  @react.component
  let make: (~text: string, ~times: int=?) => React.element
} = {
  @react.component
  let make = (~text, ~times=2) => React.string(String.repeat(text, times))
}
show(<Sealed text="ab" />)

module Shared = {
  type point<'unit> = {x: 'unit, y?: 'unit}

  @react.component(:point<'unit>)
  let make = (~x, ~y=0) => React.int(x + y)
}
show(<Shared x=1 y=2 />)

module Whole = {
  type props = {name: string}

  @react.componentWithProps
  let make = props => <q> {React.string(props.name)} </q>
}
module Rule = {
  @jsx.component
  let thin = () => <hr />
}
show(<div> <Whole name="whole" /> <Rule.thin /> </div>)
