import { FAMILIES } from "../core/generators/catalogue";
import { expect, test } from "./support/fixtures";

test("every family has a preview, and a generated graph becomes an experiment", async ({ lab }) => {
  await lab.button("Generate").click();
  for (const { title, description } of FAMILIES) {
    await lab.choose(title);
    await expect(lab.dialog).toContainText(description);
    await expect(lab.dialog.getByRole("img", { name: "Preview" })).toBeVisible();
  }
  await lab.choose("Grid");
  await lab.field("Rows").fill("2000");
  await lab.field("Columns").fill("2000");
  await expect(lab.dialog.getByRole("alert")).toContainText("limit of 2,000,000");
  await lab.field("Rows").fill("2");
  await lab.field("Columns").fill("3");
  await lab.choose("Distance");
  await expect(lab.dialog).toContainText("6 nodes, 7 edges");
  await lab.button("Add as an experiment").click();
  await expect(lab.verdict).toHaveText(/n 6\s*edges 7\s*σ 3\s*δ 1/);
});

test("all tags are set at once, and that can be undone", async ({ lab }) => {
  await lab.button("Tags").click();
  await lab.choose("Equal");
  await lab.button("Set the tags").click();
  await expect(lab.page.getByText("All tags are equal")).toBeVisible();
  await lab.button("Tags").click();
  await lab.field("Largest tag").fill("1000000");
  await lab.button("Set the tags").click();
  await expect(lab.verdict).toHaveText(/Feasible.*σ \d+,\d{3}/s);
  await lab.press("ControlOrMeta+z", "ControlOrMeta+z");
  await expect(lab.verdict).toContainText("σ 4");
});

test("a graph too large to draw is edited in the tables, and a run too long to hold is not started", async ({
  lab,
}) => {
  await lab.menu("Graph", "Generate…");
  await lab.field("m").fill("5000");
  await lab.press("Enter");
  await expect(lab.verdict).toContainText("Leader b₅₀₀₁, after 5,000 iterations");
  await expect(
    lab.page.getByText(/too many to draw\. This is\s+b₅₀₀₁ with\s+its 2 neighbours/),
  ).toBeVisible();
  await expect(lab.page.getByText("a trace holds at most 50,000,000")).toBeVisible();
  await lab.button("Use the compact protocol").click();
  await expect(lab.outcome).toContainText("b₅₀₀₁ alone is elected");

  await lab.tab("Nodes");
  expect(await lab.page.getByRole("grid", { name: "Nodes" }).getByRole("row").count()).toBeLessThan(
    40,
  );
  await lab.field("Find a node").fill("c_1");
  await lab.press("Enter");
  await lab.field("Tag of c_1").fill("5");
  await lab.press("Enter");
  await expect(lab.verdict).toContainText("after 1 iteration");
});

test("a long run waits to be asked for, and can be cancelled", async ({ lab }) => {
  await lab.menu("Graph", "Generate…");
  await lab.field("m").fill("1800");
  await lab.press("Enter");
  await lab.button("Run the protocol").click();
  await expect(lab.page.getByText(/Simulating… \d+%/)).toBeVisible();
  await lab.button("Cancel").click();
  await expect(lab.page.getByText("The run was stopped")).toBeVisible();
  await lab.experiments.first().click();
  await expect(lab.outcome).toContainText("a alone is elected");
});
