describe("till", () => {
  it("adds", () => {
    let till = open_(%raw(`{}`))
    till->add(%raw(`null`))
    check(till)
  })
  it("pays", () => {
    let till = open_()
    till->pay
    check(till)
  })
})

let close = () =>
  try flush() catch {
  | JsExn(_) => try retry() catch { | _ => () }
  | other =>
    throw(other)
  }

let count = text => try Some(failwith(text)) catch { | _ => None }
