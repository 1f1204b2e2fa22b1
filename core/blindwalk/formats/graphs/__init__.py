"""Boards and graphs as edge lists, JSON, DOT, GraphML, GEXF and GML."""
