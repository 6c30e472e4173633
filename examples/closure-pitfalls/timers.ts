// example: mistake
// deno-lint-ignore-file no-var no-inner-declarations
const seen: Record<string, number[]> = {
  var: [],
  empty: [],
  iife: [],
  let: [],
};

for (var page = 0; page < 3; page++) {
  setTimeout(() => seen.var.push(page));

  (function () {
    setTimeout(() => seen.empty.push(page));
  })();

  (function (copy) {
    setTimeout(() => seen.iife.push(copy));
  })(page);
}

for (let page = 0; page < 3; page++) {
  setTimeout(() => seen.let.push(page));
}

setTimeout(() => console.log(seen));
