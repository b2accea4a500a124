"""Writes a graph in each of NetworkX's formats, and lists the edges that NetworkX finds in the files ours*.graphml."""

from pathlib import Path

import networkx as nx

for kind, graph in [("directed", nx.MultiDiGraph()), ("undirected", nx.Graph())]:
    graph.add_nodes_from(["ash", "café au lait", "R&D", "alone"])
    graph.add_weighted_edges_from([("ash", "café au lait", 1.5e-7), ("café au lait", "R&D", -2), ("R&D", "R&D", 3e20)])
    if graph.is_multigraph():
        graph.add_edge("R&D", "R&D", weight=4)
    nx.write_graphml(graph, f"{kind}.graphml")
    nx.write_gml(graph, f"{kind}.gml")
    nx.write_pajek(graph, f"{kind}.net")

for path in Path().glob("ours*.graphml"):
    graph = nx.read_graphml(path)
    assert graph.is_directed()
    lines = [f"{tail}\t{head}\t{weight.hex()}" for tail, head, weight in graph.edges(data="weight")]
    path.with_suffix(".seen").write_text("\n".join(["\t".join(graph.nodes)] + lines), encoding="utf-8")
