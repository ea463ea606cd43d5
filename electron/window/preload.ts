import { contextBridge, ipcRenderer, webUtils } from "electron";
import { DROP_CHANNEL, EVENTS, REQUESTS } from "../contract/channels";
import { unwrap, wrap, type Parcel } from "../contract/parcel";

const requests = REQUESTS.map((name) => [
  name,
  (input: Parcel) => ipcRenderer.invoke(name, unwrap(input)).then(wrap),
]);

const events = EVENTS.map((name) => [
  name,
  (listener: (payload: Parcel) => void) => {
    ipcRenderer.on(name, (_, payload: unknown) => listener(wrap(payload)));
  },
]);

contextBridge.exposeInMainWorld("wakelab", {
  ...Object.fromEntries(requests),
  // A File that the page made up has no path, so only a real drop can name one.
  drop: (file: File) => ipcRenderer.invoke(DROP_CHANNEL, webUtils.getPathForFile(file)),
  on: Object.fromEntries(events),
});
