import { existsSync, mkdirSync, rmSync, utimesSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { afterEach, beforeEach, describe, expect, test, vi } from "vitest";
import { InputError } from "../../core/errors";
import { temporaryPathFor } from "../../host/files/temporary-files";
import { EXAMPLE_TITLES } from "../contract/examples";
import { Cancelled, outcomeOf } from "../engine/outcome";
import { stampOf } from "./origin";
import { createDesk, notesIn, writeNotes } from "./testing/desk";
import { holdNextCall } from "./testing/hold";

vi.mock("electron", () => ({}));

const SAVE_QUESTION = "Save the changes to “a.wakelab”?";
const DISK_QUESTION = "“a.wakelab” has changed on disk.";
const DISK_FULL = new InputError("the disk is full");

let desk, keeper, path;

// Each test starts with a.wakelab open and unchanged.
beforeEach(async () => {
  vi.useFakeTimers({ toFake: ["setTimeout", "clearTimeout"] });
  desk = createDesk();
  keeper = desk.keeper;
  path = desk.path("a.wakelab");
  await writeNotes(path, "saved");
  await keeper.open(path);
  vi.clearAllMocks();
});

afterEach(() => {
  vi.useRealTimers();
  vi.restoreAllMocks();
});

async function editAndBackUp(notes) {
  desk.edit(notes);
  await keeper.backups.update();
}

/** After `editAndBackUp("edited")`. */
function expectNothingLost() {
  expect(desk.notes()).toBe("edited");
  expect(keeper.status).toEqual({ name: "a.wakelab", isDirty: true });
  expect(notesIn(path)).toBe("saved");
  expect(desk.backedUp()).toEqual(["edited"]);
}

describe("editing", () => {
  test("makes the project dirty and has it backed up", async () => {
    desk.edit("edited");
    expect(desk.window.onStatus.mock.calls).toEqual([[{ name: "a.wakelab", isDirty: true }, path]]);
    expect(vi.getTimerCount()).toBe(1);
    vi.runAllTimers();
    await expect.poll(desk.backedUp, { timeout: 60_000 }).toEqual(["edited"]);
  });

  test("back to the saved revision makes it clean, and drops the backup", async () => {
    const { revision } = keeper.document;
    await editAndBackUp("edited");
    desk.edit("saved", { revision });
    await keeper.backups.update();
    expect(keeper.status.isDirty).toBe(false);
    expect(desk.backedUp()).toEqual([]);
  });

  test("a document that has since been replaced changes nothing", async () => {
    const { document } = keeper;
    await keeper.openExample(1);
    const replacement = keeper.document;
    desk.edit("late", { document });
    expect(keeper.document).toBe(replacement);
    expect(keeper.status).toEqual({ name: EXAMPLE_TITLES[1], isDirty: false });
  });
});

describe("saving", () => {
  beforeEach(() => editAndBackUp("edited"));

  test("writes the file without a question, again and again, and drops the backup", async () => {
    expect(await keeper.save()).toBe(true);
    expect(notesIn(path)).toBe("edited");
    desk.edit("edited again");
    expect(await keeper.save()).toBe(true);
    expect(notesIn(path)).toBe("edited again");
    expect(desk.window.onStatus.mock.lastCall).toEqual([
      { name: "a.wakelab", isDirty: false },
      path,
    ]);
    expect(desk.backedUp()).toEqual([]);
  });

  test("under another name moves the project there", async () => {
    const other = desk.path("b.wakelab");
    desk.willAnswer(other);
    expect(await keeper.saveAs()).toBe(true);
    expect([notesIn(path), notesIn(other)]).toEqual(["saved", "edited"]);
    expect(keeper.status).toEqual({ name: "b.wakelab", isDirty: false });
    expect(desk.window.onFileUsed.mock.calls).toEqual([[other]]);
  });

  test("loses nothing if the dialog is cancelled", async () => {
    desk.willAnswer(null);
    expect(await keeper.saveAs()).toBe(false);
    expectNothingLost();
  });

  test.each([DISK_FULL, new Cancelled()])("loses nothing after %s", async (error) => {
    desk.jobs.save.mockRejectedValueOnce(error);
    await expect(keeper.save()).rejects.toThrow(error.constructor);
    expectNothingLost();
  });

  test("keeps the old name if the new one cannot be written", async () => {
    desk.willAnswer(desk.path("missing/b.wakelab"));
    await expect(keeper.saveAs()).rejects.toThrow("there is no such folder");
    expectNothingLost();
    expect(desk.window.onFileUsed).not.toHaveBeenCalled();
  });

  test("clears away what a writer that died has left", async () => {
    const temporary = temporaryPathFor(path).replace(`-${process.pid}-`, "-999999999-");
    writeFileSync(temporary, "half a project");
    desk.jobs.save.mockRejectedValueOnce(new InputError("the writer died"));
    await expect(keeper.save()).rejects.toThrow("the writer died");
    expect(existsSync(temporary)).toBe(false);
  });

  test("leaves an edit that arrives meanwhile unsaved, and backs it up", async () => {
    const write = holdNextCall(desk.jobs.save);
    const saving = keeper.save();
    await write.reached;
    desk.edit("edited meanwhile");
    write.release();
    expect(await saving).toBe(true);
    expect(notesIn(path)).toBe("edited");
    expect(keeper.status.isDirty).toBe(true);
    expect(desk.backedUp()).toEqual(["edited meanwhile"]);
  });
});

describe("a file that has changed on disk", () => {
  beforeEach(async () => {
    await editAndBackUp("edited");
    await writeNotes(path, "someone else's");
  });

  test.each([
    [[null], false, "someone else's"],
    [["Save As…", null], false, "someone else's"],
    [["Overwrite"], true, "edited"],
  ])("with the answers %j is saved: %s", async (answers, isSaved, onDisk) => {
    desk.willAnswer(...answers);
    expect(await keeper.save()).toBe(isSaved);
    expect(desk.questions[0]).toBe(DISK_QUESTION);
    expect(notesIn(path)).toBe(onDisk);
    expect(keeper.status.isDirty).toBe(!isSaved);
  });

  test("can be left alone by saving elsewhere", async () => {
    desk.willAnswer("Save As…", desk.path("b.wakelab"));
    expect(await keeper.save()).toBe(true);
    expect([path, desk.path("b.wakelab")].map(notesIn)).toEqual(["someone else's", "edited"]);
  });

  test("is noticed even if its size is the same", async () => {
    await writeNotes(path, "SAVED");
    utimesSync(path, 1, 1);
    desk.willAnswer(null);
    expect(await keeper.save()).toBe(false);
  });

  test("is written again without a question if it was deleted", async () => {
    rmSync(path);
    expect(await keeper.save()).toBe(true);
    expect(notesIn(path)).toBe("edited");
  });
});

describe.each([
  ["a new project", () => keeper.newProject()],
  ["an example", () => keeper.openExample(1)],
  ["closing", () => keeper.close()],
])("leaving unsaved work for %s", (_, leave) => {
  beforeEach(() => editAndBackUp("edited"));

  test("can be cancelled", async () => {
    desk.willAnswer(null);
    expect(await leave()).toBeFalsy();
    expect(desk.questions).toEqual([SAVE_QUESTION]);
    expectNothingLost();
  });

  test.each([
    ["Save", "edited"],
    ["Don’t Save", "saved"],
  ])("goes ahead after %s, and leaves no backup", async (answer, onDisk) => {
    desk.willAnswer(answer);
    await leave();
    expect(notesIn(path)).toBe(onDisk);
    expect(keeper.status.isDirty).toBe(false);
    expect(desk.backedUp()).toEqual([]);
  });

  test("stops if the save fails", async () => {
    desk.willAnswer("Save");
    desk.jobs.save.mockRejectedValueOnce(DISK_FULL);
    await expect(leave()).rejects.toThrow(DISK_FULL.message);
    expectNothingLost();
  });

  test("stops if a dialog of the save is cancelled", async () => {
    utimesSync(path, 1, 1);
    desk.willAnswer("Save", "Save As…", null);
    expect(await leave()).toBeFalsy();
    expectNothingLost();
  });

  test("asks again about what was typed during the save, and not yet sent", async () => {
    const write = holdNextCall(desk.jobs.save);
    desk.willAnswer("Save", "Save");
    const leaving = leave();
    await write.reached;
    desk.window.catchUp.mockImplementationOnce(async () => desk.edit("typed meanwhile"));
    write.release();
    await leaving;
    expect(notesIn(path)).toBe("typed meanwhile");
  });
});

describe("opening", () => {
  test("replaces a clean project without a question", async () => {
    const other = desk.path("b.wakelab");
    await writeNotes(other, "other");
    await keeper.open(other);
    expect(desk.notes()).toBe("other");
    expect(desk.window.onDocument.mock.calls).toEqual([[keeper.document]]);
    expect(desk.window.onStatus.mock.calls).toEqual([
      [{ name: "b.wakelab", isDirty: false }, other],
    ]);
    expect(desk.window.onFileUsed.mock.calls).toEqual([[other]]);
  });

  test("a damaged file, or cancelling the read, asks nothing and loses nothing", async () => {
    await editAndBackUp("edited");
    writeFileSync(desk.path("b.wakelab"), "{");
    await expect(keeper.open(desk.path("b.wakelab"))).rejects.toThrow(InputError);
    desk.jobs.open.mockRejectedValueOnce(new Cancelled());
    await expect(keeper.open(path)).rejects.toThrow(Cancelled);
    expect(desk.questions).toEqual([]);
    expectNothingLost();
  });

  test("the open file after saving over it shows what was saved", async () => {
    desk.edit("edited");
    desk.willAnswer("Save");
    await keeper.open(path);
    expect(desk.notes()).toBe("edited");
    expect(keeper.status.isDirty).toBe(false);
  });

  test("asks about an edit that arrives while the file is read a second time", async () => {
    desk.edit("edited");
    desk.willAnswer("Save", null);
    const write = holdNextCall(desk.jobs.save);
    const opening = keeper.open(path);
    await write.reached;
    const secondRead = holdNextCall(desk.jobs.open);
    write.release();
    await secondRead.reached;
    desk.window.catchUp.mockImplementationOnce(async () => desk.edit("edited meanwhile"));
    secondRead.release();
    await opening;
    expect(desk.notes()).toBe("edited meanwhile");
    expect(desk.questions).toEqual([SAVE_QUESTION, SAVE_QUESTION]);
  });
});

describe("two operations at once", () => {
  test("end in the order asked for, even if the first is the slower", async () => {
    const read = holdNextCall(desk.jobs.open);
    const both = Promise.all([keeper.openExample(1), keeper.openExample(2)]);
    await read.reached;
    await new Promise(setImmediate);
    read.release();
    await both;
    expect(desk.notes()).toBe("example 2");
  });

  test("never show two questions together", async () => {
    desk.edit("edited");
    desk.willAnswer(null, null);
    const question = holdNextCall(desk.dialogs.ask);
    const both = Promise.all([keeper.newProject(), keeper.close()]);
    await question.reached;
    await new Promise(setImmediate);
    expect(desk.dialogs.ask).toHaveBeenCalledTimes(1);
    question.release();
    await both;
    expect(desk.dialogs.ask).toHaveBeenCalledTimes(2);
  });

  test("leave the later of two saves in the file", async () => {
    desk.edit("first");
    const write = holdNextCall(desk.jobs.save);
    const first = keeper.save();
    await write.reached;
    desk.edit("second");
    const second = keeper.save();
    write.release();
    expect(await Promise.all([first, second])).toEqual([true, true]);
    expect(notesIn(path)).toBe("second");
    expect(keeper.status.isDirty).toBe(false);
  });
});

describe("closing", () => {
  test("asks about an edit that the window had not yet sent", async () => {
    desk.window.catchUp.mockImplementationOnce(async () => desk.edit("still being typed"));
    desk.willAnswer(null);
    expect(await keeper.close()).toBe(false);
  });

  test("waits for a save that is under way, and then has nothing to ask", async () => {
    desk.edit("edited");
    const write = holdNextCall(desk.jobs.save);
    const saving = keeper.save();
    await write.reached;
    const onDiskAtClose = keeper.close().then((mayEnd) => mayEnd && notesIn(path));
    await new Promise(setImmediate);
    write.release();
    expect(await Promise.all([saving, onDiskAtClose])).toEqual([true, "edited"]);
    expect(desk.questions).toEqual([]);
  });

  test("asks if the save that was under way fails", async () => {
    await editAndBackUp("edited");
    desk.jobs.save.mockRejectedValueOnce(DISK_FULL);
    desk.willAnswer(null);
    const [saved, mayEnd] = await Promise.all([outcomeOf(() => keeper.save()), keeper.close()]);
    expect([saved.status, mayEnd]).toEqual(["failed", false]);
    expectNothingLost();
  });
});

describe("restoring a backup of an earlier start", () => {
  let orphan;

  beforeEach(async () => {
    const folder = join(desk.backupRoot, "1");
    const origin = { name: "a.wakelab", path, stamp: await stampOf(path) };
    mkdirSync(folder, { recursive: true });
    writeFileSync(join(folder, "origin.json"), JSON.stringify(origin));
    await writeNotes(join(folder, "project.wakelab"), "rescued");
    await keeper.newProject();
    orphan = await keeper.backups.findOrphan();
  });

  test("gives an unsaved project that saves to its old file", async () => {
    await keeper.restore(orphan);
    expect(keeper.status).toEqual({ name: "a.wakelab", isDirty: true });
    await keeper.save();
    expect(notesIn(path)).toBe("rescued");
  });

  test("does not overwrite a file that has changed since, unasked", async () => {
    await writeNotes(path, "someone else's");
    await keeper.restore(orphan);
    desk.willAnswer(null);
    expect(await keeper.save()).toBe(false);
    expect(desk.questions).toEqual([DISK_QUESTION]);
  });

  test("removes it only once the new backup is written", async () => {
    const write = holdNextCall(desk.jobs.backUp);
    const restoring = keeper.restore(orphan);
    await write.reached;
    expect(existsSync(orphan.path)).toBe(true);
    write.release();
    await restoring;
    expect(existsSync(orphan.folder)).toBe(false);
    expect(desk.backedUp()).toEqual(["rescued"]);
  });

  test("keeps it if the new backup fails", async () => {
    desk.jobs.backUp.mockRejectedValueOnce(DISK_FULL);
    await keeper.restore(orphan);
    expect([desk.notes(), notesIn(orphan.path)]).toEqual(["rescued", "rescued"]);
  });

  test("keeps it if the user stays with the open project", async () => {
    desk.edit("edited");
    desk.willAnswer(null);
    await keeper.restore(orphan);
    expect([desk.notes(), notesIn(orphan.path)]).toEqual(["edited", "rescued"]);
  });
});

describe("the error of a failed save", () => {
  const retracted = () => desk.window.onRetract.mock.calls.flat();

  /** Gives the text that the window shows. */
  async function failToSave(error) {
    desk.jobs.save.mockRejectedValueOnce(error);
    return (await outcomeOf(() => keeper.save())).message;
  }

  beforeEach(() => desk.edit("edited"));

  test("is retracted word for word, once, when a save succeeds", async () => {
    vi.spyOn(console, "error").mockImplementation(() => {});
    const shown = [await failToSave(DISK_FULL), await failToSave(new TypeError("a bug"))];
    expect(shown).toEqual(["the disk is full", "WakeLab ran into a fault of its own: a bug"]);
    await failToSave(DISK_FULL);
    await failToSave(new Cancelled());
    expect(retracted()).toEqual([]);
    await keeper.save();
    await keeper.save();
    expect(retracted()).toEqual(shown);
  });

  test("is retracted when another project replaces this one", async () => {
    const shown = await failToSave(DISK_FULL);
    desk.willAnswer("Don’t Save");
    await keeper.newProject();
    expect(retracted()).toEqual([shown]);
  });

  test("outlasts a backup, a cancelled save and a cancelled replacement", async () => {
    await failToSave(DISK_FULL);
    desk.willAnswer(null, null);
    await keeper.backups.update();
    await keeper.saveAs();
    await keeper.newProject();
    expect(retracted()).toEqual([]);
  });
});

test("failing backups give one warning, which is retracted once they work again", async () => {
  const { onNotice, onRetract } = desk.window;
  const warning = (cause) => `unsaved work is not being backed up: ${cause}`;
  const failToBackUp = (cause) => {
    desk.jobs.backUp.mockRejectedValueOnce(new InputError(cause));
    return editAndBackUp(cause);
  };
  await failToBackUp("first");
  await failToBackUp("second");
  expect(onNotice.mock.calls).toEqual([[{ tone: "warning", text: warning("first") }]]);
  expect(onRetract).not.toHaveBeenCalled();

  await editAndBackUp("edited");
  expect(onRetract.mock.calls).toEqual([[warning("first")]]);

  await failToBackUp("third");
  expect(onNotice.mock.lastCall).toEqual([{ tone: "warning", text: warning("third") }]);
  // With no unsaved work, there is nothing to warn of.
  await keeper.save();
  expect(onRetract.mock.calls).toEqual([[warning("first")], [warning("third")]]);
});
