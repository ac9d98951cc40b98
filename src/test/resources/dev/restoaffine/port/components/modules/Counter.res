@react.component
let make = (~name, @as("data-step") ~step=1) => {
  let (count, setCount) = React.useState(() => 0)
  React.useEffect(() => {
    Console.log("mount " ++ name)
    None
  }, [])
  <button id=name onClick={_ => setCount(count => count + step)}> {React.int(count)} </button>
}
