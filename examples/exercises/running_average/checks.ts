import { runChecks, same } from "../check.ts";
import { makeAverage } from "./solution.ts";

await runChecks({
  "a new average starts from its first reading": () => {
    same(makeAverage()(10), 10, "Count the reading before you divide.");
    same(
      makeAverage()(4),
      4,
      "This average saw another one's reading. Declare the variables inside " +
        "makeAverage, not at the top of the file.",
    );
  },
  "it remembers earlier readings": () => {
    const average = makeAverage();
    average(10);
    same(
      average(20),
      15,
      "Keep the state inside makeAverage, above the function it returns.",
    );
  },
  "every reading has the same weight": () => {
    const average = makeAverage();
    [15, 15, 0].forEach((reading) => average(reading));
    same(
      average(52),
      20.5,
      "The readings were 15, 15, 0 and 52. Divide the sum of them all by " +
        "their count.",
    );
  },
  "two averages are independent": () => {
    const indoors = makeAverage();
    const outdoors = makeAverage();
    indoors(20);
    outdoors(4);
    same(
      [indoors(22), outdoors(8)],
      [21, 6],
      "Each call to makeAverage must declare its own variables.",
    );
  },
});
