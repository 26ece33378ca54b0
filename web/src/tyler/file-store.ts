// Keeps the bytes of the reader's tables while the tab visits other pages. They are too large for
// sessionStorage, and IndexedDB outlives the tab, so they go there encrypted and the tab holds the key.

const lifetime = 7 * 24 * 3600 * 1000; // milliseconds

/** What it takes to get a table back. */
export interface Ticket {
  id: [stored: number, unique: string];
  key: number[];
}

export const newTicket = (): Ticket => ({
  id: [Date.now(), crypto.getRandomValues(new Uint32Array(2)).join()],
  key: [...crypto.getRandomValues(new Uint8Array(32))],
});

// Encrypting and storing make several copies of their bytes, so a table goes in parts.
// Format version 1 stored it whole under its bare id, which reads as part 0.
const partSize = 2 ** 21;
const partsOf = ({ id }: Ticket) => IDBKeyRange.bound(id, [...id, Infinity]);

// A key encrypts one table once, so a part's place can be its nonce.
const cipher = (part: number) => ({ name: "AES-GCM", iv: new Uint32Array([part, 0, 0]) });
const keyOf = ({ key }: Ticket) =>
  crypto.subtle.importKey("raw", new Uint8Array(key), "AES-GCM", false, ["encrypt", "decrypt"]);

async function transact<T>(action: (store: IDBObjectStore) => IDBRequest<T>): Promise<T> {
  const database = await new Promise<IDBDatabase>((resolve, reject) => {
    const opening = indexedDB.open("andersonlab-tyler");
    opening.onupgradeneeded = () => opening.result.createObjectStore("tables");
    opening.onsuccess = () => resolve(opening.result);
    opening.onerror = () => reject(opening.error);
  });
  return new Promise<T>((resolve, reject) => {
    const transaction = database.transaction("tables", "readwrite");
    const request = action(transaction.objectStore("tables"));
    transaction.oncomplete = () => resolve(request.result);
    transaction.onabort = () => reject(transaction.error);
  }).finally(() => database.close());
}

export async function storeFile(ticket: Ticket, content: Blob): Promise<void> {
  const key = await keyOf(ticket);
  // The first part goes last, so that a table which was only partly stored cannot be decrypted.
  for (let part = Math.floor(content.size / partSize); part >= 0; part--) {
    const bytes = await content.slice(part * partSize, (part + 1) * partSize).arrayBuffer();
    const sealed = await crypto.subtle.encrypt(cipher(part), key, bytes);
    await transact((store) => store.put(sealed, [...ticket.id, part]));
  }
}

export async function loadFile(ticket: Ticket): Promise<Blob> {
  try {
    const [key, sealed] = [await keyOf(ticket), await transact((store) => store.getAll(partsOf(ticket)))];
    if (sealed.length === 0) throw new Error("there are no parts");
    return new Blob(await Promise.all(sealed.map((bytes, part) => crypto.subtle.decrypt(cipher(part), key, bytes))));
  } catch {
    throw new Error("this browser no longer has it, so open it again");
  }
}

// What a failure leaves behind cannot be read, and the next clearing of old files takes it.
const remove = (ids: () => IDBKeyRange) => void transact((store) => store.delete(ids())).catch(() => {});

export const deleteFile = (ticket: Ticket) => remove(() => partsOf(ticket));

/** Frees the space of tabs that were closed long ago. */
export const deleteOldFiles = () => remove(() => IDBKeyRange.upperBound([Date.now() - lifetime]));
