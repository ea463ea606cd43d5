import { describe, expect, test } from "vitest";
import { readGraphFile } from "../read";
import { applyTags, tagAttributesOf } from "../tags/apply";
import { bytesOf } from "../testing/graphs";
import { read } from "../testing/reading";

describe("edge lists", () => {
  test.each([
    "a b\nb c",
    "a,b\nb,c",
    "a\tb\nb\tc",
    "a;b;1,5\nb;c;2,5",
    "a|b\nb|c",
    "a \t b\nb c",
    "a\u00a0b\nb\u00a0c",
    ' "a" , "b" \n,,\n b , c ,',
    "a -- b\nb -- c",
    "a b # first\nb c",
    "a b {'weight': 1, 'colour': 'red'}\nb c {}",
    "% sym\na b 1 1200\nb c 1 1300",
    "Source,Target\na,b\nb,c",
    " SOURCE ; TARGET \na;b\nb;c",
    "source target\na b\nb c",
    "id,weight,To Node,From Node\n1,2,b,a\n2,2,c,b",
    ",source,target\n0,a,b\n1,b,c",
    '"from" "to"\n"1" "a" "b"\n"2" "b" "c"',
    "node1,node2\na,b\nb,c",
    "person,friend,years\na,b,3\nb,c,4",
    "sep=;\nsource;target\na;b\nb;c",
    "Links, as of May\n\nsource;target\na;b\nb;c",
    "Links from here to there\nfrom to\na b\nb c",
    "The links of the farm\na b\nb c",
    "The links\na,b\nb,c",
    ",a,b\n,b,c",
    "source,target\na,b\nsource,target\nb,c",
  ])("%j is the path a, b, c", async (text) => {
    expect((await read(text)).shape).toBe("a b c: a-b b-c");
  });

  test.each([
    ["u v\n1 2\n2 3", "1 2 3: 1-2 2-3", /skipped "u v" as a heading/],
    ["a b\nb c\n1 2", "a b c 1 2: a-b b-c 1-2", /^$/],
    ["a b red\nb c blue\nc d red", "a b c d: a-b b-c c-d", /ignored the weights/],
    ["hub 1\n1 2", "hub 1 2: hub-1 1-2", /^$/],
    ["node1 node2\nnode2 node3", "node1 node2 node3: node1-node2 node2-node3", /^$/],
    ["source a\na target\nsource target", "source a target: source-a source-target a-target", /^$/],
    [
      "7 007\n7 99999999999\n20000000 7",
      "7 007 99999999999 20000000: 7-007 7-99999999999 7-20000000",
      /^$/,
    ],
    ["1 2 40\n2 3 15\n3 1 7", "1 2 3: 1-2 1-3 2-3", /ignored the weights/],
    ["1 2 0,5\n2 3 0,5", "1 2 3: 1-2 2-3", /ignored the weights/],
    ["New York,Los Angeles", "New York Los Angeles: New York-Los Angeles", /^$/],
    ["source,target\n#a,%b\n# note", "#a %b: #a-%b", /^$/],
    ["a b\n#c d", "a b: a-b", /skipped 1 comment/],
    ["a b\nc", "a b c: a-b", /1 line with one name/],
    ["who,whom\na,b\nb,c", "who whom a b c: who-whom a-b b-c", /if it is a header/],
    ["3 2\n0 1\n1 2", "3 2 0 1: 3-2 2-1 0-1", /numbers of nodes and edges/],
    ["1,2.0\n2,3.0", "1 2.0 2 3.0: 1-2.0 2-3.0", /kept "2.0" and "2" as two nodes/],
  ])("%j is read, with any doubt reported", async (text, shape, notes) => {
    expect(await read(text)).toMatchObject({ shape, notes: expect.stringMatching(notes) });
  });

  test.each([
    ['source,target\na,b\n"b,c\nc,d', /line 3: a quote is opened and never closed/],
    ["source,target\r\na,b\r\n,c", /line 3: the edge has no first node/],
    ["source,target\nSmith, J,Doe", /line 2: the row is wider than the header/],
    ["source,target\na,b\nb;c", /line 3: expected two names/],
    ["1 2 3 4\n2 3\n3 4", /line 2: .*adjacency lists/],
    ["a b\nNew York Boston", /line 2: .*names with spaces/],
    ["node,tag\na,1\nb,0", /a table of tags/],
  ])("%j is refused", async (text, message) => {
    await expect(read(text)).rejects.toThrow(message);
  });
});

