type Method = () => void;

function upper(method: Method): Method {
  console.log("apply upper");
  return function (this: unknown) {
    console.log("enter upper");
    method.call(this);
    console.log("leave upper");
  };
}

function lower(method: Method): Method {
  console.log("apply lower");
  return function (this: unknown) {
    console.log("enter lower");
    method.call(this);
    console.log("leave lower");
  };
}

class Report {
  @upper
  @lower
  build(): void {
    console.log("  building the report");
  }
}

console.log("--- the class is defined ---");
new Report().build();
