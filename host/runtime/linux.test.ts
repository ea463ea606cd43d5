import { spawnSync } from "node:child_process";
import { beforeEach, expect, test, vi } from "vitest";
import { hasDisplay } from "./display.mjs";
import { lackedByElectron, requireSandbox, supply } from "./linux.mjs";
import { isRoot, run } from "./system.mjs";

vi.mock("node:child_process");
vi.mock("./system.mjs", async (original) => ({
  ...(await original()),
  isRoot: vi.fn(),
  run: vi.fn(),
  say: vi.fn(),
}));
beforeEach(() => void vi.resetAllMocks());

/** The programs that the machine has, and what each prints. */
function installed(outputs) {
  spawnSync.mockImplementation((program) => ({ stdout: outputs[program], stderr: "" }));
}

const LACKS = [
  { what: "a virtual display", packages: "xvfb" },
  { what: "bliss", packages: "bliss" },
];

test("finds missing libraries and fonts", () => {
  const found = "\tlibc.so.6 => /lib/libc.so.6 (0x1)\n";
  installed({ ldd: found, "fc-list": "..." });
  expect(lackedByElectron("electron")).toEqual([]);

  installed({
    ldd: `${found}\tlibnss3.so => not found\n\tlibgbm.so.1 => not found\n`,
    "fc-list": "",
  });
  expect(lackedByElectron("electron")).toEqual([
    { what: "libnss3.so, libgbm.so.1", packages: expect.stringMatching(/libnss3.*libgbm1/) },
    { what: "a font", packages: expect.stringContaining("fonts-dejavu-core") },
  ]);
});

test("root installs what is lacking, and nothing when nothing is", async () => {
  installed({ "apt-get": "apt 2.6" });
  isRoot.mockReturnValue(true);
  run.mockResolvedValue(0);
  await supply([]);
  await supply(LACKS);
  expect(run.mock.calls.map(([program, args]) => [program, args[0], args.at(-1)])).toEqual([
    ["apt-get", "update", "update"],
    ["apt-get", "satisfy", "xvfb, bliss"],
  ]);
  run.mockResolvedValue(100);
  await expect(supply(LACKS)).rejects.toThrow("this failed: apt-get satisfy");
});

test("anyone else gets the command, or without apt the names", async () => {
  installed({ "apt-get": "apt 2.6" });
  await expect(supply(LACKS)).rejects.toThrow(
    'run: sudo apt-get update && sudo apt-get satisfy -y --no-install-recommends "xvfb, bliss"',
  );
  installed({});
  await expect(supply(LACKS)).rejects.toThrow("what Debian calls: xvfb, bliss");
  expect(run).not.toHaveBeenCalled();
});

test("explains a sandbox that cannot start", () => {
  const check = (output) => () => {
    installed({ electron: output });
    requireSandbox("electron", {});
  };
  expect(check("v45.0.0\n")).not.toThrow();
  expect(check("FATAL: The SUID sandbox helper binary was found, but")).toThrow(
    "sudo chown root:root 'chrome-sandbox' && sudo chmod 4755 'chrome-sandbox'",
  );
  expect(check("Failed to move to new namespace: PID")).toThrow("even with its helper");
});

test("only X11 and Wayland systems can be without a display", () => {
  expect(hasDisplay({}, "linux")).toBe(false);
  expect(hasDisplay({ DISPLAY: ":0" }, "linux")).toBe(true);
  expect(hasDisplay({ WAYLAND_DISPLAY: "wayland-0" }, "linux")).toBe(true);
  expect(hasDisplay({}, "darwin")).toBe(true);
  expect(hasDisplay({}, "win32")).toBe(true);
});
