import { caret } from "../../notation/text";
import type { Document } from "../../model/document";
import type { Settings } from "../../model/settings";
import { siteAt } from "../../model/site";
import type { Hover, HoverRow } from "./hover";
import { keymapHover } from "./keymap";
import { siteHover } from "./site";

export type { Hover, HoverRow };

export function hover(document: Document, offset: number, settings: Settings): Hover | undefined {
  if (document.language === "keymap") return keymapHover(document.file, document.paired, offset, settings);
  const site = siteAt(document, caret(offset), settings);
  return site && siteHover(site, settings);
}
