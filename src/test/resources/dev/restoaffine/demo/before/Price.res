let discounted = (cents: int, percent: int) => cents - cents * percent / 100
