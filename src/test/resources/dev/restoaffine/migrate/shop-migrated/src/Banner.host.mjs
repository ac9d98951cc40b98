// The JavaScript behind the externs of Banner. affine-build.mjs links the two.

// What is used of other modules, as JSON. One that has an .affine file is linked to that.
export const $modules = {
  "Shop.Price": {
    "affine": "./model/Price.affine",
    "rescript": "./model/Price.res.mjs",
    "functions": {
      "Price_Text_show": ["Text", "show"]
    },
    "values": {
      "Price_free": ["free"]
    }
  }
};

export const $externs = {
};
