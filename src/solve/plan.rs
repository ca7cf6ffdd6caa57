//! The order of calculation, from the graph of what needs what.

use std::cmp::Reverse;
use std::collections::{BinaryHeap, HashMap};

use petgraph::algo::kosaraju_scc;
use petgraph::graph::{DiGraph, NodeIndex};
use petgraph::visit::EdgeRef;

use crate::flowsheet::{Flowsheet, Input, StreamId, UnitId, ValueId};

/// One thing to work out.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, PartialOrd, Ord)]
pub enum Node {
    Value(ValueId),
    Fluid,
    Unit(UnitId),
}

#[derive(Debug)]
pub enum Step {
    Node(Node),
    /// Nodes that need each other, with no way to start.
    Circle(Vec<Node>),
}

#[derive(Debug)]
pub struct Plan {
    pub steps: Vec<Step>,
}

/// An edge goes from a node to one that needs it, and names the stream that it carries, if any.
type Graph = DiGraph<Node, Option<StreamId>>;

impl Plan {
    pub fn of(sheet: &Flowsheet) -> Self {
        let graph = graph(sheet);
        let step = |group: Vec<NodeIndex>| match group[..] {
            [only] if !graph.contains_edge(only, only) => Step::Node(graph[only]),
            _ => Step::Circle(group.iter().map(|&node| graph[node]).collect()),
        };
        Self { steps: groups_in_order(&graph).into_iter().map(step).collect() }
    }

    /// The units in the order in which they are solved.
    pub fn units(&self) -> Vec<UnitId> {
        let nodes = self.steps.iter().flat_map(|step| match step {
            Step::Node(node) => std::slice::from_ref(node),
            Step::Circle(nodes) => nodes,
        });
        nodes.filter_map(|node| if let Node::Unit(unit) = node { Some(*unit) } else { None }).collect()
    }
}

fn graph(sheet: &Flowsheet) -> Graph {
    let mut graph = Graph::new();
    let nodes =
        (0..sheet.values.len()).map(Node::Value).chain([Node::Fluid]).chain((0..sheet.units.len()).map(Node::Unit));
    let index: HashMap<Node, NodeIndex> = nodes.map(|node| (node, graph.add_node(node))).collect();
    for user in graph.node_indices() {
        let node = graph[user];
        let mut needs = |input: Input| {
            let (needed, stream) = match input {
                Input::Value(value) => (Some(Node::Value(value)), None),
                Input::Unit(unit) => (Some(Node::Unit(unit)), None),
                Input::Stream(stream) => (sheet.streams[stream].made_by.map(Node::Unit), Some(stream)),
            };
            if let Some(needed) = needed {
                graph.add_edge(index[&needed], user, stream);
            }
        };
        match node {
            Node::Value(value) => {
                sheet.values[value].definition.iter().for_each(|(expr, _)| expr.for_each_input(&mut needs))
            }
            Node::Fluid => sheet.fluid.iter().for_each(|fluid| fluid.for_each_input(&mut needs)),
            Node::Unit(unit) => {
                sheet.units[unit].inlets.iter().for_each(|port| needs(Input::Stream(port.stream)));
                sheet.units[unit].settings.iter().for_each(|setting| setting.value.for_each_input(&mut needs));
                graph.add_edge(index[&Node::Fluid], user, None);
            }
        }
    }
    graph
}

/// The strongly connected parts, each after those that it needs, and otherwise in the order of the text.
fn groups_in_order(graph: &Graph) -> Vec<Vec<NodeIndex>> {
    let mut groups = kosaraju_scc(graph);
    groups.iter_mut().for_each(|group| group.sort_unstable());
    groups.sort_unstable_by_key(|group| group[0]);
    let mut group_of = vec![0; graph.node_count()];
    for (position, group) in groups.iter().enumerate() {
        group.iter().for_each(|node| group_of[node.index()] = position);
    }
    let mut unmet = vec![0; groups.len()];
    for edge in
        graph.edge_references().filter(|edge| group_of[edge.source().index()] != group_of[edge.target().index()])
    {
        unmet[group_of[edge.target().index()]] += 1;
    }
    let mut ready: BinaryHeap<_> = (0..groups.len()).filter(|&group| unmet[group] == 0).map(Reverse).collect();
    let mut ordered = Vec::new();
    while let Some(Reverse(group)) = ready.pop() {
        let users = groups[group].iter().flat_map(|&node| graph.neighbors(node)).map(|user| group_of[user.index()]);
        for user in users.filter(|&user| user != group) {
            unmet[user] -= 1;
            ready.extend((unmet[user] == 0).then_some(Reverse(user)));
        }
        ordered.push(std::mem::take(&mut groups[group]));
    }
    ordered
}
