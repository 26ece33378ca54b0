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

// A key encrypts one table once, so the nonce can be fixed.
const cipher = { name: "AES-GCM", iv: new Uint8Array(12) };
const keyOf = ({ key }: Ticket) =>
  crypto.subtle.importKey("raw", new Uint8Array(key), cipher.name, false, ["encrypt", "decrypt"]);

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
  const sealed = await crypto.subtle.encrypt(cipher, await keyOf(ticket), await content.arrayBuffer());
  await transact((store) => store.put(sealed, ticket.id));
}

export async function loadFile(ticket: Ticket): Promise<Blob> {
  try {
    const sealed = await transact<ArrayBuffer>((store) => store.get(ticket.id));
    return new Blob([await crypto.subtle.decrypt(cipher, await keyOf(ticket), sealed)]);
  } catch {
    throw new Error("this browser no longer has it, so open it again");
  }
}

// What a failure leaves behind cannot be read, and the next clearing of old files takes it.
const remove = (ids: () => IDBValidKey | IDBKeyRange) => void transact((store) => store.delete(ids())).catch(() => {});

export const deleteFile = ({ id }: Ticket) => remove(() => id);

/** Frees the space of tabs that were closed long ago. */
export const deleteOldFiles = () => remove(() => IDBKeyRange.upperBound([Date.now() - lifetime]));