describe("matrices", () => {
  test.each([
    ["0 1 0\n1 0 1\n0 1 0", "0 1 2: 0-1 1-2", ""],
    ["0,2.5,0\n2.5,0,7\n0,7,0", "0 1 2: 0-1 1-2", ""],
    ["0.0e+00 1.0e+00 0\n0 0 1\n0 0 0", "0 1 2: 0-1 1-2", "dropped the direction of 2 edges"],
    ["a b c\n0 1 0\n1 0 1\n0 1 0", "a b c: a-b b-c", ""],
    ["a 0 1 0\nb 1 0 1\nc 0 1 0", "a b c: a-b b-c", ""],
    ["  a b c\na 0 1 0\nb 1 0 1\nc 0 1 0", "a b c: a-b b-c", ""],
    ["The farm\n;a;b;c\na;;1;\nb;1;;1\nc;;1;", "a b c: a-b b-c", ""],
    [",0,1,2\n0,0,1,0\n1,1,0,1\n2,0,1,0", "0 1 2: 0-1 1-2", ""],
    ["1,2,3\n0,1,0\n1,0,1\n0,1,0", "1 2 3: 1-2 2-3", ""],
    ["3\n0 1 0\n1 0 1\n0 1 0", "0 1 2: 0-1 1-2", ""],
  ])("%j is one", async (text, shape, notes) => {
    expect(await read(text)).toMatchObject({ format: "matrix", shape, notes });
  });

  test("one wider than the sample is read whole", async () => {
    const nodes = [...Array(100).keys()];
    const rows = nodes.map((row) =>
      nodes.map((column) => 3 * Number(Math.abs(row - column) === 1)),
    );
    const named = [["", ...nodes], ...rows.map((row, at) => [at, ...row])];
    for (const table of [rows, named]) {
      expect((await read(table.join("\n"))).graph.edges).toHaveLength(2 * 99);
    }
  });

  test.each([
    ["0 1 0\n1 0\n0 1 0", /line 2: expected a row of 3 numbers, but found 2/],
    ["0 1 0 1\n1 0 1 0", /4 columns, but 2 rows/],
    [",a,b,c\na,0,1,0\nc,0,1,0\nb,1,0,1", /line 3: the row is "c"/],
    [",a,b,c\na,0,x,0\nb,1,0,1\nc,0,1,0", /line 2: expected a number, but found "x"/],
    ["c,b,a,\n0,1,0,a\n1,0,1,b\n0,1,0,c", /put the names in the first column/],
    ["0 1 5\n2 0 3\n1 2 0", /could be an adjacency matrix or a list of weighted edges/],
  ])("%j is refused", async (text, message) => {
    await expect(read(text)).rejects.toThrow(message);
  });

  test("the format settles a doubt", async () => {
    const text = "0 1 5\n2 0 0\n0 3 0";
    expect((await read(text, { format: "matrix" })).shape).toBe("0 1 2: 0-1 0-2 1-2");
    expect((await read(text, { fileName: "x.edges" })).shape).toBe("0 1 2 3: 0-1 0-2 0-3");
  });
});

