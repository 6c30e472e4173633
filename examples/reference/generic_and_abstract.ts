import { onClass, onMethod } from "./kinds.ts";

// #region use

@onClass
abstract class Table<Row> {
  abstract rows: Row[];

  @onMethod
  column<Name extends keyof Row>(name: Name): Row[Name][] {
    return this.rows.map((row) => row[name]);
  }
}

class Prices extends Table<{ item: string; cents: number }> {
  rows = [{ item: "lamp", cents: 1999 }];
}

const cents: number[] = new Prices().column("cents");
console.log(cents);
// #endregion
