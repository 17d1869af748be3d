import { formatNotice, type Notice } from "@lbl/core";

/** For each option of the libraries that a view can set, the label of its control. */
export type ControlNames = Readonly<Partial<Record<string, string>>>;

/** A notice or an error with its remedies in a view's own terms. A remedy that has no control there is left out. */
export function noticeText(notice: Notice, controls: ControlNames = {}): string {
  return formatNotice(notice, ({ option, value }) => {
    const label = controls[option];
    if (label === undefined) return undefined;
    return value === undefined ? `“${label}”` : `setting “${label}” to ${value}`;
  });
}