describe("tags", () => {
  const nodesWith = (...nodes) =>
    JSON.stringify({ nodes: nodes.map((fields, id) => ({ id: "abc"[id], ...fields })), links: [] });

  test.each(["tag", "TAG", "wakeup", "Wake", "wake_up", "Wake-Up", "wake up"])(
    "come from %j",
    async (name) => {
      expect((await read(nodesWith({ [name]: "3.0" }, { [name]: 1e3 }))).tags).toEqual([3, 1000]);
      expect((await read(`source,target,${name}\na,,3\nb,,1\na,b,`)).tags).toEqual([3, 1]);
    },
  );

  test("may stand beside the edges", async () => {
    const text = "source,target,source_tag,target_tag\na,b,1,0\nb,c,0,2";
    expect((await read(text)).tags).toEqual([1, 0, 2]);
    await expect(read(`${text}\na,c,5,2`)).rejects.toThrow('node "a" has two tags, 1 and 5');
  });

  test.each([-1, 1.5, "soon", true, 2 ** 31, "0x10", "1,000", [[1]]])(
    "cannot be %j",
    async (tag) => {
      await expect(read(nodesWith({ tag: 0 }, { tag }))).rejects.toThrow(/node "b" has the tag/);
    },
  );

  test("a fault leaves the other choices open", async () => {
    const text = nodesWith({ tag: 1, hour: 4, wake: 0 }, { tag: null, hour: 5, wake: 1 });
    const source = (await readGraphFile(bytesOf(text))).graphAt(0);
    expect(() => applyTags(source, { kind: "automatic" })).toThrow(/node "b" has no tag/);
    expect(tagAttributesOf(source)).toEqual([
      { name: "tag", problem: expect.stringMatching(/node "b"/) },
      { name: "hour", problem: null },
      { name: "wake", problem: null },
    ]);
    expect(applyTags(source, { kind: "attribute", name: "Hour" })).toMatchObject({
      attribute: "hour",
      configuration: { tags: Int32Array.of(4, 5) },
    });
    expect(applyTags(source, { kind: "none" }).hasTags).toBe(false);
    expect(() => applyTags(source, { kind: "attribute", name: "x" })).toThrow(/only "tag", "hour"/);
  });

  test("two attributes that disagree need a choice", async () => {
    await expect(read(nodesWith({ tag: 1, wake: 2 }))).rejects.toThrow(
      /"tag" and "wake" give different/,
    );
  });

  test.each([
    "node,tag\na,2\nb,0",
    "b 0\na 2",
    "Wake times\n\nTAG;Node\n2,0;a\n0;b",
    ",id,label,wake-up\n0,a,x,2.0\n1,b,y,0.0",
    "sensor,time\na,2\nb,0",
    "The tag of each node\nnode tag\na 2\nb 0",
  ])("come from the table %j", async (table) => {
    expect((await read("a b", { table })).tags).toEqual([2, 0]);
  });

  test("a table adds isolated nodes to an edge list, and to nothing else", async () => {
    const table = "c,1\na,2\nb,0";
    expect(await read("a b", { table })).toMatchObject({ shape: "a b c: a-b", tags: [2, 0, 1] });
    expect((await read("graph { a -- b }", { table })).notes).toMatch(/ignored 1 node/);
  });

  test("a table goes by ids or labels, however a spreadsheet spelt them", async () => {
    const gml = 'graph [ node [ id 1 label "Zoë" ] node [ id 2 label "b" ] ]';
    for (const table of ["1,5\n2,6", "1.0,5\n2.0,6", "Zoe\u0308,5\nb,6"]) {
      expect((await read(gml, { table })).tags).toEqual([5, 6]);
    }
  });

  test("a table's column can be picked", async () => {
    const table = "node,early,late\na,1,5\nb,2,6";
    expect((await read("a b", { table, attribute: "late" })).tags).toEqual([5, 6]);
    await expect(read("a b", { table })).rejects.toThrow(/no column is headed "tag"/);
  });

  test.each([
    ["node,tag\na,1", /node "b" is not in the tag table/],
    ["node,tag\na,1\nb,", /node "b" has an empty tag/],
    ["node,tag\na,1\nb,-2", /line 3: node "b" has the tag "-2"/],
    ["node,tag\na,1\nb,2\na,3", /line 4: node "a" has two tags/],
    ["node;tag\na;1.000\nb;2", /line 2: the point in 1.000 may mark thousands/],
    ["node,tag\na,1,5\nb,2", /line 2: expected 2 fields/],
  ])("the table %j is refused", async (table, message) => {
    await expect(read("a b", { table })).rejects.toThrow(message);
  });
});
