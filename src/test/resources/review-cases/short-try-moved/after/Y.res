let b = 1
let n = text => try parseCount(text) catch { | Failure(_) => 0 }
