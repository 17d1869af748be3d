import { formatNotice, type Notice, type Remedy } from "@lbl/core";
import type { MachineDocument } from "./document.js";

/** A notice about a whole text. */
export function note(reason: string, ...remedies: Remedy[]): Notice {
  return { reason, place: {}, remedies };
}

/** The document with these notes in place of its own, each placed in the document's source. */
export function withNotes(document: MachineDocument, unplaced: readonly Notice[]): MachineDocument {
  const notes = unplaced.map((each) => ({ ...each, place: { source: document.source, ...each.place } }));
  return { ...document, notes, notices: notes.map((each) => formatNotice(each)) };
}
