Console.log("Banner loads, and has " ++ Price.Text.show(Price.free, ()))
