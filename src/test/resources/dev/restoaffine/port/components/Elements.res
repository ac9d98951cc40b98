// Attributes come out in the order of ReScript's record, and under React's names.
let show = element => Console.log(ReactDOMServer.renderToStaticMarkup(element))

let field = (hint: option<string>) =>
  <input type_="text" placeholder=?hint id="name" ariaLabel="Name" className="wide" readOnly=true />

show(field(Some("Ada")))
show(field(None))

let base: JsxDOM.domProps = {title: "base", id: "first"}
show(<p {...base} />)
show(<p {...base} className="added" id="second"> {React.string("spread")} </p>)

show(
  <>
    <h1 style={{marginTop: "1px", color: "red"}} dataTestId="title"> {React.int(1)} </h1>
    <ul ariaCurrent=#page>
      {["a", "b"]->Array.map(item => <li key=item> {React.string(item)} </li>)->React.array}
    </ul>
    <React.Fragment key="both">
      <br />
      <my-widget dangerouslySetInnerHTML={{"__html": "<b>raw</b>"}} />
    </React.Fragment>
  </>,
)
show(<> </>)

let keyOf: React.element => Nullable.t<string> = %raw(`element => element.key`)
let keyed = key => <i ?key />
Console.log([keyed(Some("k")), keyed(None)]->Array.map(keyOf))

let noted = text => {
  Console.log(text)
  text
}
show(<a title={noted("title")} key={noted("key")} id={noted("id")}> {noted("child")->React.string} </a>)
