import { ensure, runChecks, same, succeeds } from "../check.ts";
import { combine, type Decorator } from "./solution.ts";

const bold: Decorator = (method) => (text) => `<b>${method(text)}</b>`;
const italic: Decorator = (method) => (text) => `<i>${method(text)}</i>`;
const nothing: Decorator = () => {};

function renderWith(decorator: Decorator): string {
  class Page {
    @decorator
    title(text: string): string {
      return text;
    }
  }
  return new Page().title("Sale");
}

await runChecks({
  "the top decorator's wrapper is the outer one": () => {
    same(
      renderWith(combine(bold, italic)),
      "<b><i>Sale</i></b>",
      "Apply bottom to the method, and top to the result.",
    );
  },
  "both decorators get the context": () => {
    const names: unknown[] = [];
    const note: Decorator = (method, context) => {
      names.push(context?.name);
      return method;
    };
    renderWith(combine(note, note));
    same(names, ["title", "title"], "Call each once, with the context.");
  },
  "the top decorator may return nothing": () => {
    same(
      renderWith(combine(nothing, italic)),
      "<i>Sale</i>",
      "When top returns undefined, return what you gave it.",
    );
  },
  "the bottom decorator may return nothing": async () => {
    const advice =
      "When bottom returns undefined, give top the original method.";
    same(
      await succeeds(() => renderWith(combine(bold, nothing)), advice),
      "<b>Sale</b>",
      advice,
    );
    same(renderWith(combine(nothing, nothing)), "Sale", advice);
  },
  "they run when the class is defined, bottom first": () => {
    const order: string[] = [];
    const note = (name: string): Decorator => () => void order.push(name);
    class Page {
      @combine(note("top"), note("bottom"))
      title(text: string): string {
        return text;
      }
    }
    const advice = "Call each once, in the decorator and not in a wrapper.";
    same(order, ["bottom", "top"], advice);
    new Page().title("Sale");
    same(order, ["bottom", "top"], advice);
  },
  "one combination can decorate two methods": () => {
    const both = combine(bold, italic);
    class Page {
      @both
      title(text: string): string {
        return text;
      }

      @both
      footer(text: string): string {
        return `${text} ends`;
      }
    }
    same(
      [new Page().title("Sale"), new Page().footer("Sale")],
      ["<b><i>Sale</i></b>", "<b><i>Sale ends</i></b>"],
      "Keep nothing in combine itself: its decorator runs for each method.",
    );
  },
  "the method keeps its receiver": () => {
    const receivers: unknown[] = [];
    class Page {
      @combine(nothing, nothing)
      title(text: string): string {
        receivers.push(this);
        return text;
      }
    }
    const page = new Page();
    page.title("Sale");
    ensure(
      receivers[0] === page,
      "The method lost its `this`. Return what the decorators give you, " +
        "with no wrapper of your own around it.",
    );
  },
});
