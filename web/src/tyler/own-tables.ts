// Keeps the reader's own tables, each with its choices, for as long as the tab lasts.
import type { TylerMovedRow, TylerOwnTables } from "../core/calls.ts";
import { currentFragment } from "../shell/address.ts";
import { isEmbedded } from "../shell/display.ts";
import { deleteFile, deleteOldFiles, loadFile, newTicket, storeFile, type Ticket } from "./file-store.ts";

const storageKey = "andersonlab-tyler";

interface Saved {
  tables: { name: string; fragment: string; moves?: TylerMovedRow[]; ticket: Ticket }[];
  /** The table that was on screen, or -1, and the page's address then. */
  open: number;
  address: string;
}

interface Entry {
  load(): Promise<Blob>;
  /** A copy, so that a file which changes on disk later does not change the result. */
  content?: Blob;
  /** Once it has had an estimate. */
  ticket?: Ticket | undefined;
}

export class OwnTables {
  private readonly entries = new Map<string, Entry>();
  private count = 0;

  /** `onLost` hears of a table that will not outlast the page. */
  constructor(
    private readonly checkSize: (bytes: number) => void,
    private readonly onLost: (name: string) => void,
  ) {}

  /** Returns the name by which the model will ask for its bytes. */
  add(file: Blob | Ticket): string {
    const input = `own:${++this.count}`;
    this.entries.set(
      input,
      file instanceof Blob ? { load: async () => file } : { load: () => loadFile(file), ticket: file },
    );
    return input;
  }

  async read(input: string): Promise<Uint8Array> {
    const entry = this.entries.get(input) as Entry;
    const file = entry.content ?? (await entry.load());
    this.checkSize(file.size);
    const bytes = new Uint8Array(await file.arrayBuffer());
    entry.content ??= new Blob([bytes]); // which the browser may move out of memory while other data is on screen
    return bytes;
  }

  /** The tables of an earlier visit. One opens again if the reader has come back to its address, and not followed a link. */
  recall(): TylerOwnTables {
    try {
      if (isEmbedded()) return { tables: [], open: "" }; // the frames of a page share their storage
      deleteOldFiles();
      const saved: Saved = JSON.parse(sessionStorage.getItem(storageKey) ?? "");
      const tables = saved.tables.map(({ ticket, moves = [], ...table }) => ({
        ...table,
        moves,
        input: this.add(ticket),
      }));
      const [visit] = performance.getEntriesByType("navigation") as PerformanceNavigationTiming[];
      const isBack = visit?.type !== "navigate" && saved.address === currentFragment().replace(/&?page=\w+/, "");
      return { tables, open: (isBack && tables[saved.open]?.input) || "" };
    } catch {
      return { tables: [], open: "" }; // nothing was saved, or storage is forbidden, which `store` reports when it matters
    }
  }

  /** Stores the tables that the model lists, and deletes those that it has closed. */
  keep({ tables, open }: TylerOwnTables, address: () => string): void {
    if (isEmbedded() || this.entries.size === 0) return;
    for (const [input, entry] of this.entries) {
      const table = tables.find((table) => table.input === input);
      if (table && !entry.ticket) {
        entry.ticket = newTicket();
        void this.store(entry, entry.ticket, table.name);
      } else if (!table && entry.ticket) {
        deleteFile(entry.ticket);
        entry.ticket = undefined;
        this.entries.delete(input);
      }
    }
    const saved: Saved = {
      tables: tables.map(({ input, ...table }) => ({ ...table, ticket: this.entries.get(input)?.ticket as Ticket })),
      open: tables.findIndex(({ input }) => input === open),
      address: address(),
    };
    try {
      if (tables.length > 0) sessionStorage.setItem(storageKey, JSON.stringify(saved));
      else sessionStorage.removeItem(storageKey);
    } catch {
      // `store` reports it.
    }
  }

  private async store(entry: Entry, ticket: Ticket, name: string): Promise<void> {
    try {
      await storeFile(ticket, await (entry.content ?? entry.load()));
      if (!entry.ticket) deleteFile(ticket);
      else if (!sessionStorage.getItem(storageKey)) this.onLost(name);
      else document.documentElement.dataset.stored = name;
    } catch {
      this.onLost(name);
    }
  }
}
