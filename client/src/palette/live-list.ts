import {
  CancellationTokenSource,
  QuickPickItemKind,
  window,
  type CancellationToken,
  type QuickInputButton,
  type QuickPickItem,
} from "vscode";
import type { Listing, Row } from "../../../server/src/protocol";
import { cutTo, literally } from "../plain-text";

export interface Item extends QuickPickItem {
  /** Enter puts this in the input box, and the list stays open. */
  fill?: string;
  /** Enter closes the list and does this. It gets the input as it stood. */
  act?: (input: string) => unknown;
  buttons?: Button[];
}

interface Button extends QuickInputButton {
  act: (input: string) => unknown;
}

export interface LiveList {
  title: string;
  placeholder: string;
  input: string;
  itemsFor: (input: string, token: CancellationToken) => Promise<Item[]>;
  onClose?: () => void;
}

/** A list that is worked out anew at each keystroke, rather than filtered. */
export function showLiveList({ title, placeholder, input, itemsFor, onClose }: LiveList): void {
  const pick = window.createQuickPick<Item>();
  // Without `sortByLabel`, which the typings lack, rows that happen to contain the input jump to the top.
  Object.assign(pick, { title, placeholder, value: input, sortByLabel: false });
  let pending: { source: CancellationTokenSource; done: Promise<void> } | undefined;

  const refresh = (): void => {
    pending?.source.cancel();
    const source = new CancellationTokenSource();
    const show = (items: Item[]): void => {
      if (source.token.isCancellationRequested) return;
      pick.items = items.map((item) => ({ ...item, alwaysShow: true }));
      pick.busy = false;
      pending = undefined;
    };
    pick.busy = true;
    const showFailure = (error: unknown): void => show([message("error", String(error))]);
    pending = { source, done: itemsFor(pick.value, source.token).then(show, showFailure) };
  };
  const finish = (act: (input: string) => unknown): void => {
    const { value } = pick;
    pick.hide();
    Promise.resolve(act(value)).catch((error: unknown) => window.showErrorMessage(`Ratio Lens: ${String(error)}`));
  };

  pick.onDidChangeValue(refresh);
  pick.onDidAccept(async () => {
    // Enter may come before the rows for the last keystroke, and must not take one of the old ones.
    const wasStale = pending !== undefined;
    await pending?.done;
    const item = wasStale ? pick.items.find(({ kind }) => kind !== QuickPickItemKind.Separator) : pick.selectedItems[0];
    if (item?.act) finish(item.act);
    else if (item?.fill !== undefined && item.fill !== pick.value) {
      pick.value = item.fill;
      refresh();
    }
  });
  pick.onDidTriggerItemButton(({ button }) => finish((button as Button).act));
  pick.onDidHide(() => {
    pending?.source.cancel();
    pick.dispose();
    onClose?.();
  });
  refresh();
  pick.show();
}

/** A listing's rows under their headings, then its note; or else its error. */
export function listingItems({ rows, note, error }: Listing, behaviour: (row: Row) => Partial<Item>): Item[] {
  if (error) return errorItems(error);
  const items: Item[] = [];
  for (const [index, row] of rows.entries()) {
    if (row.group && row.group !== rows[index - 1]?.group) items.push(heading(row.group));
    const description = [row.label, row.detail].filter(Boolean).join(" · ");
    items.push({ label: literally(cutTo(200, row.text)), description: literally(description), ...behaviour(row) });
  }
  if (note) items.push(message("info", note));
  return items;
}

/** The space in "It ends. Another". */
const BETWEEN_SENTENCES = /(?<=[.?]) (?=[A-Z])/;

/** A row has one line, so each sentence gets its own. */
function errorItems(error: NonNullable<Listing["error"]>): Item[] {
  const [first = "", ...rest] = error.message.split(BETWEEN_SENTENCES);
  return [
    { ...message("error", first), detail: error.pointer && literally(error.pointer) },
    ...rest.map((sentence) => message("blank", sentence)),
  ];
}

export function heading(label: string): Item {
  return { label, kind: QuickPickItemKind.Separator };
}

function message(icon: string, text: string): Item {
  return { label: `$(${icon}) ${literally(text)}` };
}
