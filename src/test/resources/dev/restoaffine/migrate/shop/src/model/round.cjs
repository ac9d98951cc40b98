exports.round = (amount) => Math.round(amount);
