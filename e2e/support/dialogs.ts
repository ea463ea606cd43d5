declare global {
  /** What the stand-ins for the native dialogs will answer, and what they were asked. */
  var dialogScript: { answers: (string | null)[]; asked: string[] };
}

/** Runs in the main process, so it can use nothing else in this file. */
export function replaceDialogs({ dialog }): void {
  globalThis.dialogScript = { answers: [], asked: [] };
  const next = (question = "") => {
    dialogScript.asked.push(question);
    if (dialogScript.answers.length === 0)
      throw new Error(`the test did not expect the dialog "${question}"`);
    return dialogScript.answers.shift() ?? null;
  };
  Object.assign(dialog, {
    async showOpenDialog(_, { title }) {
      const path = next(title);
      return { canceled: path === null, filePaths: path === null ? [] : [path] };
    },
    async showSaveDialog(_, { title }) {
      const path = next(title);
      return { canceled: path === null, filePath: path ?? "" };
    },
    showMessageBox: async (_, { message, buttons }) => ({
      response: buttons.indexOf(next(message) ?? "Cancel"),
    }),
  });
}
