import { contextBridge, ipcRenderer, webUtils } from "electron";
import { DROP_CHANNEL, EVENTS, REQUESTS } from "./contract/channels";

const requests = REQUESTS.map((name) => [
  name,
  (input: unknown) => ipcRenderer.invoke(name, input),
]);

const events = EVENTS.map((name) => [
  name,
  (listener: (payload: unknown) => void) => {
    ipcRenderer.on(name, (_, payload: unknown) => listener(payload));
  },
]);

contextBridge.exposeInMainWorld("wakelab", {
  ...Object.fromEntries(requests),
  // A File that the page made up has no path, so only a real drop can name one.
  drop: (file: File) => ipcRenderer.invoke(DROP_CHANNEL, webUtils.getPathForFile(file)),
  on: Object.fromEntries(events),
});
