// Files in, by the picker or by dropping them on the page, and out as downloads.

import { fileDelivered, fileReceived, transferFailed } from "./hexfront.js";

/** How long a browser is given to begin a download, in milliseconds. */
const DOWNLOAD_TIME = 60_000;

let picker;
let largest;

export function accept(bytes) {
  largest = bytes;
  picker = Object.assign(document.createElement("input"), { type: "file", hidden: true });
  picker.onchange = () => {
    receive([...picker.files]);
    // Otherwise choosing the same file again would be no change.
    picker.value = "";
  };
  document.body.append(picker);
  addEventListener("dragover", (event) => event.preventDefault());
  addEventListener("drop", (event) => {
    event.preventDefault();
    receive([...event.dataTransfer.files]);
  });
}

export function pick() {
  picker.click();
}

export function offer(name, bytes) {
  const href = URL.createObjectURL(new Blob([bytes], { type: "application/octet-stream" }));
  Object.assign(document.createElement("a"), { href, download: name }).click();
  setTimeout(URL.revokeObjectURL, DOWNLOAD_TIME, href);
  fileDelivered(name);
}

async function receive(files) {
  for (const file of files) {
    if (file.size > largest) {
      transferFailed(`${file.name} is larger than the limit of ${largest / 2 ** 20} MiB.`);
      continue;
    }
    const bytes = await file.arrayBuffer().catch(() => undefined);
    if (bytes) fileReceived(file.name, new Uint8Array(bytes));
    else transferFailed(`${file.name} cannot be read. If it is a pack's folder, zip it first.`);
  }
}
