// example: legacy
import { throttle } from "../../recipes/legacy/throttle.ts";

class ProgressBar {
  @throttle(300)
  draw(percent: number): void {
    console.log(`${percent}%`);
  }
}

const bar = new ProgressBar();
for (let percent = 0; percent <= 100; percent++) bar.draw(percent);
