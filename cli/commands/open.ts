import type { Command } from "commander";

export function addOpen(program: Command): void {
  program
    .command("open")
    .description("open the desktop app")
    .argument("[file]", "a .wakelab project")
    .action(async (file?: string) => (await import("./open-app")).openApp(file));
}
