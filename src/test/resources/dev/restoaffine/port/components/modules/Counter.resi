@react.component
let make: (~name: string, @as("data-step") ~step: int=?) => React.element
