/** @jsxRuntime automatic */
/** @jsxImportSource npm:preact@10.29.6 */

import type { VNode } from "../../engine/deps/preact.ts";
import { Chapter } from "../components/page/chapter.tsx";
import { Home } from "../components/page/home.tsx";
import { Outline } from "../components/page/outline.tsx";
import { Shell } from "../components/page/shell.tsx";
import type { PageProps } from "../page_props.ts";

export default function BookLayout(props: PageProps): VNode {
  const { page, content } = props;
  if (page.url === "") {
    return (
      <Shell {...props} layout="home">
        <Home {...props} />
      </Shell>
    );
  }
  const hasPairs = content.includes('<div class="pair">');
  return (
    <Shell {...props} layout={hasPairs ? "spread" : "chapter"}>
      <Chapter {...props} />
      {!hasPairs && <Outline headings={page.headings} />}
    </Shell>
  );
}
