/** The path a, b, c with the tags 2, 0, 1, or as much of that as each format holds. */
export const SAMPLES = {
  csv: 'source,target,tag\na,,2\n"b",,0\nc,,1\na,b,\nb,c,\n',
  edgelist: "# a path\na b 1.5\nb c 2\n",
  matrix: ",a,b,c\na,0,1,0\nb,1,0,1\nc,0,1,0\n",
  adjacency: "a: b\nb: a c\nc: b\n",
  pajek:
    '*Vertices 3\n1 "a" 0.1 0.2 box tag 2\n2 "b" 0.3 0.2 box tag 0\n3 "c" 0.5 0.2 box tag 1\n*Edges\n1 2 1\n2 3 1\n',
  tgf: "1 a\n2 b\n3 c\n#\n1 2\n2 3 link\n",
  dimacs: "c a path\np edge 3 2\nn 1 2\nn 2 0\nn 3 1\ne 1 2\ne 2 3\n",
  "matrix-market": "%%MatrixMarket matrix coordinate real symmetric\n3 3 2\n2 1 1.5\n3 2 -1\n",
  graph6: ">>graph6<<Bg\nDQc\n",
  sparse6: ":Bd\n:Fa@x^\n",
  "node-link": `{"directed": false, "graph": {"name": "p"},
    "nodes": [{"id": "a", "tag": 2, "x": 0, "y": 0}, {"id": "b", "tag": 0, "pos": [1, 1]}, {"id": "c", "tag": 1}],
    "links": [{"source": "a", "target": "b"}, {"source": "b", "target": "c"}]}`,
  graphml: `<?xml version="1.0"?>\n<graphml><key id="d0" for="node" attr.name="tag"><default>0</default></key>
    <graph edgedefault="undirected"><node id="a"><data key="d0">2</data></node><node id="b"/>
    <node id="c"><data key="d0">1</data></node><edge source="a" target="b"/><edge source="b" target="c"/></graph></graphml>`,
  gexf: `<gexf><graph><attributes class="node"><attribute id="0" title="tag"><default>0</default></attribute></attributes>
    <nodes count="3"><node id="x" label="a"><attvalues><attvalue for="0" value="2"/></attvalues><viz:position x="1" y="2"/></node>
    <node id="y" label="b"/><node id="z" label="c"><attvalues><attvalue for="0" value="1"/></attvalues></node></nodes>
    <edges><edge source="x" target="y"/><edge source="y" target="z"/></edges></graph></gexf>`,
  gml: `Creator "x"\ngraph [ node [ id 5 label "a" tag 2 graphics [ x 1 y 2 ] ] node [ id 6 label "b" tag 0 ]
    node [ id 7 label "c" tag 1.0 ] edge [ source 5 target 6 ] edge [ source 6 target 7 ] ]`,
  dot: '/* a path */ strict graph p { node [tag=0]; a [tag=2, pos="1,2!"]; a -- {b} -- "c"; c [tag="1"] }',
};
