import { observable, toJS } from "mobx";

class Draft {
  id = 7;

  @observable
  accessor title = "Tea";
}

const draft = new Draft();
console.log("JSON:", JSON.stringify(draft));
console.log("spread:", { ...draft });
console.log("through toJS:", JSON.stringify(toJS(draft)));
