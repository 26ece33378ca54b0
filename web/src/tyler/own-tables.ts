// The reader's own tables, each with its choices, as entries of the data list. They last as long as the tab.

import type { TylerMovedRow } from "../core/calls.ts";
import type { Core } from "../core/core.ts";
import { isEmbedded } from "../shell/display.ts";
import { create, find } from "../shell/dom.ts";
import { deleteFile, deleteOldFiles, loadFile, newTicket, storeFile, type Ticket } from "./file-store.ts";
import { type OwnSource, ownSource, type Source } from "./sources.ts";

const storageKey = "andersonlab-tyler";

export interface Entry {
  source: OwnSource;
  /** The choices of its last estimate. */
  fragment: string;
  moves: TylerMovedRow[];
  ticket: Ticket;
  option: HTMLOptionElement;
}

interface Saved {
  tables: { name: string; fragment: string; moves?: TylerMovedRow[]; ticket: Ticket }[];
  /** The table that was on screen, or -1, and the page's address then. */
  open: number;
  address: string;
}

export class OwnTables {
  private readonly group = find<HTMLOptGroupElement>("#own-data");
  private entries: Entry[] = [];
  private left: { entry: Entry | undefined; address: string } | undefined;

  /** `onLost` hears of a table that will not outlast the page. */
  constructor(
    core: Core,
    private readonly onLost: (source: Source) => void,
  ) {
    if (isEmbedded()) return; // the frames of a page share their storage
    deleteOldFiles();
    try {
      const { tables, open, address }: Saved = JSON.parse(sessionStorage.getItem(storageKey) ?? "");
      for (const { name, fragment, moves = [], ticket } of tables) {
        const source = ownSource(core, name, () => loadFile(ticket));
        this.add(source, fragment, moves, ticket);
      }
      this.left = { entry: this.entries[open], address };
    } catch {
      // Nothing was saved, or storage is forbidden, which `keep` reports when it matters.
    }
  }

  /** The table that was open at this address, if the reader has come back to it and not followed a link. */
  resume(address: string): Entry | undefined {
    const { left } = this;
    this.left = undefined;
    const [visit] = performance.getEntriesByType("navigation") as PerformanceNavigationTiming[];
    return visit?.type !== "navigate" && left?.address === address ? left.entry : undefined;
  }

  entryOf(source: Source): Entry | undefined {
    return this.entries.find((entry) => entry.source === source);
  }

  selected(): Entry | undefined {
    return this.entries.find(({ option }) => option.selected);
  }

  /** Records the table on screen, whether or not it is the reader's, and the page's address. */
  keep(source: Source, fragment: string, moves: TylerMovedRow[], address: string): void {
    let entry = this.entryOf(source);
    if (entry) Object.assign(entry, { fragment, moves });
    else if (source.own) {
      entry = this.add(source, fragment, moves, newTicket());
      if (!isEmbedded()) void this.store(entry);
    }
    this.save(entry, address);
  }

  remove(entry: Entry): void {
    this.entries = this.entries.filter((other) => other !== entry);
    entry.option.remove();
    this.group.hidden = this.entries.length === 0;
    deleteFile(entry.ticket);
    this.save(undefined, "");
  }

  private add(source: OwnSource, fragment: string, moves: TylerMovedRow[], ticket: Ticket): Entry {
    let label = source.name;
    for (let i = 2; this.entries.some(({ option }) => option.textContent === label); i++)
      label = `${source.name} (${i})`;
    const entry = { source, fragment, moves, ticket, option: create("option", { value: "own" }, label) };
    this.entries.push(entry);
    this.group.append(entry.option);
    this.group.hidden = false;
    return entry;
  }

  private async store(entry: Entry): Promise<void> {
    try {
      await storeFile(entry.ticket, await entry.source.content());
      if (!this.entries.includes(entry)) deleteFile(entry.ticket);
      else if (!sessionStorage.getItem(storageKey)) this.onLost(entry.source);
      else entry.option.dataset.stored = "";
    } catch {
      this.onLost(entry.source);
    }
  }

  private save(open: Entry | undefined, address: string): void {
    if (isEmbedded()) return;
    const tables = this.entries.map(({ source: { name }, fragment, moves, ticket }) => ({
      name,
      fragment,
      moves,
      ticket,
    }));
    const saved: Saved = { tables, open: open ? this.entries.indexOf(open) : -1, address };
    try {
      if (tables.length > 0) sessionStorage.setItem(storageKey, JSON.stringify(saved));
      else sessionStorage.removeItem(storageKey);
    } catch {
      // `store` reports it.
    }
  }
}
